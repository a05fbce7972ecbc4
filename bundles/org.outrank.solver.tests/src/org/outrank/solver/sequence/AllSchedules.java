package org.outrank.solver.sequence;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Solution;

/** Lists the schedules of a small day, and holds the timetable of each against the {@link NaiveChecker}. */
public final class AllSchedules {
    private static final double ROUNDING = 1e-9;

    private AllSchedules() {}

    /** All schedules that keep the rules and leave out as little as can be. */
    public static List<Solution> fullest(Costs costs) {
        List<Solution> all = new ArrayList<>();
        Problem problem = costs.problem();
        enumerate(costs, new NaiveChecker(problem), new int[problem.instance().machineCount()][0], 0, all);
        double least = all.stream()
                .mapToDouble(find -> find.shortfall().leftOut())
                .min()
                .orElseThrow();
        return all.stream()
                .filter(find -> find.shortfall().leftOut() < least + ROUNDING)
                .toList();
    }

    private static void enumerate(Costs costs, NaiveChecker checker, int[][] sequences, int task, List<Solution> all) {
        if (task == costs.problem().instance().taskCount()) {
            checker.values(sequences).ifPresent(values -> {
                all.add(costs.find(costs.problem().schedule(sequences)));
                assertArrayEquals(values, all.get(all.size() - 1).values(), ROUNDING);
                assertEquals(
                        List.of(),
                        costs.problem()
                                .timetable(all.get(all.size() - 1).schedule())
                                .violations());
            });
            return;
        }
        enumerate(costs, checker, sequences, task + 1, all);
        for (int machine : costs.problem().instance().allowedMachines(task)) {
            int[] before = sequences[machine];
            for (int place = 0; place <= before.length; place++) {
                sequences[machine] = Schedule.inserted(before, place, task);
                enumerate(costs, checker, sequences, task + 1, all);
            }
            sequences[machine] = before;
        }
    }
}
