package org.outrank.solver.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;

/** Works out a day of {@link RandomDays} in whole tenths, tick by tick, with none of the product's evaluation. */
public final class NaiveChecker {
    private record Run(int task, int machine, long setup, long end, long overtime) {}

    private static final long FORBIDDEN = ticks(Setups.FORBIDDEN);

    private final Problem problem;
    private final Instance instance;
    private final Day day;
    private final List<NaiveCalendar> calendars;
    /** An enumeration meets each machine's sequences many times. */
    private final Map<String, Optional<List<Run>>> known = new HashMap<>();

    public NaiveChecker(Problem problem) {
        this.problem = problem;
        instance = problem.instance();
        day = instance.day();
        calendars = IntStream.range(0, instance.machineCount())
                .mapToObj(machine -> new NaiveCalendar(day, machine))
                .toList();
    }

    /** The objectives' values; empty if a rule is broken. */
    public Optional<double[]> values(int[][] sequences) {
        List<Run> runs = List.of();
        // Each round lets the steps wait for the ends of the round before. In a circle, that never settles.
        for (int round = 0; ; round++) {
            long[] ready = ready(runs);
            List<Run> next = new ArrayList<>();
            for (int machine = 0; machine < sequences.length; machine++) {
                int at = machine;
                String key = at
                        + Arrays.toString(sequences[at])
                        + Arrays.stream(sequences[at])
                                .mapToObj(task -> ready[task])
                                .toList();
                Optional<List<Run>> own = known.computeIfAbsent(key, any -> layOut(at, sequences[at], ready));
                if (own.isEmpty() || round > instance.taskCount() + 1) {
                    return Optional.empty();
                }
                next.addAll(own.get());
            }
            runs = next;
            if (Arrays.equals(ready, ready(runs))) {
                break;
            }
        }
        if (!hasWholeOrders(runs)) {
            return Optional.empty();
        }
        return valuesOf(runs);
    }

    private long[] ready(List<Run> runs) {
        long[] ready = new long[instance.taskCount()];
        for (Precedence.Step step : day.precedence().steps()) {
            runs.stream()
                    .filter(run -> step.after().contains(run.task))
                    .forEach(run -> ready[step.task()] = Math.max(ready[step.task()], run.end + ticks(step.waiting())));
        }
        return ready;
    }

    private boolean hasWholeOrders(List<Run> runs) {
        List<Integer> placed = runs.stream().map(Run::task).toList();
        List<Precedence.Step> steps = day.precedence().steps();
        return placed.stream().filter(task -> !day.task(task).hasStarted()).allMatch(task -> {
            List<Precedence.Step> following =
                    steps.stream().filter(step -> step.after().contains(task)).toList();
            return steps.stream().allMatch(step -> step.task() != task || placed.containsAll(step.after()))
                    && (following.isEmpty() || following.stream().anyMatch(step -> placed.contains(step.task())));
        });
    }

    private Optional<double[]> valuesOf(List<Run> runs) {
        long started =
                runs.stream().filter(run -> day.task(run.task).hasStarted()).count();
        return started == day.tasks().stream().filter(TaskRule::hasStarted).count()
                ? Optional.of(problem.objectives().stream()
                        .mapToDouble(objective -> value(objective, runs))
                        .toArray())
                : Optional.empty();
    }

    private Optional<List<Run>> layOut(int machine, int[] sequence, long[] ready) {
        MachineRule rule = day.machine(machine);
        NaiveCalendar calendar = calendars.get(machine);
        List<Run> runs = new ArrayList<>();
        long free = 0;
        long load = 0;
        for (int place = 0; place < sequence.length; place++) {
            int task = sequence[place];
            TaskRule asked = day.task(task);
            long setup = setup(
                    machine,
                    place == 0 ? rule.family() : day.task(sequence[place - 1]).family(),
                    asked.family());
            if (!instance.canTake(task, machine)
                    || (asked.isPinned() && asked.machine() != machine)
                    || (asked.hasStarted() ? place > 0 : setup == FORBIDDEN)) {
                return Optional.empty();
            }
            load += ticks("load", task, machine);
            Run run = run(
                    task,
                    machine,
                    setup == FORBIDDEN ? 0 : (int) setup,
                    (int) Math.max(free, ticks(day.now())),
                    ready[task]);
            if (!asked.hasStarted()
                    && (run.end > Math.min(calendar.length, Math.min(ticks(asked.deadline()), calendar.closing))
                            || place >= rule.maxTasks()
                            || load > ticks(rule.caps().getOrDefault("load", Day.NEVER)))) {
                return Optional.empty();
            }
            free = run.end;
            runs.add(run);
        }
        return Optional.of(runs);
    }

    private Run run(int task, int machine, int setup, int free, long ready) {
        TaskRule asked = day.task(task);
        NaiveCalendar calendar = calendars.get(machine);
        int duration = (int) ticks("time", task, machine);
        int release = (int) Math.max(ready, ticks(asked.release()));
        int start = free + setup;
        if (asked.hasStarted()) {
            start = (int) ticks(asked.fixedStart());
        } else if (asked.pauses()) {
            start = afterWorking(calendar, Math.max(release, afterWorking(calendar, free, setup)), 1) - 1;
        } else {
            while (start < calendar.length
                    && (start < release || calendar.working.nextClearBit(start - setup) < start + duration)) {
                start++;
            }
        }
        int end = asked.pauses() ? afterWorking(calendar, start, duration) : start + duration;
        end = Double.isNaN(asked.fixedEnd()) ? end : (int) ticks(asked.fixedEnd());
        int begin = start;
        for (int left = setup; left > 0 && begin > 0; ) {
            left -= calendar.working.get(--begin) || !asked.pauses() ? 1 : 0;
        }
        return new Run(
                task, machine, setup, end, calendar.overtime.get(begin, end).cardinality());
    }

    private static int afterWorking(NaiveCalendar calendar, int from, int work) {
        int tick = from;
        for (int left = work; left > 0 && tick <= calendar.length; tick++) {
            left -= calendar.working.get(tick) ? 1 : 0;
        }
        return tick;
    }

    private long setup(int machine, String before, String after) {
        Setups setups = day.setups();
        for (int row = 0; row < setups.size(); row++) {
            if (setups.machine(row) == machine
                    && setups.keys().get(setups.fromKey(row)).equals(before)
                    && setups.keys().get(setups.toKey(row)).equals(after)) {
                return ticks(setups.time(row));
            }
        }
        return 0;
    }

    private double value(Objective objective, List<Run> runs) {
        double[] own = runs.stream()
                .mapToDouble(run -> ticks(objective.measure(), run.task, run.machine))
                .sorted()
                .toArray();
        double[] totals = new double[instance.machineCount()];
        runs.forEach(run -> totals[run.machine] += ticks(objective.measure(), run.task, run.machine));
        List<Run> late = runs.stream()
                .filter(run -> run.end > ticks(day.task(run.task).due()))
                .toList();
        DoubleStream peaks =
                objective.measure().equals("time") ? runs.stream().mapToDouble(Run::end) : Arrays.stream(totals);
        double value =
                switch (objective.aggregate()) {
                    case OVERTIME -> runs.stream().mapToDouble(Run::overtime).sum();
                    case SUM -> Arrays.stream(own).sum();
                    case MAX -> Arrays.stream(own).max().orElse(0);
                    case MEDIAN -> own.length == 0 ? 0 : (own[(own.length - 1) / 2] + own[own.length / 2]) / 2;
                    case MAKESPAN -> peaks.max().orElse(0);
                    case CONTAINERS ->
                        Arrays.stream(totals)
                                .map(total -> Math.ceil(total / ticks(objective.containerSize())))
                                .sum();
                    case SETUP -> runs.stream().mapToDouble(Run::setup).sum();
                    case COST ->
                        runs.stream()
                                .mapToDouble(run -> day.machine(run.machine).hourlyRate()
                                        * day.clock().minutes(run.setup + ticks("time", run.task, run.machine))
                                        / 60)
                                .sum();
                    case LATE -> late.size();
                    case TARDINESS ->
                        late.stream()
                                .mapToDouble(run -> day.task(run.task).weight()
                                        * (run.end - ticks(day.task(run.task).due())))
                                .sum();
                };
        boolean isCount = objective.aggregate() == Aggregate.LATE || objective.aggregate() == Aggregate.CONTAINERS;
        return isCount ? value : value / 10;
    }

    private long ticks(String measure, int task, int machine) {
        return ticks(instance.value(measure, task, machine));
    }

    private static long ticks(double time) {
        return NaiveCalendar.ticks(time);
    }
}
