package org.outrank.elicitation.posterior;

import static org.outrank.elicitation.posterior.ParameterSpace.indifference;
import static org.outrank.elicitation.posterior.ParameterSpace.preVeto;
import static org.outrank.elicitation.posterior.ParameterSpace.veto;
import static org.outrank.elicitation.posterior.ParameterSpace.vetoOn;
import static org.outrank.elicitation.posterior.ParameterSpace.weight;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Differential mutation for a Metropolis sampler: random changes of a parameter set. Most steps follow the difference of two other members, as in differential
 * evolution, and so take the size and direction of the region that fits. A change and its reverse are equally likely,
 * which the Metropolis rule needs. Weights keep their sum and fixed genes stay; the caller checks the other limits.
 */
final class DifferentialMutation {
    private static final double THRESHOLD_SHARE = 0.62;
    private static final int STEP_SIZES = 7;

    private final ParameterSpace space;
    private final int[][] weightGroups;

    DifferentialMutation(ParameterSpace space) {
        this.space = space;
        weightGroups = space.weightGroups();
    }

    /** Changes the genes in place, and returns the criterion whose thresholds moved or {@link IncrementalFit#VOTING}. */
    int apply(double[] genes, List<double[]> population, SplittableRandom random) {
        double[] one = population.get(random.nextInt(population.size()));
        double[] other = population.get(random.nextInt(population.size()));
        if (random.nextDouble() < THRESHOLD_SHARE) {
            int k = random.nextInt(space.criteria);
            changeThresholds(genes, k, one, other, random);
            return k;
        }
        changeVoting(genes, one, other, random);
        return IncrementalFit.VOTING;
    }

    private void changeThresholds(double[] genes, int k, double[] one, double[] other, SplittableRandom random) {
        int kind = random.nextInt(12);
        if (kind < 9) {
            int gene = indifference(k) + kind / 3;
            shift(genes, gene, step(gene, one, other, random));
        } else if (kind < 11) {
            double factor = random.nextDouble();
            shift(genes, preVeto(k), factor * (one[preVeto(k)] - other[preVeto(k)]));
            shift(genes, veto(k), factor * (one[veto(k)] - other[veto(k)]));
        } else if (space.isFree(vetoOn(k))) {
            genes[vetoOn(k)] = 1 - genes[vetoOn(k)];
        }
    }

    private void changeVoting(double[] genes, double[] one, double[] other, SplittableRandom random) {
        int kind = random.nextInt(space.criteria + 5);
        if (kind < 3) {
            int gene = space.lambda + kind;
            shift(genes, gene, step(gene, one, other, random));
        } else if (kind < 5) {
            double factor = random.nextDouble() * random.nextDouble();
            for (int gene = space.lambda; gene < space.size; gene++) {
                shift(genes, gene, factor * (one[gene] - other[gene]));
            }
            for (int k = 0; k < space.criteria; k++) {
                shift(genes, weight(k), factor * (one[weight(k)] - other[weight(k)]));
            }
            restoreSum(genes);
        } else if (weightGroups.length > 1) {
            int giver = random.nextInt(weightGroups.length);
            int taker = (giver + 1 + random.nextInt(weightGroups.length - 1)) % weightGroups.length;
            double amount = step(weight(weightGroups[giver][0]), one, other, random);
            share(genes, weightGroups[giver], -amount);
            share(genes, weightGroups[taker], amount);
        }
    }

    /** Differences of differences would let rounding errors in the sum of the weights grow without end. */
    private void restoreSum(double[] genes) {
        double sum = 0;
        for (int k = 0; k < space.criteria; k++) {
            sum += genes[weight(k)];
        }
        if (weightGroups.length > 0) {
            share(genes, weightGroups[0], 1 - sum);
        }
    }

    private static void share(double[] genes, int[] group, double amount) {
        for (int k : group) {
            genes[weight(k)] += amount / group.length;
        }
    }

    /** One step in three ignores the population, which may have lost its variety. */
    private double step(int gene, double[] one, double[] other, SplittableRandom random) {
        if (random.nextInt(3) > 0 && one[gene] != other[gene]) {
            return 1.5 * random.nextDouble() * (one[gene] - other[gene]);
        }
        return (2 * random.nextDouble() - 1) * space.reach(gene) / (1 << random.nextInt(STEP_SIZES));
    }

    private void shift(double[] genes, int gene, double amount) {
        if (space.isFree(gene)) {
            genes[gene] += amount;
        }
    }
}
