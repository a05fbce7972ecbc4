package org.outrank.solver.baselines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.relations.Outranking;
import org.outrank.solver.SolverOption;

/** Mutually non-dominated items with distinct values, trimmed by the crowding distance of NSGA-II. */
final class Front<T> {
    static final SolverOption CAPACITY =
            new SolverOption("archive", "Most non-dominated schedules that are kept", 100, 2, 1000, true);

    /** Strain is of the order of 1 a task, and a smaller fall than this is a rounding error. */
    private static final double LEAST_RELIEF = 1e-9;

    /** Of two members with the same values, the one with less strain is the better. */
    record Member<T>(double[] values, double strain, T item) {}

    private final Outranking outranking;
    private final int capacity;
    private final List<Member<T>> members = new ArrayList<>();

    Front(Outranking outranking, int capacity) {
        this.outranking = outranking;
        this.capacity = capacity;
    }

    /** Their order changes with every offer. */
    List<Member<T>> members() {
        return members;
    }

    List<T> items() {
        return members.stream().map(Member::item).toList();
    }

    /** Takes a copy of the values, and the item, unless a member is as good. Returns whether it did. */
    boolean offer(double[] values, double strain, Supplier<T> item) {
        for (int i = 0; i < members.size(); i++) {
            if (!isBetterOrIncomparable(values, strain, members.get(i))) {
                // The next offer is likely to be similar, and to fail on the same member.
                Collections.swap(members, 0, i);
                return false;
            }
        }
        members.removeIf(m -> outranking.dominates(values, m.values()) || Tolerance.same(values, m.values()));
        members.add(new Member<>(values.clone(), strain, item.get()));
        if (members.size() > 2 * capacity) {
            trim();
        }
        return true;
    }

    /**
     * Drops the most crowded members until the rest fit. Close neighbours crowd each other, so each round drops only a
     * quarter of the excess before it measures again.
     */
    void trim() {
        while (members.size() > capacity) {
            double[] distances = crowdingDistances();
            IntStream.range(0, distances.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> distances[i]))
                    .limit(Math.max(1, (members.size() - capacity) / 4))
                    .sorted(Comparator.reverseOrder())
                    .mapToInt(Integer::intValue)
                    .forEachOrdered(members::remove);
        }
    }

    /** For each member, the sum over the objectives of the gap between its neighbours; infinite at either end. */
    double[] crowdingDistances() {
        int size = members.size();
        double[] distances = new double[size];
        for (int k = 0; k < outranking.preferences().size(); k++) {
            int objective = k;
            double[] values =
                    members.stream().mapToDouble(m -> m.values()[objective]).toArray();
            int[] order = IntStream.range(0, size)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> values[i]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            double range = values[order[size - 1]] - values[order[0]];
            for (int rank = 0; rank < size && range > 0; rank++) {
                distances[order[rank]] += rank == 0 || rank == size - 1
                        ? Double.POSITIVE_INFINITY
                        : (values[order[rank + 1]] - values[order[rank - 1]]) / range;
            }
        }
        return distances;
    }

    /** Whether the values dominate the others, or equal them with less strain. */
    boolean isBetter(double[] values, double strain, double[] others, double otherStrain) {
        return Tolerance.same(values, others)
                ? strain < otherStrain - LEAST_RELIEF
                : outranking.dominates(values, others);
    }

    private boolean isBetterOrIncomparable(double[] values, double strain, Member<T> member) {
        return !outranking.dominates(member.values(), values)
                && (!Tolerance.same(values, member.values()) || strain < member.strain() - LEAST_RELIEF);
    }
}
