package org.outrank.study.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.io.InstanceData;
import org.outrank.io.Measures;
import org.outrank.io.reading.KeptReading;
import org.outrank.io.reading.ObjectiveChoice;
import org.outrank.model.AggregateKind;
import org.outrank.model.CriterionEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Objective;
import org.outrank.study.OpenStudy;
import org.outrank.study.Vocabulary;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Quantity;
import org.outrank.study.plans.Orders;

/** The objectives on time and money that an instance's data allows, to tick. Its other objectives stay as they are. */
public final class ObjectiveTicks {
    /** @param ticked whether the instance has an objective with that formula, under whatever name */
    public record Tick(String label, Objective objective, boolean ticked) {}

    private ObjectiveTicks() {}

    public static List<Tick> of(InstanceEntry instance) {
        InstanceData data = new InstanceData(Instances.instance(instance), Map.of());
        String durations = DayEdits.durationMeasure(instance);
        List<Objective> finish =
                durations.isEmpty() ? List.of() : List.of(new Objective("time", Aggregate.MAKESPAN, durations));
        Vocabulary words = Vocabulary.around(instance);
        List<Tick> ticks = new ArrayList<>();
        for (ObjectiveChoice choice : ObjectiveChoice.of(data, finish)) {
            Objective objective = choice.objective();
            if (objective.measure().equals(durations) || Measures.isCost(objective.measure())) {
                String label =
                        switch (objective.aggregate()) {
                            case MAKESPAN -> choice.label().replace("task", words.task());
                            case LATE ->
                                choice.label()
                                        .replace(
                                                "tasks",
                                                Orders.words(data.instance().day(), words)
                                                        .tasks());
                            default -> choice.label();
                        };
                ticks.add(new Tick(
                        label,
                        objective,
                        computing(instance, objective).findAny().isPresent()));
            }
        }
        return ticks;
    }

    /** Adds the objective, or removes it with its limits and target, as one step that can be undone. */
    public static void set(OpenStudy open, InstanceEntry instance, Objective objective, boolean ticked) {
        open.edit("Choose Objectives", () -> {
            List<ObjectiveEntry> present = computing(instance, objective).toList();
            if (!ticked) {
                remove(instance, present);
            } else if (present.isEmpty()) {
                add(open.study(), instance, objective);
            }
        });
    }

    private static void remove(InstanceEntry instance, List<ObjectiveEntry> objectives) {
        String durations = DayEdits.durationMeasure(instance);
        instance.getObjectives().removeAll(objectives);
        if (instance.getObjectives().isEmpty()) {
            throw new InputException("At least one thing must matter; tick another one first.");
        }
        if (!durations.equals(DayEdits.durationMeasure(instance))) {
            throw new InputException("This objective must stay, since it alone says that \"" + durations
                    + "\" is how long the work takes.");
        }
    }

    /** The criterion that stood for the same before is taken again, so that the answers on it still count. */
    private static void add(Study study, InstanceEntry instance, Objective objective) {
        Optional<ObjectiveEntry> earlier = Stream.concat(
                        study.getInstances().stream(), study.getRuns().stream().map(Run::getInstance))
                .flatMap(other -> computing(other, objective))
                .filter(other -> !Instances.criteria(instance).contains(other.getCriterion()))
                .findFirst();
        CriterionEntry criterion =
                earlier.map(ObjectiveEntry::getCriterion).orElseGet(() -> criterion(study, instance, objective));
        Additions.objective(
                instance, criterion, AggregateKind.valueOf(objective.aggregate().name()), objective.measure());
    }

    private static CriterionEntry criterion(Study study, InstanceEntry instance, Objective objective) {
        if (objective.countsTime(DayEdits.durationMeasure(instance))) {
            return Additions.timeCriterion(study, instance, objective.name());
        }
        String unit = objective.aggregate() == Aggregate.COST
                ? KeptReading.parse(Objects.requireNonNullElse(instance.getReading(), ""))
                        .reading()
                        .currency()
                : "";
        return Additions.criterion(study, instance, objective.name(), unit);
    }

    private static Stream<ObjectiveEntry> computing(InstanceEntry instance, Objective objective) {
        String formula = Quantity.of(objective).formula();
        return instance.getObjectives().stream()
                .filter(entry -> Quantity.of(entry).formula().equals(formula));
    }
}
