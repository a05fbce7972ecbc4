package org.outrank.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Slot;

/** What a crew must know of the steps before and after its own. A step that is left out is told as a broken rule. */
final class StepRemarks {
    private StepRemarks() {}

    static List<String> of(Timeline timeline, Slot slot) {
        Precedence precedence = timeline.day().precedence();
        List<String> remarks = new ArrayList<>();
        if (!timeline.day().task(slot.task()).hasStarted()) {
            for (int task : precedence.ahead(slot.task())) {
                timeline.slotOf(task)
                        .ifPresent(ahead -> remarks.add(awaited(timeline, ahead, precedence.waiting(slot.task()))));
            }
        }
        for (int task : precedence.followers(slot.task())) {
            timeline.slotOf(task)
                    .ifPresent(next -> remarks.add((next.machine() == slot.machine()
                                    ? "then stays here"
                                    : "then goes to " + timeline.machine(next))
                            + " for " + timeline.task(next) + " at " + timeline.time(next.start())));
        }
        return remarks;
    }

    /** The later step whose due date stands for a step that has none: the latest if any is late, else the first due. */
    static Optional<Slot> dueStep(Timeline timeline, Slot slot) {
        Day day = timeline.day();
        if (day.precedence().isLast(slot.task()) || day.task(slot.task()).due() < Day.NEVER) {
            return Optional.empty();
        }
        return Arrays.stream(day.precedence().from(slot.task()))
                .filter(task -> day.task(task).due() < Day.NEVER)
                .boxed()
                .flatMap(task -> timeline.slotOf(task).stream())
                .min(Comparator.comparingDouble(
                                (Slot later) -> -timeline.timetable().lateness(later))
                        .thenComparingDouble(later -> day.task(later.task()).due()));
    }

    /** "its order is due Fri 25 Dec and ends 3 d late". Without the date, there is a remark only if it is late. */
    static Optional<String> ofOrder(Timeline timeline, Slot slot, boolean withDate) {
        return dueStep(timeline, slot).flatMap(later -> {
            List<String> clauses = new ArrayList<>();
            if (withDate) {
                clauses.add((timeline.day().clock().isDated() ? "is due " : "is due at ")
                        + timeline.endTime(timeline.day().task(later.task()).due()));
            }
            double lateness = timeline.timetable().lateness(later);
            if (lateness > 0) {
                clauses.add("ends " + timeline.length(lateness) + " late");
            }
            String subject = timeline.day().precedence().isLast(later.task()) ? "its order" : timeline.task(later);
            return clauses.isEmpty() ? Optional.empty() : Optional.of(subject + " " + String.join(" and ", clauses));
        });
    }

    private static String awaited(Timeline timeline, Slot ahead, double waiting) {
        String step = timeline.task(ahead) + " on " + timeline.machine(ahead);
        double ready = ahead.end() + waiting;
        if (timeline.day().task(ahead.task()).hasStarted()
                && ready <= timeline.day().now()) {
            return "follows " + step + ", which is done";
        }
        return "waits for " + step
                + (waiting > 0
                        ? " and "
                                + (timeline.day().clock().isSet()
                                        ? timeline.day().clock().formatDuration(waiting)
                                        : timeline.length(waiting))
                                + " more,"
                        : "")
                + " until " + timeline.time(ready);
    }
}
