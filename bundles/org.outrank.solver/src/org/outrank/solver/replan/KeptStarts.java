package org.outrank.solver.replan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.replan.Disruption;

/** Lets the tasks of a repair wait for their planned starts, on whichever machine, where they could start sooner. */
final class KeptStarts {
    private final Problem problem;
    /** NaN for a task that the plan lacks. */
    private final double[] planned;

    KeptStarts(Disruption disruption) {
        problem = disruption.problem();
        planned = IntStream.range(0, problem.instance().taskCount())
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
     * The schedule with each task waiting that can, within the rules and what is acceptable.
     *
     * @param mayDelayOthers whether a task waits even if more starts change because of that
     */
    Schedule apply(Schedule start, Predicate<Schedule> acceptable, boolean mayDelayOthers) {
        Schedule schedule = start;
        for (int machine = 0; machine < start.sequences().length; machine++) {
            int[] sequence = start.sequences()[machine];
            Optional<Schedule> all =
                    waiting(schedule, machine, sequence, mayDelayOthers).filter(acceptable);
            schedule = all.orElse(schedule);
            for (int place = 0; all.isEmpty() && place < sequence.length; place++) {
                schedule = waiting(schedule, machine, new int[] {sequence[place]}, mayDelayOthers)
                        .filter(acceptable)
                        .orElse(schedule);
            }
        }
        return schedule;
    }

    private Optional<Schedule> waiting(Schedule schedule, int machine, int[] tasks, boolean mayDelayOthers) {
        int[] sequence = schedule.sequences()[machine];
        double[] held = new double[planned.length];
        Arrays.setAll(held, task -> schedule.isHeld(task) ? planned[task] : Double.NaN);
        List<Slot> before = Timetable.slots(problem, machine, sequence, held);
        Arrays.stream(tasks).forEach(task -> held[task] = planned[task]);
        List<Slot> after = Timetable.slots(problem, machine, sequence, held);
        if (after.equals(before)) {
            return Optional.of(schedule);
        }
        return keepsRules(machine, after) && (mayDelayOthers || kept(after) > kept(before))
                ? Optional.of(problem.schedule(schedule.sequences(), held))
                : Optional.empty();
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
