package org.outrank.scheduling.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.scheduling.Clock;

/** One thing to tell a machine's crew about a task, when one plan replaces another. */
public record Change(String machine, String task, Kind kind, String otherMachine, double oldStart, double newStart) {
    /** What happens to the task on this machine. */
    public enum Kind {
        /** It was on the other machine. */
        ARRIVES,
        /** It goes to the other machine. */
        LEAVES,
        NEW,
        /** It is cancelled, or no longer fits. */
        DROPPED,
        RETIMED
    }

    /** The changes of each machine, by time. A start that a task lacks in one of the plans is NaN. */
    public static List<Change> between(DispatchedPlan before, DispatchedPlan after, List<String> machines) {
        Map<String, DispatchedPlan.Entry> old = before.byTask();
        List<Change> changes = new ArrayList<>();
        for (DispatchedPlan.Entry now : after.entries()) {
            DispatchedPlan.Entry then = old.remove(now.task());
            if (then == null) {
                changes.add(new Change(now.machine(), now.task(), Kind.NEW, "", Double.NaN, now.start()));
            } else if (!then.machine().equals(now.machine())) {
                changes.add(
                        new Change(then.machine(), now.task(), Kind.LEAVES, now.machine(), then.start(), Double.NaN));
                changes.add(
                        new Change(now.machine(), now.task(), Kind.ARRIVES, then.machine(), Double.NaN, now.start()));
            } else if (!Texts.rounded(then.start()).equals(Texts.rounded(now.start()))) {
                changes.add(new Change(now.machine(), now.task(), Kind.RETIMED, "", then.start(), now.start()));
            }
        }
        old.values()
                .forEach(then -> changes.add(
                        new Change(then.machine(), then.task(), Kind.DROPPED, "", then.start(), Double.NaN)));
        changes.sort(Comparator.<Change>comparingInt(change -> machines.indexOf(change.machine))
                .thenComparingDouble(change -> Double.isNaN(change.newStart) ? change.oldStart : change.newStart));
        return changes;
    }

    /** What to say, such as "Take T7 over from Ana, starting at 11:05." */
    public String instruction(Clock clock) {
        return switch (kind) {
            case ARRIVES ->
                "Take " + task + " over from " + otherMachine + ", starting at " + clock.format(newStart) + ".";
            case LEAVES -> "Leave " + task + " to " + otherMachine + ".";
            case NEW -> "Take on " + task + ", starting at " + clock.format(newStart) + ".";
            case DROPPED -> "Drop " + task + ".";
            case RETIMED ->
                "Start " + task + " at " + clock.format(newStart) + " instead of " + clock.format(oldStart) + ".";
        };
    }

    /** A row for each change. */
    public static Sheet sheet(List<Change> changes, Clock clock) {
        return new Sheet(
                "Changes",
                List.of("machine", "task", "what to do"),
                changes.stream()
                        .map(change -> List.<Object>of(change.machine, change.task, change.instruction(clock)))
                        .toList());
    }
}
