package org.outrank.study.solving;

import org.outrank.model.InstanceEntry;
import org.outrank.model.Measure;
import org.outrank.model.ObjectiveEntry;

/**
 * A digest of all that a run's results rest on in an instance; names are no part of it. Studies store it, so its
 * arithmetic is part of their format.
 */
final class Fingerprint {
    private long digest;

    private Fingerprint() {}

    static String of(InstanceEntry instance) {
        Fingerprint print = new Fingerprint();
        print.add(instance.getTasks().size());
        print.add(instance.getMachines().size());
        for (Measure measure : instance.getMeasures()) {
            for (double value : measure.getValues().array()) {
                // Adding 0 turns -0 into 0, as saving does.
                print.add(Double.doubleToLongBits(value + 0.0));
            }
        }
        for (ObjectiveEntry objective : instance.getObjectives()) {
            print.add(objective.getCriterion().getDirection().getValue());
            print.add(objective.getAggregate().getValue());
            print.add(instance.getMeasures().stream()
                    .map(Measure::getName)
                    .toList()
                    .indexOf(objective.getMeasure()));
            print.add(Double.doubleToLongBits(objective.getContainerSize()));
        }
        return Long.toHexString(print.digest);
    }

    private void add(long value) {
        digest = (digest ^ value) * 0x9E3779B97F4A7C15L + 1;
        digest ^= digest >>> 32;
    }
}
