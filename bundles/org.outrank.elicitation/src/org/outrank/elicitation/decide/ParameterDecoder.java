package org.outrank.elicitation.decide;

import java.util.stream.IntStream;

/** Reads a point of the unit cube as a hypothesis's parameters. A uniform point thus gives a draw from the prior. */
final class ParameterDecoder {
    /** Quantiles of the logistic distribution with a standard deviation of 1. */
    private static final double[] LOGITS = IntStream.range(0, 1000)
            .mapToDouble(i -> Math.log((i + 0.5) / (999.5 - i)) * Math.sqrt(3) / Math.PI)
            .toArray();

    private final double[] point;
    private int read;

    ParameterDecoder(double[] point) {
        this.point = point;
    }

    /** How many have been read, which must not depend on their values. */
    int count() {
        return read;
    }

    double between(double least, double most) {
        return least + (most - least) * point[read++];
    }

    double logBetween(double least, double most) {
        return least * Math.pow(most / least, point[read++]);
    }

    /** Log-logistic, with that median and that standard deviation of the logarithm. */
    double around(double median, double deviation) {
        return median * Math.exp(deviation * LOGITS[(int) between(0, LOGITS.length - 1e-9)]);
    }

    /** The value with that chance, else 0. */
    double perhaps(double chance, double value) {
        return chance(chance) ? value : 0;
    }

    boolean chance(double chance) {
        return point[read++] < chance;
    }

    /** Weights that sum to 1, and whose logarithms have that standard deviation. */
    double[] weights(int count, double deviation) {
        double[] weights = new double[count];
        double sum = 0;
        for (int k = 0; k < count; k++) {
            weights[k] = around(1, deviation);
            sum += weights[k];
        }
        for (int k = 0; k < count; k++) {
            weights[k] /= sum;
        }
        return weights;
    }
}
