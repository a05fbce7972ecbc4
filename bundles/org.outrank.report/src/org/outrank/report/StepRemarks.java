package org.outrank.report;

import java.util.ArrayList;
import java.util.List;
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
