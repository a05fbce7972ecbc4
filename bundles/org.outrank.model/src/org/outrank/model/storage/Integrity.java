package org.outrank.model.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Texts;
import org.outrank.model.Evidence;
import org.outrank.model.InstanceEntry;
import org.outrank.model.JudgementEntry;
import org.outrank.model.Measure;
import org.outrank.model.OutrankPackage;
import org.outrank.model.ParameterBound;
import org.outrank.model.ParameterKind;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.values.Numbers;

/**
 * The sizes, indices and references that all code relies on. A study that breaks them is neither read nor written. A
 * study may still be unfinished or have invalid parameters; that is for validation to tell.
 */
public final class Integrity {
    /** The description completes "the study is damaged: ...". */
    public record Flaw(EObject object, String description) {}

    private static final List<ParameterKind> LEVELS =
            List.of(ParameterKind.LAMBDA, ParameterKind.BETA, ParameterKind.EPSILON);

    private final Study study;
    private final List<Flaw> flaws = new ArrayList<>();

    private Integrity(Study study) {
        this.study = study;
    }

    public static Optional<Flaw> firstFlaw(Study study) {
        Integrity integrity = new Integrity(study);
        integrity.check(study);
        study.eAllContents().forEachRemaining(integrity::check);
        return integrity.flaws.stream().findFirst();
    }

    private void check(EObject object) {
        object.eClass().getEAllReferences().stream()
                .filter(reference -> !reference.isContainment())
                .forEach(reference -> checkReference(object, reference));
        object.eClass().getEAllAttributes().forEach(attribute -> checkAttribute(object, attribute));
        if (object instanceof Measure measure) {
            checkMeasure(measure, (InstanceEntry) measure.eContainer());
        } else if (object instanceof InstanceEntry instance) {
            require(
                    DayIntegrity.isSound(instance),
                    object,
                    "the day of instance \"" + instance.getName() + "\" names a task or machine that it lacks");
            require(
                    DayIntegrity.hasSoundCalendar(instance),
                    object,
                    "instance \"" + instance.getName()
                            + "\" has a start, a weekday or a time of day that does not exist");
            InstanceEntry original = instance.getOriginal();
            require(
                    study.getInstances().contains(original == null ? instance : original)
                            && (original == null || !study.getInstances().contains(instance)),
                    object,
                    "a version of an instance lacks its original");
        } else if (object instanceof ScheduleEntry schedule
                && schedule.getAssignment() != null
                && schedule.getInstance() != null) {
            checkAssignment(schedule);
        } else if (object instanceof JudgementEntry judgement) {
            require(
                    isIn(judgement.getA(), study) && isIn(judgement.getB(), study),
                    object,
                    "a judgement is about a schedule outside the archive");
        } else if (object instanceof ParameterBound bound) {
            require(
                    bound.getCriterion() != null || LEVELS.contains(bound.getParameter()),
                    object,
                    "a limit on a weight or threshold names no criterion");
        } else if (object instanceof Evidence evidence) {
            int members = evidence.getEnsembleSize();
            int size =
                    evidence.getEnsemble() == null ? 0 : evidence.getEnsemble().size();
            require(
                    members > 0 ? size % members == 0 : members == 0 && size == 0,
                    object,
                    "an ensemble has the wrong size");
        } else if (object instanceof Run run) {
            require(run.getParameters() != null, run, "a run lacks its parameters");
            require(isIn(run.getChosen(), run), run, "a run's chosen schedule is not one of its own");
            require(isIn(run.getParameterSource(), study), run, "a run's parameters do not come from a named set");
        } else if (object == study) {
            require(isIn(study.getActiveParameters(), study), study, "the active parameters are not a named set");
        }
    }

    private void checkReference(EObject object, EReference reference) {
        EObject target = (EObject) object.eGet(reference);
        if (target == null ? reference.isRequired() : !EcoreUtil.isAncestor(study, target)) {
            flaws.add(new Flaw(object, describe(object) + " lacks its \"" + reference.getName() + "\""));
        }
    }

    private void checkAttribute(EObject object, EAttribute attribute) {
        Object value = object.eGet(attribute);
        // The bound of an objective may be infinite.
        boolean unbounded = object.eContainingFeature() == OutrankPackage.Literals.RUN__BOUNDS;
        if (value == null
                ? attribute.getEType() != OutrankPackage.Literals.NUMBERS
                : value instanceof Double number && !Double.isFinite(number) && !unbounded) {
            flaws.add(new Flaw(object, describe(object) + " has " + value + " for \"" + attribute.getName() + "\""));
        }
    }

    private void checkMeasure(Measure measure, InstanceEntry instance) {
        long pairs = (long) instance.getTasks().size() * instance.getMachines().size();
        Numbers values = measure.getValues();
        String place = "measure \"" + measure.getName() + "\" of instance \"" + instance.getName() + "\" ";
        if (values == null || values.size() != pairs) {
            String found = Texts.count(values == null ? 0 : values.size(), "value");
            flaws.add(new Flaw(measure, place + "has " + found + " for " + Texts.count(pairs, "pair")));
            return;
        }
        require(Arrays.stream(values.array()).noneMatch(Double::isInfinite), measure, place + "has an infinite value");
        require(
                measure.getEstimated() == null || measure.getEstimated().size() == pairs,
                measure,
                place + "has the wrong number of estimate marks");
    }

    private void checkAssignment(ScheduleEntry schedule) {
        InstanceEntry instance = schedule.getInstance();
        double[] machineOf = schedule.getAssignment().array();
        String place = "schedule \"" + schedule.getName() + "\" ";
        if (machineOf.length != instance.getTasks().size()) {
            flaws.add(new Flaw(schedule, place + "does not assign each task of its instance once"));
            return;
        }
        int machines = instance.getMachines().size();
        require(
                Arrays.stream(machineOf).allMatch(m -> DayIntegrity.isIndex(m, -1, machines)),
                schedule,
                place + "uses a machine that its instance does not have");
        require(DayIntegrity.isSound(schedule), schedule, place + "has an order that does not fit its tasks");
        require(
                DayIntegrity.hasSoundHeldStarts(schedule),
                schedule,
                place + "has held starts that do not fit its tasks");
    }

    private void require(boolean holds, EObject object, String description) {
        if (!holds) {
            flaws.add(new Flaw(object, description));
        }
    }

    private static boolean isIn(@Nullable EObject object, EObject container) {
        return object == null || object.eContainer() == container;
    }

    private static String describe(EObject object) {
        return object.eContainingFeature() == null
                ? "the study"
                : "an entry of \"" + object.eContainingFeature().getName() + "\"";
    }
}
