package org.outrank.benchmark.solver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.outrank.relations.Outranking;
import org.outrank.solver.Solvers;

/** Counts the pairs of seeds in which neither answer clearly beats the other. */
final class Seeds {
    private static final int SEEDS = 10;
    private static final int PAIRS = SEEDS * (SEEDS - 1) / 2;

    private Seeds() {}

    static void run(double seconds, List<Sample> samples) throws IOException {
        int total = 0;
        for (Sample sample : samples) {
            Outranking outranking = new Outranking(sample.subject().preferences());
            List<double[]> answers = new ArrayList<>();
            int agreeing = 0;
            for (int seed = 1; seed <= SEEDS; seed++) {
                double[] answer =
                        ColdRun.of(sample, Solvers.DEFAULT_ID, seed, seconds).values();
                for (double[] other : answers) {
                    agreeing +=
                            outranking.clearlyBeats(answer, other) || outranking.clearlyBeats(other, answer) ? 0 : 1;
                }
                answers.add(answer);
            }
            total += agreeing;
            System.out.printf(
                    "%-16s %d of %d pairs agree: %s%n",
                    sample.subject().name(),
                    agreeing,
                    PAIRS,
                    answers.stream().map(ColdRun::shown).distinct().toList());
        }
        System.out.printf(Locale.ROOT, "%.1f%% of all pairs agree%n", 100.0 * total / PAIRS / samples.size());
    }
}
