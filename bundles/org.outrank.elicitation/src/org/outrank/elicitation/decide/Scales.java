package org.outrank.elicitation.decide;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.relations.Criterion;

/** Turns values into costs that are 0 at the day's best and about 1 at its worst, so that one prior fits any units. */
final class Scales {
    /** A front's far tail would stretch the scale over schedules that nobody wants. */
    private static final double WORST_QUANTILE = 0.95;

    /** A range that is this small a share of the values themselves is seldom worth a whole scale. */
    private static final double LEAST_RELATIVE_SPAN = 0.04;

    /** People overlook a step or two of a count, however few steps the day offers. */
    private static final double LEAST_STEPS = 5;

    /**
     * Where the front reaches values far beyond the best, people still care about differences of the best one's size. The
     * scale then shrinks, but by no more than this factor, and not for a count of few steps.
     */
    private static final double MOST_ZOOM = 3;

    private static final double MOST_RELATIVE_SPAN = 0.7;
    private static final double FEW_STEPS = 20;

    private final double[] best;
    private final double[] span;
    private final double[] targets;

    /** @param targets for each criterion the value aimed at, or NaN */
    Scales(List<Criterion> criteria, List<double[]> front, double[] targets) {
        best = new double[criteria.size()];
        span = new double[criteria.size()];
        for (int k = 0; k < best.length; k++) {
            int column = k;
            int sign = criteria.get(k).direction().sign();
            double[] costs = front.stream()
                    .mapToDouble(values -> sign * values[column])
                    .sorted()
                    .toArray();
            double range = costs[(int) Math.ceil(WORST_QUANTILE * (costs.length - 1))] - costs[0];
            boolean whole = Arrays.stream(costs).allMatch(cost -> cost == Math.rint(cost));
            double magnitude = Math.abs(costs[0]);
            double most = Math.max(range / MOST_ZOOM, Math.max(MOST_RELATIVE_SPAN * magnitude, whole ? FEW_STEPS : 0));
            double least = Math.max(LEAST_RELATIVE_SPAN * magnitude, whole ? LEAST_STEPS : 0);
            double size = Math.max(least, Math.min(most, range));
            best[k] = sign * costs[0];
            span[k] = sign * (size > 0 ? size : 1);
        }
        this.targets = costs(targets);
    }

    int size() {
        return best.length;
    }

    double[] costs(double[] values) {
        double[] costs = new double[best.length];
        Arrays.setAll(costs, k -> (values[k] - best[k]) / span[k]);
        return costs;
    }

    /** Sizes of differences in values, as sizes of differences in costs. */
    double[] lengths(double[] differences) {
        double[] lengths = new double[best.length];
        Arrays.setAll(lengths, k -> Math.abs(differences[k] / span[k]));
        return lengths;
    }

    /** As a cost, or NaN. */
    double target(int criterion) {
        return targets[criterion];
    }

    boolean hasTargets() {
        return Arrays.stream(targets).anyMatch(target -> !Double.isNaN(target));
    }

    /** Whether x is nowhere worse than y. */
    static boolean covers(double[] x, double[] y) {
        return IntStream.range(0, x.length).allMatch(k -> x[k] <= y[k]);
    }

    static double distance(double[] x, double[] y) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += Math.abs(x[k] - y[k]);
        }
        return sum;
    }
}
