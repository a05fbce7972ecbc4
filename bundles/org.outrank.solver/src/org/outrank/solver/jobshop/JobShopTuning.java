package org.outrank.solver.jobshop;

/** The values that steer the search. They were chosen on mk01, mk03, mk05, mk07, mk10 and Hurink's rdata la16. */
final class JobShopTuning {
    /** Tasks and places to look at, which take about as long as an evaluation of the other searches. */
    static final int WORK_PER_EVALUATION = 1_200;

    /** A goal's effort grows with the run, since the pair needs many generations. */
    static final int LEAST_EFFORT = 1_000;

    static final double SHARE_OF_AGE = 0.3;

    /** A find takes a full evaluation, which is too slow for each record. */
    static final int EVALUATIONS_BETWEEN_FINDS = 500;

    /** How much list scheduling heeds a task's duration beside its end. The busier the machines, the more pays. */
    static final double[] START_DURATION_WEIGHTS = {0, 0.5, 1, 2, 4, 8};

    /** Moves without a record that end a tabu search. Many short searches did better than a few long ones. */
    static final int PATIENCE_PER_TASK = 8;

    /** A tabu lasts so many moves, and a random number more that grows with the critical path. */
    static final int LEAST_TENURE = 2;

    static final double TENURE_PER_CRITICAL_TASK = 0.5;

    /** The price of the work that a move adds, which its estimate overlooks although others must wait for it. */
    static final double DURATION_WEIGHT = 0.3;

    /** Every so many generations, a random schedule joins the pair. */
    static final int GENERATIONS = 6;

    private JobShopTuning() {}
}
