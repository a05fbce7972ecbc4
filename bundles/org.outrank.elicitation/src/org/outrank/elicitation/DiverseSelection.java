package org.outrank.elicitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;

/** Picks schedules that are worth comparing, by farthest-first traversal with some near neighbours: wide gaps teach the vetoes, and narrow ones the indifference. */
public final class DiverseSelection {
    /** One pick in this many is a near neighbour of an earlier one. */
    private static final int NEAR_EVERY = 3;

    /** The distance of a near neighbour, in ranges of a criterion. */
    private static final double NEAR = 0.18;

    private DiverseSelection() {}

    /** The positions of up to so many rows with distinct values, starting with the first row. */
    public static List<Integer> pick(List<double[]> rows, int count) {
        if (rows.isEmpty()) {
            return List.of();
        }
        double[] ranges = IntStream.range(0, rows.get(0).length)
                .mapToObj(k -> rows.stream().mapToDouble(row -> row[k]).summaryStatistics())
                .mapToDouble(column -> column.getMax() - column.getMin())
                .toArray();
        double[] gaps = new double[rows.size()];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        List<Integer> picked = new ArrayList<>();
        for (Optional<Integer> next = Optional.of(0); next.isPresent() && picked.size() < count; ) {
            double[] newest = rows.get(next.get());
            picked.add(next.get());
            Arrays.setAll(gaps, row -> Math.min(gaps[row], distance(rows.get(row), newest, ranges)));
            boolean near = (picked.size() + 1) % NEAR_EVERY == 0;
            next = IntStream.range(0, rows.size())
                    .filter(row -> gaps[row] > 0)
                    .boxed()
                    .min(Comparator.comparingDouble(row -> near ? Math.abs(gaps[row] - NEAR) : -gaps[row]));
        }
        return picked;
    }

    private static double distance(double[] x, double[] y, double[] ranges) {
        double squares = 0;
        for (int k = 0; k < ranges.length; k++) {
            squares += Tolerance.same(x[k], y[k]) ? 0 : Math.pow((x[k] - y[k]) / ranges[k], 2);
        }
        return Math.sqrt(squares / ranges.length);
    }
}
