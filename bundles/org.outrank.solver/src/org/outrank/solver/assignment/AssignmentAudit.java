package org.outrank.solver.assignment;

import java.util.Arrays;
import org.outrank.solver.goal.Solution;

/** The assert mode: checks what the search keeps incrementally against a count from nothing. One for each thread. */
final class AssignmentAudit {
    private static final double ROUNDING = 1e-7;

    private final boolean enabled;
    private double costWeight;
    private double before;
    private double promised;

    AssignmentAudit(boolean enabled) {
        this.enabled = enabled;
    }

    void beforeMove(Loads loads, EjectionChains chains, double costWeight) {
        if (enabled) {
            this.costWeight = costWeight;
            before = score(loads);
            promised = chains.length == 0 ? 0 : chains.change + chains.saving;
        }
    }

    /** The excesses must be those of the schedule, and the move must have done what it was priced at. */
    void afterMove(Loads loads) {
        if (!enabled) {
            return;
        }
        double[] counted = loads.recount();
        for (int row = 0; row < counted.length; row++) {
            double weight = loads.baseWeight[row];
            require("weighted excess of cap " + row, weight * loads.excess[row], weight * counted[row]);
        }
        require("score after a move", before + promised, score(loads));
    }

    /** A schedule that the search holds to be within its constraints may miss the goal only by the split of a median. */
    void goalMissed(double[] goal, Solution find, boolean bySplit) {
        if (enabled && !bySplit) {
            throw new IllegalStateException("Assert mode: the search holds the goal " + Arrays.toString(goal)
                    + " to be met, but full evaluation gives the costs " + Arrays.toString(find.costs()) + ".");
        }
    }

    private double score(Loads loads) {
        double[] excess = loads.recount();
        double score = 0;
        for (int row = 0; row < excess.length; row++) {
            score += loads.weight[row] * Math.max(0, excess[row]);
        }
        for (int option : loads.current) {
            score += costWeight * loads.core.reducedCost[option];
        }
        return score;
    }

    private static void require(String what, double incremental, double full) {
        if (!(Math.abs(incremental - full) <= ROUNDING * (1 + Math.abs(full)))) {
            throw new IllegalStateException("Assert mode: the incremental " + what + " is " + incremental
                    + ", but full evaluation gives " + full + ".");
        }
    }
}
