package org.outrank.elicitation.posterior;

import java.util.SplittableRandom;
import org.outrank.base.Progress;
import org.outrank.elicitation.InferenceInput;

/**
 * What the answers say about the person, by Bayesian model averaging over two ways of thinking: outranking, and adding
 * up gains and losses. Only outranking parameters leave this package. The other model keeps them from learning a
 * trading person's answers by heart, and keeps the product from being too sure.
 */
public final class ModelAverage {
    /** The odds, before any answer, that a person trades off. */
    private static final double TRADING_ODDS = 1;

    private static final int TRADING_MOVES = 12;

    public final OutrankingPosterior outranking;
    final TradeOffPosterior trading;

    /** The chance that the person trades off. */
    public final double tradingChance;

    /** It has been through all its prices. */
    public final PopulationAnnealing annealing;

    private final InferenceInput interview;
    private final ParameterSpace space;
    private final double gradedShare;

    /** An insisted answer counts like any other here. The sample has so many sets. */
    public ModelAverage(
            InferenceInput interview,
            ParameterSpace space,
            PopulationAnnealing.Effort effort,
            int size,
            SplittableRandom random,
            Progress progress) {
        this.interview = interview;
        this.space = space;
        gradedShare = interview.gradedShare();
        annealing = new PopulationAnnealing(
                space, new JudgementCosts(interview.uninsisted()), space.start(), effort, random);
        outranking = OutrankingPosterior.of(interview, annealing, size, random, progress);
        trading = TradeOffPosterior.of(
                new TradeOffModel(interview, space),
                new PopulationAnnealing.Effort(2 * effort.members(), Math.min(TRADING_MOVES, effort.moves() / 5)),
                random,
                progress);
        tradingChance = 1 / (1 + Math.exp(outranking.logEvidence() - trading.logEvidence()) / TRADING_ODDS);
    }

    /** How the sampled parameter sets vote on the pairs. */
    public CommitteeVotes votes(Pairs pairs) {
        return new CommitteeVotes(space, pairs, outranking.sample(), gradedShare);
    }

    /** What the person would answer on so many {@link ProbePairs}. */
    public PosteriorPredictive forecast(int count, SplittableRandom random) {
        CommitteeVotes votes = votes(ProbePairs.like(interview, space, count, random));
        double[][] chances = new double[votes.pairs.count][];
        double slips = outranking.slipRate();
        for (int pair = 0; pair < chances.length; pair++) {
            chances[pair] = trading.chances(votes.pairs.shortfalls[2 * pair], random);
            for (int outcome = 0; outcome < PairOutcome.COUNT; outcome++) {
                double byOutranking = (1 - slips) * votes.share(pair, outcome) + slips / PairOutcome.COUNT;
                chances[pair][outcome] = tradingChance * chances[pair][outcome] + (1 - tradingChance) * byOutranking;
            }
        }
        return new PosteriorPredictive(votes, chances, gradedShare);
    }
}
