package org.outrank.model.storage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Texts;
import org.outrank.model.CriterionValue;
import org.outrank.model.DowntimeEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.JudgementEntry;
import org.outrank.model.MachineRuleEntry;
import org.outrank.model.Measure;
import org.outrank.model.Named;
import org.outrank.model.ParameterBound;
import org.outrank.model.RelationKind;
import org.outrank.model.ShiftEntry;
import org.outrank.model.Study;
import org.outrank.model.TaskRuleEntry;

/** Mends what two sound sets of changes break together, and puts a merge's clashes into words. */
final class MergeRepair {
    private MergeRepair() {}

    /** Returns a sentence for each loss. The arrivals are the objects that came from the other side. */
    static List<String> repair(Study study, Set<EObject> arrivals) {
        List<String> clashes = new ArrayList<>();
        for (EObject object : contents(study)) {
            if (arrivals.contains(object) && EcoreUtil.isAncestor(study, object)) {
                settleAmongSiblings(object, arrivals, clashes);
            }
        }
        int before;
        do {
            before = clashes.size();
            contents(study).forEach(object -> cutLooseEnds(study, object, clashes));
        } while (clashes.size() > before);
        return clashes;
    }

    /** Says what the other side had: the feature's value, or without a feature the whole object. */
    static String clash(EObject kept, EObject lost, @Nullable EStructuralFeature feature) {
        if (feature == null) {
            return describe(kept) + " stays; the file had: " + describe(lost) + ".";
        }
        Object value = lost.eIsSet(feature) ? lost.eGet(feature) : "none";
        String shown = value instanceof EObject object ? describe(object) : String.valueOf(value);
        return describe(kept) + " keeps its " + words(feature.getName()) + "; the file had: " + "%.80s".formatted(shown)
                + ".";
    }

    static String describe(EObject object) {
        if (object instanceof JudgementEntry entry) {
            return "Judgement \"" + name(entry.getA()) + " " + entry.getRelation() + " " + name(entry.getB()) + "\"";
        }
        if (object instanceof TaskRuleEntry rule && rule.eContainer() instanceof InstanceEntry owner) {
            return "Task \"" + owner.getTasks().get(rule.getTask()) + "\" of \"" + owner.getName() + "\"";
        }
        if (object instanceof MachineRuleEntry rule && rule.eContainer() instanceof InstanceEntry owner) {
            return "Machine \"" + owner.getMachines().get(rule.getMachine()) + "\" of \"" + owner.getName() + "\"";
        }
        String kind = words(object.eClass().getName().replace("Entry", ""));
        kind = kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1);
        if (object instanceof Named named) {
            return kind + " \"" + named.getName() + "\"";
        }
        String value = object instanceof CriterionValue figure ? " " + Texts.number(figure.getValue()) : "";
        return kind
                + value
                + criterion(object).map(c -> " for \"" + c.getName() + "\"").orElse("")
                + (object.eContainer() instanceof Named owner ? " of \"" + owner.getName() + "\"" : "");
    }

    /** Both sides may have added a word on the same subject, or given two things the same name. */
    private static void settleAmongSiblings(EObject arrival, Set<EObject> arrivals, List<String> clashes) {
        List<EObject> siblings = StudyVersion.targets(arrival.eContainer(), arrival.eContainmentFeature());
        List<EObject> own = siblings.stream().filter(s -> !arrivals.contains(s)).toList();
        if (arrival instanceof Named named) {
            if (names(own).contains(named.getName())) {
                named.setName(Texts.unique(named.getName(), names(siblings)));
            }
            return;
        }
        Object subject = subject(arrival);
        own.stream().filter(s -> subject(s).equals(subject)).findFirst().ifPresent(twin -> {
            if (arrival instanceof TaskRuleEntry || arrival instanceof MachineRuleEntry) {
                clashes.addAll(RuleRows.join(twin, arrival));
            } else if (!saysTheSame(twin, arrival)) {
                clashes.add(clash(twin, arrival, null));
            }
            EcoreUtil.remove(arrival);
        });
    }

    /** What the object speaks of, where its container holds one word on each subject. */
    private static Object subject(EObject object) {
        if (object instanceof JudgementEntry entry) {
            return new HashSet<>(entry.eCrossReferences());
        }
        if (object instanceof ParameterBound bound) {
            return List.of(bound.getParameter(), criterion(bound));
        }
        if (object instanceof Measure measure) {
            return measure.getName();
        }
        if (object instanceof TaskRuleEntry rule) {
            return rule.getTask();
        }
        if (object instanceof MachineRuleEntry rule) {
            return rule.getMachine();
        }
        if (object instanceof ShiftEntry || object instanceof DowntimeEntry) {
            return object.eClass().getEAllAttributes().stream()
                    .map(field -> Optional.ofNullable(object.eGet(field)))
                    .toList();
        }
        return criterion(object).map(Object.class::cast).orElse(object);
    }

    private static boolean saysTheSame(EObject one, EObject other) {
        boolean eitherWay = one instanceof JudgementEntry entry
                && (entry.getRelation() == RelationKind.I || entry.getRelation() == RelationKind.R);
        return one.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> !eitherWay || feature instanceof EAttribute)
                .allMatch(feature -> Objects.equals(one.eGet(feature), other.eGet(feature)));
    }

    private static void cutLooseEnds(Study study, EObject object, List<String> clashes) {
        for (EReference reference : object.eClass().getEAllReferences()) {
            if (object.eGet(reference) instanceof EObject target
                    && EcoreUtil.isAncestor(study, object)
                    && !EcoreUtil.isAncestor(study, target)) {
                String cause = ": " + describe(target) + " was deleted.";
                if (reference.isRequired()) {
                    clashes.add(describe(object) + " is dropped" + cause);
                    EcoreUtil.remove(object);
                } else {
                    clashes.add(describe(object) + " has no " + words(reference.getName()) + " now" + cause);
                    object.eUnset(reference);
                }
            }
        }
    }

    private static Optional<Named> criterion(EObject object) {
        return Optional.ofNullable(object.eClass().getEStructuralFeature("criterion"))
                .map(feature -> (Named) object.eGet(feature));
    }

    private static List<EObject> contents(Study study) {
        List<EObject> all = new ArrayList<>(List.of(study));
        study.eAllContents().forEachRemaining(all::add);
        return all;
    }

    private static List<String> names(List<EObject> named) {
        return named.stream().map(object -> name((Named) object)).toList();
    }

    private static String name(@Nullable Named named) {
        return named == null ? "?" : named.getName();
    }

    private static String words(String camelCase) {
        return camelCase.replaceAll("(?<=.)(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    }
}
