package org.outrank.solver.bounds;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.outrank.base.Progress;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.solver.Tuning;
import org.outrank.solver.exact.Effort;
import org.outrank.solver.exact.ExhaustiveSearch;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.linear.Constraint;
import org.outrank.solver.linear.Linearisation;
import org.outrank.solver.linear.Relaxation;
import org.outrank.solver.linear.Splits;

/**
 * Proves that no schedule of all tasks meets a goal. It relaxes the goal and the day's rules to linear constraints on
 * the assignment, and shows by Lagrangian relaxation, or with few tasks by exhaustive search, that nothing is within
 * them. Bisection on one objective then gives a destructive lower bound. Its effort is fixed, so its answers repeat.
 */
final class Refuter {

    private final Costs costs;
    private final Instance instance;
    private final Linearisation linearisation;
    private final DayRelaxation day;
    private final int[] start;
    private final Progress progress;
    private double[][] prices;
    private double firstLength = Tuning.Proofs.COLD_LENGTH;

    Refuter(Costs costs, Progress progress) {
        this.costs = costs;
        this.progress = progress;
        instance = costs.problem().instance();
        linearisation = new Linearisation(costs);
        day = new DayRelaxation(costs, linearisation.slots());
        start = Bounds.bestForEachTask(costs.problem(), 0, costs.directions().get(0));
        prices = new double[day.slots()][0];
    }

    /**
     * The least cost that the focus can have within the greatest costs of the others, as far as can be proven.
     *
     * @param greatest its focus is a cost that is reached, or known to be in reach
     * @param proven a cost below which there is no schedule
     */
    double least(int focus, double[] greatest, double proven) {
        double step = costs.step(focus);
        double reached = greatest[focus];
        double least = proven;
        double open = 0;
        double[] goal = greatest.clone();
        for (int probe = 0; probe <= Tuning.Proofs.PROBES && reached - least > open + step / 2; probe++) {
            double gap = probe == 0
                    ? step
                    : Math.sqrt(
                            (reached - least + step) * Math.max(open, Tuning.Proofs.FINEST_GAP * (reached - proven)));
            gap = Math.max(open + step, Math.min(reached - least, Math.rint(gap / step) * step));
            goal[focus] = reached - gap;
            if (refutes(goal)) {
                least = above(focus, goal[focus]);
            } else {
                open = gap;
            }
        }
        return least;
    }

    /** The least cost that is left once this one is refuted. */
    double above(int k, double refuted) {
        return costs.isStepped(k) ? costs.attainable(k, refuted) + costs.step(k) : refuted;
    }

    /** False if it cannot tell. */
    boolean refutes(double[] asked) {
        // The relaxations count every task, so they leave out an objective that does not.
        double[] greatest = asked.clone();
        Arrays.setAll(greatest, k -> costs.problem().isFiltered(k) ? Double.POSITIVE_INFINITY : asked[k]);
        double[] linear = greatest.clone();
        for (int k = 0; k < linear.length; k++) {
            boolean loose = day.covers(k) || (costs.aggregate(k) == Aggregate.MAKESPAN && costs.sign(k) < 0);
            linear[k] = loose ? Double.POSITIVE_INFINITY : linear[k];
        }
        List<Constraint> ofDay = day.constraints(greatest);
        Effort effort = new Effort(Tuning.Proofs.EFFORT, () -> !progress.isCancelled());
        Deque<Splits> parts = new ArrayDeque<>(List.of(Splits.any(linear.length)));
        for (int tries = 0; tries < Tuning.Descent.MOST_PARTS && !parts.isEmpty(); tries++) {
            Splits part = parts.pop();
            List<Constraint> constraints =
                    linearisation.constraints(linear, part, start, ofDay, new SplittableRandom(0));
            Relaxation relaxation = new Relaxation(instance, constraints, prices);
            if (closes(relaxation)) {
                continue;
            }
            if (!ExhaustiveSearch.takes(instance)) {
                return false;
            }
            int[] found = ExhaustiveSearch.run(instance, constraints, relaxation, null, effort);
            List<Splits> halves =
                    found == null ? List.of() : linearisation.divide(part, linear, costs.find(found, prices));
            if (effort.isSpent() || (found != null && halves.isEmpty())) {
                return false;
            }
            halves.forEach(parts::push);
        }
        return parts.isEmpty();
    }

    /** Whether some prices make the gap negative. */
    private boolean closes(Relaxation relaxation) {
        int machines = instance.machineCount();
        int width = ExhaustiveSearch.takes(instance) ? machines : Tuning.Proofs.WIDTH;
        boolean open = relaxation.relist(width, start, 0);
        double length = firstLength;
        for (int stage = 1; open && length > Tuning.Proofs.LAST_LENGTH && !progress.isCancelled(); stage++) {
            relaxation.narrow(
                    Tuning.Proofs.STEPS, length, length * Tuning.Proofs.SHRINK, () -> !progress.isCancelled());
            // Where all tasks prefer the same machines, a narrow list misleads.
            if (relaxation.isOpen() || width >= machines) {
                length *= Tuning.Proofs.SHRINK;
            } else {
                width *= 2;
            }
            open = relaxation.relist(width, start, stage * width);
            firstLength = ExhaustiveSearch.takes(instance) || !open ? firstLength : Tuning.Proofs.WARM_LENGTH;
        }
        prices = relaxation.pricesOver(prices);
        return !open;
    }
}
