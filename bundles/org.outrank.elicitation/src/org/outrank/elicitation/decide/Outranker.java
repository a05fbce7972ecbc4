package org.outrank.elicitation.decide;

import java.util.Arrays;
import org.outrank.relations.Relation;

/** A person who judges as {@link org.outrank.relations.Outranking} does, in a form that is quick to make and to ask. */
final class Outranker extends Hypothesis {
    /** How often the side is right but the grade is not. It also gives the sampler a slope to climb. */
    private static final double MISGRADING = 0.03;

    private static final Relation[] SHOWN = Relation.SHOWN.toArray(Relation[]::new);
    private static final int[] FOR_A = Relation.SHOWN.stream()
            .mapToInt(relation -> Answer.of(relation, false).ordinal())
            .toArray();

    private final double[] weights;
    private final double[] indifference;
    private final double[] preVeto;
    private final double[] veto;
    private final double lambda;
    private final double beta;
    private final double epsilon;

    Outranker(ParameterDecoder genes, Scales scales) {
        super(genes);
        int size = scales.size();
        weights = genes.weights(size, genes.between(0.25, 0.9));
        indifference = new double[size];
        preVeto = new double[size];
        veto = new double[size];
        double tolerance = genes.around(0.08, 0.55);
        double patience = genes.around(0.55, 0.5);
        for (int k = 0; k < size; k++) {
            indifference[k] = genes.around(tolerance, 0.65);
            double reach = genes.around(patience, 0.55) + genes.perhaps(0.12, Double.POSITIVE_INFINITY);
            preVeto[k] = indifference[k] + reach * genes.between(0.15, 0.85);
            veto[k] = indifference[k] + reach;
        }
        lambda = 0.51 + (genes.between(0, 0.18) + genes.between(0, 0.18));
        beta = genes.between(0.05, 0.3);
        epsilon = beta * genes.between(0.1, 0.9);
    }

    private double credibility(double[] x, double[] y) {
        double concordance = 0;
        double objection = 0;
        for (int k = 0; k < x.length; k++) {
            double shortfall = x[k] - y[k];
            if (shortfall <= indifference[k]) {
                concordance += weights[k];
            } else if (shortfall >= veto[k]) {
                return 0;
            } else if (shortfall >= preVeto[k]) {
                objection = Math.max(objection, (shortfall - indifference[k]) / (veto[k] - indifference[k]));
            }
        }
        return concordance * (1 - objection);
    }

    /** On a front, where no schedule dominates another. */
    @Override
    double lead(double[] a, double[] b) {
        double forth = credibility(a, b);
        if (forth < lambda) {
            return 0;
        }
        double back = credibility(b, a);
        return Relation.P.holds(forth, back, false, lambda, beta, epsilon) ? 2 : forth - back > epsilon ? 0.6 : 0;
    }

    @Override
    void intend(double[] a, double[] b, double[] chances) {
        Arrays.fill(chances, 0);
        int shown = shown(a, b);
        if (shown == Answer.SKIP.ordinal()) {
            // No relation holds, and people say so in several ways.
            chances[shown] = 0.45;
            chances[Answer.INCOMPARABLE.ordinal()] = 0.3;
            chances[Answer.SAME.ordinal()] = 0.25;
            return;
        }
        int first = shown / 3 * 3;
        Arrays.fill(chances, first, first + 3, MISGRADING / 2);
        chances[shown] = 1 - MISGRADING;
    }

    private int shown(double[] a, double[] b) {
        double forth = credibility(a, b);
        double back = credibility(b, a);
        boolean aWorse = false;
        boolean bWorse = false;
        for (int k = 0; k < a.length; k++) {
            aWorse |= a[k] > b[k];
            bWorse |= b[k] > a[k];
        }
        for (int i = 0; i < SHOWN.length; i++) {
            if (SHOWN[i].holds(forth, back, bWorse && !aWorse, lambda, beta, epsilon)) {
                return FOR_A[i];
            }
            if (SHOWN[i].holds(back, forth, aWorse && !bWorse, lambda, beta, epsilon)) {
                return Answer.mirror(FOR_A[i]);
            }
        }
        return Answer.SKIP.ordinal();
    }
}
