package org.outrank.solver.goal;

import org.outrank.base.Tolerance;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;

/**
 * How far a schedule is from placing every task within the hard limits. Less goes before every objective.
 *
 * @param leftOut its {@link Problem#weightLeftOut}, which comes first
 * @param excess the sum of what it misses each limit by, as a share of that limit
 */
public record Shortfall(double leftOut, double excess) implements Comparable<Shortfall> {
    public static final Shortfall NONE = new Shortfall(0, 0);

    public static Shortfall of(Problem problem, Schedule schedule) {
        return of(problem, schedule.machineOf(), schedule.values());
    }

    /** What a value of the limited objective adds to {@link #excess}. */
    public static double excess(ObjectiveLimit limit, double value) {
        return limit.excess(value) / (limit.value() == 0 ? 1 : Math.abs(limit.value()));
    }

    static Shortfall of(Problem problem, int[] machineOf, double[] values) {
        double leftOut = 0;
        for (int task = 0; task < machineOf.length; task++) {
            leftOut += machineOf[task] == Schedule.LEFT_OUT ? problem.weightLeftOut(task) : 0;
        }
        double excess = 0;
        for (ObjectiveLimit limit : problem.limits()) {
            excess += excess(limit, values[problem.indexOf(limit)]);
        }
        return leftOut == 0 && excess == 0 ? NONE : new Shortfall(leftOut, excess);
    }

    /** Rounding does not decide. */
    @Override
    public int compareTo(Shortfall other) {
        if (this == other) {
            return 0;
        }
        if (!Tolerance.same(leftOut, other.leftOut)) {
            return Double.compare(leftOut, other.leftOut);
        }
        return excess > 0 && other.excess > 0 && Tolerance.same(excess, other.excess)
                ? 0
                : Double.compare(excess, other.excess);
    }
}
