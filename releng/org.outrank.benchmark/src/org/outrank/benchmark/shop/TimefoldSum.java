package org.outrank.benchmark.shop;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.benchmark.sequence.TimefoldLists;
import org.outrank.scheduling.Instance;

/** Timefold's score for one weighted sum. A task on a machine that may not take it is a hard fault. */
final class TimefoldSum implements TimefoldLists.Scoring {
    /** Scores are whole numbers. */
    private static final double SCORE_PER_COST = 1000;

    private final Instance instance;
    private final Prices prices;
    private final SequenceMeasure measure;
    private final int[] sequence;
    private final int[] faults;
    private final long[][] parts;
    private final long[] total = new long[ShopDay.OBJECTIVES];
    private int allFaults;

    private TimefoldSum(ShopDay day, Prices prices) {
        this.prices = prices;
        instance = day.problem().instance();
        measure = day.measure();
        sequence = new int[day.tasks()];
        faults = new int[day.machines()];
        parts = new long[day.machines()][ShopDay.OBJECTIVES];
    }

    /** Empty if no solver came to a whole schedule without a fault. */
    static Points solve(ShopDay day, Prices prices, double seconds) {
        Instance instance = day.problem().instance();
        return Points.of(
                TimefoldLists.solve(instance, () -> new TimefoldSum(day, prices), seconds, (best, after) -> {}).stream()
                        .filter(sequences -> IntStream.range(0, sequences.length)
                                .allMatch(machine -> Arrays.stream(sequences[machine])
                                        .allMatch(task -> instance.isAllowed(task, machine))))
                        .map(day.problem()::schedule)
                        .toList());
    }

    @Override
    public void layOut(int machine, List<Integer> tasks) {
        int length = 0;
        for (int task : tasks) {
            if (instance.isAllowed(task, machine)) {
                sequence[length++] = task;
            }
        }
        allFaults += tasks.size() - length - faults[machine];
        faults[machine] = tasks.size() - length;
        measure.measure(machine, sequence, length, parts[machine]);
    }

    @Override
    public HardSoftLongScore score() {
        SequenceMeasure.addUp(parts, total);
        return HardSoftLongScore.of(-allFaults, -Math.round(SCORE_PER_COST * prices.sum(total)));
    }
}
