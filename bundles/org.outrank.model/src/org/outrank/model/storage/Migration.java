package org.outrank.model.storage;

import org.outrank.base.DurationUnit;
import org.outrank.model.AggregateKind;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.Study;

/**
 * Brings a study that was just read up to today's format. A later version that changes a meaning adds its step here.
 * Ids stay, so that diagrams keep their references.
 */
final class Migration {
    private Migration() {}

    static void toCurrent(Study study) {
        // Version 2 only adds, and each addition means, when absent, what version 1 meant.
        if (study.getFormatVersion() == 1) {
            study.setFormatVersion(2);
        }
        if (study.getFormatVersion() == 2) {
            study.getInstances().forEach(Migration::keepUnit);
            study.getInstanceVersions().forEach(Migration::keepUnit);
            study.setFormatVersion(3);
        }
        StepColumnMigration.apply(study);
    }

    /** Up to version 2, an instance without a clock had the unit of the criterion of its makespan. */
    private static void keepUnit(InstanceEntry instance) {
        instance.getObjectives().stream()
                .filter(objective -> objective.getAggregate() == AggregateKind.MAKESPAN && instance.getClockUnit() == 0)
                .findFirst()
                .map(ObjectiveEntry::getCriterion)
                .flatMap(criterion -> DurationUnit.ofWord(criterion.getUnit())
                        .filter(unit -> !criterion.getUnit().equals("m")))
                .ifPresent(unit -> {
                    instance.setClockUnit(unit.toMinutes(1));
                    instance.setPlainTimes(true);
                });
    }
}
