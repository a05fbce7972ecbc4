package org.outrank.elicitation.decide;

/** The ways of judging that the posterior allows for, with the share of people that each is thought to fit. */
enum HypothesisFamily {
    OUTRANKING(0.24),
    SMOOTH(0.18),
    AVERSE(0.22),
    SATISFICING(0.1),
    DISTANCE(0.11),
    DIFFERENCES(0.07),
    LEXICOGRAPHIC(0.08);

    /** Someone who names a target cares about levels, of which the families that compare differences know nothing. */
    private static final double DISCOUNT_FOR_TARGETS = 0.1;

    private final double share;

    HypothesisFamily(double share) {
        this.share = share;
    }

    double prior(Scales scales) {
        boolean seesLevels = this != OUTRANKING && this != DIFFERENCES && this != LEXICOGRAPHIC;
        return seesLevels || !scales.hasTargets() ? share : share * DISCOUNT_FOR_TARGETS;
    }

    Hypothesis decode(ParameterDecoder genes, Scales scales) {
        return switch (this) {
            case OUTRANKING -> new Outranker(genes, scales);
            case SMOOTH -> new ValueFunction(ValueFunction.Shape.SMOOTH, genes, scales);
            case AVERSE -> new ValueFunction(ValueFunction.Shape.AVERSE, genes, scales);
            case SATISFICING -> new ValueFunction(ValueFunction.Shape.SATISFICING, genes, scales);
            case DISTANCE -> new ValueFunction(ValueFunction.Shape.DISTANCE, genes, scales);
            case DIFFERENCES -> new AdditiveDifference(genes, scales);
            case LEXICOGRAPHIC -> new LexicographicSemiorder(genes, scales);
        };
    }
}
