package org.outrank.scheduling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A machine for each task, with the values that this gives in the order of the problem's objectives. Nobody writes to
 * the arrays.
 */
public record Schedule(int[] machineOf, double[] values) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedule that
                && Arrays.equals(machineOf, that.machineOf)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(machineOf);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
