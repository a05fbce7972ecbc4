package org.outrank.solver.exact;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrank.solver.linear.Constraint;

/**
 * Chooses a column for each machine so that each task is in one, by branch and bound. The machine with the fewest
 * columns left comes next, and its columns are tried by rising loss.
 */
final class BranchAndBound {
    private final Effort effort;
    private final List<Constraint> shared;
    private final int[] machineOf;
    /** The machines in the order in which they get their columns. */
    private final int[] order;
    /** For each depth and machine, where its columns that are still possible lie in the two stacks. */
    private final int[][] from;

    private final int[][] to;
    /** For each machine, the tasks in those columns. */
    private final long[] reach;

    private long[] sets;
    private double[] losses;

    BranchAndBound(ColumnPool columns, int tasks, List<Constraint> shared, Effort effort) {
        this.effort = effort;
        this.shared = shared;
        machineOf = new int[tasks];
        order = new int[columns.machines()];
        from = new int[order.length + 1][order.length];
        to = new int[order.length + 1][order.length];
        reach = new long[order.length];
        sets = new long[2 * columns.size];
        losses = new double[sets.length];
        long[] keys = new long[columns.size];
        for (int column = 0; column < keys.length; column++) {
            // Rounded down, so that no schedule is lost.
            float loss = Math.max(0, Math.nextDown((float) columns.losses[column]));
            keys[column] = (long) Float.floatToRawIntBits(loss) << Integer.SIZE | column;
        }
        for (int machine = 0; machine < order.length; machine++) {
            order[machine] = machine;
            from[0][machine] = columns.first[machine];
            to[0][machine] = columns.first[machine + 1];
            Arrays.sort(keys, from[0][machine], to[0][machine]);
        }
        for (int i = 0; i < keys.length; i++) {
            sets[i] = columns.tasks[(int) keys[i]];
            losses[i] = Float.intBitsToFloat((int) (keys[i] >>> Integer.SIZE));
        }
    }

    /** A machine for each task, from columns whose losses add up to at most the gap; null if none is found. */
    int @Nullable [] find(double gap) {
        int top = to[0][order.length - 1];
        return effort.spend(8 * top) && place(0, -1L >>> (Long.SIZE - machineOf.length), gap, top) ? machineOf : null;
    }

    private boolean meetsSharedConstraints() {
        for (Constraint constraint : shared) {
            if (!effort.spend(8 * machineOf.length) || !constraint.isMetInTotal(machineOf, order.length)) {
                return false;
            }
        }
        return true;
    }

    /** @param top where the stacks are free */
    private boolean place(int depth, long free, double budget, int top) {
        if (depth == order.length) {
            return meetsSharedConstraints();
        }
        int end = top;
        double spare = budget;
        long once = 0;
        long twice = 0;
        int next = depth;
        for (int i = depth; i < order.length; i++) {
            int machine = order[i];
            int start = end;
            end = sift(depth, machine, free, spare, start);
            if (end == start) {
                return false;
            }
            spare -= losses[start];
            twice |= once & reach[machine];
            once |= reach[machine];
            next = end - start < to[depth + 1][order[next]] - from[depth + 1][order[next]] ? i : next;
        }
        if (once != free) {
            return false;
        }
        int machine = order[next];
        order[next] = order[depth];
        order[depth] = machine;
        long needed = reach[machine] & ~twice;
        int first = from[depth + 1][machine];
        for (int i = first; i < to[depth + 1][machine] && losses[i] - losses[first] <= spare; i++) {
            if ((needed & ~sets[i]) == 0 && effort.spend(8 * (order.length - depth))) {
                for (long rest = sets[i]; rest != 0; rest &= rest - 1) {
                    machineOf[Long.numberOfTrailingZeros(rest)] = machine;
                }
                if (place(depth + 1, free & ~sets[i], budget - losses[i], end)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Copies the machine's columns that hold only free tasks and lose no more than is spare. Returns their end. */
    private int sift(int depth, int machine, long free, double spare, int start) {
        int last = to[depth][machine];
        int i = from[depth][machine];
        if (start + last - i >= sets.length) {
            sets = Arrays.copyOf(sets, 2 * (start + last - i));
            losses = Arrays.copyOf(losses, sets.length);
        }
        int end = start;
        long tasks = 0;
        for (; i < last && losses[i] <= spare; i++) {
            if ((sets[i] & ~free) == 0) {
                tasks |= sets[i];
                sets[end] = sets[i];
                losses[end++] = losses[i];
            }
        }
        effort.spend((i - from[depth][machine]) / 2);
        reach[machine] = tasks;
        from[depth + 1][machine] = start;
        to[depth + 1][machine] = end;
        return end;
    }
}
