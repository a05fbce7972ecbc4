package org.outrank.solver.published;

/**
 * The median by quickselect, in linear expected time. It partitions without branches, as the processor cannot predict
 * the values of a shuffled schedule.
 */
final class Median {
    private double[] candidates;
    private double[] spare;

    Median(int size) {
        candidates = new double[size];
        spare = new double[size];
    }

    /** The median of the matrix's values at the pairs; for an even count, the mean of the middle two. */
    double of(double[] matrix, int[] pairs) {
        int count = pairs.length;
        for (int i = 0; i < count; i++) {
            candidates[i] = matrix[pairs[i]];
        }
        int rank = (count - 1) / 2;
        double leastDroppedAbove = Double.POSITIVE_INFINITY;
        while (true) {
            double[] lower = candidates;
            double[] upper = spare;
            double pivot = lower[count / 2];
            int below = 0;
            int above = 0;
            for (int i = 0; i < count; i++) {
                double value = lower[i];
                lower[below] = value;
                upper[above] = value;
                below += signBit(value - pivot);
                above += signBit(pivot - value);
            }
            int notAbove = count - above;
            if (rank < below) {
                count = below;
                leastDroppedAbove = pivot;
            } else if (rank >= notAbove) {
                rank -= notAbove;
                count = above;
                candidates = upper;
                spare = lower;
            } else if (pairs.length % 2 == 1 || rank + 1 < notAbove) {
                return pivot;
            } else {
                return (pivot + least(upper, above, leastDroppedAbove)) / 2;
            }
        }
    }

    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    private static double least(double[] values, int count, double ceiling) {
        double least = ceiling;
        for (int i = 0; i < count; i++) {
            least = Math.min(least, values[i]);
        }
        return least;
    }
}
