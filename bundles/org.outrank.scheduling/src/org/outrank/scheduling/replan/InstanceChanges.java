package org.outrank.scheduling.replan;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;

/** Copies of an instance with a task, a machine or a value more or less. */
final class InstanceChanges {
    private InstanceChanges() {}

    static int task(Instance instance, String name) {
        return indexOf(instance.tasks(), name, "task");
    }

    static int machine(Instance instance, String name) {
        return indexOf(instance.machines(), name, "machine");
    }

    static Instance withMatrix(Instance instance, String measure, double[] matrix) {
        Map<String, double[]> measures = new LinkedHashMap<>();
        instance.measureNames().forEach(name -> measures.put(name, instance.matrix(name)));
        measures.put(measure, matrix);
        return instance.withMeasures(measures);
    }

    static Instance withoutTask(Instance instance, int gone) {
        if (instance.taskCount() == 1) {
            throw new InputException(
                    "Without " + instance.tasks().get(gone) + " nothing is left to plan; add a task first.");
        }
        int[] tasks = IntStream.range(0, instance.taskCount())
                .filter(task -> task != gone)
                .toArray();
        int[] machines = IntStream.range(0, instance.machineCount()).toArray();
        Map<String, double[]> measures = new LinkedHashMap<>();
        for (String measure : instance.measureNames()) {
            measures.put(
                    measure,
                    Arrays.stream(tasks)
                            .boxed()
                            .flatMapToDouble(task -> row(instance, measure, task))
                            .toArray());
        }
        return new Instance(
                Arrays.stream(tasks).mapToObj(instance.tasks()::get).toList(),
                instance.machines(),
                measures,
                instance.day().select(tasks, machines),
                instance.columns().select(tasks));
    }

    static Instance withTask(
            Instance instance,
            String name,
            Map<String, Map<String, Double>> values,
            TaskRule rule,
            Map<String, String> columns) {
        Map<String, double[]> measures = new LinkedHashMap<>();
        for (String measure : instance.measureNames()) {
            DoubleStream added = instance.machines().stream()
                    .mapToDouble(
                            machine -> values.getOrDefault(machine, Map.of()).getOrDefault(measure, Double.NaN));
            measures.put(
                    measure,
                    DoubleStream.concat(Arrays.stream(instance.matrix(measure)), added)
                            .toArray());
        }
        Day day = instance.day();
        return new Instance(
                named(instance.tasks(), name),
                instance.machines(),
                measures,
                day.withTasks(appended(day.tasks(), rule)),
                instance.columns().withTask(columns));
    }

    static Instance withMachine(Instance instance, String name, int model, MachineRule rule) {
        Map<String, double[]> measures = new LinkedHashMap<>();
        for (String measure : instance.measureNames()) {
            measures.put(
                    measure,
                    IntStream.range(0, instance.taskCount())
                            .boxed()
                            .flatMapToDouble(task -> DoubleStream.concat(
                                    row(instance, measure, task),
                                    DoubleStream.of(instance.value(measure, task, model))))
                            .toArray());
        }
        Day day = instance.day();
        Setups old = day.setups();
        Setups.Builder setups = new Setups.Builder();
        for (int row = 0; row < old.size(); row++) {
            String from = old.keys().get(old.fromKey(row));
            String to = old.keys().get(old.toKey(row));
            setups.add(from, to, old.machine(row), old.time(row));
            if (old.machine(row) == model) {
                setups.add(from, to, instance.machineCount(), old.time(row));
            }
        }
        return new Instance(
                instance.tasks(),
                named(instance.machines(), name),
                measures,
                day.withMachines(appended(day.machines(), rule)).with(setups.build()),
                instance.columns());
    }

    private static DoubleStream row(Instance instance, String measure, int task) {
        return Arrays.stream(
                instance.matrix(measure), task * instance.machineCount(), (task + 1) * instance.machineCount());
    }

    private static List<String> named(List<String> names, String name) {
        if (name.isBlank() || names.contains(name)) {
            throw new InputException(
                    name.isBlank()
                            ? "The name is empty; enter one."
                            : "The plan already has \"" + name + "\"; choose another name.");
        }
        return appended(names, name);
    }

    private static <T> List<T> appended(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    private static int indexOf(List<String> names, String name, String kind) {
        if (!names.contains(name)) {
            throw new InputException(
                    "The plan has no " + kind + " \"" + name + "\"; choose from " + Texts.list(names) + ".");
        }
        return names.indexOf(name);
    }
}
