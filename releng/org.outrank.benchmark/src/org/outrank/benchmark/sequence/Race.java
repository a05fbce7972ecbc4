package org.outrank.benchmark.sequence;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Runs the default solver and then each peer, for the same time. The lead is the time that the best peer took to reach
 * its last value, over the time that the default solver took to do as well.
 */
public final class Race {
    /** The annealer gives its times in hundredths. */
    private static final double SHORTEST_SECONDS = 0.01;

    private final double seconds;
    private final List<Contestant> runners = new ArrayList<>(List.of(new ColdStart()));

    public Race(double seconds, List<Contestant> peers) {
        this.seconds = seconds;
        runners.addAll(peers);
    }

    /** Whether the argument is a number of seconds greater than 0. */
    public static boolean isTimeLimit(String argument) {
        return argument.matches("(?=.*[1-9])\\d+(\\.\\d+)?");
    }

    public void run(List<Path> paths) throws IOException {
        System.out.printf("%-26s %7s", "instance", "known");
        runners.forEach(runner -> System.out.printf(" %23s", runner.name() + " (%, at s)"));
        System.out.println(runners.size() > 1 ? "  equal at    lead" : "");
        double[][] gaps = new double[runners.size()][paths.size()];
        double[] leads = new double[paths.size()];
        for (int at = 0; at < paths.size(); at++) {
            Course course = Course.read(paths.get(at));
            double known = course.bestKnown();
            System.out.printf(Locale.ROOT, "%-26s %7.0f", course.path().getFileName(), known);
            List<Records> all = new ArrayList<>();
            for (Contestant runner : runners) {
                Records records = runner.run(course, seconds);
                double best = records.best();
                double gap = 100 * (best / known - 1);
                gaps[all.size()][at] = gap;
                all.add(records);
                String shown = String.format(Locale.ROOT, "%.0f (%.2f, %.2f)", best, gap, records.secondsTo(best));
                System.out.printf(" %23s", Double.isFinite(best) ? shown : "-");
            }
            leads[at] = lead(all);
            System.out.println();
        }
        for (int at = 0; at < gaps.length; at++) {
            double[] solved = Arrays.stream(gaps[at]).filter(Double::isFinite).toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.2f%% above the best known, on average over %d%n",
                    runners.get(at).name(),
                    Arrays.stream(solved).average().orElse(Double.NaN),
                    solved.length);
        }
        if (runners.size() > 1) {
            Arrays.sort(leads);
            double median = (leads[(leads.length - 1) / 2] + leads[leads.length / 2]) / 2;
            System.out.printf(Locale.ROOT, "Lead: %.1f at the median, %.1f at least%n", median, leads[0]);
        }
    }

    private static double lead(List<Records> all) {
        return all.stream()
                .skip(1)
                .min(Comparator.comparingDouble(Records::best).thenComparingDouble(peer -> peer.secondsTo(peer.best())))
                .map(peer -> {
                    double ours = all.get(0).secondsTo(peer.best());
                    double lead = Math.max(SHORTEST_SECONDS, peer.secondsTo(peer.best())) / ours;
                    System.out.printf(Locale.ROOT, " %9.2f %7.1f", ours, lead);
                    return lead;
                })
                .orElse(Double.NaN);
    }
}
