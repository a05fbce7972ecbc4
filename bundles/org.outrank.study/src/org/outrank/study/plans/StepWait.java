package org.outrank.study.plans;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;

/** Why a machine stands idle after a move by hand: the moved step, or one that it puts off, waits for the step ahead. */
final class StepWait {
    private StepWait() {}

    static Optional<String> sentence(Problem problem, Schedule before, Schedule after, int moved) {
        Day day = problem.instance().day();
        if (day.precedence().isEmpty()) {
            return Optional.empty();
        }
        Timetable timetable = problem.timetable(after);
        Map<Integer, Slot> slots = byTask(timetable);
        Map<Integer, Slot> earlier = byTask(problem.timetable(before));
        for (int task : day.precedence().from(moved)) {
            Slot slot = slots.get(task);
            Slot was = earlier.get(task);
            if (slot != null
                    && (task == moved || (was != null && Tolerance.exceeds(slot.start(), was.start())))
                    && keepsMachineIdle(problem, timetable, slot)) {
                return Arrays.stream(day.precedence().ahead(task))
                        .boxed()
                        .flatMap(ahead -> Optional.ofNullable(slots.get(ahead)).stream())
                        .max(Comparator.comparingDouble(Slot::end))
                        .map(ahead -> words(problem.instance(), timetable, slot, ahead));
            }
        }
        return Optional.empty();
    }

    private static boolean keepsMachineIdle(Problem problem, Timetable timetable, Slot slot) {
        Day day = problem.instance().day();
        int place = timetable.slots(slot.machine()).indexOf(slot);
        double free = place == 0
                ? problem.timing().opening(slot.machine())
                : timetable.slots(slot.machine()).get(place - 1).end();
        double otherwise = Math.max(
                Math.max(free, day.now()) + slot.setup(), day.task(slot.task()).release());
        return Tolerance.exceeds(timetable.readyAt(slot.task()), otherwise);
    }

    private static String words(Instance instance, Timetable timetable, Slot slot, Slot ahead) {
        Day day = instance.day();
        double waiting = day.precedence().waiting(slot.task());
        long behind = timetable.slots(slot.machine()).stream()
                        .dropWhile(other -> !other.equals(slot))
                        .count()
                - 1;
        return instance.tasks().get(slot.task()) + " must wait for "
                + instance.tasks().get(ahead.task())
                + ", which ends " + (day.clock().isDated() ? "" : "at ")
                + day.clock().format(ahead.end())
                + (waiting > 0 ? ", and " + day.clock().formatDuration(waiting) + " more" : "")
                + (behind > 0 ? "; so must the " + (behind == 1 ? "one" : behind) + " behind it." : ".");
    }

    private static Map<Integer, Slot> byTask(Timetable timetable) {
        Map<Integer, Slot> slots = new HashMap<>();
        timetable.slots().forEach(slot -> slots.put(slot.task(), slot));
        return slots;
    }
}
