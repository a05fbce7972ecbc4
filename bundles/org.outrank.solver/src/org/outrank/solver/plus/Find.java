package org.outrank.solver.plus;

import org.outrank.base.Tolerance;
import org.outrank.scheduling.Schedule;

/** A schedule that the swarm has found, with the prices that led to it. */
final class Find {
    final Schedule schedule;
    /** The objective values, each with the sign that makes less better. */
    final double[] costs;

    final double[][] prices;
    /** The examinations passed by it, or by a schedule that it replaced. Only the elite uses it. */
    long scrutiny;
    /** How many members of the elite were strictly preferred to it when it was last ranked. */
    int beaters;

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
