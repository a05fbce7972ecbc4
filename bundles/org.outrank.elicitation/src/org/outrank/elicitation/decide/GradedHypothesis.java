package org.outrank.elicitation.decide;

/** A person who senses a lead with some noise and grades it by its size: an ordered logit model. */
abstract class GradedHypothesis extends Hypothesis {
    private static final double SKIPPING = 0.06;
    private static final double STEEPEST = 60;

    private final double sharpness;
    private final double clearOdds;
    private final double tieOdds;

    /** How often a slight lead is called hard to compare, and a tie incomparable. */
    private final double hesitation;

    GradedHypothesis(ParameterDecoder genes) {
        super(genes);
        sharpness = 1 / genes.logBetween(0.03, 0.4);
        clearOdds = Math.exp(sharpness);
        tieOdds = Math.exp(sharpness * Math.min(1, genes.perhaps(0.9, genes.around(0.3, 0.55))));
        hesitation = 0.01 + genes.perhaps(0.2, genes.between(0, 0.6));
    }

    @Override
    final void intend(double[] a, double[] b, double[] chances) {
        double odds = Math.exp(Math.max(-STEEPEST, Math.min(STEEPEST, sharpness * lead(a, b))));
        double aClearly = odds / (odds + clearOdds);
        double aBetter = odds / (odds + tieOdds);
        double bBetter = 1 / (1 + odds * tieOdds);
        double bClearly = 1 / (1 + odds * clearOdds);
        double tie = Math.max(0, 1 - aBetter - bBetter);
        chances[Answer.A_CLEARLY.ordinal()] = aClearly;
        chances[Answer.A_SLIGHTLY.ordinal()] = (aBetter - aClearly) * (1 - hesitation);
        chances[Answer.A_DOUBTFULLY.ordinal()] = (aBetter - aClearly) * hesitation;
        chances[Answer.SAME.ordinal()] = tie * (1 - hesitation);
        chances[Answer.INCOMPARABLE.ordinal()] = tie * hesitation * (1 - SKIPPING);
        chances[Answer.SKIP.ordinal()] = tie * hesitation * SKIPPING;
        chances[Answer.B_DOUBTFULLY.ordinal()] = (bBetter - bClearly) * hesitation;
        chances[Answer.B_SLIGHTLY.ordinal()] = (bBetter - bClearly) * (1 - hesitation);
        chances[Answer.B_CLEARLY.ordinal()] = bClearly;
    }
}
