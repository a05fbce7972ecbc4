package org.outrank.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.outrank.base.InputException;
import org.outrank.io.table.Labels;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;

/**
 * An instance as it was read.
 *
 * @param negatives for each measure with a negative value, the message that names its cell
 * @param units by measure, where the file names one
 * @param scales by measure, its words from least to most
 * @param nameless whether nothing said what its one measure is, which is then time unless an objective names another
 */
public record InstanceData(
        Instance instance,
        Map<String, String> negatives,
        Map<String, String> units,
        Map<String, List<String>> scales,
        boolean nameless) {
    /** The key among the units for the currency of the machines' hourly rates. */
    private static final String HOURLY_RATES = "(hourly rates)";

    /** An instance that did not come from a file. */
    public InstanceData(Instance instance, Map<String, String> negatives) {
        this(instance, negatives, Map.of(), Map.of(), false);
    }

    public InstanceData with(Instance other) {
        return new InstanceData(other, negatives, units, scales, nameless);
    }

    /** With the currency of the hourly rates. */
    public InstanceData withCurrency(String currency) {
        Map<String, String> all = new HashMap<>(units);
        all.put(HOURLY_RATES, currency);
        return new InstanceData(instance, negatives, all, scales, nameless);
    }

    /** The objectives that hold unless others are given. There may be none. */
    public List<Objective> objectives() {
        return Measures.objectives(instance.measureNames());
    }

    /** The given objectives, or the usual ones if none is given, with the measures spelled as in the file. */
    public List<Objective> objectives(List<Objective> given) {
        return (given.isEmpty() ? objectives() : given)
                .stream().map(namedBy(given)::fitted).toList();
    }

    /** The same without those on a measure that the instance lacks, and without refusing anything. */
    List<Objective> objectivesOnOwnMeasures(List<Objective> given) {
        return (given.isEmpty() ? objectives() : given)
                .stream()
                        .map(this::spelled)
                        .filter(objective -> instance.measureNames().contains(objective.measure()))
                        .toList();
    }

    /** The problem of {@link #objectives(List)}. */
    public Problem problem(List<Objective> given) {
        return new Problem(namedBy(given).instance, objectives(given));
    }

    /** A nameless measure takes the name that all these objectives give it. */
    public InstanceData namedBy(List<Objective> given) {
        List<String> names = given.stream().map(Objective::measure).distinct().toList();
        if (!nameless || names.size() != 1 || Measures.isTime(names.get(0))) {
            return this;
        }
        String name = names.get(0);
        Day day = instance.day();
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            MachineRule old = day.machine(machine);
            day = day.with(machine, old.withCaps(old.maxTasks(), renamed(old.caps(), name)));
        }
        return new InstanceData(
                new Instance(
                        instance.tasks(),
                        instance.machines(),
                        Map.of(name, instance.matrix(Measures.TIME)),
                        day,
                        instance.columns()),
                renamed(negatives, name),
                units.entrySet().stream()
                        .collect(Collectors.toMap(
                                unit -> unit.getKey().equals(HOURLY_RATES) ? HOURLY_RATES : name, Map.Entry::getValue)),
                renamed(scales, name),
                false);
    }

    /** The unit of the objective's values, or the empty string. A count has none. */
    public String unit(Objective objective) {
        if (objective.aggregate() == Aggregate.COST) {
            return units.getOrDefault(HOURLY_RATES, "");
        }
        return objective.aggregate().keepsUnit() ? units.getOrDefault(objective.measure(), "") : "";
    }

    /** The words of the objective's values. A total of grades has none. */
    public List<String> scale(Objective objective) {
        boolean picks = objective.aggregate() == Aggregate.MAX || objective.aggregate() == Aggregate.MEDIAN;
        return picks ? scales.getOrDefault(objective.measure(), List.of()) : List.of();
    }

    private static <T> Map<String, T> renamed(Map<String, T> ofOneMeasure, String name) {
        return ofOneMeasure.values().stream().collect(Collectors.toMap(value -> name, value -> value));
    }

    private Objective fitted(Objective objective) {
        String measure = spelled(objective).measure();
        instance.matrix(measure);
        String negative = negatives.get(measure);
        if (negative != null
                && (Measures.isTime(measure)
                        || objective.aggregate() == Aggregate.MAKESPAN
                        || objective.aggregate() == Aggregate.CONTAINERS)) {
            throw new InputException(negative);
        }
        return spelled(objective);
    }

    private Objective spelled(Objective objective) {
        String measure = Labels.spelling(instance.measureNames(), objective.measure());
        return new Objective(
                        objective.name(), objective.aggregate(), measure, objective.containerSize(), objective.filter())
                .spelledFor(instance);
    }
}
