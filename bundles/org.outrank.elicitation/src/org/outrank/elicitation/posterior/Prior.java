package org.outrank.elicitation.posterior;

import static org.outrank.elicitation.posterior.ParameterSpace.indifference;
import static org.outrank.elicitation.posterior.ParameterSpace.preVeto;
import static org.outrank.elicitation.posterior.ParameterSpace.veto;
import static org.outrank.elicitation.posterior.ParameterSpace.vetoOn;
import static org.outrank.elicitation.posterior.ParameterSpace.weight;

import java.util.Arrays;

/**
 * How plausible a parameter set is before any answer. It rules out no valid set, and only decides among those that fit
 * equally well. Thresholds count relative to their criterion's spread, and a person who is strict on one criterion is
 * taken to be likely strict on the others, so that answers about one also teach a little about the rest. Not for use
 * by several threads.
 */
final class Prior {
    /** Keeps the density finite where a parameter is 0. */
    private static final double SOFTENING = 0.02;

    /** A log-normal law for several criteria at once: part of the deviation is shared, part is each one's own. */
    private record Law(double logMedian, double shared, double own) {
        double logDensity(double sumOfLogs, double sumOfSquares, int count) {
            double mean = sumOfLogs / count;
            double scatter = sumOfSquares - sumOfLogs * mean;
            double offset = mean - logMedian;
            return -0.5 * (scatter / (own * own) + offset * offset / (shared * shared + own * own / count)) - sumOfLogs;
        }
    }

    private static final Law INDIFFERENCE = new Law(Math.log(0.11), 0.6, 0.5);
    private static final Law VETO_BEYOND_INDIFFERENCE = new Law(Math.log(0.6), 0.45, 0.4);
    private static final Law BETA = new Law(Math.log(0.19), 0, 0.5);
    private static final double WEIGHT_CONCENTRATION = 3;

    private final ParameterSpace space;
    private final double[] byVetoCount;
    private final double[] arguments;
    private final double[] logarithms;

    Prior(ParameterSpace space) {
        this.space = space;
        arguments = new double[space.size];
        Arrays.fill(arguments, 1);
        logarithms = new double[space.size];
        // Beta-binomial: three criteria in four have a veto, and one person's criteria tend to be alike in this.
        byVetoCount = new double[space.criteria + 1];
        for (int on = 0; on < space.criteria; on++) {
            byVetoCount[on + 1] = byVetoCount[on] + Math.log((1.5 + on) / (0.5 + space.criteria - on - 1));
        }
    }

    /** Up to a constant. */
    double logDensity(double[] genes) {
        double density = levels(genes[space.lambda], genes[space.beta], genes[space.epsilon]);
        double lowSum = 0;
        double lowSquares = 0;
        double highSum = 0;
        double highSquares = 0;
        int vetoes = 0;
        for (int k = 0; k < space.criteria; k++) {
            double range = space.scale(veto(k));
            double u = genes[indifference(k)];
            double band = genes[veto(k)] - u;
            double low = log(indifference(k), u / range + SOFTENING);
            double high = log(veto(k), band / range + SOFTENING);
            double place = (genes[preVeto(k)] - u) / band;
            lowSum += low;
            lowSquares += low * low;
            highSum += high;
            highSquares += high * high;
            density += log(preVeto(k), (place + 0.05) * (1.05 - place)) - high;
            density += (WEIGHT_CONCENTRATION - 1) * log(weight(k), genes[weight(k)]);
            vetoes += (int) genes[vetoOn(k)];
        }
        return density
                + byVetoCount[vetoes]
                + INDIFFERENCE.logDensity(lowSum, lowSquares, space.criteria)
                + VETO_BEYOND_INDIFFERENCE.logDensity(highSum, highSquares, space.criteria);
    }

    /** λ is likeliest near two thirds, and ε is anywhere below β. */
    private double levels(double lambda, double beta, double epsilon) {
        double fromTop = 1 + SOFTENING - lambda;
        double logBeta = log(space.beta, beta + SOFTENING);
        return log(space.lambda, (lambda - 0.5 + SOFTENING) * fromTop * fromTop)
                + BETA.logDensity(logBeta, logBeta * logBeta, 1)
                + log(space.epsilon, 1.2 - epsilon / (beta + SOFTENING))
                - logBeta;
    }

    /** A move changes few genes, so each gene's last logarithm is kept. */
    private double log(int gene, double argument) {
        if (arguments[gene] != argument) {
            arguments[gene] = argument;
            logarithms[gene] = Math.log(argument);
        }
        return logarithms[gene];
    }
}
