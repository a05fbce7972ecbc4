package org.outrank.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A schedule whose machines keep their tasks, while their order and times change. Judging a change takes only the
 * slots of its machine, which on a large day is far less work than a {@link Problem#schedule}.
 */
public final class RetimedSchedule {
    private final Problem problem;
    private final Timetable first;
    private final int[][] sequences;
    private final double[] ends;
    private final List<List<Slot>> laid = new ArrayList<>();

    /** For each machine what its slots add to each objective. */
    private final double[][] parts;

    private double[] values;

    public RetimedSchedule(Problem problem, Schedule start) {
        this.problem = problem;
        first = problem.timetable(start);
        sequences = start.sequences().clone();
        values = start.values();
        IntStream.range(0, sequences.length).forEach(machine -> laid.add(first.slots(machine)));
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
            double last = problem.isFiltered(k) && problem.isLastEnd(k) ? endOfCounted(k, machine, slots) : end;
            changed[k] = problem.isLastEnd(k) && last > Double.NEGATIVE_INFINITY
                    ? last
                    : values[k] + (changed[k] - parts[machine][k]);
        }
        return changed;
    }

    /** Gives the machine's tasks these slots. */
    public void set(int machine, List<Slot> slots) {
        values = valuesWith(machine, slots);
        sequences[machine] = slots.stream().mapToInt(Slot::task).toArray();
        ends[machine] = end(slots);
        laid.set(machine, slots);
        parts[machine] = parts(slots);
    }

    private double endOfCounted(int k, int machine, List<Slot> slots) {
        return end(IntStream.range(0, laid.size())
                .mapToObj(other -> other == machine ? slots : laid.get(other))
                .flatMap(List::stream)
                .filter(slot -> problem.counts(k, slot.task()))
                .toList());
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
