package org.outrank.scheduling;

import java.util.Arrays;
import java.util.List;

/**
 * A schedule whose machines keep their tasks, while their order and times change. Judging a change takes only the
 * slots of its machine, which on a large day is far less work than a {@link Problem#schedule}.
 */
public final class RetimedSchedule {
    private final Problem problem;
    private final Timetable first;
    private final int[][] sequences;
    private final double[] ends;

    /** For each machine what its slots add to each objective. */
    private final double[][] parts;

    private double[] values;

    public RetimedSchedule(Problem problem, Schedule start) {
        this.problem = problem;
        first = problem.timetable(start);
        sequences = start.sequences().clone();
        values = start.values();
        ends = new double[sequences.length];
        Arrays.setAll(ends, machine -> end(first.slots(machine)));
        parts = new double[sequences.length][];
        Arrays.setAll(parts, machine -> parts(first.slots(machine)));
    }

    /** Nobody writes to them. */
    public int[][] sequences() {
        return sequences;
    }

    public double[] values() {
        return values;
    }

    /** The values if the machine's tasks had these slots. */
    public double[] valuesWith(int machine, List<Slot> slots) {
        double end = end(slots);
        for (int other = 0; other < ends.length; other++) {
            end = other == machine ? end : Math.max(end, ends[other]);
        }
        double[] changed = parts(slots);
        for (int k = 0; k < changed.length; k++) {
            changed[k] = problem.isLastEnd(k) && end > Double.NEGATIVE_INFINITY
                    ? end
                    : values[k] + (changed[k] - parts[machine][k]);
        }
        return changed;
    }

    /** Gives the machine's tasks these slots. */
    public void set(int machine, List<Slot> slots) {
        values = valuesWith(machine, slots);
        sequences[machine] = slots.stream().mapToInt(Slot::task).toArray();
        ends[machine] = end(slots);
        parts[machine] = parts(slots);
    }

    private double[] parts(List<Slot> slots) {
        double[] sums = new double[values.length];
        for (int k = 0; k < sums.length; k++) {
            for (Slot slot : slots) {
                sums[k] += Evaluation.bySlot(problem, k, first, slot);
            }
        }
        return sums;
    }

    private static double end(List<Slot> slots) {
        return slots.stream().mapToDouble(Slot::end).max().orElse(Double.NEGATIVE_INFINITY);
    }
}
