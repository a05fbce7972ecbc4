package org.outrank.scheduling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The queue that a company runs without a solver: each request, as it arrives, goes to the first free machine. */
public final class CurrentPolicy {
    private CurrentPolicy() {}

    /**
     * Requests arrive at their release, and else in the order listed. Of the machines that could take one without
     * breaking a rule and are free equally early, the first listed does. If none could, it is left out.
     */
    public static Schedule schedule(Problem problem) {
        Instance instance = problem.instance();
        Day day = instance.day();
        Timing timing = problem.timing();
        boolean restricted = day.restricts();
        int[][] sequences = new int[instance.machineCount()][0];
        Slot[] last = new Slot[sequences.length];
        double[] freeAt = new double[sequences.length];
        Arrays.setAll(freeAt, timing::opening);
        List<Integer> arrivals = IntStream.range(0, instance.taskCount())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                task -> day.task(task).fixedStart())
                        .thenComparingDouble(task -> day.task(task).release()))
                .toList();
        for (int task : arrivals) {
            int first = Schedule.LEFT_OUT;
            for (int machine : instance.allowedMachines(task)) {
                if ((first == Schedule.LEFT_OUT || freeAt[machine] < freeAt[first])
                        && (!restricted
                                || Timetable.violations(problem, machine, appended(sequences[machine], task))
                                        .isEmpty())) {
                    first = machine;
                }
            }
            if (first != Schedule.LEFT_OUT) {
                sequences[first] = appended(sequences[first], task);
                last[first] = timing.next(first, last[first], task);
                freeAt[first] = last[first].end();
            }
        }
        return problem.schedule(sequences);
    }

    private static int[] appended(int[] sequence, int task) {
        return Schedule.inserted(sequence, sequence.length, task);
    }
}
