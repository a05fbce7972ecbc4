package org.outrank.study.editing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.model.AggregateKind;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Measure;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.values.Numbers;

/** A working copy of a measure's values, so that changing many of them copies the matrix once. */
public final class MatrixEdit {
    private final Measure measure;
    private final int width;
    private final boolean amount;
    private final double[] values;
    private final double @Nullable [] estimated;

    public MatrixEdit(Measure measure) {
        this.measure = measure;
        InstanceEntry instance = (InstanceEntry) measure.eContainer();
        width = instance.getMachines().size();
        amount = instance.getObjectives().stream()
                .filter(objective -> objective.getMeasure().equals(measure.getName()))
                .map(ObjectiveEntry::getAggregate)
                .anyMatch(
                        kind -> kind != AggregateKind.SUM && kind != AggregateKind.MEDIAN && kind != AggregateKind.MAX);
        values = measure.getValues().array().clone();
        estimated = measure.getEstimated() == null
                ? null
                : measure.getEstimated().array().clone();
    }

    /** NaN forbids the pair. A typed value is no estimate. */
    public MatrixEdit set(int task, int machine, double value) {
        if (value < 0 && amount) {
            throw new InputException("\"" + measure.getName() + "\" cannot be negative; enter 0 or more.");
        }
        values[task * width + machine] = value;
        if (estimated != null) {
            estimated[task * width + machine] = 0;
        }
        return this;
    }

    /** Hands the copy to the measure, and so ends its use. */
    public void write() {
        if (!Arrays.equals(values, measure.getValues().array())) {
            measure.setValues(Numbers.of(values));
        }
        if (estimated != null
                && !Arrays.equals(estimated, measure.getEstimated().array())) {
            measure.setEstimated(Numbers.of(estimated));
        }
    }
}
