package org.outrank.study.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.outrank.base.Texts;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Measure;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Study;
import org.outrank.model.values.Numbers;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.TaskFilter;
import org.outrank.scheduling.TaskRule;
import org.outrank.study.Names;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Quantities;
import org.outrank.study.mapping.TaskColumnEntries;

/**
 * Changes to an instance's tasks, machines and matrices, within an {@link org.outrank.study.OpenStudy#edit}. Its schedules are not
 * touched: they keep the instance as it was.
 */
public final class InstanceEdits {
    private static final int NEW = Day.NEW;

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
        new MatrixEdit(measure).set(task, machine, value).write();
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

    /** The objectives, caps and answers follow. */
    public static void renameMeasure(Measure measure, String name) {
        InstanceEntry instance = (InstanceEntry) measure.eContainer();
        instance.getMachineRules().stream()
                .flatMap(row -> row.getCaps().stream())
                .filter(cap -> cap.getKey().equals(measure.getName()))
                .forEach(cap -> cap.setKey(name));
        Quantities.rename(instance, () -> {
            instance.getObjectives().stream()
                    .filter(objective -> objective.getMeasure().equals(measure.getName()))
                    .forEach(objective -> objective.setMeasure(name));
            measure.setName(name);
        });
    }

    /** The set-ups and the objectives on that task follow, and so does a machine that is set up for it. */
    public static void renameTask(InstanceEntry instance, int task, String name) {
        String old = instance.getTasks().set(task, name);
        TaskColumnEdits.renameInObjectives(
                instance,
                filter -> filter.isOn(TaskFilter.NAME) && filter.value().equalsIgnoreCase(old)
                        ? new TaskFilter(TaskFilter.NAME, name)
                        : filter);
        int key = instance.getSetupKeys().indexOf(old);
        if (key >= 0 && !instance.getSetupKeys().contains(name)) {
            instance.getSetupKeys().set(key, name);
            instance.getMachineRules().stream()
                    .filter(row -> row.getFamily().equals(old))
                    .forEach(row -> row.setFamily(name));
        }
    }

    public static void addTask(InstanceEntry instance) {
        add(instance, 1, 0);
    }

    public static void addMachine(InstanceEntry instance) {
        add(instance, 0, 1);
    }

    /**
     * Adds so many tasks and machines at the end. None of their pairs is allowed until it has values. If all tasks may
     * pause, so may the new ones.
     */
    public static void add(InstanceEntry instance, int tasks, int machines) {
        boolean allPause = !instance.getTasks().isEmpty()
                && DayEntries.read(instance).tasks().stream().allMatch(TaskRule::pauses);
        reshape(instance, withNew(instance.getTasks(), tasks), withNew(instance.getMachines(), machines));
        if (allPause) {
            DayEdits.setForAllTasks(instance, rule -> rule.withPauses(true));
        }
    }

    /** An order that loses its last step keeps its due date and weight. */
    public static void removeTasks(InstanceEntry instance, Collection<Integer> tasks) {
        DayEntries.write(instance, handedToStepsAhead(DayEntries.read(instance), Set.copyOf(tasks)));
        reshape(instance, without(instance.getTasks(), tasks), without(instance.getMachines(), Set.of()));
    }

    public static void removeMachines(InstanceEntry instance, Collection<Integer> machines) {
        reshape(instance, without(instance.getTasks(), Set.of()), without(instance.getMachines(), machines));
    }

    /** The arrays give, for each new row and column, the old one or {@link #NEW}. */
    public static void select(
            InstanceEntry instance, int[] tasks, int[] machines, List<String> taskNames, List<String> machineNames) {
        int width = instance.getMachines().size();
        for (Measure measure : instance.getMeasures()) {
            measure.setValues(pick(measure.getValues(), width, tasks, machines, Double.NaN));
            if (measure.getEstimated() != null) {
                measure.setEstimated(pick(measure.getEstimated(), width, tasks, machines, 0));
            }
        }
        DayEntries.write(instance, DayEntries.read(instance).select(tasks, machines));
        TaskColumnEntries.write(instance, TaskColumnEntries.read(instance).select(tasks));
        ECollections.setEList(instance.getTasks(), taskNames);
        ECollections.setEList(instance.getMachines(), machineNames);
    }

    private static Day handedToStepsAhead(Day day, Set<Integer> removed) {
        Precedence links = day.precedence();
        List<TaskRule> rules = new ArrayList<>(day.tasks());
        for (int last : removed.stream().filter(links::isLast).sorted().toList()) {
            for (int step : links.upTo(last)) {
                if (IntStream.of(links.from(step)).allMatch(other -> other == step || removed.contains(other))) {
                    TaskRule own = rules.get(step);
                    TaskRule ofOrder = day.task(last);
                    rules.set(
                            step,
                            own.withWindow(own.release(), Math.min(own.due(), ofOrder.due()), own.deadline())
                                    .withWeight(
                                            own.weight() == TaskRule.NONE.weight() ? ofOrder.weight() : own.weight()));
                }
            }
        }
        return day.withTasks(rules);
    }

    private static void reshape(InstanceEntry instance, int[] tasks, int[] machines) {
        select(
                instance,
                tasks,
                machines,
                labels(instance.getTasks(), tasks, "T"),
                labels(instance.getMachines(), machines, "M"));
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

    private static int[] withNew(List<String> labels, int count) {
        return IntStream.range(0, labels.size() + count)
                .map(at -> at < labels.size() ? at : NEW)
                .toArray();
    }

    private static int[] without(List<String> labels, Collection<Integer> removed) {
        Set<Integer> gone = Set.copyOf(removed);
        return IntStream.range(0, labels.size()).filter(i -> !gone.contains(i)).toArray();
    }

    private static List<String> labels(List<String> old, int[] kept, String prefix) {
        return IntStream.range(0, kept.length)
                .mapToObj(at -> kept[at] == NEW ? Texts.unique(prefix + (at + 1), old) : old.get(kept[at]))
                .toList();
    }

    private static int pair(Measure measure, int task, int machine) {
        return task * ((InstanceEntry) measure.eContainer()).getMachines().size() + machine;
    }
}
