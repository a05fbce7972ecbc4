package org.outrank.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;

/** An instance that can be scheduled, with its objectives. Its evaluation is the one that faster ones must match. */
public record Problem(Instance instance, List<Objective> objectives) {
    public Problem {
        objectives = List.copyOf(objectives);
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
        List<String> stranded = instance.strandedTasks();
        if (!stranded.isEmpty()) {
            throw new InputException("The instance cannot be scheduled: no machine may take " + Texts.list(stranded)
                    + ". Allow a machine for each, or remove the task.");
        }
    }

    /** The same problem with one objective for each of the named criteria, in that order. */
    public Problem orderedBy(List<String> criteria) {
        List<String> names = objectives.stream().map(Objective::name).toList();
        if (!Set.copyOf(names).equals(Set.copyOf(criteria))) {
            throw new InputException("The objectives are " + Texts.list(names) + ", but the preferences speak of "
                    + Texts.list(criteria) + ". Give one objective for each criterion, under the same name.");
        }
        return new Problem(
                instance,
                criteria.stream()
                        .map(name -> objectives.get(names.indexOf(name)))
                        .toList());
    }

    /** The matrix of the measure that an objective aggregates. */
    public double[] matrix(int objective) {
        return instance.matrix(objectives.get(objective).measure());
    }

    /** Evaluates a copy of the assignment. */
    public Schedule schedule(int[] machineOf) {
        return new Schedule(machineOf.clone(), evaluate(machineOf));
    }

    public double[] evaluate(int[] machineOf) {
        if (machineOf.length != instance.taskCount()) {
            throw new IllegalArgumentException(
                    machineOf.length + " of " + instance.taskCount() + " tasks are assigned");
        }
        for (int task = 0; task < machineOf.length; task++) {
            if (!instance.isAllowed(task, machineOf[task])) {
                throw new IllegalArgumentException("Task " + task + " is not allowed on machine " + machineOf[task]);
            }
        }
        double[] values = new double[objectives.size()];
        Arrays.setAll(values, k -> evaluate(k, machineOf));
        return values;
    }

    /** The measure that says how long a task takes: that of a makespan, else one named "time", else the first. */
    public String durationMeasure() {
        List<String> measures = instance.measureNames();
        return objectives.stream()
                .filter(objective -> objective.aggregate() == Aggregate.MAKESPAN)
                .map(Objective::measure)
                .findFirst()
                .orElse(measures.contains("time") ? "time" : measures.get(0));
    }

    /** For each machine its tasks, shortest first. */
    public List<List<Integer>> tasksByMachine(int[] machineOf) {
        List<List<Integer>> queues = new ArrayList<>();
        instance.machines().forEach(machine -> queues.add(new ArrayList<>()));
        for (int task = 0; task < machineOf.length; task++) {
            queues.get(machineOf[task]).add(task);
        }
        double[] durations = picked(instance.matrix(durationMeasure()), machineOf);
        queues.forEach(queue -> queue.sort(Comparator.comparingDouble(task -> durations[task])));
        return queues;
    }

    private double evaluate(int k, int[] machineOf) {
        Objective objective = objectives.get(k);
        double[] values = picked(matrix(k), machineOf);
        return switch (objective.aggregate()) {
            case SUM -> Arrays.stream(values).sum();
            case MAX -> Arrays.stream(values).max().orElseThrow();
            case MEDIAN -> median(values);
            case MAKESPAN -> Arrays.stream(totals(values, machineOf)).max().orElseThrow();
            case CONTAINERS ->
                Arrays.stream(totals(values, machineOf))
                        .map(total -> Tolerance.ceil(total / objective.containerSize()))
                        .sum();
        };
    }

    private double[] picked(double[] matrix, int[] machineOf) {
        double[] values = new double[machineOf.length];
        Arrays.setAll(values, task -> matrix[task * instance.machineCount() + machineOf[task]]);
        return values;
    }

    private double[] totals(double[] values, int[] machineOf) {
        double[] totals = new double[instance.machineCount()];
        for (int task = 0; task < values.length; task++) {
            totals[machineOf[task]] += values[task];
        }
        return totals;
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }
}
