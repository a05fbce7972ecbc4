package org.outrank.scheduling.replan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.Timing;
import org.outrank.scheduling.Violation;

/** Finds the rules that a plan breaks with its own starts, which a person may have typed. */
public final class BrokenRules {
    /** A list may be rounded to the minute, or to two decimals. */
    private static final double ROUNDED_MINUTES = 0.99;

    private static final double ROUNDED_NUMBER = 0.011;

    private final Problem problem;
    private final Instance instance;
    private final Timing timing;
    private final Clock clock;
    private final DispatchedPlan plan;
    private final double rounding;
    /** A list does not say what a machine was left set up for by a task that was stopped. */
    private final boolean knowsSetups;

    private BrokenRules(Problem problem, DispatchedPlan plan) {
        this.problem = problem;
        this.plan = plan;
        instance = problem.instance();
        timing = problem.timing();
        clock = instance.day().clock();
        rounding = clock.isSet() ? clock.time(ROUNDED_MINUTES) : ROUNDED_NUMBER;
        knowsSetups = plan.entries().stream().noneMatch(entry -> entry.doneShare() > 0);
    }

    /** A clause for each, machine by machine. A downtime that lasts at that time is what the repair is for, and no fault. */
    public static List<String> of(Problem problem, DispatchedPlan plan, double now) {
        Day day = problem.instance().day();
        List<MachineRule> machines = day.machines().stream()
                .map(rule -> rule.withDowntimes(rule.downtimes().stream()
                        .filter(down -> down.from() > now || down.until() < now)
                        .toList()))
                .toList();
        return new BrokenRules(problem.with(problem.instance().with(day.withMachines(machines))), plan).clauses();
    }

    private List<String> clauses() {
        List<String> clauses = new ArrayList<>();
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            String name = instance.machines().get(machine);
            List<Slot> slots = new ArrayList<>();
            Slot last = null;
            for (DispatchedPlan.Entry entry : plan.entries()) {
                int task = entry.machine().equals(name) ? instance.tasks().indexOf(entry.task()) : -1;
                if (task >= 0 && !instance.canTake(task, machine)) {
                    clauses.add(name + " may not take " + entry.task());
                } else if (task >= 0) {
                    double setup = timing.setup(machine, last == null ? Timing.NO_TASK : last.task(), task);
                    double end = timing.end(task, machine, entry.start());
                    end = Double.isFinite(end) ? end : entry.start() + timing.duration(task, machine);
                    Slot slot = new Slot(task, machine, setup, entry.start(), end);
                    faultOfStart(last, slot).ifPresent(clauses::add);
                    slots.add(slot);
                    last = slot;
                }
            }
            // A list marks as started only the tasks whose end does not follow from their start.
            Timetable.violations(problem, machine, slots).stream()
                    .filter(broken -> broken.rule() != Violation.Rule.STARTED)
                    .forEach(broken -> clauses.add(broken.describe(instance)));
        }
        return clauses;
    }

    /** What has started is a fact, and breaks no rule. */
    private Optional<String> faultOfStart(@Nullable Slot before, Slot slot) {
        TaskRule rule = instance.day().task(slot.task());
        String machine = instance.machines().get(slot.machine());
        String task = instance.tasks().get(slot.task());
        String start = clock.format(slot.start());
        double latest = slot.start() + rounding;
        if (rule.hasStarted()) {
            return Optional.empty();
        }
        if (before != null && before.end() > latest) {
            return Optional.of(task + " starts on " + machine + " at " + start + ", but "
                    + instance.tasks().get(before.task()) + " runs until " + clock.format(before.end()));
        }
        if (rule.release() > latest) {
            return Optional.of(
                    task + " starts at " + start + ", before its release at " + clock.format(rule.release()));
        }
        // A task for which no period is long enough is among the timetable's violations.
        double possible = timing.start(slot.task(), slot.machine(), slot.start() - rounding, 0);
        if (possible > latest && Double.isFinite(possible)) {
            return Optional.of(task + " runs from " + start + " to " + clock.format(slot.end()) + ", but " + machine
                    + " does not work all that time");
        }
        double free = before == null ? 0 : before.end() - rounding;
        return knowsSetups && slot.setup() > 0 && timing.start(slot.task(), slot.machine(), free, slot.setup()) > latest
                ? Optional.of(task + " starts at " + start + ", too soon for its set-up of "
                        + clock.formatDuration(slot.setup()))
                : Optional.empty();
    }
}
