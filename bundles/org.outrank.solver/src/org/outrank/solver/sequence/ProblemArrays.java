package org.outrank.solver.sequence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.Timing;
import org.outrank.scheduling.Violation;

/** A problem as the arrays that the search reads. Nobody writes to them, so all threads share one. */
public final class ProblemArrays {
    /** A measure, and the most that each machine may have of it. */
    public record Cap(double[] matrix, double[] most) {}

    /** The rules that a task may keep after another set-up. */
    private static final Set<Violation.Rule> OF_SET_UPS =
            Set.of(Violation.Rule.DEADLINE, Violation.Rule.CLOSING, Violation.Rule.TOO_LONG, Violation.Rule.CHANGEOVER);

    public final Problem problem;
    public final Timing timing;
    final SetupCache setups;
    public final int tasks;
    public final int machines;
    public final double[] release;
    /** Infinite where no objective asks about it. */
    public final double[] due;

    public final double[] deadline;
    public final double[] weight;
    /** What it costs to leave a task out. */
    final double[] worth;

    final boolean[] required;

    /** For each machine, what a unit of its working time costs. */
    public final double[] costPerUnit;

    public final int[] maxTasks;
    public final Cap[] caps;
    /** For each machine the tasks that have started, in order. */
    public final int[][] started;
    /** For each task the machines that may take it, the fastest first. */
    public final int[][] choices;
    /** The tasks that have not started. */
    public final int[] movable;
    /** Whether a task has a machine where it fits when it goes first and needs no set-up. */
    final boolean[] fitsAlone;
    /** For each machine whether it has breaks, and shifts or tasks that pause. A few downtimes alone need less care. */
    final boolean[] followsCalendar;
    /** Whether only set-ups tell the places of a machine apart: nothing waits, and no task has a date to keep. */
    final boolean packed;

    final boolean hasDueDates;
    /** Whether there can be overtime, and an objective asks about it. */
    public final boolean hasOvertime;

    final boolean hasRequired;
    public final boolean hasForbidden;
    /** The mean of the listed set-ups; 0 without any. */
    public final double typicalSetup;
    /** The mean of the tasks' least durations; greater than 0. */
    public final double typicalDuration;

    /** The mean weight; greater than 0. */
    public final double typicalWorth;

    /** For each pair, whether no period of the machine is long enough for the task. */
    private final boolean[] tooLong;

    public ProblemArrays(Problem problem) {
        this.problem = problem;
        timing = problem.timing();
        Instance instance = problem.instance();
        Day day = instance.day();
        tasks = instance.taskCount();
        machines = instance.machineCount();
        setups = new SetupCache(timing, tasks, machines, day.setups().size());
        hasDueDates = problem.objectives().stream()
                .anyMatch(o -> o.aggregate() == Aggregate.TARDINESS || o.aggregate() == Aggregate.LATE);
        typicalSetup = meanOf(day.setups());
        release = eachTask(task -> day.task(task).release());
        due = eachTask(task -> hasDueDates ? day.task(task).due() : Day.NEVER);
        deadline = eachTask(task -> day.task(task).deadline());
        weight = eachTask(task -> day.task(task).weight());
        worth = eachTask(problem::weightLeftOut);
        required = flags(tasks, task -> day.task(task).required());
        hasRequired = day.tasks().stream().anyMatch(TaskRule::required);
        hasForbidden = IntStream.range(0, day.setups().size())
                .anyMatch(row -> day.setups().time(row) == Setups.FORBIDDEN);
        boolean[] hasBreaks =
                flags(machines, machine -> !timing.calendar(machine).isUnbroken());
        boolean pauses = day.tasks().stream().anyMatch(TaskRule::pauses);
        followsCalendar = flags(
                machines,
                machine -> hasBreaks[machine]
                        && (pauses || !day.hours().shiftsOf(machine).isEmpty()));
        hasOvertime = problem.objectives().stream().anyMatch(o -> o.aggregate() == Aggregate.OVERTIME)
                && IntStream.range(0, machines)
                        .anyMatch(machine -> timing.calendar(machine).hasOvertime());
        typicalWorth = day.tasks().stream()
                .mapToDouble(TaskRule::positiveWeight)
                .average()
                .orElseThrow();
        tooLong = flags(
                tasks * machines,
                pair -> followsCalendar[pair % machines]
                        && instance.isAllowed(pair / machines, pair % machines)
                        && soonestEnd(pair / machines, pair % machines, 0) == Day.NEVER);
        maxTasks = day.machines().stream().mapToInt(MachineRule::maxTasks).toArray();
        costPerUnit = IntStream.range(0, machines).mapToDouble(day::costPerUnit).toArray();
        caps = caps(instance);
        started = IntStream.range(0, machines).mapToObj(m -> startedOn(day, m)).toArray(int[][]::new);
        choices = IntStream.range(0, tasks).mapToObj(this::fastestFirst).toArray(int[][]::new);
        movable =
                IntStream.range(0, tasks).filter(t -> !day.task(t).hasStarted()).toArray();
        fitsAlone = new boolean[tasks];
        for (int task : movable) {
            fitsAlone[task] = Arrays.stream(choices[task]).anyMatch(machine -> fitsFirst(task, machine));
        }
        packed = movable.length == tasks
                && IntStream.range(0, tasks)
                        .allMatch(t -> release[t] <= 0 && Math.min(due[t], deadline[t]) == Day.NEVER)
                && !hasOvertime
                && IntStream.range(0, machines).noneMatch(machine -> hasBreaks[machine]);
        double mean = Arrays.stream(eachTask(task -> Math.abs(timing.duration(task, choices[task][0]))))
                .average()
                .orElseThrow();
        typicalDuration = mean > 0 ? mean : 1;
    }

    /** How much a measure typically changes when a task changes machine; greater than 0. */
    public double spread(double[] matrix) {
        double[] spreads = new double[tasks];
        int count = 0;
        for (int task = 0; task < tasks; task++) {
            double first = matrix[task * machines + choices[task][0]];
            double sum = 0;
            for (int machine : choices[task]) {
                sum += Math.abs(matrix[task * machines + machine] - first);
            }
            spreads[count] = sum / choices[task].length;
            count += sum > 0 ? 1 : 0;
        }
        // The median, so that a few prohibitive values do not set the scale.
        Arrays.sort(spreads, 0, count);
        return count == 0 ? 1 : spreads[count / 2];
    }

    /** How much the cost at the hourly rates typically changes when a task moves; greater than 0. */
    public double costSpread(double[] workCosts) {
        double ofSetup = typicalSetup * Arrays.stream(costPerUnit).average().orElseThrow();
        return Math.max(spread(workCosts), ofSetup);
    }

    /** When the day would end if every task took its least time and the machines shared them evenly. */
    double evenEnd() {
        double opening =
                IntStream.range(0, machines).mapToDouble(timing::opening).min().orElseThrow();
        double share = typicalDuration * movable.length / machines;
        if (problem.instance().day().hours().shifts().isEmpty()) {
            return opening + share;
        }
        double[] ends = IntStream.range(0, machines)
                .mapToDouble(machine -> timing.calendar(machine).afterWorking(timing.opening(machine), share))
                .sorted()
                .toArray();
        return ends[(machines - 1) / 2];
    }

    boolean isTooLong(int task, int machine) {
        return tooLong[task * machines + machine];
    }

    private static boolean[] flags(int count, IntPredicate holds) {
        boolean[] flags = new boolean[count];
        for (int at = 0; at < count; at++) {
            flags[at] = holds.test(at);
        }
        return flags;
    }

    private double soonestEnd(int task, int machine, double free) {
        return timing.end(task, machine, timing.start(task, machine, free, 0));
    }

    private double[] eachTask(IntToDoubleFunction value) {
        return IntStream.range(0, tasks).mapToDouble(value).toArray();
    }

    private int[] fastestFirst(int task) {
        return sorted(Arrays.stream(problem.instance().allowedMachines(task)), m -> timing.duration(task, m));
    }

    private boolean fitsFirst(int task, int machine) {
        int[] sequence = Schedule.inserted(started[machine], started[machine].length, task);
        List<Violation> broken = Timetable.violations(problem, machine, sequence);
        if (broken.isEmpty() || !broken.stream().allMatch(each -> OF_SET_UPS.contains(each.rule()))) {
            return broken.isEmpty();
        }
        // Another task before it may spare it the set-up, or the forbidden changeover.
        List<Slot> before = Timetable.slots(problem, machine, started[machine]);
        double end = soonestEnd(
                task,
                machine,
                before.isEmpty() ? 0 : before.get(before.size() - 1).end());
        return end < Day.NEVER && !Tolerance.exceeds(end, Math.min(deadline[task], timing.closing(machine)));
    }

    private static int[] startedOn(Day day, int machine) {
        List<TaskRule> rules = day.tasks();
        return sorted(
                IntStream.range(0, rules.size())
                        .filter(t -> rules.get(t).hasStarted() && rules.get(t).machine() == machine),
                task -> rules.get(task).fixedStart());
    }

    private static int[] sorted(IntStream items, IntToDoubleFunction key) {
        return items.boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double meanOf(Setups listed) {
        double sum = 0;
        for (int row = 0; row < listed.size(); row++) {
            sum += listed.time(row) == Setups.FORBIDDEN ? 0 : listed.time(row);
        }
        return sum / Math.max(1, listed.size());
    }

    private static Cap[] caps(Instance instance) {
        List<MachineRule> rules = instance.day().machines();
        return rules.stream()
                .flatMap(rule -> rule.caps().keySet().stream())
                .distinct()
                .map(measure -> new Cap(
                        instance.matrix(measure),
                        rules.stream()
                                .mapToDouble(rule -> rule.caps().getOrDefault(measure, Double.POSITIVE_INFINITY))
                                .toArray()))
                .toArray(Cap[]::new);
    }
}
