package org.outrank.study.mapping;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.model.CriterionEntry;
import org.outrank.model.CriterionParameters;
import org.outrank.model.InstanceEntry;
import org.outrank.model.JudgementEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.scheduling.Objective;
import org.outrank.study.decide.StudyDecision;

/** The {@link Quantity} that each criterion stands for in one part of a study. */
public final class Quantities {
    private final Map<CriterionEntry, Quantity> byCriterion = new LinkedHashMap<>();

    private Quantities() {}

    public static Quantities of(InstanceEntry instance) {
        Quantities found = new Quantities();
        instance.getObjectives().forEach(objective -> found.put(objective.getCriterion(), Quantity.of(objective)));
        return found;
    }

    /** Of objectives that are not the study's own, and go by the names of its criteria. */
    public static Quantities of(Study study, List<Objective> objectives) {
        Quantities found = new Quantities();
        objectives.forEach(objective -> study.getCriteria().stream()
                .filter(criterion -> criterion.getName().equalsIgnoreCase(objective.name()))
                .forEach(criterion -> found.put(criterion, Quantity.of(objective))));
        return found;
    }

    /** As recorded, or else as in its instance. */
    public static Quantities of(ScheduleEntry schedule) {
        Quantities found = Optional.ofNullable(schedule.getInstance())
                .or(() -> decidedOn(schedule))
                .map(Quantities::of)
                .orElseGet(Quantities::new);
        found.byCriterion
                .keySet()
                .removeIf(criterion ->
                        Schedules.value(schedule.getValues(), criterion).isEmpty());
        schedule.getValues().forEach(value -> found.put(value.getCriterion(), Quantity.parse(value.getQuantity())));
        return found;
    }

    /** As recorded, or else as in the decision that gave the values. What was typed or imported has none. */
    public static Quantities of(ParameterSet set) {
        Quantities found = new Quantities();
        for (CriterionParameters entry : set.getCriteria()) {
            decisions(set)
                    .filter(run -> entry.getQuantity().isEmpty()
                            && run.getParameters().getCriteria().stream()
                                    .anyMatch(used -> EcoreUtil.equals(used, entry)))
                    .findFirst()
                    .ifPresent(run -> found.put(
                            entry.getCriterion(), of(run.getInstance()).get(entry.getCriterion())));
            found.put(entry.getCriterion(), Quantity.parse(entry.getQuantity()));
        }
        return found;
    }

    /** For each criterion, that of the last of the schedules that has one. */
    public static Quantities latest(List<ScheduleEntry> schedules) {
        Quantities found = new Quantities();
        schedules.forEach(schedule -> found.byCriterion.putAll(of(schedule).byCriterion));
        return found;
    }

    /** These, and the others' for the criteria that these lack. */
    public Quantities or(Quantities others) {
        Quantities found = new Quantities();
        found.byCriterion.putAll(others.byCriterion);
        found.byCriterion.putAll(byCriterion);
        return found;
    }

    public Quantity get(CriterionEntry criterion) {
        return byCriterion.getOrDefault(criterion, Quantity.UNKNOWN);
    }

    public boolean fit(Quantities others) {
        return changesSince(others).findAny().isEmpty();
    }

    /** The criterion among these that a value on another's stands for: its own, or one of the same quantity. */
    public Optional<CriterionEntry> counterpart(CriterionEntry criterion, Quantity quantity) {
        return byCriterion.keySet().stream()
                .filter(own ->
                        own == criterion || (quantity.isKnown() && own.getDirection() == criterion.getDirection()))
                .filter(own -> get(own).fits(quantity))
                .min(Comparator.comparing(own -> own != criterion));
    }

    /** "\"setup\" was late(time) then, and is setup(time) in min now", for each criterion that differs. */
    public Stream<String> changesSince(Quantities earlier) {
        return byCriterion.keySet().stream()
                .filter(criterion -> !get(criterion).fits(earlier.get(criterion)))
                .map(criterion -> "\"" + criterion.getName() + "\" was "
                        + earlier.get(criterion).inWords() + " then, and is "
                        + get(criterion).inWords() + " now");
    }

    /** Sentences on those of the answers that were given on other quantities, if there are any. */
    public Optional<String> setAside(List<JudgementEntry> answers) {
        List<List<String>> reasons = answers.stream()
                .map(answer -> Stream.concat(changesSince(of(answer.getA())), changesSince(of(answer.getB())))
                        .toList())
                .filter(changes -> !changes.isEmpty())
                .toList();
        boolean one = reasons.size() == 1;
        return reasons.isEmpty()
                ? Optional.empty()
                : Optional.of(Texts.count(reasons.size(), "earlier answer") + (one ? " is" : " are") + " set aside: "
                        + reasons.stream().flatMap(List::stream).distinct().collect(Collectors.joining("; "))
                        + (one ? ". It stays" : ". They stay") + " in the study.");
    }

    /** A sentence, if the set was made for other quantities than these. */
    public Optional<String> misfit(ParameterSet set) {
        return Optional.of(changesSince(of(set)).collect(Collectors.joining("; ")))
                .filter(changes -> !changes.isEmpty())
                .map(changes ->
                        "Parameter set \"" + set.getName() + "\" was made for other objectives: " + changes + ".");
    }

    /** Throws an {@link InputException} if the set was made for other quantities than these. */
    public void requireFit(ParameterSet set) {
        misfit(set).ifPresent(why -> {
            throw new InputException(why + " Decide again, or choose other parameters.");
        });
    }

    public void recordIn(ScheduleEntry schedule) {
        schedule.getValues()
                .forEach(value -> value.setQuantity(get(value.getCriterion()).text()));
    }

    public void recordIn(ParameterSet set) {
        set.getCriteria()
                .forEach(entry -> entry.setQuantity(get(entry.getCriterion()).text()));
    }

    /** Makes a change that only renames what the instance's formulas name. The records that no other instance needs follow. */
    public static void rename(InstanceEntry instance, Runnable renaming) {
        Quantities before = of(instance);
        renaming.run();
        if (instance.eContainer() instanceof Study study) {
            of(instance).byCriterion.forEach((criterion, now) -> {
                Quantity old = before.get(criterion);
                if (old.isKnown()
                        && study.getInstances().stream()
                                .noneMatch(other ->
                                        of(other).get(criterion).formula().equals(old.formula()))) {
                    study.eAllContents().forEachRemaining(part -> rename(part, old, now));
                }
            });
        }
    }

    private static void rename(EObject part, Quantity old, Quantity now) {
        EStructuralFeature record = part.eClass().getEStructuralFeature("quantity");
        Quantity recorded = record == null ? Quantity.UNKNOWN : Quantity.parse((String) part.eGet(record));
        if (recorded.formula().equals(old.formula())) {
            part.eSet(record, new Quantity(now.formula(), recorded.unit()).text());
        }
    }

    private void put(CriterionEntry criterion, Quantity quantity) {
        if (quantity.isKnown()) {
            byCriterion.put(criterion, quantity);
        }
    }

    /** Earlier releases recorded nothing, but Decide named the schedules that it asked about after their instance. */
    private static Optional<InstanceEntry> decidedOn(ScheduleEntry schedule) {
        boolean unrecorded = schedule.getOrigin() == ScheduleOrigin.SOLVED
                && schedule.getValues().stream()
                        .allMatch(value -> value.getQuantity().isEmpty());
        return decisions(schedule)
                .filter(run -> unrecorded)
                .map(Run::getInstance)
                .filter(instance -> schedule.getName().startsWith(instance.getName() + " "))
                .max(Comparator.comparingInt(instance -> instance.getName().length()));
    }

    private static Stream<Run> decisions(EObject part) {
        return EcoreUtil.getRootContainer(part) instanceof Study study
                ? study.getRuns().stream().filter(run -> run.getSolver().equals(StudyDecision.SOLVER))
                : Stream.empty();
    }
}
