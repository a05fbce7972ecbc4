package org.outrank.scheduling.replan;

import java.util.function.Predicate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.SpentWork;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;

/** Collects the work that was done on tasks that a repair plans anew or drops, so that it still counts. */
final class LostWork {
    private final Timing timing;
    private boolean any;
    private Day day;

    /** The timing has the calendars after the events, from the day's beginning. */
    LostWork(Day day, Timing timing) {
        this.day = day;
        this.timing = timing;
    }

    /** The slot's task was worked on from its start until then, after a set-up that began at the given time. */
    void add(Slot slot, double setupStart, double stop) {
        double work = stop > slot.start() ? timing.calendar(slot.machine()).workingTime(slot.start(), stop) : 0;
        if (work > 0) {
            MachineRule rule = day.machine(slot.machine());
            double overtime = timing.calendar(slot.machine()).hasOvertime()
                    ? timing.calendar(slot.machine()).overtime(setupStart, stop)
                    : 0;
            day = day.with(slot.machine(), rule.with(rule.spent().plus(new SpentWork(work, slot.setup(), overtime))));
            any = true;
        }
    }

    /** Adds what the plan had done by now of the tasks that are gone, unless those ahead of them held them up. */
    void addCancelled(Problem before, DispatchedPlan plan, Problem after, Predicate<String> untouched) {
        Instance instance = after.instance();
        if (instance.tasks().containsAll(before.instance().tasks())) {
            return;
        }
        double[] free = new double[before.instance().machineCount()];
        for (Slot slot : before.timetable(plan.on(before)).slots()) {
            String name = before.instance().tasks().get(slot.task());
            int task = instance.tasks().indexOf(name);
            int machine = slot.machine();
            if (task >= 0) {
                TaskRule rule = instance.day().task(task);
                free[machine] = rule.hasStarted() ? after.timing().end(task, machine, rule.fixedStart()) : Day.NEVER;
            } else if (free[machine] < day.now() && !untouched.test(name)) {
                double start = before.timing().start(slot.task(), machine, free[machine], slot.setup());
                start = Math.max(slot.start(), start);
                if (start < day.now()) {
                    double end = before.timing().end(slot.task(), machine, start);
                    add(
                            new Slot(slot.task(), machine, slot.setup(), start, end),
                            before.timing().setupStart(slot.task(), machine, slot.setup(), start),
                            Math.min(day.now(), end));
                    free[machine] = end;
                }
            }
        }
    }

    boolean isAny() {
        return any;
    }

    /** The problem in which each machine has this work too. */
    Problem addedTo(Problem problem) {
        Day changed = problem.instance().day();
        for (int machine = 0; machine < day.machines().size(); machine++) {
            changed = changed.with(
                    machine, changed.machine(machine).with(day.machine(machine).spent()));
        }
        return any ? problem.with(problem.instance().with(changed)) : problem;
    }
}
