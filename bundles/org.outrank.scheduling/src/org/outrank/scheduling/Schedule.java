package org.outrank.scheduling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Each machine's tasks in order, with the values that this gives in the order of the problem's objectives. Nobody
 * writes to the arrays. {@link Problem#schedule} makes one.
 *
 * @param machineOf for each task its machine, or {@link #LEFT_OUT}
 * @param heldStarts for each task the start that it waits for, or NaN if it starts as soon as it can; empty if none
 *     waits. They belong to the schedule and not to the problem, so a new search is free to use the time.
 */
public record Schedule(int[][] sequences, int[] machineOf, double[] values, double[] heldStarts) {
    public static final int LEFT_OUT = -1;

    /** A schedule in which no task waits. */
    public Schedule(int[][] sequences, int[] machineOf, double[] values) {
        this(sequences, machineOf, values, new double[0]);
    }

    /** The same with further held starts, which must change none of its times. */
    public Schedule holding(double[] starts) {
        return new Schedule(sequences, machineOf, values, starts);
    }

    /** A copy of the held starts in which that task starts as soon as it can. */
    public double[] heldStartsWithout(int task) {
        double[] others = heldStarts.clone();
        if (others.length > 0) {
            others[task] = Double.NaN;
        }
        return others;
    }

    public boolean isHeld(int task) {
        return heldStarts.length > 0 && !Double.isNaN(heldStarts[task]);
    }

    /** A copy of the sequence with the task at that place. */
    public static int[] inserted(int[] sequence, int place, int task) {
        int[] longer = Arrays.copyOf(sequence, sequence.length + 1);
        System.arraycopy(sequence, place, longer, place + 1, sequence.length - place);
        longer[place] = task;
        return longer;
    }

    /** The tasks that no machine takes. */
    public int[] leftOut() {
        return IntStream.range(0, machineOf.length)
                .filter(task -> machineOf[task] == LEFT_OUT)
                .toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedule that
                && Arrays.deepEquals(sequences, that.sequences)
                && Arrays.equals(values, that.values)
                && Arrays.equals(heldStarts, that.heldStarts);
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
