package org.outrank.solver.exact;

import java.util.Arrays;
import org.outrank.solver.linear.Limit;

/**
 * For each machine, the sets of tasks that it could take. Those of a machine lie from {@code first[machine]} up to
 * {@code first[machine + 1]}.
 */
final class Batches {
    final int[] first;
    /** How many limits all machines share. */
    final int shared;
    /** A bit for each task. */
    long[] tasks = new long[256];
    /** What batch b uses of shared limit s, at {@code b * shared + s}. */
    double[] use;

    /** How much less each batch earns than the best of its machine, as the {@link Auction} last found. */
    double[] losses = {};

    int size;

    Batches(int machines, int shared) {
        this.shared = shared;
        first = new int[machines + 1];
        use = new double[tasks.length * shared];
    }

    int machines() {
        return first.length - 1;
    }

    void add(long set, double[] uses) {
        if (size == tasks.length) {
            tasks = Arrays.copyOf(tasks, 2 * size);
            use = Arrays.copyOf(use, 2 * size * shared);
        }
        for (int s = 0; s < shared; s++) {
            use[size * shared + s] = uses[s];
        }
        tasks[size++] = set;
    }

    /** Drops the batches that load their machine as much as the schedule loads its fullest. */
    void keepBelow(Limit limit, int[] machineOf) {
        long[] taken = new long[machines()];
        for (int task = 0; task < machineOf.length; task++) {
            taken[machineOf[task]] |= 1L << task;
        }
        double greatest = Double.NEGATIVE_INFINITY;
        for (int machine = 0; machine < machines(); machine++) {
            greatest = Math.max(greatest, load(limit, machine, taken[machine]));
            for (int batch = first[machine]; batch < first[machine + 1]; batch++) {
                losses[batch] = load(limit, machine, tasks[batch]);
            }
        }
        keep(greatest - limit.step() / 2);
    }

    /** Drops the batches whose loss is greater. */
    void keep(double most) {
        int batch = 0;
        size = 0;
        for (int machine = 0; machine < machines(); machine++) {
            for (; batch < first[machine + 1]; batch++) {
                if (losses[batch] <= most) {
                    for (int s = 0; s < shared; s++) {
                        use[size * shared + s] = use[batch * shared + s];
                    }
                    losses[size] = losses[batch];
                    tasks[size++] = tasks[batch];
                }
            }
            first[machine + 1] = size;
        }
    }

    private double load(Limit limit, int machine, long set) {
        double load = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            load += limit.use().of(Long.numberOfTrailingZeros(rest) * machines() + machine, machine);
        }
        return load;
    }
}
