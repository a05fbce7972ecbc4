package org.outrank.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.model.AggregateKind;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Measure;
import org.outrank.model.OutrankFactory;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.values.Numbers;

/**
 * Changes to an instance's tasks, machines and matrices. A schedule whose assignment no longer fits loses it, and keeps
 * its objective values.
 */
public final class InstanceEdits {
    private static final int NEW = -1;

    private InstanceEdits() {}

    /** One task on one machine, to be extended by hand. */
    public static InstanceEntry addBlank(Study study) {
        InstanceEntry instance = OutrankFactory.eINSTANCE.createInstanceEntry();
        instance.getTasks().add("T1");
        instance.getMachines().add("M1");
        addMeasure(instance, "time");
        return Names.add(study.getInstances(), instance, "Instance");
    }

    public static boolean isAllowed(InstanceEntry instance, int task, int machine) {
        return instance.getMeasures().stream().noneMatch(measure -> Double.isNaN(value(measure, task, machine)));
    }

    /** Whether no machine may take the task. */
    public static boolean isStranded(InstanceEntry instance, int task) {
        return IntStream.range(0, instance.getMachines().size())
                .noneMatch(machine -> isAllowed(instance, task, machine));
    }

    /** NaN where the pair is not allowed. */
    public static double value(Measure measure, int task, int machine) {
        return measure.getValues().array()[pair(measure, task, machine)];
    }

    public static boolean isEstimated(Measure measure, int task, int machine) {
        return measure.getEstimated() != null && measure.getEstimated().array()[pair(measure, task, machine)] != 0;
    }

    /** NaN forbids the pair. A typed value is no estimate. */
    public static void setValue(Measure measure, int task, int machine, double value) {
        InstanceEntry instance = (InstanceEntry) measure.eContainer();
        if (value < 0 && isAmount(instance, measure)) {
            throw new InputException("\"" + measure.getName() + "\" cannot be negative; enter 0 or more.");
        }
        int pair = pair(measure, task, machine);
        measure.setValues(with(measure.getValues(), pair, value));
        if (isEstimated(measure, task, machine)) {
            measure.setEstimated(with(measure.getEstimated(), pair, 0));
        }
        if (Double.isNaN(value)) {
            dropAssignments(instance, machineOf -> machineOf[task] == machine);
        }
    }

    /** Its values are 0, so that no pair ceases to be allowed. */
    public static Measure addMeasure(InstanceEntry instance, String name) {
        Measure measure = OutrankFactory.eINSTANCE.createMeasure();
        measure.setName(Texts.unique(name, measureNames(instance)));
        measure.setValues(Numbers.of(
                new double[instance.getTasks().size() * instance.getMachines().size()]));
        instance.getMeasures().add(measure);
        return measure;
    }

    public static List<String> measureNames(InstanceEntry instance) {
        return instance.getMeasures().stream().map(Measure::getName).toList();
    }

    /** The objectives follow. */
    public static void renameMeasure(Measure measure, String name) {
        ((InstanceEntry) measure.eContainer())
                .getObjectives().stream()
                        .filter(objective -> objective.getMeasure().equals(measure.getName()))
                        .forEach(objective -> objective.setMeasure(name));
        measure.setName(name);
    }

    /** No machine may take it until it has values. */
    public static void addTask(InstanceEntry instance) {
        reshape(instance, withNew(instance.getTasks()), without(instance.getMachines(), Set.of()));
        instance.getTasks().add(nextLabel("T", instance.getTasks()));
        dropAssignments(instance, machineOf -> true);
    }

    public static void addMachine(InstanceEntry instance) {
        reshape(instance, without(instance.getTasks(), Set.of()), withNew(instance.getMachines()));
        instance.getMachines().add(nextLabel("M", instance.getMachines()));
    }

    public static void removeTasks(InstanceEntry instance, Collection<Integer> tasks) {
        reshape(instance, without(instance.getTasks(), tasks), without(instance.getMachines(), Set.of()));
        removeAt(instance.getTasks(), tasks);
        dropAssignments(instance, machineOf -> true);
    }

    public static void removeMachines(InstanceEntry instance, Collection<Integer> machines) {
        int[] kept = without(instance.getMachines(), machines);
        reshape(instance, without(instance.getTasks(), Set.of()), kept);
        removeAt(instance.getMachines(), machines);
        dropAssignments(instance, machineOf -> Arrays.stream(machineOf).anyMatch(machines::contains));
        for (ScheduleEntry schedule : assigned(instance)) {
            schedule.setAssignment(
                    Numbers.of(Arrays.stream(schedule.getAssignment().toInts())
                            .map(machine -> Arrays.binarySearch(kept, machine))
                            .toArray()));
        }
    }

    /** The schedules, archived or in runs, that have an assignment on the instance. */
    public static List<ScheduleEntry> assigned(InstanceEntry instance) {
        List<ScheduleEntry> schedules = new ArrayList<>();
        instance.eContainer().eAllContents().forEachRemaining(object -> {
            if (object instanceof ScheduleEntry s && s.getInstance() == instance && s.getAssignment() != null) {
                schedules.add(s);
            }
        });
        return schedules;
    }

    private static boolean isAmount(InstanceEntry instance, Measure measure) {
        return instance.getObjectives().stream()
                .filter(objective -> objective.getMeasure().equals(measure.getName()))
                .anyMatch(o ->
                        o.getAggregate() == AggregateKind.MAKESPAN || o.getAggregate() == AggregateKind.CONTAINERS);
    }

    private static void dropAssignments(InstanceEntry instance, Predicate<int[]> unfit) {
        assigned(instance).stream()
                .filter(schedule -> unfit.test(schedule.getAssignment().toInts()))
                .forEach(schedule -> schedule.setAssignment(null));
    }

    /** The arrays give, for each new row and column, the old one or {@link #NEW}. */
    private static void reshape(InstanceEntry instance, int[] tasks, int[] machines) {
        int width = instance.getMachines().size();
        for (Measure measure : instance.getMeasures()) {
            measure.setValues(pick(measure.getValues(), width, tasks, machines, Double.NaN));
            if (measure.getEstimated() != null) {
                measure.setEstimated(pick(measure.getEstimated(), width, tasks, machines, 0));
            }
        }
    }

    private static Numbers pick(Numbers matrix, int width, int[] tasks, int[] machines, double blank) {
        double[] picked = new double[tasks.length * machines.length];
        int at = 0;
        for (int task : tasks) {
            for (int machine : machines) {
                picked[at++] = task == NEW || machine == NEW ? blank : matrix.array()[task * width + machine];
            }
        }
        return Numbers.of(picked);
    }

    private static int[] withNew(List<String> labels) {
        return IntStream.concat(IntStream.range(0, labels.size()), IntStream.of(NEW))
                .toArray();
    }

    private static int[] without(List<String> labels, Collection<Integer> removed) {
        Set<Integer> gone = Set.copyOf(removed);
        return IntStream.range(0, labels.size()).filter(i -> !gone.contains(i)).toArray();
    }

    private static void removeAt(List<String> labels, Collection<Integer> removed) {
        List<String> kept =
                Arrays.stream(without(labels, removed)).mapToObj(labels::get).toList();
        labels.clear();
        labels.addAll(kept);
    }

    private static String nextLabel(String prefix, List<String> labels) {
        return Texts.unique(prefix + (labels.size() + 1), labels);
    }

    private static Numbers with(Numbers matrix, int pair, double value) {
        double[] changed = matrix.array().clone();
        changed[pair] = value;
        return Arrays.equals(changed, matrix.array()) ? matrix : Numbers.of(changed);
    }

    private static int pair(Measure measure, int task, int machine) {
        return task * ((InstanceEntry) measure.eContainer()).getMachines().size() + machine;
    }
}
