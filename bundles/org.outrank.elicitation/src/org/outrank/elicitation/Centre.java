package org.outrank.elicitation;

import java.util.List;
import java.util.SplittableRandom;
import org.outrank.base.Progress;

/**
 * The centre of an ensemble by behaviour: of the sets that restore the most answers, the one whose verdicts on unseen
 * pairs the members contradict least. An average of the members would often not fit at all. It is found by hill
 * climbing from the best member.
 */
final class Centre {
    /** The pull towards the median, for the parameters that change no verdict, in contradicted shares of a pair. */
    private static final double PULL = 0.0003;

    private static final int MOST_STARTS = 64;

    private final ParameterSpace space;
    private final List<double[]> ensemble;
    private final Fit missed;
    private final Fit dissent;
    private final double[] median;
    private final double[] stiffness;

    Centre(ParameterSpace space, Answers answers, Votes votes, List<double[]> ensemble) {
        this.space = space;
        this.ensemble = ensemble;
        missed = new Fit(space, answers.pairs, answers.missed());
        dissent = new Fit(space, votes.pairs, votes.dissent());
        median = new double[space.size];
        stiffness = new double[space.size];
        for (int gene = 0; gene < space.size; gene++) {
            double[] values = sorted(gene);
            double width = values[values.length * 9 / 10] - values[values.length / 10];
            median[gene] = values[values.length / 2];
            stiffness[gene] = PULL * (1 + votes.pairs.count) / Math.pow(width + 0.01 * space.scale(gene), 2);
        }
    }

    double[] find(int moves, SplittableRandom random, Progress progress) {
        double[] genes = bestMember();
        double fewest = missed.load(genes);
        dissent.load(genes);
        Mutation mutation = new Mutation(space);
        for (int move = 0; move < moves; move++) {
            progress.throwIfCancelled();
            double[] next = genes.clone();
            int criterion = mutation.apply(next, ensemble, random);
            if (space.contains(next)
                    && missed.allows(next, criterion, fewest)
                    && dissent.allows(next, criterion, dissent.total() + pull(genes) - pull(next))) {
                missed.accept(next, criterion);
                dissent.accept(next, criterion);
                fewest = missed.total();
                genes = next;
            }
        }
        return genes;
    }

    private double[] bestMember() {
        double[] best = ensemble.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ensemble.size(); i += 1 + ensemble.size() / MOST_STARTS) {
            double cost = dissent.load(ensemble.get(i)) + pull(ensemble.get(i));
            if (cost < least) {
                least = cost;
                best = ensemble.get(i);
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
        return ensemble.stream().mapToDouble(member -> member[gene]).sorted().toArray();
    }
}
