package org.outrank.scheduling.replan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineCalendar;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;

/** What the plan and the day before the events say of the tasks and machines as they are numbered afterwards. */
final class PlannedTimes {
    /** A dispatch list may be rounded, so its tasks may overlap by this share of their time. */
    private static final double ROUNDING = 1e-4;

    private final Problem before;
    private final Instance instance;
    private final Timing timing;
    private final Map<String, DispatchedPlan.Entry> entries;
    private final Map<String, Integer> earlierIndex = new HashMap<>();

    /** The instance and the timing are those after the events. */
    PlannedTimes(Problem before, DispatchedPlan plan, Instance instance, Timing timing) {
        this.before = before;
        this.instance = instance;
        this.timing = timing;
        entries = plan.byTask();
        before.instance().tasks().forEach(name -> earlierIndex.put(name, earlierIndex.size()));
    }

    static boolean isLater(double time, double planned) {
        return time - planned > ROUNDING * Math.abs(planned);
    }

    boolean has(int task) {
        return entries.containsKey(instance.tasks().get(task));
    }

    DispatchedPlan.Entry entry(int task) {
        return Objects.requireNonNull(entries.get(instance.tasks().get(task)));
    }

    /** The machine's tasks in their planned order. Of two with the same start, one that takes no time is first. */
    int[] sequence(int machine) {
        String name = instance.machines().get(machine);
        return IntStream.range(0, instance.taskCount())
                .filter(task -> has(task) && entry(task).machine().equals(name))
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(task -> entry(task).start())
                        .thenComparing(task -> timing.duration(task, machine) != 0)
                        .thenComparingInt(instance.day().precedence()::depth))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The plan's own, or else the one that follows from its start before the events. */
    double end(Slot slot) {
        DispatchedPlan.Entry entry = entry(slot.task());
        Integer task = earlierIndex.get(entry.task());
        if (!Double.isNaN(entry.end())) {
            return entry.end();
        }
        return task == null || slot.machine() >= before.instance().machineCount()
                ? slot.end()
                : before.timing().end(task, slot.machine(), entry.start());
    }

    TaskRule rule(int task) {
        Integer index = earlierIndex.get(instance.tasks().get(task));
        return index == null ? TaskRule.NONE : before.instance().day().task(index);
    }

    MachineCalendar calendar(int machine) {
        return (machine < before.instance().machineCount() ? before.timing() : timing).calendar(machine);
    }

    /** Whether one of the tasks behind it, or a step that follows, would miss a due date or a deadline that the plan kept. */
    boolean makesAnotherLate(Slot slot, int[] behind) {
        if (!isLater(slot.end(), end(slot))) {
            return false;
        }
        boolean late = makesAStepLate(slot);
        Slot next = slot;
        for (int task : behind) {
            if (!late && instance.canTake(task, slot.machine())) {
                next = timing.next(slot.machine(), next, task);
                late = missesADate(next) || makesAStepLate(next);
            }
        }
        return late;
    }

    private boolean makesAStepLate(Slot slot) {
        Precedence precedence = instance.day().precedence();
        return Arrays.stream(precedence.followers(slot.task()))
                .filter(this::has)
                .anyMatch(step -> {
                    int machine = instance.machines().indexOf(entry(step).machine());
                    double ready = slot.end() + precedence.waiting(step);
                    if (!isLater(ready, entry(step).start()) || !instance.canTake(step, machine)) {
                        return false;
                    }
                    Slot held = timing.next(machine, null, step, ready);
                    return missesADate(held) || makesAStepLate(held);
                });
    }

    private boolean missesADate(Slot slot) {
        TaskRule rule = instance.day().task(slot.task());
        return List.of(rule.due(), rule.deadline()).stream()
                .anyMatch(limit -> Tolerance.exceeds(slot.end(), limit) && !isLater(end(slot), limit));
    }
}
