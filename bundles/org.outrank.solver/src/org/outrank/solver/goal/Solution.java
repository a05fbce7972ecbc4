package org.outrank.solver.goal;

import org.jspecify.annotations.Nullable;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;

/** A schedule that a search has found, as searches compare it. {@link Costs#find} makes one. */
public final class Solution {
    private final Problem problem;
    private final int[] machineOf;
    private final double[] values;
    private final double[] costs;
    private final Shortfall shortfall;
    private final double[][] prices;
    private final @Nullable Schedule schedule;

    /** Without a schedule, the tasks go in the usual order, which is worked out only when it is asked for. */
    Solution(Costs measure, int[] machineOf, @Nullable Schedule schedule, double[][] prices) {
        problem = measure.problem();
        this.machineOf = machineOf;
        this.schedule = schedule;
        this.prices = prices;
        values = schedule == null ? problem.evaluate(machineOf) : schedule.values();
        costs = measure.signed(values);
        shortfall = Shortfall.of(problem, machineOf, values);
    }

    public Schedule schedule() {
        return schedule == null ? problem.schedule(machineOf) : schedule;
    }

    public int[] machineOf() {
        return machineOf;
    }

    public double[] values() {
        return values;
    }

    /** The values, each with the sign that makes less better. */
    public double[] costs() {
        return costs;
    }

    public Shortfall shortfall() {
        return shortfall;
    }

    /** The Lagrange multipliers that led to it, as a warm start for goals nearby; empty if there were none. */
    public double[][] prices() {
        return prices;
    }

    /** For an annealing's find, the weights of the sum that led to it; empty for others. */
    public double[] rates() {
        return schedule == null || prices.length == 0 ? new double[0] : prices[0];
    }

    /** Whether it falls less short than the other, or as much and is nowhere worse. */
    public boolean covers(Solution other) {
        int order = shortfall.compareTo(other.shortfall);
        for (int k = 0; k < costs.length && order == 0; k++) {
            if (costs[k] - other.costs[k] > Tolerance.slack(costs[k], other.costs[k])) {
                return false;
            }
        }
        return order <= 0;
    }
}
