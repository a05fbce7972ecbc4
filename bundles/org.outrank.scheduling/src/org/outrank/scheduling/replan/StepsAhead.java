package org.outrank.scheduling.replan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;

/** What is known of the steps ahead of a task, while the machines are followed towards the present. */
final class StepsAhead {
    private final Instance instance;
    private final Precedence precedence;
    private final PlannedTimes planned;
    private final Map<String, Double> toldEnds;

    /** NaN while it is open whether the task has started, and infinite if it has not, or is planned anew. */
    private final double[] ends;

    private final boolean[] late;

    /**
     * What a task waits for.
     *
     * @param step the one that ends last, or {@link Timing#NO_TASK}
     * @param ready the soonest start that it allows
     * @param holdsUp whether that is after the planned start
     */
    record Awaited(int step, double end, double ready, boolean holdsUp) {
        static final Awaited NOTHING =
                new Awaited(Timing.NO_TASK, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, false);
    }

    StepsAhead(Instance instance, PlannedTimes planned, Map<String, Double> toldEnds) {
        this.instance = instance;
        this.planned = planned;
        this.toldEnds = toldEnds;
        precedence = instance.day().precedence();
        ends = IntStream.range(0, instance.taskCount())
                .mapToDouble(task -> planned.has(task) ? Double.NaN : Day.NEVER)
                .toArray();
        late = new boolean[ends.length];
    }

    void started(Slot slot) {
        ends[slot.task()] = slot.end();
        late[slot.task()] = Tolerance.exceeds(slot.end(), planned.end(slot));
    }

    /** Unless it was told to have started, it has not. */
    void settled(int task) {
        ends[task] = end(task);
    }

    boolean areSettled(int task) {
        return Arrays.stream(precedence.ahead(task)).noneMatch(step -> Double.isNaN(ends[step]));
    }

    /** A step that is known to have started against the order is a fact, and waits for nothing. */
    Awaited awaitedBy(int task) {
        boolean isFact = toldEnds.containsKey(name(task)) || planned.rule(task).hasStarted();
        double start = planned.entry(task).start();
        Awaited last = Awaited.NOTHING;
        for (int step : precedence.ahead(task)) {
            double ready = end(step) + precedence.waiting(task);
            if (ready > last.ready && (!isFact || isPlannedAhead(step, task))) {
                boolean holdsUp = late[step] ? Tolerance.exceeds(ready, start) : PlannedTimes.isLater(ready, start);
                last = new Awaited(step, end(step), ready, holdsUp);
            }
        }
        refuseEarlierEnd(task, last);
        return last;
    }

    /** Whether the plan itself had the step first. If not, the crew cannot have waited for it. */
    boolean isPlannedAhead(int step, int task) {
        if (!planned.has(step)) {
            return false;
        }
        DispatchedPlan.Entry entry = planned.entry(step);
        double start = planned.entry(task).start();
        return Double.isNaN(entry.end())
                ? entry.start() < start
                : entry.end() <= start + DispatchedPlan.rounding(instance.day().clock());
    }

    /** The links without those that the facts have broken. An overtaken step would otherwise be left out at no cost. */
    Precedence stillBinding(List<TaskRule> rules) {
        return new Precedence(precedence.steps().stream()
                .map(step -> new Precedence.Step(
                        step.task(),
                        step.after().stream()
                                .filter(other -> !hasOvertaken(step.task(), other, rules))
                                .toList(),
                        step.waiting()))
                .toList());
    }

    /** A sentence for each of those links. */
    List<String> overtakings(List<TaskRule> rules) {
        return precedence.steps().stream()
                .flatMap(step -> step.after().stream()
                        .filter(other -> hasOvertaken(step.task(), other, rules))
                        .map(other -> name(step.task()) + " has started before " + name(other)
                                + ", so it no longer follows it. Cancel " + name(other) + " if it is not needed."))
                .toList();
    }

    private static boolean hasOvertaken(int task, int ahead, List<TaskRule> rules) {
        return rules.get(task).hasStarted() && !rules.get(ahead).hasStarted();
    }

    private void refuseEarlierEnd(int task, Awaited awaited) {
        Double told = toldEnds.get(name(task));
        Clock clock = instance.day().clock();
        if (told != null && (awaited.end == Day.NEVER || awaited.end > told)) {
            throw new InputException(name(task) + " cannot end at " + clock.format(told) + ", since "
                    + name(awaited.step) + " must end first and "
                    + (awaited.end == Day.NEVER
                            ? "has not; say when that ended, or remove this end."
                            : "runs until " + clock.format(awaited.end) + "; correct the end of one."));
        }
    }

    private double end(int task) {
        return Double.isNaN(ends[task]) ? Day.NEVER : ends[task];
    }

    private String name(int task) {
        return instance.tasks().get(task);
    }
}
