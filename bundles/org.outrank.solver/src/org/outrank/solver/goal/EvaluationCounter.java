package org.outrank.solver.goal;

import java.util.function.BooleanSupplier;

/**
 * Counts the evaluations of one stretch of work. The search sees only whether it may go on, so being interrupted after
 * some count has the same effect as having been allowed just that count.
 */
public final class EvaluationCounter implements BooleanSupplier {
    private final long allowance;
    private final BooleanSupplier interruption;
    private long used;
    private boolean stopped;

    public EvaluationCounter(long allowance, BooleanSupplier interruption) {
        this.allowance = allowance;
        this.interruption = interruption;
    }

    /** Takes one evaluation, if there is one left. */
    @Override
    public boolean getAsBoolean() {
        return take(1);
    }

    /** Takes so many evaluations, if they are left. */
    public boolean take(int count) {
        stopped = stopped || count > allowance - used || interruption.getAsBoolean();
        used += stopped ? 0 : count;
        return !stopped;
    }

    /** Whether an evaluation has been refused. */
    public boolean isStopped() {
        return stopped;
    }

    public long used() {
        return used;
    }
}
