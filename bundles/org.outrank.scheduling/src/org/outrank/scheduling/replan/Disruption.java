package org.outrank.scheduling.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;

/**
 * A day as it stands at some time, after events, beside the plan that it was following. In its problem the tasks that
 * have started, or whose set-up has, are fixed, and nothing else begins before that time.
 */
public final class Disruption {
    /** For a task that the plan lacks. */
    public static final int UNPLANNED = -1;
    /** A dispatch list may be rounded, so its tasks may overlap by this share of their time. */
    private static final double ROUNDING = 1e-4;

    private final DispatchedPlan plan;
    private final Problem problem;
    private final int[] plannedMachine;
    private final double[] plannedStart;
    private final List<String> record = new ArrayList<>();

    /** Throws an {@link InputException} if the events or the plan do not fit the day. */
    public Disruption(Problem before, DispatchedPlan plan, double now, List<Event> events) {
        this.plan = plan;
        Day earlier = before.instance().day();
        if (!(now >= earlier.now()) || now == Day.NEVER) {
            throw new InputException("The plan dates from " + earlier.clock().format(earlier.now())
                    + "; give that time or a later one.");
        }
        Instance instance = before.instance().with(earlier.at(now));
        for (Event event : events) {
            instance = event.applyTo(instance, before.durationMeasure(), plan);
            record.add(event.describe(earlier.clock()));
        }
        plannedMachine = new int[instance.taskCount()];
        plannedStart = new double[instance.taskCount()];
        Map<String, DispatchedPlan.Entry> entries = plan.byTask();
        for (int task = 0; task < plannedMachine.length; task++) {
            DispatchedPlan.Entry entry = entries.get(instance.tasks().get(task));
            plannedMachine[task] = entry == null ? UNPLANNED : InstanceChanges.machine(instance, entry.machine());
            plannedStart[task] = entry == null ? Day.NEVER : entry.start();
        }
        problem = withStarts(before.with(instance), events);
    }

    public Problem problem() {
        return problem;
    }

    public DispatchedPlan plan() {
        return plan;
    }

    /** The events, and what they have interrupted, in sentences. */
    public List<String> record() {
        return List.copyOf(record);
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
        return IntStream.range(0, plannedMachine.length)
                .filter(task -> plannedMachine[task] == machine)
                .boxed()
                .sorted(Comparator.comparingDouble(task -> plannedStart[task]))
                .mapToInt(Integer::intValue)
                .toArray();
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

    /** How many of the plan's tasks have another machine now. */
    public int moved(Schedule schedule) {
        int[] machineOf = schedule.machineOf();
        return (int) IntStream.range(0, machineOf.length)
                .filter(task -> isMove(task, machineOf[task]))
                .count();
    }

    private Problem withStarts(Problem changed, List<Event> events) {
        Instance instance = changed.instance();
        Day day = instance.day();
        List<TaskRule> rules = new ArrayList<>(day.tasks());
        rules.replaceAll(rule -> rule.hasStarted() ? rule.startedOn(TaskRule.UNPINNED, Double.NaN) : rule);
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            double free = 0;
            int before = Timing.NO_TASK;
            for (int task : plannedSequence(machine)) {
                // A task that ran late has held up those behind it.
                boolean heldUp = free - plannedStart[task] > ROUNDING * free;
                double setup = changed.timing().setup(machine, before, task);
                double start = heldUp ? free + setup : plannedStart[task];
                if (start >= day.now()) {
                    if (start - setup < day.now()
                            && !Tolerance.exceeds(free, start - setup)
                            && canGoOn(
                                    changed,
                                    rules.get(task),
                                    new Slot(
                                            task,
                                            machine,
                                            setup,
                                            start,
                                            start + changed.timing().duration(task, machine)))) {
                        rules.set(task, rules.get(task).startedOn(machine, start));
                    }
                    break;
                }
                requireAbleToStay(instance, task, machine, start);
                double end = start + changed.timing().duration(task, machine);
                if (isInterrupted(instance, task, start, end, events)) {
                    record.add(instance.tasks().get(task) + " was interrupted, and has to start over.");
                    continue;
                }
                TaskRule rule = rules.get(task);
                if (rule.isPinned() && rule.machine() != machine) {
                    throw new InputException(instance.tasks().get(task) + " started on "
                            + instance.machines().get(machine) + " at "
                            + day.clock().format(start) + ", so it cannot be pinned elsewhere; remove the pin.");
                }
                rules.set(task, rule.startedOn(machine, start));
                noteOverrun(instance, task, machine, end);
                free = end;
                before = task;
            }
        }
        return changed.with(instance.with(day.withTasks(rules)));
    }

    /** A set-up that is under way is not begun again, so its task counts as started, unless that would break a rule. */
    private static boolean canGoOn(Problem changed, TaskRule rule, Slot slot) {
        MachineRule shift = changed.instance().day().machine(slot.machine());
        return changed.instance().canTake(slot.task(), slot.machine())
                && (!rule.isPinned() || rule.machine() == slot.machine())
                && slot.start() >= rule.release()
                && slot.end() <= Math.min(rule.deadline(), changed.timing().closing(slot.machine()))
                && shift.downtimes().stream()
                        .noneMatch(down -> slot.start() - slot.setup() < down.until() && slot.end() > down.from());
    }

    /** What has started cannot be mended, but must not pass in silence. */
    private void noteOverrun(Instance instance, int task, int machine, double end) {
        Day day = instance.day();
        String start = instance.tasks().get(task) + " has started, and ends at "
                + day.clock().format(end);
        if (Tolerance.exceeds(end, day.task(task).deadline())) {
            record.add(start + ", after its deadline.");
        } else if (Tolerance.exceeds(end, day.machine(machine).until())) {
            record.add(start + ", after the shift of " + instance.machines().get(machine) + ".");
        }
    }

    private static void requireAbleToStay(Instance instance, int task, int machine, double start) {
        if (!instance.canTake(task, machine)) {
            throw new InputException(instance.tasks().get(task) + " started on "
                    + instance.machines().get(machine) + " at "
                    + instance.day().clock().format(start)
                    + ", but the pair has no values; give them, or correct the plan.");
        }
    }

    /** A task that is known to run on into a break is not interrupted by it; one that meets a breakdown is. */
    private boolean isInterrupted(Instance instance, int task, double start, double end, List<Event> events) {
        String name = instance.tasks().get(task);
        String machine = instance.machines().get(plannedMachine[task]);
        boolean known = instance.day().task(task).hasStarted()
                || events.stream()
                        .anyMatch(event -> event instanceof Event.TaskEnds ends
                                && ends.task().equals(name));
        List<Downtime> downtimes = known
                ? events.stream()
                        .flatMap(event -> event instanceof Event.MachineOut out
                                        && out.machine().equals(machine)
                                ? Stream.of(out.downtime())
                                : Stream.empty())
                        .toList()
                : instance.day().machine(plannedMachine[task]).downtimes();
        return downtimes.stream()
                .anyMatch(down ->
                        down.from() < down.until() && start < down.until() && Tolerance.exceeds(end, down.from()));
    }
}
