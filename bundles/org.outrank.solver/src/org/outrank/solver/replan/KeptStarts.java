package org.outrank.solver.replan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.RetimedSchedule;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.replan.Disruption;

/** Lets the tasks of a repair wait for their planned starts, on whichever machine, where they could start sooner. */
final class KeptStarts {
    private final Problem problem;
    private final double[] planned;

    KeptStarts(Disruption disruption) {
        problem = disruption.problem();
        planned = plannedStarts(disruption);
    }

    /** NaN for a task that the plan lacks. */
    static double[] plannedStarts(Disruption disruption) {
        return IntStream.range(0, disruption.problem().instance().taskCount())
                .mapToDouble(disruption::plannedStart)
                .map(start -> Double.isFinite(start) ? start : Double.NaN)
                .toArray();
    }

    /** One machine's slots if all its tasks wait, or else if none does; empty if a rule breaks either way. */
    Optional<List<Slot>> slots(int machine, int[] sequence) {
        return Optional.of(Timetable.slots(problem, machine, sequence, planned))
                .filter(slots -> keepsRules(machine, slots))
                .or(() -> Optional.of(Timetable.slots(problem, machine, sequence))
                        .filter(slots -> keepsRules(machine, slots)));
    }

    /**
     * The sequences with each task waiting that can, within the rules and the values that are acceptable.
     *
     * @param mayDelayOthers whether a task waits even if more starts change because of that
     */
    Schedule apply(int[][] sequences, Predicate<double[]> acceptable, boolean mayDelayOthers) {
        RetimedSchedule schedule = new RetimedSchedule(problem, problem.schedule(sequences));
        double[] held = new double[planned.length];
        Arrays.fill(held, Double.NaN);
        for (int at = 0; at < sequences.length; at++) {
            int machine = at;
            int[] sequence = sequences[machine];
            Predicate<int[]> letWait = tasks -> {
                List<Slot> before = Timetable.slots(problem, machine, sequence, held);
                Arrays.stream(tasks).forEach(task -> held[task] = planned[task]);
                List<Slot> after = Timetable.slots(problem, machine, sequence, held);
                boolean waits = (mayDelayOthers || kept(after) > kept(before))
                        && !after.equals(before)
                        && keepsRules(machine, after)
                        && acceptable.test(schedule.valuesWith(machine, after));
                if (waits) {
                    schedule.set(machine, after);
                } else {
                    Arrays.stream(tasks).forEach(task -> held[task] = Double.NaN);
                }
                return waits || after.equals(before);
            };
            if (!letWait.test(sequence)) {
                Arrays.stream(sequence).forEach(task -> letWait.test(new int[] {task}));
            }
        }
        return Arrays.stream(held).allMatch(Double::isNaN)
                ? problem.schedule(sequences)
                : problem.schedule(sequences, held);
    }

    private long kept(List<Slot> slots) {
        return slots.stream()
                .filter(slot -> Tolerance.same(slot.start(), planned[slot.task()]))
                .count();
    }

    private boolean keepsRules(int machine, List<Slot> slots) {
        return Timetable.violations(problem, machine, slots).isEmpty();
    }
}
