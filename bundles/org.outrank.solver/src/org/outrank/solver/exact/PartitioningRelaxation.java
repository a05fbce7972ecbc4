package org.outrank.solver.exact;

import java.util.Arrays;
import java.util.List;
import org.outrank.solver.Tuning;
import org.outrank.solver.linear.Constraint;
import org.outrank.solver.linear.Relaxation;

/**
 * The Lagrangian relaxation of "choose a column for each machine so that each task is in one", with the partitioning
 * constraints dualised, as in OR-Tools' {@code SetCoverLagrangian}. Each task offers a reward, each shared constraint
 * has a price, and each machine takes its most profitable column. A column's loss is how much less it earns than that
 * one, and the losses of a schedule within the constraints add up to at most the gap. This is far tighter than pricing
 * pairs, since a column has to fit as a whole.
 */
final class PartitioningRelaxation {

    private final double[] losses;
    private final ColumnPool columns;
    private final int tasks;
    /** The rewards of the tasks, then the prices of the shared constraints for an ordinary task's use. */
    private final double[] multipliers;
    /** For each multiplier, how fast the gap grows with it. */
    private final double[] slope;

    private final double[] caps;
    private final double[] perUse;

    PartitioningRelaxation(Relaxation relaxation, List<Constraint> shared, double[] prices, ColumnPool columns) {
        this.columns = columns;
        tasks = relaxation.candidates().tasks();
        losses = new double[columns.size];
        columns.losses = losses;
        multipliers = new double[tasks + shared.size()];
        slope = new double[multipliers.length];
        caps = new double[shared.size()];
        perUse = new double[caps.length];
        for (int task = 0; task < tasks; task++) {
            multipliers[task] = relaxation.leastCost(task);
        }
        for (int s = 0; s < caps.length; s++) {
            Constraint constraint = shared.get(s);
            for (double cap : constraint.caps()) {
                caps[s] += cap;
            }
            perUse[s] = tasks / (constraint.scale() * constraint.caps().length);
            multipliers[tasks + s] = prices[s] / perUse[s];
        }
    }

    /** Narrows the gap by subgradient steps, dropping columns on the way. A negative gap rules every schedule out. */
    double narrow(Effort effort) {
        double gap = evaluate();
        double least = gap;
        double overshoot = Tuning.Partitioning.OVERSHOOT * gap;
        double[] best = multipliers.clone();
        double[] heading = new double[multipliers.length];
        double length = Tuning.Partitioning.LENGTH;
        for (int step = 0;
                step < Tuning.Partitioning.STEPS && gap >= 0 && effort.spend(2 * columns.size + 8 * tasks);
                step++) {
            double square = 0;
            for (int i = 0; i < multipliers.length; i++) {
                heading[i] = Tuning.Partitioning.MOMENTUM * heading[i] + slope[i];
                square += slope[i] * slope[i];
            }
            for (int i = 0; i < multipliers.length; i++) {
                multipliers[i] -= length * (gap + overshoot) / Math.max(square, 1) * heading[i];
                multipliers[i] = i < tasks ? multipliers[i] : Math.max(0, multipliers[i]);
            }
            length *= Tuning.Partitioning.SHRINK;
            gap = evaluate();
            if (gap < least) {
                least = gap;
                System.arraycopy(multipliers, 0, best, 0, best.length);
            }
        }
        System.arraycopy(best, 0, multipliers, 0, best.length);
        return gap < 0 ? gap : evaluate();
    }

    private double evaluate() {
        double gap = Relaxation.ROUNDING;
        Arrays.fill(slope, -1);
        for (int task = 0; task < tasks; task++) {
            gap -= multipliers[task];
        }
        for (int s = 0; s < caps.length; s++) {
            slope[tasks + s] = caps[s] * perUse[s];
            gap += multipliers[tasks + s] * slope[tasks + s];
        }
        for (int machine = 0; machine < columns.machines(); machine++) {
            gap += choose(columns.first[machine], columns.first[machine + 1]);
        }
        columns.keep(gap);
        return gap;
    }

    /** Returns the greatest profit among one machine's columns. */
    private double choose(int from, int to) {
        double most = Double.NEGATIVE_INFINITY;
        int best = -1;
        for (int column = from; column < to; column++) {
            double profit = profit(column);
            losses[column] = profit;
            if (profit > most) {
                most = profit;
                best = column;
            }
        }
        for (int column = from; column < to; column++) {
            losses[column] = most - losses[column];
        }
        if (best >= 0) {
            take(best);
        }
        return most;
    }

    private double profit(int column) {
        double profit = 0;
        for (long rest = columns.tasks[column]; rest != 0; rest &= rest - 1) {
            profit += multipliers[Long.numberOfTrailingZeros(rest)];
        }
        for (int s = 0; s < caps.length; s++) {
            profit -= multipliers[tasks + s] * perUse[s] * columns.use[column * caps.length + s];
        }
        return profit;
    }

    private void take(int column) {
        for (long rest = columns.tasks[column]; rest != 0; rest &= rest - 1) {
            slope[Long.numberOfTrailingZeros(rest)]++;
        }
        for (int s = 0; s < caps.length; s++) {
            slope[tasks + s] -= perUse[s] * columns.use[column * caps.length + s];
        }
    }
}
