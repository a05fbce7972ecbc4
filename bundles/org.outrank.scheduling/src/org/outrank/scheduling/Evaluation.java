package org.outrank.scheduling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Tolerance;

/** What each aggregate makes of a schedule. */
final class Evaluation {
    private Evaluation() {}

    /** Without a timetable, each machine works from 0 without a break, and nothing is late. */
    static double[] values(Problem problem, int[] machineOf, @Nullable Timetable timetable) {
        double[] values = new double[problem.objectives().size()];
        Arrays.setAll(values, k -> value(problem, k, machineOf, timetable) + problem.spent(k));
        return values;
    }

    static double spent(Problem problem, Objective objective) {
        Day day = problem.instance().day();
        double total = 0;
        // Lost work is known by machine, not by task.
        for (int machine = 0;
                machine < day.machines().size() && objective.where().isEmpty();
                machine++) {
            SpentWork spent = day.machine(machine).spent();
            total += switch (objective.aggregate()) {
                case COST -> day.costPerUnit(machine) * (spent.work() + spent.setup());
                case OVERTIME -> spent.overtime();
                case SETUP -> spent.setup();
                case SUM -> objective.measure().equals(problem.durationMeasure()) ? spent.work() : 0;
                case MAKESPAN, MEDIAN, MAX, CONTAINERS, TARDINESS, LATE -> 0;
            };
        }
        return total;
    }

    private static double value(Problem problem, int k, int[] machineOf, @Nullable Timetable timetable) {
        Objective objective = problem.objectives().get(k);
        int machines = problem.instance().machineCount();
        double[] matrix = problem.matrix(k);
        double[] totals = new double[machines];
        double[] picked = new double[machineOf.length];
        int placed = 0;
        for (int task = 0; task < machineOf.length; task++) {
            if (machineOf[task] != Schedule.LEFT_OUT && problem.counts(k, task)) {
                picked[placed] = matrix[task * machines + machineOf[task]];
                totals[machineOf[task]] += picked[placed++];
            }
        }
        return switch (objective.aggregate()) {
            case SUM -> Arrays.stream(picked, 0, placed).sum();
            case MAX -> Arrays.stream(picked, 0, placed).max().orElse(0);
            case MEDIAN -> placed == 0 ? 0 : median(picked, placed);
            case MAKESPAN ->
                timetable != null && problem.isLastEnd(k)
                        ? lastEnd(problem, k, timetable)
                        : Arrays.stream(totals).max().orElseThrow();
            case CONTAINERS ->
                Arrays.stream(totals)
                        .map(total -> Tolerance.ceil(total / objective.containerSize()))
                        .sum();
            case TARDINESS, LATE, SETUP, OVERTIME, COST ->
                timetable == null
                        ? 0
                        : timetable.slots().stream()
                                .mapToDouble(slot -> bySlot(problem, k, timetable, slot))
                                .sum();
        };
    }

    private static double lastEnd(Problem problem, int k, Timetable timetable) {
        return problem.isFiltered(k)
                ? timetable.slots().stream()
                        .filter(slot -> problem.counts(k, slot.task()))
                        .mapToDouble(Slot::end)
                        .max()
                        .orElse(0)
                : timetable.end();
    }

    /** What a slot adds to an objective that is a sum over the slots; 0 for any other. */
    static double bySlot(Problem problem, int k, Timetable timetable, Slot slot) {
        if (!problem.counts(k, slot.task())) {
            return 0;
        }
        return switch (problem.objectives().get(k).aggregate()) {
            case TARDINESS -> problem.instance().day().task(slot.task()).weight() * timetable.lateness(slot);
            case LATE -> Math.signum(timetable.lateness(slot));
            case SETUP -> slot.setup();
            case OVERTIME -> timetable.overtime(slot);
            case COST -> timetable.cost(slot);
            case SUM, MAX, MEDIAN, MAKESPAN, CONTAINERS -> 0;
        };
    }

    private static double median(double[] values, int count) {
        Arrays.sort(values, 0, count);
        return (values[(count - 1) / 2] + values[count / 2]) / 2;
    }
}
