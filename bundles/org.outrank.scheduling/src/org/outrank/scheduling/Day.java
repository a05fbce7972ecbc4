package org.outrank.scheduling;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.outrank.base.DurationUnit;

/**
 * The times and limits of an instance of any length, with a rule for each of its tasks and machines.
 *
 * @param now no task or set-up starts sooner, but for the tasks that have started
 */
public record Day(
        List<TaskRule> tasks,
        List<MachineRule> machines,
        Setups setups,
        WorkingHours hours,
        double now,
        Clock clock,
        Precedence precedence) {
    public static final double NEVER = Double.POSITIVE_INFINITY;
    /** For {@link #select}: a task or machine that the day does not have yet. */
    public static final int NEW = -1;

    public Day {
        tasks = List.copyOf(tasks);
        machines = List.copyOf(machines);
    }

    /** A day on which no task follows another. To change a day, use its own methods, which lose nothing. */
    public Day(
            List<TaskRule> tasks,
            List<MachineRule> machines,
            Setups setups,
            WorkingHours hours,
            double now,
            Clock clock) {
        this(tasks, machines, setups, hours, now, clock, Precedence.NONE);
    }

    /** A day without times or limits. */
    public static Day open(int tasks, int machines) {
        return new Day(
                Collections.nCopies(tasks, TaskRule.NONE),
                Collections.nCopies(machines, MachineRule.NONE),
                Setups.NONE,
                WorkingHours.NONE,
                0,
                Clock.NONE);
    }

    public TaskRule task(int task) {
        return tasks.get(task);
    }

    public MachineRule machine(int machine) {
        return machines.get(machine);
    }

    /** What the machine's work costs in one unit of time. A unit that nothing has named is taken to be the minute. */
    public double costPerUnit(int machine) {
        return machine(machine).hourlyRate() * clock.minutes(1) / DurationUnit.HOURS.toMinutes(1);
    }

    /** For each task the first due date or deadline that it bears on: its own, or that of a task which follows it. */
    public double[] urgencies() {
        double[] urgencies = tasks.stream()
                .mapToDouble(rule -> Math.min(rule.due(), rule.deadline()))
                .toArray();
        precedence.steps().stream()
                .sorted(Comparator.comparingInt(step -> -precedence.depth(step.task())))
                .forEach(step -> step.after()
                        .forEach(other -> urgencies[other] = Math.min(urgencies[other], urgencies[step.task()])));
        return urgencies;
    }

    /** How many tasks no other follows. */
    public int orderCount() {
        return (int) IntStream.range(0, tasks.size()).filter(precedence::isLast).count();
    }

    /** Whether the task is required, or a step ahead of it. For a last step, this tells of its order. */
    public boolean isRequired(int task) {
        return task(task).required()
                || (precedence.depth(task) > 0
                        && Arrays.stream(precedence.upTo(task))
                                .anyMatch(step -> task(step).required()));
    }

    /** Whether it says nothing, but perhaps the unit of time. */
    public boolean isOpen() {
        return !clock.isSet() && equals(open(tasks.size(), machines.size()).with(clock));
    }

    /** Whether it has a hard rule, or anything that moves a start. Due dates, weights, families and rates do neither. */
    public boolean restricts() {
        return dependsOnOrder()
                || now > 0
                || tasks.stream().anyMatch(TaskRule::isPinned)
                || !machines.stream().allMatch(rule -> rule.withHourlyRate(0).equals(MachineRule.NONE));
    }

    /** Whether the order of a machine's tasks can change its last end, or break a rule. */
    public boolean dependsOnOrder() {
        return setups.size() > 0
                || !precedence.isEmpty()
                || !hours.equals(WorkingHours.NONE)
                || tasks.stream().anyMatch(task -> task.release() > 0 || task.deadline() < NEVER || task.hasStarted())
                || machines.stream().anyMatch(machine -> !machine.downtimes().isEmpty());
    }

    public Day with(int task, TaskRule rule) {
        return withTasks(replaced(tasks, task, rule));
    }

    public Day with(int machine, MachineRule rule) {
        return withMachines(replaced(machines, machine, rule));
    }

    public Day withTasks(List<TaskRule> rules) {
        return new Day(rules, machines, setups, hours, now, clock, precedence);
    }

    public Day withMachines(List<MachineRule> rules) {
        return new Day(tasks, rules, setups, hours, now, clock, precedence);
    }

    public Day with(Setups newSetups) {
        return new Day(tasks, machines, newSetups, hours, now, clock, precedence);
    }

    public Day with(WorkingHours newHours) {
        return new Day(tasks, machines, setups, newHours, now, clock, precedence);
    }

    public Day with(Clock newClock) {
        return new Day(tasks, machines, setups, hours, now, newClock, precedence);
    }

    public Day with(Precedence newPrecedence) {
        return new Day(tasks, machines, setups, hours, now, clock, newPrecedence);
    }

    public Day at(double newNow) {
        return new Day(tasks, machines, setups, hours, newNow, clock, precedence);
    }

    /**
     * The day with another start or zone, in which every time is the date and the time of day that it was. On a day
     * without dates, clock times fall on the start's date, and plain numbers count from the start.
     */
    public Day startingAt(ZonedDateTime start) {
        return retimed(retiming(start)).with(clock.startingAt(start));
    }

    /** The day with every moment changed, and no length. */
    public Day retimed(DoubleUnaryOperator change) {
        return new Day(
                tasks.stream().map(rule -> rule.retimed(change)).toList(),
                machines.stream().map(rule -> rule.retimed(change)).toList(),
                setups,
                hours.retimed(change),
                now == 0 ? 0 : Math.max(0, change.applyAsDouble(now)),
                clock,
                precedence);
    }

    /** The day in another unit. Lengths keep their numbers, and so mean another time; dates and clock times stay. */
    public Day countingIn(DurationUnit unit) {
        return retimed(recounting(unit)).with(new Clock(unit.toMinutes(1), clock.isSet(), clock.start()));
    }

    /** What {@link #countingIn} does to a time. */
    public DoubleUnaryOperator recounting(DurationUnit unit) {
        return time -> clock.isSet() ? clock.minutes(time) / unit.toMinutes(1) : time;
    }

    /** What {@link #startingAt} does to a time. */
    public DoubleUnaryOperator retiming(ZonedDateTime start) {
        Clock later = clock.startingAt(start);
        if (!clock.isSet() || later.equals(clock)) {
            return time -> time;
        }
        Clock before =
                clock.isDated() ? clock : clock.startingAt(start.toLocalDate().atStartOfDay(ZoneOffset.UTC));
        return time ->
                Double.isFinite(time) ? later.time(before.moment(time).withZoneSameLocal(start.getZone())) : time;
    }

    /** The day of these tasks and machines, each an index or {@link #NEW}. Pins, shifts and set-ups go with their machine. */
    public Day select(int[] keptTasks, int[] keptMachines) {
        List<Integer> places = Arrays.stream(keptMachines).boxed().toList();
        List<TaskRule> taskRules = new ArrayList<>();
        for (int task : keptTasks) {
            TaskRule rule = task == NEW ? TaskRule.NONE : task(task);
            int place = rule.isPinned() ? places.indexOf(rule.machine()) : -1;
            taskRules.add(place < 0 ? rule.startedOn(TaskRule.UNPINNED, Double.NaN) : rule.pinnedTo(place));
        }
        Setups.Builder kept = new Setups.Builder();
        for (int row = 0; row < setups.size(); row++) {
            boolean common = setups.machine(row) == Setups.ALL_MACHINES;
            int place = common ? Setups.ALL_MACHINES : places.indexOf(setups.machine(row));
            if (common || place >= 0) {
                kept.add(
                        setups.keys().get(setups.fromKey(row)),
                        setups.keys().get(setups.toKey(row)),
                        place,
                        setups.time(row));
            }
        }
        return new Day(
                taskRules,
                places.stream()
                        .map(machine -> machine == NEW ? MachineRule.NONE : machine(machine))
                        .toList(),
                kept.build(),
                hours.select(places),
                now,
                clock,
                precedence.select(keptTasks));
    }

    private static <T> List<T> replaced(List<T> rules, int at, T rule) {
        List<T> copy = new ArrayList<>(rules);
        copy.set(at, rule);
        return copy;
    }
}
