package org.outrank.solver.plus;

import java.util.function.BooleanSupplier;
import org.outrank.base.Progress;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Tuning;

/** Tells when the search must break off: on cancelling, or early enough to hand in its answer within the time limit. */
final class Deadline implements BooleanSupplier {
    private static final double NANOS = 1e9;

    private final long start = System.nanoTime();
    private final double limit;
    private final Progress progress;
    private volatile double stopAt;

    Deadline(SolverSettings settings, Progress progress) {
        this.progress = progress;
        limit = settings.timeLimit().orElse(Double.POSITIVE_INFINITY);
        stopAt = Math.max(limit / 2, limit * (1 - Tuning.Stop.MARGIN_SHARE) - Tuning.Stop.MARGIN_SECONDS);
    }

    double seconds() {
        return (System.nanoTime() - start) / NANOS;
    }

    /** The share of the time limit that has passed; 0 without one. */
    double share() {
        return seconds() / limit;
    }

    /** Calls back the particles that are still searching. */
    void expire() {
        stopAt = 0;
    }

    /** Whether to break off now. */
    @Override
    public boolean getAsBoolean() {
        return seconds() >= stopAt || progress.isCancelled();
    }
}
