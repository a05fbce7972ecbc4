package org.outrank.solver.sequence;

import org.outrank.scheduling.Timing;

/**
 * The set-ups into and out of one task on one machine, which is all that an insertion asks for. Where every pair of
 * tasks has its own, reading them from {@link Timing} misses the processor's cache twice at each place, and takes most
 * of the search's time. Small whole numbers are therefore copied, both directions into one int.
 */
final class SetupCache {
    private static final int BITS = 16;
    private static final int LARGEST = (1 << BITS) - 1;
    /** The copy may have so many cells for each listed set-up. Fewer set-ups stay in the cache anyway. */
    private static final int CELLS_PER_SETUP = 2;

    private static final int[] NOT_COPIED = {};

    private final Timing timing;
    private final int[][][] rows;

    SetupCache(Timing timing, int tasks, int machines, int listed) {
        this.timing = timing;
        rows = new int[machines][][];
        boolean dense = (long) tasks * tasks * machines <= (long) CELLS_PER_SETUP * listed;
        for (int machine = 0; machine < machines; machine++) {
            rows[machine] = dense ? copy(machine, tasks) : new int[0][];
        }
    }

    /** What {@link #into} and {@link #outOf} need for this pair. */
    int[] row(int machine, int task) {
        return rows[machine].length == 0 ? NOT_COPIED : rows[machine][task];
    }

    /** This and the next two are infinite where the changeover is forbidden. */
    double into(int[] row, int machine, int before, int task) {
        return row.length == 0 || before == Timing.NO_TASK
                ? timing.changeover(machine, before, task)
                : row[before] >>> BITS;
    }

    double outOf(int[] row, int machine, int task, int after) {
        return row.length == 0 ? timing.changeover(machine, task, after) : row[after] & LARGEST;
    }

    double between(int machine, int before, int task) {
        return into(row(machine, task), machine, before, task);
    }

    private int[][] copy(int machine, int tasks) {
        int[][] copy = new int[tasks][tasks];
        for (int before = 0; before < tasks; before++) {
            for (int after = 0; after < tasks; after++) {
                double setup = timing.changeover(machine, before, after);
                if (setup != ((int) setup & LARGEST)) {
                    return new int[0][];
                }
                copy[before][after] |= (int) setup;
                copy[after][before] |= (int) setup << BITS;
            }
        }
        return copy;
    }
}
