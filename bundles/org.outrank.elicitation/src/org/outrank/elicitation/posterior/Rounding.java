package org.outrank.elicitation.posterior;

import static org.outrank.elicitation.posterior.ParameterSpace.indifference;
import static org.outrank.elicitation.posterior.ParameterSpace.veto;
import static org.outrank.elicitation.posterior.ParameterSpace.vetoOn;
import static org.outrank.elicitation.posterior.ParameterSpace.weight;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outrank.base.Texts;

/**
 * Turns a parameter set into figures that a person can read. Each parameter gets the fewest digits, two at least, with
 * which no answer is lost and no limit broken; between rounding up and down the forecast decides.
 */
public final class Rounding {
    private static final int FEWEST_DIGITS = 2;
    private static final int MOST_DIGITS = 12;

    /** Rounding one parameter can make room for another, so a number of digits is tried more than once. */
    private static final int PASSES = 2;

    private final ParameterSpace space;
    private final IncrementalFit missed;
    private final IncrementalFit regret;
    private final boolean[] done;
    private final double fewest;
    private double[] genes;

    public Rounding(ParameterSpace space, JudgementCosts answers, IncrementalFit regret, double[] start) {
        this.space = space;
        missed = new IncrementalFit(space, answers.pairs, answers.missed());
        this.regret = regret;
        genes = start;
        fewest = missed.load(start);
        done = new boolean[space.size];
        for (int gene = 0; gene < space.size; gene++) {
            done[gene] = !space.isFree(gene);
        }
    }

    /** Leaves a criterion without thresholds, as far as the limits allow. */
    public void clearThresholds(int k) {
        for (int gene : new int[] {vetoOn(k), indifference(k)}) {
            double[] next = genes.clone();
            next[gene] = 0;
            done[gene] |= adoptBest(List.of(next));
        }
    }

    public double[] rounded() {
        int[][] groups = space.weightGroups();
        for (int pass = 0; pass < PASSES * (MOST_DIGITS - FEWEST_DIGITS + 1); pass++) {
            int digits = FEWEST_DIGITS + pass / PASSES;
            for (int[] group : groups) {
                roundWeight(group, groups, digits);
            }
            for (int gene = space.lambda; gene < space.size; gene++) {
                round(gene, digits);
            }
            for (int k = 0; k < space.criteria; k++) {
                for (int gene = indifference(k); gene <= veto(k); gene++) {
                    // The digits of a threshold count from its first, down to a hundredth of the criterion's spread.
                    double magnitude = Math.max(genes[gene], space.scale(gene) / 100);
                    round(gene, digits - 1 - (int) Math.floor(Math.log10(magnitude)));
                }
            }
        }
        for (int k = 0; k < space.criteria; k++) {
            genes[weight(k)] = Double.parseDouble(Texts.number(genes[weight(k)]));
        }
        return genes;
    }

    private void round(int gene, int decimals) {
        if (!done[gene]) {
            List<double[]> candidates = new ArrayList<>();
            for (double value : neighbours(genes[gene], decimals)) {
                double[] next = genes.clone();
                next[gene] = value;
                candidates.add(next);
            }
            done[gene] = adoptBest(candidates);
        }
    }

    /** Another weight that is not yet round takes up the change. The last one is then round by itself. */
    private void roundWeight(int[] group, int[][] groups, int decimals) {
        int gene = weight(group[0]);
        if (done[gene]) {
            return;
        }
        List<double[]> candidates = new ArrayList<>();
        for (int[] partner : groups) {
            if (partner != group && !done[weight(partner[0])]) {
                for (double value : neighbours(genes[gene], decimals)) {
                    double[] next = genes.clone();
                    double rest = genes[weight(partner[0])] + (genes[gene] - value) * group.length / partner.length;
                    Arrays.stream(group).forEach(k -> next[weight(k)] = value);
                    Arrays.stream(partner).forEach(k -> next[weight(k)] = rounded(rest, 14, RoundingMode.HALF_EVEN));
                    candidates.add(next);
                }
            }
        }
        done[gene] = adoptBest(candidates);
    }

    private boolean adoptBest(List<double[]> candidates) {
        double least = Double.POSITIVE_INFINITY;
        for (double[] candidate : candidates) {
            if (space.contains(candidate) && missed.load(candidate) <= fewest && regret.load(candidate) < least) {
                least = regret.total();
                genes = candidate;
            }
        }
        return Double.isFinite(least);
    }

    /** The nearer one first. */
    private static double[] neighbours(double value, int decimals) {
        double nearest = rounded(value, decimals, RoundingMode.HALF_EVEN);
        return new double[] {
            nearest, rounded(value, decimals, nearest < value ? RoundingMode.CEILING : RoundingMode.FLOOR)
        };
    }

    private static double rounded(double value, int decimals, RoundingMode mode) {
        return BigDecimal.valueOf(value).setScale(decimals, mode).doubleValue();
    }
}
