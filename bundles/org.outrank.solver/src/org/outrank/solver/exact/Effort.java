package org.outrank.solver.exact;

import java.util.function.BooleanSupplier;

/** Turns the small operations of an exhaustive search into evaluations, and ends it when they run out. */
public final class Effort {
    /** Takes about as long as a step of local search. */
    private static final int OPERATIONS_PER_EVALUATION = 4000;

    private final BooleanSupplier mayGoOn;
    private int evaluationsLeft;
    private int operations;
    private boolean spent;

    /** @param mayGoOn asked before each evaluation */
    public Effort(int evaluations, BooleanSupplier mayGoOn) {
        this.mayGoOn = mayGoOn;
        evaluationsLeft = evaluations;
    }

    /** Whether the search was broken off. */
    public boolean isSpent() {
        return spent;
    }

    /** Tells whether the search may go on. */
    boolean spend(int count) {
        for (operations += count; operations > 0 && !spent; operations -= OPERATIONS_PER_EVALUATION) {
            spent = evaluationsLeft-- == 0 || !mayGoOn.getAsBoolean();
        }
        return !spent;
    }

    void giveUp() {
        spent = true;
    }
}
