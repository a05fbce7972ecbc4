package org.outrank.benchmark.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.outrank.scheduling.Schedule;

/** Objective values of which none covers another, in the order of their finish. */
record Points(List<double[]> all) {
    Points {
        List<double[]> kept = new ArrayList<>();
        for (double[] point : all.stream().sorted(Arrays::compare).toList()) {
            if (kept.stream().noneMatch(other -> covers(other, point))) {
                kept.add(point);
            }
        }
        all = List.copyOf(kept);
    }

    /** A schedule that leaves a task out does not count. */
    static Points of(List<Schedule> schedules) {
        return new Points(schedules.stream()
                .filter(schedule -> schedule.leftOut().length == 0)
                .map(Schedule::values)
                .toList());
    }

    /** Whether the one is nowhere worse. */
    static boolean covers(double[] one, double[] other) {
        return one[0] <= other[0] && one[1] <= other[1] && one[2] <= other[2];
    }

    static String shown(double[] values) {
        return String.format("%.0f/%.0f/%.0f", values[0], values[1], values[2]);
    }

    Points and(Points others) {
        return new Points(Stream.concat(all.stream(), others.all.stream()).toList());
    }

    double[] best(Prices prices) {
        return Collections.min(all, Comparator.comparingDouble(prices::sum));
    }

    /** By how many per cent the best sum here lies above the best known; infinite if there is no point. */
    double gap(Prices prices, Points known) {
        return all.isEmpty()
                ? Double.POSITIVE_INFINITY
                : 100 * (prices.sum(best(prices)) / prices.sum(known.best(prices)) - 1);
    }
}
