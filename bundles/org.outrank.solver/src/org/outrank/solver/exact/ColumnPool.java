package org.outrank.solver.exact;

import java.util.Arrays;
import org.outrank.solver.linear.Constraint;

/**
 * For each machine, the sets of tasks that it could take. Those of a machine lie from {@code first[machine]} up to
 * {@code first[machine + 1]}.
 */
final class ColumnPool {
    final int[] first;
    /** How many constraints all machines share. */
    final int shared;
    /** A bit for each task. */
    long[] tasks = new long[256];
    /** What column b uses of shared constraint s, at {@code b * shared + s}. */
    double[] use;

    /** How much less each column earns than the best of its machine, as the {@link PartitioningRelaxation} last found. */
    double[] losses = {};

    int size;

    ColumnPool(int machines, int shared) {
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

    /** Drops the columns that load their machine as much as the schedule loads its fullest. */
    void keepBelow(Constraint constraint, int[] machineOf) {
        long[] taken = new long[machines()];
        for (int task = 0; task < machineOf.length; task++) {
            taken[machineOf[task]] |= 1L << task;
        }
        double greatest = Double.NEGATIVE_INFINITY;
        for (int machine = 0; machine < machines(); machine++) {
            greatest = Math.max(greatest, load(constraint, machine, taken[machine]));
            for (int column = first[machine]; column < first[machine + 1]; column++) {
                losses[column] = load(constraint, machine, tasks[column]);
            }
        }
        keep(greatest - constraint.step() / 2);
    }

    /** Drops the columns whose loss is greater. */
    void keep(double most) {
        int column = 0;
        size = 0;
        for (int machine = 0; machine < machines(); machine++) {
            for (; column < first[machine + 1]; column++) {
                if (losses[column] <= most) {
                    for (int s = 0; s < shared; s++) {
                        use[size * shared + s] = use[column * shared + s];
                    }
                    losses[size] = losses[column];
                    tasks[size++] = tasks[column];
                }
            }
            first[machine + 1] = size;
        }
    }

    private double load(Constraint constraint, int machine, long set) {
        double load = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            load += constraint.use().of(Long.numberOfTrailingZeros(rest) * machines() + machine, machine);
        }
        return load;
    }
}
