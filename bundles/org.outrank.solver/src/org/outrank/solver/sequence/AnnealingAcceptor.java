package org.outrank.solver.sequence;

import java.util.SplittableRandom;

/**
 * Simulated annealing's rule of acceptance. The temperature is steered so that the share of worse plans accepted falls
 * along a fixed curve, which needs no knowledge of the energy's scale.
 */
final class AnnealingAcceptor {
    private static final double ROUNDING = 1e-9;

    private final SplittableRandom random;
    private final double gain;
    private final double firstShare;
    private double temperature = SequenceTuning.FIRST_TEMPERATURE;
    private double share;

    AnnealingAcceptor(double mostShare, long effort, int tasks, SplittableRandom random) {
        this.random = random;
        gain = Math.min(SequenceTuning.MOST_GAIN, SequenceTuning.GAIN / Math.sqrt(effort));
        firstShare = Math.min(mostShare, SequenceTuning.SHARE_PER_SWEEP * effort / tasks);
        share = firstShare;
    }

    /** Tells it how much of the effort is spent, from 0 to 1. */
    void cool(double progress) {
        share = firstShare * Math.pow(SequenceTuning.COOLING, progress);
    }

    boolean accepts(double rise) {
        if (rise <= ROUNDING) {
            return true;
        }
        boolean accepted = rise < temperature * random.nextExponential();
        temperature *= accepted ? 1 - gain * (1 - share) : 1 + gain * share;
        return accepted;
    }
}
