package org.outrank.scheduling.replan;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;

/** The downtimes that are news to a crew, and the tasks that they stop. */
final class Stoppages {
    private Stoppages() {}

    static List<Change> of(DispatchedPlan before, Instance earlier, Problem problem, Schedule schedule) {
        Instance instance = problem.instance();
        Timetable timetable = problem.timetable(schedule);
        Map<String, DispatchedPlan.Entry> planned = before.byTask();
        List<Change> changes = new ArrayList<>();
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            String name = instance.machines().get(machine);
            for (Downtime down : instance.day().machine(machine).downtimes()) {
                boolean isNew = !isKnown(down, name, earlier, instance.day());
                List<Change> stops = new ArrayList<>();
                List<String> staying = new ArrayList<>();
                for (Slot slot : timetable.slots(machine)) {
                    DispatchedPlan.Entry entry = planned.get(instance.tasks().get(slot.task()));
                    if (entry != null && instance.day().task(slot.task()).hasStarted()) {
                        staying.add(entry.task());
                        pause(problem.timing().workPeriods(slot), down)
                                .filter(pause -> isNew
                                        || Tolerance.exceeds(
                                                slot.end(),
                                                instance.day().clock().unrounded(entry.end())))
                                .ifPresent(pause -> stops.add(stop(entry, pause.from(), pause.until())));
                    }
                }
                double now = instance.day().now();
                before.entries().stream()
                        .filter(entry -> isNew && entry.machine().equals(name) && !staying.contains(entry.task()))
                        .filter(entry -> Tolerance.exceeds(Math.min(now, down.from()), entry.start())
                                && end(entry, earlier, problem) > down.from())
                        .forEach(entry -> stops.add(stop(entry, Math.min(now, down.from()), Double.NaN)));
                if (isNew || !stops.isEmpty()) {
                    changes.add(new Change(name, "", Change.Kind.OUT, "", down.from(), down.until(), 0));
                    changes.addAll(stops);
                }
            }
        }
        return changes;
    }

    /** A list need not have a column of ends. */
    private static double end(DispatchedPlan.Entry entry, Instance earlier, Problem problem) {
        int task = earlier.tasks().indexOf(entry.task());
        int machine = earlier.machines().indexOf(entry.machine());
        return Double.isNaN(entry.end()) && task >= 0 && machine >= 0 && earlier.canTake(task, machine)
                ? problem.with(earlier).timing().end(task, machine, entry.start())
                : entry.end();
    }

    private static boolean isKnown(Downtime down, String machine, Instance earlier, Day day) {
        int at = earlier.machines().indexOf(machine);
        Day known = day.clock().unit().map(earlier.day()::countingIn).orElse(earlier.day());
        ZonedDateTime start = day.clock().start();
        return at >= 0
                && (start == null ? known : known.startingAt(start))
                        .machine(at).downtimes().stream()
                                .anyMatch(other -> Tolerance.same(other.from(), down.from())
                                        && (other.until() == down.until()
                                                || (Math.max(other.until(), down.until()) < Day.NEVER
                                                        && Tolerance.same(other.until(), down.until()))));
    }

    /** The gap in the work that the downtime falls into. */
    private static Optional<Period> pause(List<Period> work, Downtime down) {
        for (int at = 1; at < work.size(); at++) {
            Period gap = new Period(work.get(at - 1).until(), work.get(at).from());
            if (gap.from() < down.until() && down.from() < gap.until()) {
                return Optional.of(gap);
            }
        }
        return Optional.empty();
    }

    private static Change stop(DispatchedPlan.Entry entry, double stops, double resumes) {
        return new Change(entry.machine(), entry.task(), Change.Kind.STOPS, "", stops, resumes, 0);
    }
}
