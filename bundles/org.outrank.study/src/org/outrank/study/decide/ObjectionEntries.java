package org.outrank.study.decide;

import java.util.List;
import org.outrank.base.InputException;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.Study;
import org.outrank.scheduling.Objective;
import org.outrank.study.mapping.Instances;

/** {@link Objection}s in an instance of a study. */
final class ObjectionEntries {
    private ObjectionEntries() {}

    /** Gives the instance these objectives with the limit 0, within an edit. */
    static void add(Study study, InstanceEntry instance, List<Objective> objections) {
        for (Objective objection : objections) {
            instance.getObjectives().stream()
                    .filter(own -> own.getCriterion().getName().equals(objection.name()))
                    .findFirst()
                    .orElseGet(() -> Instances.addObjective(study, instance, objection))
                    .setAtMost(0);
        }
    }

    /**
     * Removes the objections to single orders that are gone. An import keeps them, since the parameters of the week
     * before need an objective for each of their criteria.
     */
    static InstanceEntry withoutObsolete(InstanceEntry instance) {
        instance.getObjectives()
                .removeAll(instance.getObjectives().stream()
                        .filter(objective -> isObsolete(objective, instance))
                        .toList());
        return instance;
    }

    private static boolean isObsolete(ObjectiveEntry objective, InstanceEntry instance) {
        try {
            return !objective.getWhere().isBlank()
                    && Objection.isObsolete(Instances.objective(objective), Instances.instance(instance));
        } catch (InputException e) {
            // The fault is told when the terms are made.
            return false;
        }
    }
}
