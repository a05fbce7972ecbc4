package org.outrank.study.editing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.model.AggregateKind;
import org.outrank.model.CriterionEntry;
import org.outrank.model.CriterionParameters;
import org.outrank.model.InstanceEntry;
import org.outrank.model.JudgementEntry;
import org.outrank.model.Named;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.ParameterSet;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;
import org.outrank.study.Names;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.validation.DayFindings;

/** The parts that an analyst adds by hand. Each starts with values that are valid, ready to be typed over. */
public final class Additions {
    private static final double USUAL_LAMBDA = 0.67;
    private static final double USUAL_BETA = 0.15;
    private static final double USUAL_EPSILON = 0.05;

    private Additions() {}

    public static CriterionEntry criterion(Study study) {
        return Names.add(study.getCriteria(), OutrankFactory.eINSTANCE.createCriterionEntry(), "criterion");
    }

    /** Without values. */
    public static ScheduleEntry schedule(Study study) {
        requireCriteria(study);
        return Names.add(
                study.getArchive(),
                OutrankFactory.eINSTANCE.createScheduleEntry(),
                "Schedule " + (study.getArchive().size() + 1));
    }

    /** The first pair that has not been judged, as about the same. */
    public static JudgementEntry judgement(Study study) {
        List<ScheduleEntry> archive = study.getArchive();
        Set<List<ScheduleEntry>> judged = new HashSet<>();
        study.getJudgements().forEach(entry -> {
            judged.add(List.of(entry.getA(), entry.getB()));
            judged.add(List.of(entry.getB(), entry.getA()));
        });
        for (int a = 0; a < archive.size(); a++) {
            for (int b = a + 1; b < archive.size(); b++) {
                if (!judged.contains(List.of(archive.get(a), archive.get(b)))) {
                    return Judgements.add(study, archive.get(a), Relation.I, archive.get(b));
                }
            }
        }
        throw new InputException("No pair is left to judge; add schedules to the archive first.");
    }

    /** Equal weights and no veto. It becomes the active set. */
    public static ParameterSet parameterSet(Study study) {
        requireCriteria(study);
        List<CriterionPreference> equal = Criteria.of(study.getCriteria()).stream()
                .map(criterion -> new CriterionPreference(
                        criterion, 1, 0, CriterionPreference.NO_VETO, CriterionPreference.NO_VETO))
                .toList();
        return ParameterSets.add(study, "Parameters", new Preferences(equal, USUAL_LAMBDA, USUAL_BETA, USUAL_EPSILON));
    }

    /** For due times, hourly rates, regular hours or set-ups that none counts yet, or for the first criterion that the instance lacks, or a new one. */
    public static ObjectiveEntry objective(Study study, InstanceEntry instance) {
        List<String> measures = InstanceEdits.measureNames(instance);
        if (measures.isEmpty()) {
            throw new InputException("An objective is computed from a measure; add a measure first.");
        }
        String durations = DayEdits.durationMeasure(instance);
        if (measures.contains(durations) && !instance.getObjectives().isEmpty()) {
            if (DayFindings.hasDueDates(instance)
                    && !DayFindings.hasObjective(instance, AggregateKind.TARDINESS, AggregateKind.LATE)) {
                return objective(
                        instance, timeCriterion(study, instance, "tardiness"), AggregateKind.TARDINESS, durations);
            }
            if (DayFindings.hasHourlyRates(instance) && !DayFindings.hasObjective(instance, AggregateKind.COST)) {
                return objective(instance, criterion(study, instance, "cost", ""), AggregateKind.COST, durations);
            }
            if (Overtime.isUncounted(instance)) {
                return overtime(study, instance);
            }
            if (SetupEdit.count(instance) > 0 && !DayFindings.hasObjective(instance, AggregateKind.SETUP)) {
                return objective(instance, timeCriterion(study, instance, "setup"), AggregateKind.SETUP, durations);
            }
        }
        String unusedMeasure = measures.stream()
                .filter(measure -> instance.getObjectives().stream()
                        .noneMatch(objective -> objective.getMeasure().equals(measure)))
                .findFirst()
                .orElse(measures.get(0));
        CriterionEntry criterion = study.getCriteria().stream()
                .filter(entry -> !Instances.criteria(instance).contains(entry))
                .findFirst()
                .orElseGet(() ->
                        Names.add(study.getCriteria(), OutrankFactory.eINSTANCE.createCriterionEntry(), unusedMeasure));
        return objective(
                instance,
                criterion,
                instance.getObjectives().isEmpty() ? AggregateKind.MAKESPAN : AggregateKind.SUM,
                measures.contains(criterion.getName()) ? criterion.getName() : unusedMeasure);
    }

    /** The objective that counts the work after the regular hours. */
    public static ObjectiveEntry overtime(Study study, InstanceEntry instance) {
        return objective(
                instance,
                timeCriterion(study, instance, "overtime"),
                AggregateKind.OVERTIME,
                DayEdits.durationMeasure(instance));
    }

    static ObjectiveEntry objective(
            InstanceEntry instance, CriterionEntry criterion, AggregateKind aggregate, String measure) {
        ObjectiveEntry objective = OutrankFactory.eINSTANCE.createObjectiveEntry();
        objective.setCriterion(criterion);
        objective.setMeasure(measure);
        objective.setAggregate(aggregate);
        instance.getObjectives().add(objective);
        TimeUnits.takeFromCriteria(instance);
        return objective;
    }

    static CriterionEntry timeCriterion(Study study, InstanceEntry instance, String name) {
        String unit =
                DayEntries.clock(instance).unit().map(DurationUnit::symbol).orElse("");
        return criterion(study, instance, name, unit);
    }

    static CriterionEntry criterion(Study study, InstanceEntry instance, String name, String unit) {
        return Criteria.findOrAdd(
                study, new Criterion(Texts.unique(name, Names.of(Instances.criteria(instance))), unit, Direction.MIN));
    }

    /** Lets the set weigh one more criterion. What inference knew does not cover it, and goes. */
    public static CriterionParameters weighed(ParameterSet set, CriterionEntry criterion) {
        CriterionParameters entry = OutrankFactory.eINSTANCE.createCriterionParameters();
        entry.setCriterion(criterion);
        set.getCriteria().add(entry);
        set.setEvidence(null);
        return entry;
    }

    public static <T extends Named> T duplicate(List<T> entries, T original) {
        return Names.add(entries, EcoreUtil.copy(original), original.getName());
    }

    private static void requireCriteria(Study study) {
        if (study.getCriteria().isEmpty()) {
            throw new InputException("The study has no criteria yet; add them on the Criteria page first.");
        }
    }
}
