package org.outrank.elicitation.posterior;

import java.util.List;
import java.util.SplittableRandom;
import org.outrank.base.Progress;

/**
 * The Bayes estimate of the parameters: of the sets that restore the most answers, the one with the least expected
 * regret on unseen pairs. An average of such sets would often not fit at all. It is found by simulated annealing from
 * the best of them.
 */
public final class BayesEstimate {
    /** Regrets are in shares of all the unseen pairs. This is the pull to the median, for what changes no verdict. */
    private static final double PULL = 0.0003;

    /** The regret that must be saved to give up an answer, where that is allowed at all. */
    private static final double PRICE_OF_ANSWER = 0.01;

    private static final double FORBIDDING_PRICE = 1000;
    private static final double FIRST_TEMPERATURE = 0.004;
    private static final int MOVES_PER_GENE = 200;
    private static final int MOST_STARTS = 64;

    private final ParameterSpace space;
    private final List<double[]> fitting;
    private final IncrementalFit missed;
    private final IncrementalFit regret;
    private final double price;
    private final double[] median;
    private final double[] stiffness;

    /**
     * @param strict whether no answer may be given up. Else one may, for the sake of predicting the others
     * @param roams whether the estimate may lie far from the usual sets, as it must for a person who trades off
     */
    public BayesEstimate(
            ParameterSpace space,
            JudgementCosts answers,
            IncrementalFit regret,
            List<double[]> fitting,
            boolean strict,
            boolean roams) {
        this.space = space;
        this.fitting = fitting;
        this.regret = regret;
        missed = new IncrementalFit(space, answers.pairs, answers.missed());
        price = (strict ? FORBIDDING_PRICE : PRICE_OF_ANSWER) * (1 + regret.size());
        median = new double[space.size];
        stiffness = new double[space.size];
        for (int gene = 0; gene < space.size; gene++) {
            double[] values = sorted(gene);
            double width = values[values.length * 9 / 10] - values[values.length / 10];
            median[gene] = values[values.length / 2];
            stiffness[gene] = PULL * (1 + regret.size()) / Math.pow(width + (roams ? 1 : 0.01) * space.scale(gene), 2);
        }
    }

    public double[] find(SplittableRandom random, Progress progress) {
        double[] genes = bestStart();
        missed.load(genes);
        regret.load(genes);
        DifferentialMutation mutation = new DifferentialMutation(space);
        int moves = MOVES_PER_GENE * space.size;
        for (int move = 0; move < moves; move++) {
            progress.throwIfCancelled();
            double[] next = genes.clone();
            int criterion = mutation.apply(next, fitting, random);
            if (!space.contains(next) || !missed.allows(next, criterion, missed.total() + regret.total() / price)) {
                continue;
            }
            double temperature = FIRST_TEMPERATURE * regret.size() * Math.pow(1 - (double) move / moves, 2);
            double slack = temperature * random.nextExponential()
                    + pull(genes)
                    - pull(next)
                    + price * (missed.total() - missed.trialTotal());
            if (regret.allows(next, criterion, regret.total() + slack)) {
                missed.accept(next, criterion);
                regret.accept(next, criterion);
                genes = next;
            }
        }
        return genes;
    }

    private double[] bestStart() {
        double[] best = fitting.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < fitting.size(); i += 1 + fitting.size() / MOST_STARTS) {
            double cost = regret.load(fitting.get(i)) + pull(fitting.get(i));
            if (cost < least) {
                least = cost;
                best = fitting.get(i);
            }
        }
        return best;
    }

    private double pull(double[] genes) {
        double sum = 0;
        for (int gene = 0; gene < genes.length; gene++) {
            sum += stiffness[gene] * (genes[gene] - median[gene]) * (genes[gene] - median[gene]);
        }
        return sum;
    }

    private double[] sorted(int gene) {
        return fitting.stream().mapToDouble(member -> member[gene]).sorted().toArray();
    }
}
