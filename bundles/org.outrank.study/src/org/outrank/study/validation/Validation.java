package org.outrank.study.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.model.AggregateKind;
import org.outrank.model.CriterionEntry;
import org.outrank.model.CriterionParameters;
import org.outrank.model.CriterionValue;
import org.outrank.model.InstanceEntry;
import org.outrank.model.JudgementEntry;
import org.outrank.model.Measure;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.ParameterBound;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.scheduling.TaskFilter;
import org.outrank.study.Glossary;
import org.outrank.study.Names;
import org.outrank.study.Vocabulary;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.Runs;
import org.outrank.study.validation.Finding.Severity;

/** Finds every field of a study that breaks a rule of the method, where the engines stop at the first. */
public final class Validation {
    private final Study study;
    private final List<Finding> findings = new ArrayList<>();

    private Validation(Study study) {
        this.study = study;
    }

    /** Errors come first. */
    public static List<Finding> check(Study study) {
        Validation validation = new Validation(study);
        List.of(
                        study.getCriteria(),
                        study.getInstances(),
                        study.getArchive(),
                        study.getParameterSets(),
                        study.getRuns())
                .forEach(entries -> validation.checkNames(entries, Literals.NAMED__NAME));
        study.getInstances().forEach(validation::checkInstance);
        // A schedule of an instance may have objectives that past days were never measured on.
        Set<CriterionEntry> archived = study.getArchive().stream()
                .filter(schedule -> schedule.getOrigin() != ScheduleOrigin.SOLVED)
                .flatMap(schedule -> schedule.getValues().stream())
                .map(CriterionValue::getCriterion)
                .collect(Collectors.toSet());
        study.getArchive().forEach(schedule -> validation.checkSchedule(schedule, archived));
        validation.checkJudgements();
        study.getBounds().forEach(validation::checkBound);
        study.getParameterSets().forEach(validation::checkParameters);
        study.getRuns().forEach(validation::checkRun);
        return validation.findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    private void checkNames(List<? extends EObject> entries, EAttribute feature) {
        Set<String> seen = new HashSet<>();
        for (EObject entry : entries) {
            String name = (String) entry.eGet(feature);
            if (name.isBlank()) {
                error(entry, feature, "The name is empty; enter one.");
            } else if (!seen.add(name)) {
                error(entry, feature, "The name \"" + name + "\" stands twice; change one.");
            }
        }
    }

    private void checkInstance(InstanceEntry instance) {
        Vocabulary words = Vocabulary.of(study);
        checkNames(instance.getMeasures(), Literals.MEASURE__NAME);
        checkLabels(instance, Literals.INSTANCE_ENTRY__TASKS, instance.getTasks(), words.task());
        checkLabels(instance, Literals.INSTANCE_ENTRY__MACHINES, instance.getMachines(), words.machine());
        findings.addAll(DayFindings.of(instance));
        List<String> stranded = IntStream.range(0, instance.getTasks().size())
                .filter(task -> InstanceEdits.isStranded(instance, task))
                .mapToObj(instance.getTasks()::get)
                .toList();
        if (!stranded.isEmpty()) {
            error(
                    instance,
                    Literals.INSTANCE_ENTRY__TASKS,
                    "No " + words.machine() + " may take " + Texts.list(stranded)
                            + "; give every measure a value for some " + words.machine() + ", or delete the "
                            + words.task() + ".");
        }
        Set<CriterionEntry> covered = new HashSet<>();
        for (ObjectiveEntry objective : instance.getObjectives()) {
            checkObjective(instance, objective);
            if (!covered.add(objective.getCriterion())) {
                error(
                        objective,
                        Literals.OBJECTIVE_ENTRY__CRITERION,
                        "This criterion has an objective already; choose another.");
            }
        }
        if (covered.isEmpty()) {
            error(instance, Literals.INSTANCE_ENTRY__OBJECTIVES, "There is no objective; add one for each criterion.");
        } else {
            ParameterSets.active(study)
                    .filter(active -> study.getParameterSets().stream()
                            .noneMatch(set -> covered.equals(Set.copyOf(ParameterSets.criteria(set)))))
                    .ifPresent(set -> warn(
                            instance,
                            Literals.INSTANCE_ENTRY__OBJECTIVES,
                            "Decide works as it is. To be solved with \"" + set.getName()
                                    + "\", it needs objectives for exactly: "
                                    + Texts.list(Names.of(ParameterSets.criteria(set))) + "."));
        }
    }

    private void checkLabels(InstanceEntry instance, EAttribute feature, List<String> labels, String kind) {
        Set<String> seen = new HashSet<>();
        List<String> repeated =
                labels.stream().filter(label -> !seen.add(label)).distinct().toList();
        if (labels.isEmpty()) {
            error(instance, feature, "There is no " + kind + "; add one.");
        } else if (!repeated.isEmpty()) {
            error(instance, feature, "More than one " + kind + " is named " + Texts.list(repeated) + "; rename them.");
        }
    }

    private void checkObjective(InstanceEntry instance, ObjectiveEntry objective) {
        if (instance.getMeasures().stream().map(Measure::getName).noneMatch(objective.getMeasure()::equals)) {
            error(
                    objective,
                    Literals.OBJECTIVE_ENTRY__MEASURE,
                    "The instance has no measure \"" + objective.getMeasure() + "\"; choose another.");
        }
        if (objective.getAggregate() == AggregateKind.CONTAINERS && objective.getContainerSize() <= 0) {
            error(objective, Literals.OBJECTIVE_ENTRY__CONTAINER_SIZE, "Enter a container size greater than 0.");
        }
        if (!objective.getWhere().isBlank()) {
            try {
                TaskFilter.parse(objective.getWhere()).tasksIn(Instances.instance(instance));
            } catch (InputException e) {
                error(objective, Literals.OBJECTIVE_ENTRY__WHERE, Objects.requireNonNullElse(e.getMessage(), ""));
            }
        }
    }

    /**
     * A criterion that no archived schedule has is no fault, unless this one has no value at all. Nor is anything missing
     * from a schedule that has just the objectives of one of the instances.
     */
    private void checkSchedule(ScheduleEntry schedule, Set<CriterionEntry> archived) {
        if (study.getInstances().stream()
                .map(Instances::criteria)
                .anyMatch(own -> !own.isEmpty()
                        && own.size() == schedule.getValues().size()
                        && Schedules.isComplete(schedule, own))) {
            return;
        }
        List<CriterionEntry> missing = study.getCriteria().stream()
                .filter(criterion ->
                        archived.contains(criterion) || schedule.getValues().isEmpty())
                .filter(criterion ->
                        Schedules.value(schedule.getValues(), criterion).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            warn(
                    schedule,
                    Literals.SCHEDULE_ENTRY__VALUES,
                    "It has no value for " + Texts.list(Names.of(missing)) + ", and cannot be compared on that.");
        }
    }

    private void checkJudgements() {
        Set<Set<ScheduleEntry>> pairs = new HashSet<>();
        for (JudgementEntry judgement : study.getJudgements()) {
            if (judgement.getA() == judgement.getB()) {
                error(judgement, Literals.JUDGEMENT_ENTRY__B, "A schedule is compared with itself; choose another.");
            } else if (!pairs.add(Set.of(judgement.getA(), judgement.getB()))) {
                warn(judgement, Literals.JUDGEMENT_ENTRY__B, "This pair was judged before; both answers count.");
            }
        }
    }

    private void checkBound(ParameterBound bound) {
        if (bound.isSetLeast() && bound.isSetMost() && bound.getLeast() > bound.getMost()) {
            error(
                    bound,
                    Literals.PARAMETER_BOUND__MOST,
                    "The upper limit on " + Glossary.of(bound.getParameter()).label()
                            + " lies below the lower one; change either.");
        }
    }

    private void checkParameters(ParameterSet set) {
        Set<CriterionEntry> covered = new HashSet<>();
        for (CriterionParameters entry : set.getCriteria()) {
            checkThresholds(entry);
            if (!covered.add(entry.getCriterion())) {
                error(entry, Literals.CRITERION_PARAMETERS__CRITERION, "A criterion stands twice; remove one.");
            }
        }
        double total = set.getCriteria().stream()
                .mapToDouble(CriterionParameters::getWeight)
                .sum();
        if (covered.isEmpty()) {
            error(set, Literals.PARAMETER_SET__CRITERIA, "It weighs no criterion; enter a weight for at least one.");
        } else if (total > 0 && !Tolerance.same(total, 1)) {
            warn(
                    set,
                    Literals.PARAMETER_SET__CRITERIA,
                    "The weights sum to " + Texts.number(total) + ", and are scaled to sum to 1.");
        }
        if (set.getLambda() < 0.5 || set.getLambda() > 1) {
            error(set, Literals.PARAMETER_SET__LAMBDA, "The majority level λ must lie from 0.5 to 1.");
        }
        if (set.getBeta() < 0 || set.getBeta() > set.getLambda()) {
            error(set, Literals.PARAMETER_SET__BETA, "The clear lead β must lie from 0 to the majority level λ.");
        }
        if (set.getEpsilon() < 0 || set.getEpsilon() > set.getBeta()) {
            error(set, Literals.PARAMETER_SET__EPSILON, "The tie margin ε must lie from 0 to the clear lead β.");
        }
    }

    private void checkThresholds(CriterionParameters entry) {
        String of = " of " + entry.getCriterion().getName();
        if (entry.getWeight() <= 0) {
            error(entry, Literals.CRITERION_PARAMETERS__WEIGHT, "The weight" + of + " must be greater than 0.");
        }
        if (entry.getIndifference() < 0) {
            error(entry, Literals.CRITERION_PARAMETERS__INDIFFERENCE, "The indifference" + of + " must be 0 or more.");
        }
        if (entry.isSetPreVeto() != entry.isSetVeto()) {
            error(
                    entry,
                    entry.isSetVeto() ? Literals.CRITERION_PARAMETERS__PRE_VETO : Literals.CRITERION_PARAMETERS__VETO,
                    "Enter both the pre-veto and the veto" + of + ", or neither.");
        } else if (entry.isSetVeto()) {
            if (entry.getPreVeto() < entry.getIndifference()) {
                error(
                        entry,
                        Literals.CRITERION_PARAMETERS__PRE_VETO,
                        "The pre-veto" + of + " must be at least its indifference.");
            }
            if (entry.getVeto() < entry.getPreVeto() || entry.getVeto() <= entry.getIndifference()) {
                error(
                        entry,
                        Literals.CRITERION_PARAMETERS__VETO,
                        "The veto" + of + " must be at least its pre-veto, and above its indifference.");
            }
        }
    }

    private void checkRun(Run run) {
        Runs.whyOutOfDate(run).ifPresent(why -> warn(run, Literals.RUN__FINGERPRINT, why + " Solve again."));
    }

    private void error(EObject object, EStructuralFeature feature, String message) {
        findings.add(new Finding(Severity.ERROR, object, feature, message));
    }

    private void warn(EObject object, EStructuralFeature feature, String message) {
        findings.add(new Finding(Severity.WARNING, object, feature, message));
    }
}
