package org.outrank.solver.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;

/** Works out a day of {@link RandomDays} in whole tenths, tick by tick, with none of the product's evaluation. */
final class NaiveChecker {
    private record Run(int task, int machine, long setup, long end) {}

    private final Problem problem;
    private final Instance instance;
    private final Day day;

    NaiveChecker(Problem problem) {
        this.problem = problem;
        instance = problem.instance();
        day = instance.day();
    }

    /** The objectives' values; empty if a rule is broken. */
    Optional<double[]> values(int[][] sequences) {
        List<Run> runs = new ArrayList<>();
        for (int machine = 0; machine < sequences.length; machine++) {
            if (!layOut(machine, sequences[machine], runs)) {
                return Optional.empty();
            }
        }
        long started =
                runs.stream().filter(run -> day.task(run.task).hasStarted()).count();
        return started == day.tasks().stream().filter(TaskRule::hasStarted).count()
                ? Optional.of(problem.objectives().stream()
                        .mapToDouble(objective -> value(objective, runs))
                        .toArray())
                : Optional.empty();
    }

    private boolean layOut(int machine, int[] sequence, List<Run> runs) {
        MachineRule rule = day.machine(machine);
        long free = 0;
        long load = 0;
        for (int place = 0; place < sequence.length; place++) {
            int task = sequence[place];
            TaskRule asked = day.task(task);
            if (!instance.canTake(task, machine)
                    || (asked.isPinned() && asked.machine() != machine)
                    || (asked.hasStarted() && place > 0)) {
                return false;
            }
            long setup = place == 0 ? 0 : setup(machine, sequence[place - 1], task);
            long duration = ticks("time", task, machine);
            load += ticks("load", task, machine);
            if (asked.hasStarted()) {
                free = ticks(asked.fixedStart()) + duration;
            } else {
                long latest = Math.min(10_000, Math.min(ticks(asked.deadline()), ticks(rule.until())));
                long begin = Math.max(free, Math.max(ticks(rule.from()), ticks(day.now())));
                while (begin <= latest
                        && (begin + setup < ticks(asked.release()) || isDown(rule, begin, begin + setup + duration))) {
                    begin++;
                }
                free = begin + setup + duration;
                if (free > latest
                        || place >= rule.maxTasks()
                        || load > ticks(rule.caps().getOrDefault("load", Day.NEVER))) {
                    return false;
                }
            }
            runs.add(new Run(task, machine, setup, free));
        }
        return true;
    }

    private static boolean isDown(MachineRule rule, long from, long until) {
        return rule.downtimes().stream().anyMatch(down -> from < ticks(down.until()) && ticks(down.from()) < until);
    }

    private long setup(int machine, int before, int after) {
        Setups setups = day.setups();
        for (int row = 0; row < setups.size(); row++) {
            if (setups.machine(row) == machine
                    && setups.keys()
                            .get(setups.fromKey(row))
                            .equals(day.task(before).family())
                    && setups.keys()
                            .get(setups.toKey(row))
                            .equals(day.task(after).family())) {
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
                    case OVERTIME -> throw new IllegalArgumentException("No overtime");
                    case SUM -> Arrays.stream(own).sum();
                    case MAX -> Arrays.stream(own).max().orElse(0);
                    case MEDIAN -> own.length == 0 ? 0 : (own[(own.length - 1) / 2] + own[own.length / 2]) / 2;
                    case MAKESPAN -> peaks.max().orElse(0);
                    case CONTAINERS ->
                        Arrays.stream(totals)
                                .map(total -> Math.ceil(total / ticks(objective.containerSize())))
                                .sum();
                    case SETUP -> runs.stream().mapToDouble(Run::setup).sum();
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
        return Math.round(10 * time);
    }
}
