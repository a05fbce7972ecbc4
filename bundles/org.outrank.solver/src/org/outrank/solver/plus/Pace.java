package org.outrank.solver.plus;

/**
 * How a particle works at one stage of a run: briefly and far afield at first, later patiently and near the leader.
 *
 * @param span the evaluations after which a flight takes up no further aim
 * @param patience the steps that a thorough search may go without gain
 * @param scouting the share of aims that lie far afield
 */
record Pace(int span, int patience, double scouting) {
    private static final int LEAST_PATIENCE = 100;
    /** Beyond this, a fresh start does more good than going on. */
    private static final int MOST_PATIENCE = 600;

    private static final int LONGEST_SPAN = 4000;

    static Pace after(long evaluations, int tasks) {
        // Half of the scouting is over after this many evaluations.
        double youth = 4 * (400 + tasks);
        return new Pace(
                (int) Math.min(LONGEST_SPAN, 100 + evaluations / 100),
                (int) Math.min(MOST_PATIENCE, LEAST_PATIENCE + evaluations / 400) + tasks / 8,
                0.1 + 0.8 / (1 + evaluations / youth));
    }
}
