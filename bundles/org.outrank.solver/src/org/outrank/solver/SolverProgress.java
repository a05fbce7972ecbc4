package org.outrank.solver;

import org.outrank.base.Progress;

/** Progress that also hears of the search's best compromise so far. */
public interface SolverProgress extends Progress {
    SolverProgress SILENT = (fraction, message) -> {};

    /** Called when the best compromise changes, with its objective values. Nobody writes to the array. */
    default void leader(double seconds, long evaluations, double[] values) {}
}
