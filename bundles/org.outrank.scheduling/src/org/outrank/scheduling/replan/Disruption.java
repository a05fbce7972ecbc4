package org.outrank.scheduling.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outrank.base.InputException;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;

/**
 * A day as it stands at some time, after events, beside the plan that it was following. In its problem the tasks that
 * have started, or whose set-up has, are fixed, and nothing else begins before that time. A task that
 * may pause keeps the work that was done: it resumes, or only its rest is left to plan.
 */
public final class Disruption {
    /** For a task that the plan lacks. */
    public static final int UNPLANNED = -1;

    private final DispatchedPlan plan;
    private final Problem earlierProblem;
    private final Problem problem;
    private final PlannedTimes planned;
    private final int[] plannedMachine;
    private final double[] plannedStart;
    private final double[] listedEnd;
    private final List<Integer> interrupted;
    private final boolean hasLostOrExtraWork;
    private final List<String> record = new ArrayList<>();

    /** Throws an {@link InputException} if the events or the plan do not fit the day. */
    public Disruption(Problem before, DispatchedPlan dispatched, double now, List<Event> events) {
        this(before, dispatched, now, events, List.of());
    }

    /** The same, with sentences for the record on what the caller has changed because of the events. */
    public Disruption(Problem before, DispatchedPlan dispatched, double now, List<Event> events, List<String> notes) {
        earlierProblem = before;
        Day earlier = before.instance().day();
        plan = dispatched.retimed(earlier.clock()::unrounded);
        if (!(now >= earlier.now()) || now == Day.NEVER) {
            throw new InputException("The plan dates from " + earlier.clock().format(earlier.now())
                    + "; give that time or a later one.");
        }
        Instance instance = before.instance().with(earlier.at(now));
        CancelledOrders cancelled = new CancelledOrders();
        for (Event event : events) {
            if (event instanceof Event.Cancelled gone) {
                cancelled.add(instance, gone.task());
            }
            instance = event.applyTo(instance, plan);
            record.add(event.describe(earlier.clock(), plan));
        }
        instance = cancelled.applyTo(instance, () -> startedAmongKnownTasks(now, events));
        record.addAll(cancelled.record());
        plannedMachine = new int[instance.taskCount()];
        plannedStart = new double[instance.taskCount()];
        listedEnd = new double[instance.taskCount()];
        Map<String, DispatchedPlan.Entry> entries = plan.byTask();
        for (int task = 0; task < plannedMachine.length; task++) {
            DispatchedPlan.Entry entry = entries.get(instance.tasks().get(task));
            plannedMachine[task] = entry == null ? UNPLANNED : InstanceChanges.machine(instance, entry.machine());
            plannedStart[task] = entry == null ? Day.NEVER : entry.start();
            listedEnd[task] = entry == null ? Double.NaN : entry.end();
        }
        StartedTasks started = new StartedTasks(before, before.with(instance), plan, events);
        started.follow();
        planned = started.planned();
        Problem rest = started.problem();
        LostWork lost = started.lostWork();
        lost.addCancelled(before, plan, rest, cancelled::isUntouched);
        problem = lost.addedTo(rest);
        interrupted = List.copyOf(started.interrupted());
        hasLostOrExtraWork = lost.isAny() || events.stream().anyMatch(Event.TaskEnds.class::isInstance);
        record.addAll(started.record());
        record.addAll(notes);
    }

    /** What has started if no task is added, cancelled or pinned. */
    private StartedTasks startedAmongKnownTasks(double now, List<Event> events) {
        List<Event> others = events.stream()
                .filter(event -> !(event instanceof Event.Cancelled
                        || event instanceof Event.NewTask
                        || event instanceof Event.Pinned))
                .toList();
        Instance instance =
                earlierProblem.instance().with(earlierProblem.instance().day().at(now));
        for (Event event : others) {
            instance = event.applyTo(instance, plan);
        }
        StartedTasks started = new StartedTasks(earlierProblem, earlierProblem.with(instance), plan, others);
        started.follow();
        return started;
    }

    public Problem problem() {
        return problem;
    }

    public DispatchedPlan plan() {
        return plan;
    }

    /** What to tell each machine's crew, if that schedule replaces the plan. */
    public List<Change> changes(Schedule schedule) {
        return Change.between(plan, earlierProblem.instance(), problem, schedule);
    }

    /** The events, and what they have interrupted, in sentences. */
    public List<String> record() {
        return List.copyOf(record);
    }

    /** Whether nothing has happened and no time has passed, so that only a better plan can be wanted. */
    public boolean isImprovement() {
        return record.isEmpty()
                && problem.instance().day().now()
                        == earlierProblem.instance().day().now();
    }

    /** What the plan promised, before any downtime could put its starts off. */
    public double[] plannedValues() {
        return plan.on(Downtimes.removedFrom(earlierProblem)).values();
    }

    /** The tasks that the plan starts later than it had to. */
    public Set<Integer> waitingTasks() {
        Instance earlier = earlierProblem.instance();
        double rounding = DispatchedPlan.rounding(earlier.day().clock());
        Timetable timetable = earlierProblem.timetable(plan.on(earlierProblem));
        Set<Integer> waiting = new HashSet<>();
        for (int machine = 0; machine < earlier.machineCount(); machine++) {
            Slot last = null;
            for (Slot slot : timetable.slots(machine)) {
                double soonest = earlierProblem
                        .timing()
                        .next(machine, last, slot.task(), timetable.readyAt(slot.task()))
                        .start();
                int task = problem.instance().tasks().indexOf(earlier.tasks().get(slot.task()));
                if (task >= 0 && slot.start() > soonest + rounding) {
                    waiting.add(task);
                }
                last = slot;
            }
        }
        return waiting;
    }

    /** The tasks that these events have stopped, whether they resume or are planned anew. */
    public List<Integer> interrupted() {
        return interrupted;
    }

    /** Whether these events have cut work off, or made it take another time than planned. */
    public boolean hasLostOrExtraWork() {
        return hasLostOrExtraWork;
    }

    /** Whether the problem before the events had the work that an earlier repair has lost. */
    public boolean knowsEarlierSpentWork() {
        return earlierProblem.withoutSpentWork() != earlierProblem;
    }

    /** When the task was to end before the events; NaN if the plan lacks it. */
    public double plannedEnd(int task) {
        Instance earlier = earlierProblem.instance();
        String name = problem.instance().tasks().get(task);
        int before = earlier.tasks().indexOf(name);
        int machine = plannedMachine[task];
        if (machine == UNPLANNED || before < 0 || machine >= earlier.machineCount()) {
            return Double.NaN;
        }
        return Double.isNaN(listedEnd[task])
                ? earlierProblem.timing().end(before, machine, plannedStart[task])
                : listedEnd[task];
    }

    /** The task's machine in the plan, or {@link #UNPLANNED}. */
    public int plannedMachine(int task) {
        return plannedMachine[task];
    }

    /** Infinite for a task that the plan lacks. */
    public double plannedStart(int task) {
        return plannedStart[task];
    }

    /** The tasks that the plan has on the machine, in their order. */
    public int[] plannedSequence(int machine) {
        return planned.sequence(machine);
    }

    /** The same, but an interrupted task goes behind those that have started. */
    public int[] startedFirst(int machine) {
        Day day = problem.instance().day();
        return Arrays.stream(plannedSequence(machine))
                .boxed()
                .sorted(Comparator.comparing(task -> !day.task(task).hasStarted()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public boolean isMove(int task, int machine) {
        return plannedMachine[task] != UNPLANNED && machine != Schedule.LEFT_OUT && machine != plannedMachine[task];
    }

    /** How many of the plan's tasks start at another time now, on whichever machine. */
    public int retimed(Schedule schedule) {
        return plan.retimedIn(
                DispatchedPlan.of(problem, schedule), problem.instance().day().clock());
    }

    /** How many of the plan's tasks have another machine now. */
    public int moved(Schedule schedule) {
        return plan.moves(problem.instance().tasks(), problem.instance().machines(), schedule.machineOf());
    }
}
