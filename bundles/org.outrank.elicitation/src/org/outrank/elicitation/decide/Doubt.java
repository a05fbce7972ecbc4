package org.outrank.elicitation.decide;

/** What the posterior's risk means: how much doubt to tell, and when to stop. The figures are fitted in the benchmark. */
final class Doubt {
    /** What a sure posterior misses: people whom no family fits, unnoticed slips, and schedules that were not found. */
    private static final double FLOOR = 0.02;

    /** The favourite is picked for its low risk in a sample, which flatters it. */
    private static final double SLOPE = 1.15;

    /** With fewer answers than this, a low risk rests on the prior more than on the person. */
    private static final int LEAST_ANSWERS = 10;

    /** The risk that is accepted at the tenth question. Patience wears thin, so each question raises it. */
    private static final double ACCEPTED_AT_TEN = 0.012;

    private static final double GROWTH = 1.5;
    private static final double LEAST_ACCEPTED = 0.008;
    private static final double MOST_ACCEPTED = 0.05;

    /** The closing questions begin at this multiple of the accepted risk. */
    private static final double CLOSING = 2.5;

    private Doubt() {}

    static double of(double risk) {
        return Math.min(1, FLOOR + SLOPE * risk);
    }

    /** Whether the favourite should now meet its challengers. */
    static boolean isClosing(double risk, StatedConstraints stated) {
        return risk < CLOSING * accepted(stated);
    }

    /** Whether no further question on so many schedules is worth the person's time. */
    static boolean isSettled(double risk, StatedConstraints stated, int schedules) {
        return risk < accepted(stated) && stated.answers() >= Math.min(LEAST_ANSWERS, schedules - 1);
    }

    private static double accepted(StatedConstraints stated) {
        double grown = ACCEPTED_AT_TEN * Math.pow(GROWTH, stated.questions() - 10);
        return Math.max(LEAST_ACCEPTED, Math.min(MOST_ACCEPTED, grown));
    }
}
