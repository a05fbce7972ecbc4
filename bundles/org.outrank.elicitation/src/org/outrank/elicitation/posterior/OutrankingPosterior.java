package org.outrank.elicitation.posterior;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.elicitation.InferenceInput;
import org.outrank.relations.Judgement;
import org.outrank.relations.Relation;

/**
 * The posterior of a person who thinks by outranking and sometimes slips, that is, answers by lot. The slip rate is
 * inferred too. Each price of the {@link PopulationAnnealing} stands for one slip rate, and the annealing yields that
 * rate's marginal likelihood on its way; so the sample draws on each generation as far as its rate is believable.
 *
 * @param sample equally likely parameter sets
 * @param slipRate the posterior mean
 * @param logEvidence the marginal likelihood of all the answers
 */
public record OutrankingPosterior(List<double[]> sample, double slipRate, double logEvidence) {
    /** Before any answer: these shares of people never slip, and may slip at any rate. The rest slip now and then. */
    private static final double FLAWLESS = 0.3;

    private static final double ERRATIC = 0.15;

    /** Those who slip now and then do so once in this many answers, on average. */
    private static final int ANSWERS_PER_SLIP = 9;

    /** Takes a fresh annealing through all its prices. */
    static OutrankingPosterior of(
            InferenceInput interview,
            PopulationAnnealing annealing,
            int size,
            SplittableRandom random,
            Progress progress) {
        double[] prices = PopulationAnnealing.prices(interview.judgements().size());
        double choices = choices(interview.gradedShare());
        long lost = interview.judgements().stream()
                .filter(interview::defiesDominance)
                .count();
        List<List<double[]>> generations = new ArrayList<>();
        double[] logWeights = new double[prices.length];
        for (int step = 0; step < prices.length; step++) {
            generations.add(annealing.advance(prices[step]));
            double above = step == 0 ? 1 : slipRate((prices[step - 1] + prices[step]) / 2, choices);
            double below = step == prices.length - 1 ? 0 : slipRate((prices[step] + prices[step + 1]) / 2, choices);
            logWeights[step] = Math.log(priorBelow(above) - priorBelow(below))
                    + annealing.logMeanWeight()
                    + logChanceOfHits(interview, prices[step])
                    - lost * prices[step];
            PopulationAnnealing.report(progress, 0.85 * (step + 1) / prices.length);
        }
        List<Integer> steps = IntStream.range(0, prices.length).boxed().toList();
        List<Integer> drawn = Resampling.draw(steps, logWeights, size, random);
        List<double[]> sample = new ArrayList<>();
        double slipRate = 0;
        for (int step : steps) {
            List<double[]> members = generations.get(step);
            int count = Collections.frequency(drawn, step);
            sample.addAll(annealing.spread(
                    Resampling.draw(members, new double[members.size()], count, random), members, prices[step]));
            slipRate += slipRate(prices[step], choices) * count / size;
        }
        // Those who take a part of the sample should get all slip rates.
        Collections.shuffle(sample, new Random(random.nextLong()));
        return new OutrankingPosterior(sample, slipRate, Resampling.logSum(logWeights));
    }

    /** The answers to choose from: eight with grades, four without. */
    private static double choices(double gradedShare) {
        return PairOutcome.COUNT * (1 + gradedShare) / 2;
    }

    /** The rate at which each wrong answer is exp(-price) times as likely as the right one. */
    private static double slipRate(double price, double choices) {
        return choices / (Math.exp(price) + choices - 1);
    }

    private static double logChanceOfHits(InferenceInput interview, double price) {
        double graded = interview.gradedShare();
        double sum = 0;
        for (Judgement answer : interview.judgements()) {
            Relation relation = answer.relation();
            double choices = choices(relation.isSymmetric() ? graded : relation == Relation.BETTER ? 0 : 1);
            sum -= Math.log1p((choices - 1) * Math.exp(-price));
        }
        return sum;
    }

    /** The prior's distribution function. */
    private static double priorBelow(double rate) {
        return rate == 0
                ? 0
                : FLAWLESS + ERRATIC * rate + (1 - FLAWLESS - ERRATIC) * (1 - Math.pow(1 - rate, ANSWERS_PER_SLIP - 1));
    }
}
