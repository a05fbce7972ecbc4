package org.outrank.scheduling.replan;

import java.util.List;
import java.util.Map;
import org.outrank.base.InputException;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Contradiction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.SpentWork;
import org.outrank.scheduling.TaskRule;

/** Something that has happened to a day. */
public sealed interface Event {
    /** The instance afterwards. Throws an {@link InputException} if the event cannot have happened. */
    Instance applyTo(Instance instance, DispatchedPlan plan);

    /** A sentence for the record. */
    String describe(Clock clock);

    /** The same for an event that is told against the plan. */
    default String describe(Clock clock, DispatchedPlan plan) {
        return describe(clock);
    }

    /** A machine is out, with an infinite end for good. */
    record MachineOut(String machine, double from, double until) implements Event {
        @Override
        public Instance applyTo(Instance instance, DispatchedPlan plan) {
            int at = InstanceChanges.machine(instance, machine);
            Contradiction.of(downtime(), machine, instance.day().clock()).ifPresent(text -> {
                throw new InputException(text);
            });
            return instance.with(
                    instance.day().with(at, instance.day().machine(at).with(downtime())));
        }

        private Downtime downtime() {
            return new Downtime(from, until);
        }

        @Override
        public String describe(Clock clock) {
            return machine + " is out from " + clock.format(from)
                    + (until == Day.NEVER ? " on." : " until " + clock.formatEnd(until) + ".");
        }
    }

    /** A machine that was out, or had time off, works again. */
    record MachineBack(String machine, double from) implements Event {
        @Override
        public Instance applyTo(Instance instance, DispatchedPlan plan) {
            int at = InstanceChanges.machine(instance, machine);
            Day day = CalendarChanges.back(instance.day(), at, from);
            if (day.equals(instance.day())) {
                throw new InputException(machine + " is not out at "
                        + instance.day().clock().format(from) + "; choose another, or another time.");
            }
            return instance.with(day);
        }

        @Override
        public String describe(Clock clock) {
            return machine + " is back from " + clock.format(from) + ".";
        }
    }

    /** A machine's shift ends at another time, as with overtime. Its later shifts stay as they are. */
    record ShiftEnds(String machine, double until) implements Event {
        @Override
        public Instance applyTo(Instance instance, DispatchedPlan plan) {
            int at = InstanceChanges.machine(instance, machine);
            return instance.with(CalendarChanges.workingUntil(instance.day(), at, machine, until));
        }

        @Override
        public String describe(Clock clock) {
            return machine + " works until " + clock.format(until) + ".";
        }
    }

    /** A further machine, with the values, caps, shifts and set-ups of one that the day has. */
    record NewMachine(String machine, String like, double from, double until) implements Event {
        @Override
        public Instance applyTo(Instance instance, DispatchedPlan plan) {
            int model = InstanceChanges.machine(instance, like);
            MachineRule rule = instance.day()
                    .machine(model)
                    .between(from, until)
                    .withDowntimes(List.of())
                    .withFamily("")
                    .with(SpentWork.NONE);
            Instance larger = InstanceChanges.withMachine(instance, machine, model, rule);
            return larger.with(CalendarChanges.withShiftsLike(larger.day(), model));
        }

        @Override
        public String describe(Clock clock) {
            return machine + " (like " + like + ") joins from " + clock.format(from)
                    + (until == Day.NEVER ? "." : " until " + clock.formatEnd(until) + ".");
        }
    }

    /**
     * A further task.
     *
     * @param values for each machine that may take it, by name, the value of each measure
     * @param columns its texts in the tasks' own columns, by their headings
     * @param after the tasks that it follows, which may be new ones of earlier events
     * @param waiting the least time from their ends to its start
     */
    record NewTask(
            String task,
            Map<String, Map<String, Double>> values,
            TaskRule rule,
            Map<String, String> columns,
            List<String> after,
            double waiting)
            implements Event {
        public NewTask(
                String task, Map<String, Map<String, Double>> values, TaskRule rule, Map<String, String> columns) {
            this(task, values, rule, columns, List.of(), 0);
        }

        public NewTask(String task, Map<String, Map<String, Double>> values, TaskRule rule) {
            this(task, values, rule, Map.of());
        }

        @Override
        public Instance applyTo(Instance instance, DispatchedPlan plan) {
            List<Integer> ahead = after.stream()
                    .map(name -> InstanceChanges.task(instance, name))
                    .toList();
            Instance larger = InstanceChanges.withTask(instance, task, values, rule, columns);
            Precedence.Step step = new Precedence.Step(instance.taskCount(), ahead, waiting);
            return larger.with(larger.day().with(larger.day().precedence().with(step)));
        }

        @Override
        public String describe(Clock clock) {
            return task + " is new"
                    + (after.isEmpty() ? "" : ", after " + String.join(" and ", after))
                    + (rule.due() < Day.NEVER
                            ? (clock.isEndOfDay(rule.due()) ? ", due on " : ", due at ") + clock.formatEnd(rule.due())
                            : "")
                    + (rule.deadline() < Day.NEVER ? ", and must end by " + clock.formatEnd(rule.deadline()) : "")
                    + ".";
        }
    }

    /** A task is no longer wanted. If it is under way, its machine is free at once. */
    record Cancelled(String task) implements Event {
        @Override
        public Instance applyTo(Instance instance, DispatchedPlan plan) {
            return InstanceChanges.withoutTask(instance, InstanceChanges.task(instance, task));
        }

        @Override
        public String describe(Clock clock) {
            return task + " is cancelled.";
        }
    }

    /** A task that has started has finished early, or runs late. */
    record TaskEnds(String task, double end) implements Event {
        @Override
        public Instance applyTo(Instance instance, DispatchedPlan plan) {
            InstanceChanges.task(instance, task);
            DispatchedPlan.Entry entry = plan.byTask().get(task);
            Clock clock = instance.day().clock();
            if (entry == null || entry.start() >= instance.day().now()) {
                throw new InputException(task + " has not started by "
                        + clock.format(instance.day().now()) + ", so it has no end yet; choose one that has.");
            }
            if (end < entry.start()) {
                throw new InputException(
                        task + " started at " + clock.format(entry.start()) + "; give an end after that.");
            }
            // The work that this means depends on when it really started, which the disruption works out.
            return instance;
        }

        @Override
        public String describe(Clock clock) {
            return task + " ends at " + clock.format(end) + ".";
        }

        @Override
        public String describe(Clock clock, DispatchedPlan plan) {
            DispatchedPlan.Entry entry = plan.byTask().get(task);
            if (entry == null || Double.isNaN(entry.end())) {
                return describe(clock);
            }
            String difference = !clock.format(end).equals(clock.format(entry.end()))
                    ? clock.formatDuration(Math.abs(end - entry.end()))
                            + (end > entry.end() ? " later than" : " earlier than")
                    : "as";
            return task + " ends at " + clock.format(end) + ", " + difference + " planned.";
        }
    }

    /** A task must go to this machine. */
    record Pinned(String task, String machine) implements Event {
        @Override
        public Instance applyTo(Instance instance, DispatchedPlan plan) {
            int at = InstanceChanges.task(instance, task);
            TaskRule rule = instance.day().task(at).startedOn(InstanceChanges.machine(instance, machine), Double.NaN);
            return instance.with(instance.day().with(at, rule));
        }

        @Override
        public String describe(Clock clock) {
            return task + " is pinned to " + machine + ".";
        }
    }
}
