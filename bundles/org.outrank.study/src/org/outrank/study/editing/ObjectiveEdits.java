package org.outrank.study.editing;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.base.Notices;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.Study;
import org.outrank.study.decide.EarlierAnswers;
import org.outrank.study.mapping.Quantity;

/** Changes what an objective computes, within an {@link org.outrank.study.OpenStudy#edit}. */
public final class ObjectiveEdits {
    private ObjectiveEdits() {}

    /** If the change makes it another quantity, its limits and target go, and the answers on the old one are told of. */
    public static void changeFormula(ObjectiveEntry objective, Runnable change, Notices notices) {
        Quantity before = Quantity.of(objective);
        change.run();
        if (before.isKnown() && !before.equals(Quantity.of(objective))) {
            objective.setUnit("");
            removeLimits(objective, before, notices);
            if (EcoreUtil.getRootContainer(objective) instanceof Study study) {
                new EarlierAnswers(study, (InstanceEntry) objective.eContainer())
                        .setAside()
                        .ifPresent(notices::tell);
            }
        }
    }

    /** Removes the limits and the target, which were given on that other quantity. */
    public static void removeLimits(ObjectiveEntry objective, Quantity givenOn, Notices notices) {
        if (objective.isSetAtMost() || objective.isSetAtLeast() || objective.isSetTarget()) {
            objective.unsetAtMost();
            objective.unsetAtLeast();
            objective.unsetTarget();
            notices.tell("\"" + objective.getCriterion().getName()
                    + "\" has no limit or target now, since those were for " + givenOn.inWords() + ".");
        }
    }
}
