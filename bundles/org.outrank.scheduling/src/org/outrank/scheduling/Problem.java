package org.outrank.scheduling;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Texts;

/**
 * An instance that can be scheduled, with its objectives and their hard limits. Its evaluation is the one that faster
 * ones must match. The objectives count only the tasks that are placed.
 */
public final class Problem {
    private static final String TIME = "time";

    private final Instance instance;
    private final List<Objective> objectives;
    private final List<ObjectiveLimit> limits;
    private final String durationMeasure;
    private final Timing timing;
    /** What each pair costs at the hourly rates, without set-ups; empty unless an objective asks. */
    private final double[] workCosts;

    /** For each objective whether each task counts; empty if all do. */
    private final boolean[][] counted;

    private final boolean timed;
    private final double requiredWeight;

    public Problem(Instance instance, List<Objective> objectives) {
        this(instance, objectives, List.of());
    }

    public Problem(Instance instance, List<Objective> objectives, List<ObjectiveLimit> limits) {
        this.instance = instance;
        this.objectives = List.copyOf(objectives);
        this.limits = List.copyOf(limits);
        requireSound();
        durationMeasure = durationMeasure(
                instance.measureNames(), objectives, instance.day().isOpen());
        timing = new Timing(instance, durationMeasure);
        workCosts = objectives.stream().anyMatch(o -> o.aggregate() == Aggregate.COST) ? workCosts() : new double[0];
        requiredWeight = instance.day().tasks().stream()
                .mapToDouble(TaskRule::positiveWeight)
                .sum();
        counted = objectives.stream()
                .map(o -> o.where().map(filter -> filter.tasksIn(instance)).orElse(new boolean[0]))
                .toArray(boolean[][]::new);
        timed = instance.day().restricts()
                || hasFilters()
                || objectives.stream().anyMatch(o -> o.aggregate().dependsOnOrder());
    }

    public Instance instance() {
        return instance;
    }

    public List<Objective> objectives() {
        return objectives;
    }

    public List<ObjectiveLimit> limits() {
        return limits;
    }

    public Timing timing() {
        return timing;
    }

    /** The measure that says how long a task takes. */
    public String durationMeasure() {
        return durationMeasure;
    }

    /** Whether it is a mere assignment problem: no times, hard rules or limits. */
    public boolean isPlain() {
        return !timed && limits.isEmpty();
    }

    /** Whether the order within a machine can change a value or break a rule. */
    public boolean dependsOnOrder() {
        return instance.day().dependsOnOrder()
                || hasFilters()
                || objectives.stream().anyMatch(o -> o.aggregate().dependsOnOrder());
    }

    /** Whether some objective is on some of the tasks only. */
    public boolean hasFilters() {
        return objectives.stream().anyMatch(o -> o.where().isPresent());
    }

    public boolean isFiltered(int objective) {
        return counted[objective].length > 0;
    }

    /** Whether the task counts in the objective. */
    public boolean counts(int objective, int task) {
        return counted[objective].length == 0 || counted[objective][task];
    }

    /** Whether the objective is the last end of all the tasks. */
    public boolean isEndOfAll(int objective) {
        return isLastEnd(objective) && !isFiltered(objective);
    }

    /** Whether the objective is the last end of the tasks that it counts, which a clock can show. */
    public boolean isLastEnd(int objective) {
        return objectives.get(objective).aggregate() == Aggregate.MAKESPAN
                && objectives.get(objective).measure().equals(durationMeasure);
    }

    /** Whether the objective is a length of time, such as the tardiness. */
    public boolean isLength(int objective) {
        Objective asked = objectives.get(objective);
        return asked.countsTime(durationMeasure) && asked.aggregate() != Aggregate.MAKESPAN;
    }

    public Problem with(Instance other) {
        return new Problem(other, objectives, limits);
    }

    /** The problem under {@link Day#startingAt}. A limit on the last end stays the moment that it was. */
    public Problem startingAt(ZonedDateTime start) {
        return retimed(instance.day().startingAt(start), instance.day().retiming(start));
    }

    /** The same under {@link Day#countingIn}. */
    public Problem countingIn(DurationUnit unit) {
        return retimed(instance.day().countingIn(unit), instance.day().recounting(unit));
    }

    private Problem retimed(Day day, DoubleUnaryOperator change) {
        return new Problem(
                instance.with(day),
                objectives,
                limits.stream()
                        .map(limit -> isLastEnd(indexOf(limit))
                                ? new ObjectiveLimit(
                                        limit.objective(), limit.atMost(), change.applyAsDouble(limit.value()))
                                : limit)
                        .toList());
    }

    public Problem withLimits(List<ObjectiveLimit> others) {
        return new Problem(instance, objectives, others);
    }

    /** What the machines' {@link SpentWork} adds to an objective, whatever the schedule. */
    public double spent(int objective) {
        return Evaluation.spent(this, objectives.get(objective));
    }

    /** What searches and bounds work on, since they count only tasks. Its values and limits are less by {@link #spent}. */
    public Problem withoutSpentWork() {
        Day day = instance.day();
        List<MachineRule> fresh =
                day.machines().stream().map(rule -> rule.with(SpentWork.NONE)).toList();
        return fresh.equals(day.machines())
                ? this
                : new Problem(
                        instance.with(day.withMachines(fresh)),
                        objectives,
                        limits.stream()
                                .map(limit -> new ObjectiveLimit(
                                        limit.objective(), limit.atMost(), limit.value() - spent(indexOf(limit))))
                                .toList());
    }

    /** The same problem with its objectives under other names, which their limits follow. */
    public Problem renamed(List<Objective> named) {
        if (named.equals(objectives)) {
            return this;
        }
        return new Problem(
                instance,
                named,
                limits.stream()
                        .map(limit ->
                                new ObjectiveLimit(named.get(indexOf(limit)).name(), limit.atMost(), limit.value()))
                        .toList());
    }

    /** The same problem with one objective for each of the named criteria, in that order. */
    public Problem orderedBy(List<String> criteria) {
        List<String> names = objectiveNames();
        if (!Set.copyOf(names).equals(Set.copyOf(criteria))) {
            throw new InputException("The objectives are " + Texts.list(names) + ", but the preferences speak of "
                    + Texts.list(criteria) + ". Give one objective for each criterion, under the same name.");
        }
        return names.equals(criteria)
                ? this
                : new Problem(
                        instance,
                        criteria.stream()
                                .map(name -> objectives.get(names.indexOf(name)))
                                .toList(),
                        limits);
    }

    public List<String> objectiveNames() {
        return objectives.stream().map(Objective::name).toList();
    }

    /** The place of the limited objective. */
    public int indexOf(ObjectiveLimit limit) {
        return objectiveNames().indexOf(limit.objective());
    }

    public List<ObjectiveLimit> missedLimits(double[] values) {
        return limits.stream()
                .filter(limit -> limit.excess(values[indexOf(limit)]) > 0)
                .toList();
    }

    /** The one rule for what to leave out: the schedule with less of this goes first, whatever its values. */
    public double weightLeftOut(Schedule schedule) {
        return Arrays.stream(schedule.leftOut())
                .mapToDouble(this::weightLeftOut)
                .sum();
    }

    /** What one task adds to that. An order counts once, at its last step. A required one adds more than all weights. */
    public double weightLeftOut(int task) {
        Day day = instance.day();
        if (!day.precedence().isLast(task)) {
            return 0;
        }
        return day.task(task).positiveWeight() + (day.isRequired(task) ? requiredWeight : 0);
    }

    /** The matrix of the measure that an objective aggregates; for a cost, the durations at the hourly rates. */
    public double[] matrix(int objective) {
        return objectives.get(objective).aggregate() == Aggregate.COST
                ? workCosts
                : instance.matrix(objectives.get(objective).measure());
    }

    /** Evaluates a copy of the assignment, in the {@link #usualOrder}. */
    public Schedule schedule(int[] machineOf) {
        return schedule(usualOrder(machineOf));
    }

    /** Evaluates a copy of the sequences, whatever rules of the day they break. A task in none is left out. */
    public Schedule schedule(int[][] sequences) {
        return schedule(sequences, new double[0]);
    }

    /** The same with {@link Schedule#heldStarts}. Only those that make a task wait are kept. */
    public Schedule schedule(int[][] sequences, double[] heldStarts) {
        int[][] copy = new int[instance.machineCount()][];
        Arrays.setAll(copy, machine -> sequences[machine].clone());
        int[] machineOf = new int[instance.taskCount()];
        Arrays.fill(machineOf, Schedule.LEFT_OUT);
        for (int machine = 0; machine < copy.length; machine++) {
            for (int task : copy[machine]) {
                if (machineOf[task] != Schedule.LEFT_OUT) {
                    throw new IllegalArgumentException("Task " + task + " is placed twice");
                }
                machineOf[task] = machine;
            }
        }
        requirePossible(machineOf);
        Timetable timetable = timed || heldStarts.length > 0 ? new Timetable(this, copy, heldStarts) : null;
        return new Schedule(
                copy,
                machineOf,
                Evaluation.values(this, machineOf, timetable),
                timetable == null || heldStarts.length == 0 ? heldStarts : timetable.waitedFor(heldStarts));
    }

    /** The values of {@link #schedule(int[])}. */
    public double[] evaluate(int[] machineOf) {
        requirePossible(machineOf);
        return timed ? schedule(machineOf).values() : Evaluation.values(this, machineOf, null);
    }

    public Timetable timetable(Schedule schedule) {
        return new Timetable(this, schedule.sequences(), schedule.heldStarts());
    }

    /** The order where nothing asks for another: what has started, then the most urgent first, then the shortest. */
    public int[][] usualOrder(int[] machineOf) {
        requirePossible(machineOf);
        List<List<Integer>> queues = new ArrayList<>();
        instance.machines().forEach(machine -> queues.add(new ArrayList<>()));
        for (int task = 0; task < machineOf.length; task++) {
            if (machineOf[task] != Schedule.LEFT_OUT) {
                queues.get(machineOf[task]).add(task);
            }
        }
        Day day = instance.day();
        double[] urgency = day.urgencies();
        // NaN, the start of a task that has not started, sorts last.
        Comparator<Integer> order = Comparator.<Integer>comparingDouble(
                        task -> day.task(task).fixedStart())
                .thenComparingDouble(task -> urgency[task])
                .thenComparingInt(day.precedence()::depth)
                .thenComparingDouble(task -> timing.duration(task, machineOf[task]));
        return queues.stream()
                .map(queue ->
                        queue.stream().sorted(order).mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    private double[] workCosts() {
        double[] costs = instance.matrix(durationMeasure).clone();
        for (int pair = 0; pair < costs.length; pair++) {
            costs[pair] *= instance.day().costPerUnit(pair % instance.machineCount());
        }
        return costs;
    }

    private void requirePossible(int[] machineOf) {
        if (machineOf.length != instance.taskCount()) {
            throw new IllegalArgumentException(
                    machineOf.length + " of " + instance.taskCount() + " tasks are assigned");
        }
        for (int task = 0; task < machineOf.length; task++) {
            if (machineOf[task] != Schedule.LEFT_OUT && !instance.canTake(task, machineOf[task])) {
                throw new IllegalArgumentException("Task " + task + " is not allowed on machine " + machineOf[task]);
            }
        }
    }

    private void requireSound() {
        if (objectives.isEmpty()) {
            throw new InputException("There is no objective; give at least one, such as time=makespan(time).");
        }
        Set<String> names = new HashSet<>();
        for (Objective objective : objectives) {
            if (!names.add(objective.name())) {
                throw new InputException("Objective \"" + objective.name() + "\" stands twice; rename or remove one.");
            }
            instance.matrix(objective.measure());
        }
        for (ObjectiveLimit limit : limits) {
            if (!names.contains(limit.objective())) {
                throw new InputException("The limit " + limit.formula() + " is on no objective; choose from "
                        + Texts.list(objectiveNames()) + ".");
            }
        }
        Contradiction.in(instance).stream().findFirst().ifPresent(contradiction -> {
            throw new InputException(contradiction.text(), contradiction.remedies(instance.day()));
        });
        List<String> stranded = instance.strandedTasks();
        if (!stranded.isEmpty()) {
            throw new InputException("The instance cannot be scheduled: no machine may take " + Texts.list(stranded)
                    + ". Allow a machine for each, or remove the task.");
        }
    }

    /** That of the objectives about due dates and set-ups; a day's "time"; that of a makespan; "time"; the first. */
    public static String durationMeasure(List<String> measures, List<Objective> objectives, boolean dayIsOpen) {
        List<String> clocked = objectives.stream()
                .filter(objective -> objective.aggregate().dependsOnOrder())
                .map(Objective::measure)
                .distinct()
                .toList();
        if (clocked.size() > 1) {
            throw new InputException(
                    "Tardiness, late, setup, overtime and cost must share the measure that says how long a task"
                            + " takes; choose one of " + Texts.list(clocked) + ".");
        }
        return namedDurationMeasure(measures, objectives, dayIsOpen).orElseGet(() -> measures.get(0));
    }

    /** The same without the check and the last resort, for an instance that is still being entered. */
    public static Optional<String> namedDurationMeasure(
            List<String> measures, List<Objective> objectives, boolean dayIsOpen) {
        Optional<String> time = Optional.of(TIME).filter(measures::contains);
        return measureOf(objectives, Aggregate::dependsOnOrder)
                .or(() -> time.filter(any -> !dayIsOpen))
                .or(() -> measureOf(objectives, Aggregate.MAKESPAN::equals))
                .or(() -> time);
    }

    private static Optional<String> measureOf(List<Objective> objectives, Predicate<Aggregate> kind) {
        return objectives.stream()
                .filter(objective -> kind.test(objective.aggregate()))
                .map(Objective::measure)
                .findFirst();
    }
}
