package org.outrank.solver.plus;

import org.outrank.base.Tolerance;
import org.outrank.scheduling.Schedule;

/** A schedule that the swarm has found, with the prices that led to it. */
final class Find {
    final Schedule schedule;
    /** The objective values, each with the sign that makes less better. */
    final double[] costs;

    final double[][] prices;
    /** The evaluations spent on beating it, or a schedule that it replaced. Only written between rounds. */
    long scrutiny;

    Find(Schedule schedule, double[] costs, double[][] prices) {
        this.schedule = schedule;
        this.costs = costs;
        this.prices = prices;
    }

    double[] values() {
        return schedule.values();
    }

    int[] machineOf() {
        return schedule.machineOf();
    }

    /** Whether it is nowhere worse than the other. */
    boolean covers(Find other) {
        for (int k = 0; k < costs.length; k++) {
            if (costs[k] - other.costs[k] > Tolerance.slack(costs[k], other.costs[k])) {
                return false;
            }
        }
        return true;
    }
}
