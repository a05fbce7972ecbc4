package org.outrank.elicitation.posterior;

import java.util.stream.IntStream;
import org.outrank.relations.Relation;

/** The posterior predictive: the chance of each answer on some pairs, and so how often a verdict would be right. */
public final class PosteriorPredictive {
    public final Pairs pairs;

    private final CommitteeVotes votes;

    /** For each pair and outcome, the chance that the outcome restores the person's answer. */
    private final double[][] hits;

    /** For each pair, the chance that x is preferred less the chance that y is. */
    private final double[] leanings;

    PosteriorPredictive(CommitteeVotes votes, double[][] chances, double gradedShare) {
        this.votes = votes;
        pairs = votes.pairs;
        hits = new double[pairs.count][PairOutcome.COUNT];
        leanings = new double[pairs.count];
        for (int pair = 0; pair < pairs.count; pair++) {
            for (PairOutcome answer : PairOutcome.values()) {
                double chance = chances[pair][answer.ordinal()];
                leanings[pair] += answer.side * chance;
                for (int verdict = 0; verdict < PairOutcome.COUNT; verdict++) {
                    if (answer.isAlike(PairOutcome.at(verdict))) {
                        hits[pair][verdict] += chance * (verdict == answer.ordinal() ? 1 : 1 - gradedShare);
                    }
                }
            }
        }
    }

    /** The chance that a set's verdict is not the person's answer. */
    public PairCost error() {
        return (pair, a, b, lambda, beta, epsilon) -> 1 - hit(pair, PairOutcome.shown(a, b, lambda, beta, epsilon));
    }

    /** Blends the error with the avoidable chance that the greater credibility is not on the preferred side. */
    public PairCost regret(double shareOfSide) {
        PairCost error = error();
        return (pair, a, b, lambda, beta, epsilon) -> {
            double lead = leanings[pair] > 0 ? a - b : b - a;
            return (1 - shareOfSide) * error.of(pair, a, b, lambda, beta, epsilon)
                    + (lead > Relation.TOLERANCE ? 0 : shareOfSide * Math.abs(leanings[pair]));
        };
    }

    /** How often the verdict with the most votes would be right. */
    public double accuracy() {
        return IntStream.range(0, pairs.count)
                .mapToDouble(pair -> hit(pair, votes.favourite(pair)))
                .average()
                .orElse(0);
    }

    private double hit(int pair, int verdict) {
        return verdict == PairOutcome.NONE ? 0 : Math.min(1, hits[pair][verdict]);
    }
}
