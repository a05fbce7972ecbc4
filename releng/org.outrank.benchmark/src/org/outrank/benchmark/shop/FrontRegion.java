package org.outrank.benchmark.shop;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A box of objective values, by whose sides differences are measured. */
record FrontRegion(double[] least, double[] greatest) {
    /** Volume is counted up to a little beyond the box, so that a point on its far sides still adds some. */
    private static final double VOLUME_BOUND = 1.1;

    private static final double FAR_SHARE = 0.2;

    static FrontRegion around(List<double[]> points) {
        double[] least = points.get(0).clone();
        double[] greatest = least.clone();
        for (double[] point : points) {
            Arrays.setAll(least, k -> Math.min(least[k], point[k]));
            Arrays.setAll(greatest, k -> Math.max(greatest[k], point[k]));
        }
        return new FrontRegion(least, greatest);
    }

    /** What the annealer's prices cover: the box around the points that are best at some of them. */
    static FrontRegion middle(ShopDay day, Points front) {
        return around(day.priceGrid().stream().map(front::best).toList());
    }

    /** Those that lie beyond it on no objective. */
    List<double[]> within(Points points) {
        return points.all().stream()
                .filter(point -> Points.covers(point, greatest))
                .toList();
    }

    /** Whether a known point is nowhere worse, and somewhere better by a fifth of the box's side. */
    boolean isFarBehind(double[] values, Points known) {
        return known.all().stream()
                .filter(other -> Points.covers(other, values))
                .anyMatch(other ->
                        IntStream.range(0, values.length).anyMatch(k -> values[k] - other[k] >= FAR_SHARE * side(k)));
    }

    /** The volume that the points cover, with each side as 1. What is better than the box counts as its edge. */
    double hypervolume(Points points) {
        List<double[]> scaled = points.all().stream()
                .map(point -> IntStream.range(0, point.length)
                        .mapToDouble(k -> Math.min(VOLUME_BOUND, Math.max(0, (point[k] - least[k]) / side(k))))
                        .toArray())
                .toList();
        // Slice by slice along the finish; the points so far are kept in the order of their lateness.
        Map<Double, Double> leastCosts = new TreeMap<>();
        double volume = 0;
        for (int i = 0; i < scaled.size(); i++) {
            double[] point = scaled.get(i);
            leastCosts.merge(point[1], point[2], Math::min);
            double next = i + 1 < scaled.size() ? scaled.get(i + 1)[0] : VOLUME_BOUND;
            volume += (next - point[0]) * area(leastCosts);
        }
        return volume;
    }

    @Override
    public String toString() {
        return Points.shown(least) + " to " + Points.shown(greatest);
    }

    private static double area(Map<Double, Double> costByLateness) {
        double area = 0;
        double lowest = VOLUME_BOUND;
        for (Map.Entry<Double, Double> point : costByLateness.entrySet()) {
            if (point.getValue() < lowest) {
                area += (VOLUME_BOUND - point.getKey()) * (lowest - point.getValue());
                lowest = point.getValue();
            }
        }
        return area;
    }

    private double side(int objective) {
        return Math.max(1, greatest[objective] - least[objective]);
    }
}
