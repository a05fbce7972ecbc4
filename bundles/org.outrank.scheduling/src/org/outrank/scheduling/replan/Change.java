package org.outrank.scheduling.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.TaskRule;

/**
 * One thing to tell a machine's crew about a task, when one plan replaces another.
 *
 * @param doneShare how much of the task is done, if only its rest is planned now; else 0
 */
public record Change(
        String machine,
        String task,
        Kind kind,
        String otherMachine,
        double oldStart,
        double newStart,
        double doneShare) {
    /** What happens to the task on this machine. */
    public enum Kind {
        /** It was on the other machine. */
        ARRIVES,
        /** It goes to the other machine. */
        LEAVES,
        NEW,
        /** It is cancelled, or no longer fits. */
        DROPPED,
        RETIMED,
        /** The machine is out from the old start until the new one. There is no task. */
        OUT,
        /** Work on it stops at the old start, and resumes at the new one unless that is NaN. */
        STOPS
    }

    /** The changes of the tasks, with the breakdowns that the earlier instance lacks and the work that they stop. */
    public static List<Change> between(DispatchedPlan before, Instance earlier, Problem problem, Schedule schedule) {
        Instance instance = problem.instance();
        List<Change> changes = new ArrayList<>(Stoppages.of(before, earlier, problem, schedule));
        changes.addAll(between(
                before,
                DispatchedPlan.of(problem, schedule),
                instance.machines(),
                instance.day().clock()));
        changes.sort(order(instance.machines()));
        return changes;
    }

    /** The changes of each machine, by time. A start that a task lacks in one of the plans is NaN. */
    public static List<Change> between(
            DispatchedPlan before, DispatchedPlan after, List<String> machines, Clock clock) {
        Map<String, DispatchedPlan.Entry> old = before.byTask();
        List<Change> changes = new ArrayList<>();
        for (DispatchedPlan.Entry now : after.entries()) {
            DispatchedPlan.Entry then = old.remove(now.task());
            double done = then == null || now.doneShare() > then.doneShare() ? now.doneShare() : 0;
            if (then == null) {
                changes.add(new Change(now.machine(), now.task(), Kind.NEW, "", Double.NaN, now.start(), done));
            } else if (!then.machine().equals(now.machine())) {
                changes.add(new Change(
                        then.machine(), now.task(), Kind.LEAVES, now.machine(), then.start(), Double.NaN, done));
                changes.add(new Change(
                        now.machine(), now.task(), Kind.ARRIVES, then.machine(), Double.NaN, now.start(), done));
            } else if (readDifferently(then.start(), now.start(), clock)) {
                changes.add(new Change(now.machine(), now.task(), Kind.RETIMED, "", then.start(), now.start(), done));
            }
        }
        old.values()
                .forEach(then -> changes.add(
                        new Change(then.machine(), then.task(), Kind.DROPPED, "", then.start(), Double.NaN, 0)));
        changes.sort(order(machines));
        return changes;
    }

    private static Comparator<Change> order(List<String> machines) {
        return Comparator.<Change>comparingInt(change -> machines.indexOf(change.machine))
                .thenComparingDouble(Change::time);
    }

    /** The outages come first, each with the stops that it causes, since they explain the other changes. */
    private double time() {
        if (kind == Kind.OUT || kind == Kind.STOPS) {
            return Double.NEGATIVE_INFINITY;
        }
        return Double.isNaN(newStart) ? oldStart : newStart;
    }

    /** In days, a rounded number hides a quarter of an hour. */
    static boolean readDifferently(double one, double other, Clock clock) {
        return one != other
                && (!Texts.rounded(one).equals(Texts.rounded(other))
                        || !clock.format(one).equals(clock.format(other)));
    }

    /** What to say, such as "Take T7 over from Ana, starting at 11:05." */
    public String instruction(Clock clock) {
        String work = doneShare > 0 ? "the rest of " + task : task;
        String action =
                switch (kind) {
                    case ARRIVES ->
                        "Take " + work + " over from " + otherMachine + ", starting at " + clock.format(newStart);
                    case LEAVES -> "Leave " + work + " to " + otherMachine;
                    case NEW -> "Take on " + work + ", starting at " + clock.format(newStart);
                    case DROPPED -> "Drop " + task;
                    case OUT ->
                        "Out from " + clock.format(oldStart)
                                + (newStart == Day.NEVER ? " on" : " until " + clock.formatEnd(newStart));
                    case STOPS ->
                        "Stop " + task + " at " + clock.format(oldStart)
                                + (Double.isNaN(newStart) ? "" : ", and resume it at " + clock.format(newStart));
                    case RETIMED ->
                        "Start " + work + " at " + clock.format(newStart)
                                + (doneShare > 0 ? "" : " instead of " + clock.format(oldStart));
                };
        return action + (doneShare > 0 ? "; " + TaskRule.percentDone(doneShare) + " of it is done" : "") + ".";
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
