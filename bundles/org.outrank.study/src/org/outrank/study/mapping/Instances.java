package org.outrank.study.mapping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.base.InputException;
import org.outrank.model.AggregateKind;
import org.outrank.model.CriterionEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Measure;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.Study;
import org.outrank.model.values.Numbers;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.TaskFilter;
import org.outrank.study.Names;
import org.outrank.study.editing.InstanceEdits;

/** Instances, between the model and the engines. */
public final class Instances {
    private Instances() {}

    public static Instance instance(InstanceEntry entry) {
        Map<String, double[]> measures = new LinkedHashMap<>();
        entry.getMeasures()
                .forEach(measure ->
                        measures.put(measure.getName(), measure.getValues().array()));
        return new Instance(
                entry.getTasks(), entry.getMachines(), measures, DayEntries.read(entry), TaskColumnEntries.read(entry));
    }

    /** The criteria in the order of the objectives of {@link #problem}. */
    public static List<CriterionEntry> criteria(InstanceEntry entry) {
        return entry.getObjectives().stream().map(ObjectiveEntry::getCriterion).toList();
    }

    /** Throws an {@link InputException} if the instance cannot be scheduled. */
    public static Problem problem(InstanceEntry entry) {
        try {
            return new Problem(
                    instance(entry),
                    entry.getObjectives().stream().map(Instances::objective).toList(),
                    limits(entry));
        } catch (InputException e) {
            throw e.at("Instance \"" + entry.getName() + "\"");
        }
    }

    public static List<ObjectiveLimit> limits(InstanceEntry entry) {
        List<ObjectiveLimit> limits = new ArrayList<>();
        for (ObjectiveEntry objective : entry.getObjectives()) {
            if (objective.isSetAtMost()) {
                limits.add(new ObjectiveLimit(objective.getCriterion().getName(), true, objective.getAtMost()));
            }
            if (objective.isSetAtLeast()) {
                limits.add(new ObjectiveLimit(objective.getCriterion().getName(), false, objective.getAtLeast()));
            }
        }
        return limits;
    }

    /** Replaces the limits. Of two on the same side of an objective, the later holds. */
    public static void setLimits(InstanceEntry entry, List<ObjectiveLimit> limits) {
        for (ObjectiveEntry objective : entry.getObjectives()) {
            objective.unsetAtMost();
            objective.unsetAtLeast();
            for (ObjectiveLimit limit : limits) {
                if (limit.objective().equals(objective.getCriterion().getName())) {
                    DoubleConsumer side = limit.atMost() ? objective::setAtMost : objective::setAtLeast;
                    side.accept(limit.value());
                }
            }
        }
    }

    /** Changes those that the objective has. */
    public static void changeLimitsAndTarget(ObjectiveEntry objective, DoubleUnaryOperator change) {
        Stream.of(
                        Literals.OBJECTIVE_ENTRY__AT_MOST,
                        Literals.OBJECTIVE_ENTRY__AT_LEAST,
                        Literals.OBJECTIVE_ENTRY__TARGET)
                .filter(objective::eIsSet)
                .forEach(limit -> objective.eSet(limit, change.applyAsDouble((Double) objective.eGet(limit))));
    }

    /** A copy, not yet part of a study, with the tasks, machines, measures, day and limits of the problem. */
    public static InstanceEntry variant(InstanceEntry entry, Problem problem) {
        InstanceEntry copy = EcoreUtil.copy(entry);
        Instance instance = problem.instance();
        int[] tasks =
                instance.tasks().stream().mapToInt(entry.getTasks()::indexOf).toArray();
        int[] machines = instance.machines().stream()
                .mapToInt(entry.getMachines()::indexOf)
                .toArray();
        InstanceEdits.select(copy, tasks, machines, instance.tasks(), instance.machines());
        copy.getMeasures().forEach(measure -> measure.setValues(Numbers.of(instance.matrix(measure.getName()))));
        DayEntries.write(copy, instance.day());
        TaskColumnEntries.write(copy, instance.columns());
        setLimits(copy, problem.limits());
        return copy;
    }

    public static Objective objective(ObjectiveEntry entry) {
        return new Objective(
                entry.getCriterion().getName(),
                Aggregate.valueOf(entry.getAggregate().getName()),
                entry.getMeasure(),
                entry.getContainerSize(),
                entry.getWhere().isBlank() ? null : TaskFilter.parse(entry.getWhere()));
    }

    /** Adds an instance. An objective without a criterion of its name gets a minimised one. */
    public static InstanceEntry add(Study study, String name, Instance instance, List<Objective> objectives) {
        InstanceEntry entry = OutrankFactory.eINSTANCE.createInstanceEntry();
        entry.getTasks().addAll(instance.tasks());
        entry.getMachines().addAll(instance.machines());
        for (String measureName : instance.measureNames()) {
            Measure measure = OutrankFactory.eINSTANCE.createMeasure();
            measure.setName(measureName);
            measure.setValues(Numbers.of(instance.matrix(measureName)));
            entry.getMeasures().add(measure);
        }
        DayEntries.write(entry, instance.day());
        TaskColumnEntries.write(entry, instance.columns());
        objectives.forEach(objective -> addObjective(study, entry, objective));
        return Names.add(study.getInstances(), entry, name);
    }

    /** The same for one more objective. */
    public static ObjectiveEntry addObjective(Study study, InstanceEntry entry, Objective objective) {
        ObjectiveEntry added = OutrankFactory.eINSTANCE.createObjectiveEntry();
        added.setCriterion(Criteria.findOrAdd(study, new Criterion(objective.name(), Direction.MIN)));
        added.setAggregate(AggregateKind.valueOf(objective.aggregate().name()));
        added.setMeasure(objective.measure());
        added.setContainerSize(objective.containerSize());
        added.setWhere(objective.where().map(TaskFilter::text).orElse(""));
        entry.getObjectives().add(added);
        return added;
    }
}
