package org.outrank.elicitation.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Progress;

/**
 * Population annealing, a sequential Monte Carlo sampler (Wang, Machta and Katzgraber 2015, arXiv:1508.05647), over
 * parameter sets. In each generation the price of a missed answer rises, members leave offspring in proportion to how
 * well they bear the rise, and each then takes a run of {@link DifferentialMutation}s under the Metropolis rule. So the population
 * is at every stage a sample of the prior times exp(-price x loss), and in the end of the sets that restore the most.
 * The time is the number of moves times, at worst, the number of answers. The result does not depend on the number of
 * threads.
 */
public final class PopulationAnnealing {
    /** At this price an answer is a slip about one time in ten. */
    private static final double FORGIVING_PRICE = 4;

    private static final double STRICT_PRICE = 11;
    private static final double FORBIDDING_PRICE = 1000;
    private static final int WARMING_GENERATIONS = 14;
    private static final int TIGHTENING_GENERATIONS = 6;

    /** The number of members, and the moves that each tries in a generation. */
    public record Effort(int members, int moves) {}

    private record Member(double[] genes, double missed, double loss) {}

    private final ParameterSpace space;
    private final JudgementCosts answers;
    private final DifferentialMutation mutation;
    private final Effort effort;
    private final SplittableRandom random;
    private List<Member> members;
    private Member best;
    private double price;
    private double logMeanWeight;

    public PopulationAnnealing(
            ParameterSpace space, JudgementCosts answers, double[] start, Effort effort, SplittableRandom random) {
        this.space = space;
        this.answers = answers;
        this.effort = effort;
        this.random = random;
        mutation = new DifferentialMutation(space);
        IncrementalFit fit = new IncrementalFit(space, answers.pairs, answers.missed());
        fit.load(start);
        best = member(start, fit);
        members = Collections.nCopies(effort.members(), best);
    }

    /** Rising prices that lead from knowing nothing to excusing hardly any answer. The first are 0. */
    static double[] prices(int answers) {
        double first = 1.0 / (10 + answers / 2.0);
        double[] prices = new double[2 + WARMING_GENERATIONS + TIGHTENING_GENERATIONS];
        for (int step = 1; step <= WARMING_GENERATIONS; step++) {
            prices[1 + step] = FORGIVING_PRICE * Math.pow(first, 1 - (double) step / WARMING_GENERATIONS);
        }
        for (int step = 1; step <= TIGHTENING_GENERATIONS; step++) {
            prices[1 + WARMING_GENERATIONS + step] =
                    FORGIVING_PRICE * Math.pow(STRICT_PRICE / FORGIVING_PRICE, (double) step / TIGHTENING_GENERATIONS);
        }
        return prices;
    }

    /** One generation at the price. Returns its members. */
    List<double[]> advance(double newPrice) {
        List<double[]> donors = genes(members);
        double[] logWeights = members.stream()
                .mapToDouble(member -> (price - newPrice) * member.loss())
                .toArray();
        logMeanWeight += Resampling.logSum(logWeights) - Math.log(logWeights.length);
        price = newPrice;
        members = walk(Resampling.draw(donors, logWeights, effort.members(), random), donors, price);
        return genes(members);
    }

    /** The logarithm of the prior's mean of exp(-price x loss), at the present price. */
    double logMeanWeight() {
        return logMeanWeight;
    }

    /** Lets each of the sets take one more run at an earlier price, so that copies part. */
    List<double[]> spread(List<double[]> sets, List<double[]> donors, double earlierPrice) {
        return genes(walk(sets, donors, earlierPrice));
    }

    /** Goes through all {@link #prices}. */
    public void anneal(Progress progress) {
        run(prices(answers.pairs.count), progress);
    }

    /** Goes through the strict prices only, and so stays near the start. */
    public void tighten(Progress progress) {
        double[] prices = prices(answers.pairs.count);
        run(Arrays.copyOfRange(prices, prices.length - TIGHTENING_GENERATIONS, prices.length), progress);
    }

    /** Whether some set has restored every answer that any set can. */
    public boolean isConsistent() {
        return best.missed() == 0;
    }

    /** Ends the annealing: the members of further generations in which all restore as many answers as the best. */
    public List<double[]> bestFits(int generations, Progress progress) {
        List<Member> sample = new ArrayList<>();
        for (int generation = 1; generation <= generations; generation++) {
            double fewest = best.missed();
            List<double[]> fitting = genes(
                    members.stream().filter(member -> member.missed() == fewest).toList());
            List<double[]> parents = fitting.isEmpty() ? List.<double[]>of(best.genes()) : fitting;
            members = walk(
                    Resampling.draw(parents, new double[parents.size()], effort.members(), random),
                    genes(members),
                    FORBIDDING_PRICE);
            if (best.missed() < fewest) {
                sample.clear();
                generation = 0;
            } else {
                sample.addAll(members);
            }
            report(progress, (double) generation / generations);
        }
        return genes(sample);
    }

    public double[] best() {
        return best.genes();
    }

    static void report(Progress progress, double done) {
        progress.throwIfCancelled();
        progress.report(done, "Searching for parameters that restore the answers");
    }

    private void run(double[] prices, Progress progress) {
        for (int step = 0; step < prices.length; step++) {
            advance(prices[step]);
            report(progress, (step + 1.0) / prices.length);
        }
    }

    private List<Member> walk(List<double[]> parents, List<double[]> donors, double at) {
        PairCost cost = at == FORBIDDING_PRICE ? answers.missed(at) : answers.loss(at);
        List<SplittableRandom> streams =
                Stream.generate(random::split).limit(parents.size()).toList();
        List<Member> walked = IntStream.range(0, parents.size())
                .parallel()
                .mapToObj(i -> new Walk(parents.get(i), cost, donors, streams.get(i)).take(effort.moves()))
                .toList();
        for (Member member : walked) {
            best = member.missed() < best.missed() ? member : best;
        }
        return walked;
    }

    private static List<double[]> genes(List<Member> some) {
        return some.stream().map(Member::genes).toList();
    }

    private Member member(double[] genes, IncrementalFit fit) {
        return new Member(genes, fit.total(answers.missed()), fit.total(answers.loss(1)));
    }

    /** One member's run of mutations. */
    private final class Walk {
        private final IncrementalFit fit;
        private final Prior prior = new Prior(space);
        private final double[] next = new double[space.size];
        private final double[] genes;
        private final List<double[]> donors;
        private final SplittableRandom chance;
        private double plausibility;

        Walk(double[] start, PairCost cost, List<double[]> donors, SplittableRandom chance) {
            this.donors = donors;
            this.chance = chance;
            genes = start.clone();
            plausibility = prior.logDensity(genes);
            fit = new IncrementalFit(space, answers.pairs, cost);
            fit.load(genes);
        }

        Member take(int moves) {
            for (int move = 0; move < moves; move++) {
                tryMove();
            }
            return member(genes, fit);
        }

        private void tryMove() {
            System.arraycopy(genes, 0, next, 0, next.length);
            int criterion = mutation.apply(next, donors, chance);
            if (!space.contains(next)) {
                return;
            }
            double nextPlausibility = prior.logDensity(next);
            double ceiling = fit.total() + nextPlausibility - plausibility + chance.nextExponential();
            if (ceiling >= 0 && fit.allows(next, criterion, ceiling)) {
                fit.accept(next, criterion);
                System.arraycopy(next, 0, genes, 0, next.length);
                plausibility = nextPlausibility;
            }
        }
    }
}
