package org.outrank.scheduling;

/**
 * The time that a machine has spent on tasks that were then interrupted or cancelled. No slot shows it any more, but it
 * has to be paid for.
 *
 * @param overtime how much of the work and the set-ups lay after the regular hours
 */
public record SpentWork(double work, double setup, double overtime) {
    public static final SpentWork NONE = new SpentWork(0, 0, 0);

    public SpentWork plus(SpentWork more) {
        return new SpentWork(work + more.work, setup + more.setup, overtime + more.overtime);
    }
}
