package org.outrank.elicitation.decide;

/** One way in which a person might judge schedules, which it sees as {@link Scales#costs}. */
abstract class Hypothesis {
    /** Stands for any lead beyond a clear one, where finding the greatest would take too long. */
    private static final float BEATEN = 2;

    private static final int SAMPLED_RIVALS = 12;

    /** What a slip turns an answer into, when it does not just swap the sides. */
    private static final double[] SLIPS = {0.18, 0.14, 0.06, 0.14, 0.06, 0.04, 0.06, 0.14, 0.18};

    private static final double SWAPPING_SHARE = 0.4;

    private final double slipRate;

    Hypothesis(ParameterDecoder genes) {
        slipRate = genes.logBetween(0.008, 0.2);
    }

    /** By how much a is better than b: above 1 it is clearly better, below 0 it is worse. */
    abstract double lead(double[] a, double[] b);

    /** Writes the chance of each graded answer from a person who does not slip. */
    abstract void intend(double[] a, double[] b, double[] chances);

    /** Writes the chance of each graded answer. */
    final void predict(double[] a, double[] b, double[] chances) {
        intend(a, b, chances);
        double swapped = slipRate * SWAPPING_SHARE;
        for (int answer = 0; answer <= Answer.SKIP.ordinal(); answer++) {
            int mirror = Answer.mirror(answer);
            double own = chances[answer];
            double other = chances[mirror];
            double stray = (slipRate - swapped) * SLIPS[answer];
            chances[answer] = (1 - slipRate) * own + swapped * other + stray;
            chances[mirror] = (1 - slipRate) * other + swapped * own + stray;
        }
    }

    /**
     * Writes for each schedule the greatest lead that another has over it. Where preferences run in circles and every
     * schedule is clearly beaten, it writes how widely each is beaten instead, and returns false.
     */
    boolean regrets(double[][] front, float[] regrets) {
        double[][] rivals = front.clone();
        boolean anyUnbeaten = false;
        for (int x = 0; x < front.length; x++) {
            double greatest = 0;
            int place = 0;
            while (place < rivals.length && greatest <= 1) {
                greatest = Math.max(greatest, lead(rivals[place++], front[x]));
            }
            if (greatest > 1) {
                // What beats one schedule tends to beat the next, so it is tried first.
                double[] victor = rivals[place - 1];
                System.arraycopy(rivals, 0, rivals, 1, place - 1);
                rivals[0] = victor;
            }
            anyUnbeaten |= greatest <= 1;
            regrets[x] = greatest > 1 ? BEATEN : (float) greatest;
        }
        if (!anyUnbeaten) {
            int count = Math.min(SAMPLED_RIVALS, front.length);
            for (int x = 0; x < front.length; x++) {
                regrets[x] = 0;
                for (int i = 0; i < count; i++) {
                    regrets[x] += lead(rivals[i], front[x]) > 1 ? BEATEN / count : 0;
                }
            }
        }
        return anyUnbeaten;
    }
}
