package org.outrank.elicitation.posterior;

import java.util.Arrays;
import java.util.List;

/**
 * How a committee of parameter sets votes on some pairs. A set that finds no relation abstains, and dominance is the
 * caller's business. Grades count as far as the person gives them.
 */
public final class CommitteeVotes {
    final Pairs pairs;

    private final double gradedShare;
    private final int members;
    private final int[][] counts;
    private final int[] voters;

    CommitteeVotes(ParameterSpace space, Pairs pairs, List<double[]> committee, double gradedShare) {
        this.pairs = pairs;
        this.gradedShare = gradedShare;
        members = committee.size();
        int[][] tally = new int[pairs.count][PairOutcome.COUNT];
        IncrementalFit counting = new IncrementalFit(space, pairs, (pair, a, b, lambda, beta, epsilon) -> {
            int outcome = PairOutcome.shown(a, b, lambda, beta, epsilon);
            if (outcome != PairOutcome.NONE) {
                tally[pair][outcome]++;
            }
            return 0;
        });
        committee.forEach(counting::load);
        counts = tally;
        voters =
                Arrays.stream(tally).mapToInt(pair -> Arrays.stream(pair).sum()).toArray();
    }

    /** The share of the votes cast for an outcome, given by its ordinal. */
    double share(int pair, int outcome) {
        return voters[pair] == 0 ? 1.0 / PairOutcome.COUNT : (double) counts[pair][outcome] / voters[pair];
    }

    /** The ordinal of the outcome that most votes bear out. */
    public int favourite(int pair) {
        int favourite = PairOutcome.NONE;
        double most = 0;
        for (int outcome = 0; outcome < PairOutcome.COUNT; outcome++) {
            double support = gradedShare * share(pair, outcome) + (1 - gradedShare) * ungradedShare(pair, outcome);
            if (counts[pair][outcome] > 0 && support > most) {
                most = support;
                favourite = outcome;
            }
        }
        return favourite;
    }

    /** The votes that prefer x or those that prefer y, whichever are more. */
    public int votesForOneSide(int pair) {
        int[] bySide = new int[3];
        for (PairOutcome outcome : PairOutcome.values()) {
            bySide[1 + outcome.side] += counts[pair][outcome.ordinal()];
        }
        return Math.max(bySide[0], bySide[2]);
    }

    /** The vote entropy in bits. A pair without a relation gets skipped, and teaches nothing. */
    public double information(int pair) {
        double sum = 0;
        for (int outcome = 0; outcome < PairOutcome.COUNT; outcome++) {
            if (counts[pair][outcome] > 0) {
                sum -= counts[pair][outcome]
                        * (gradedShare * Math.log(share(pair, outcome))
                                + (1 - gradedShare) * Math.log(ungradedShare(pair, outcome)));
            }
        }
        return sum / members / Math.log(2);
    }

    private double ungradedShare(int pair, int outcome) {
        double sum = 0;
        for (int other = 0; other < PairOutcome.COUNT; other++) {
            sum += PairOutcome.at(outcome).isAlike(PairOutcome.at(other)) ? share(pair, other) : 0;
        }
        return sum;
    }
}
