package org.outrank.study.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EStructuralFeature.Setting;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.base.Texts;
import org.outrank.model.CriterionParameters;
import org.outrank.model.CriterionValue;
import org.outrank.model.Evidence;
import org.outrank.model.InstanceEntry;
import org.outrank.model.JudgementEntry;
import org.outrank.model.Measure;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.ParameterBound;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.WeightOrder;

/** Parts of a study that are to be deleted, with all that cannot exist without them. */
public final class Deletion {
    private final Set<EObject> wanted;
    private final Set<EObject> doomed = new LinkedHashSet<>();
    private final List<Setting> loosened = new ArrayList<>();
    private final Map<EObject, Collection<Setting>> users;

    /** Changes nothing yet. */
    public Deletion(Study study, Collection<? extends EObject> parts) {
        wanted = Set.copyOf(parts);
        users = EcoreUtil.CrossReferencer.find(List.of(study));
        parts.forEach(this::doom);
        loosened.removeIf(setting -> EcoreUtil.isAncestor(doomed, setting.getEObject()));
    }

    /** What else goes, in phrases such as "3 judgements"; empty if nothing does. */
    public List<String> consequences() {
        List<String> phrases = new ArrayList<>();
        mention(phrases, count(Run.class), "run", "");
        mention(phrases, count(JudgementEntry.class), "judgement", "");
        mention(phrases, count(ObjectiveEntry.class), "objective", "");
        mention(phrases, count(CriterionValue.class), "value", " in the archive");
        mention(phrases, count(CriterionParameters.class), "row", " of weight and thresholds");
        mention(phrases, count(Evidence.class), "record", " of what inference knew");
        mention(phrases, count(ParameterBound.class) + count(WeightOrder.class), "limit", " on inference");
        long assignments = loosened.stream()
                .filter(setting -> setting.getEObject() instanceof ScheduleEntry s && s.getAssignment() != null)
                .count();
        mention(phrases, assignments, "assignment", " in the archive (the objective values stay)");
        return phrases;
    }

    public void apply() {
        for (Setting setting : loosened) {
            setting.unset();
            if (setting.getEObject() instanceof ScheduleEntry schedule) {
                schedule.setAssignment(null);
                schedule.setOrder(null);
                schedule.setHeldStarts(null);
            }
        }
        doomed.forEach(EcoreUtil::remove);
    }

    private void doom(EObject object) {
        if (!doomed.add(object)) {
            return;
        }
        for (Setting use : users.getOrDefault(object, List.of())) {
            EStructuralFeature reference = use.getEStructuralFeature();
            if (reference.isRequired()
                    || reference == Literals.PARAMETER_BOUND__CRITERION
                    || reference == Literals.INSTANCE_ENTRY__ORIGINAL) {
                doom(runOrSelf(use.getEObject()));
            } else {
                loosened.add(use);
            }
        }
        if (object.eContainer() instanceof ParameterSet set && set.getEvidence() != null) {
            doom(set.getEvidence());
        } else if (object instanceof Measure measure && measure.eContainer() instanceof InstanceEntry instance) {
            instance.getObjectives().stream()
                    .filter(objective -> objective.getMeasure().equals(measure.getName()))
                    .forEach(this::doom);
        }
    }

    /** A run is a record: with a piece missing, it would tell of something that never happened. */
    private static EObject runOrSelf(EObject object) {
        for (EObject outer = object; outer != null; outer = outer.eContainer()) {
            if (outer instanceof Run) {
                return outer;
            }
        }
        return object;
    }

    private long count(Class<?> kind) {
        return doomed.stream()
                .filter(kind::isInstance)
                .filter(object -> !wanted.contains(object))
                .filter(object -> !(object.eContainer() instanceof InstanceEntry owner && owner.getOriginal() != null))
                .count();
    }

    private static void mention(List<String> phrases, long count, String noun, String rest) {
        if (count > 0) {
            phrases.add(Texts.count(count, noun) + rest);
        }
    }
}
