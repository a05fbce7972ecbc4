package org.outrank.study.validation;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.model.JudgementEntry;
import org.outrank.model.Named;

/**
 * What validation says of one field of a study.
 *
 * @param message the cause and the remedy
 * @param rows where one finding stands for several of an instance's tasks or machines, their indices
 */
public record Finding(
        Severity severity, EObject object, EStructuralFeature feature, String message, Set<Integer> rows) {
    /** How much a finding matters. */
    public enum Severity {
        /** The part cannot be used as it is. */
        ERROR,
        /** It can be used, perhaps not as the analyst expects. */
        WARNING
    }

    public Finding(Severity severity, EObject object, EStructuralFeature feature, String message) {
        this(severity, object, feature, message, Set.of());
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The study's own child in which the field lies, such as an instance or a parameter set. */
    public EObject part() {
        EObject part = object;
        while (part.eContainer() != null && part.eContainer() != EcoreUtil.getRootContainer(object)) {
            part = part.eContainer();
        }
        return part;
    }

    /** The name of the {@link #part}. */
    public String place() {
        if (part() instanceof JudgementEntry judgement) {
            return judgement.getA().getName() + " and " + judgement.getB().getName();
        }
        return part() instanceof Named named ? named.getName() : "Limits on inference";
    }
}
