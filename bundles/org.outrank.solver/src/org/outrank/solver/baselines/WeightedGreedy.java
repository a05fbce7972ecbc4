package org.outrank.solver.baselines;

import java.util.List;
import java.util.SplittableRandom;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Objective;
import org.outrank.solver.published.FastRandom;
import org.outrank.solver.published.IncrementalObjective;

/**
 * Builds a schedule by giving each task, in random order, to the machine with the least weighted cost. A minimised
 * makespan charges exponentially more for a machine that is ahead of the others, which balances the loads without
 * giving tasks to machines that are slow at them. Takes time linear in tasks x machines x objectives.
 */
final class WeightedGreedy {
    /** The most by which a price's exponent may stray from 0. */
    private static final double MOST_EXPONENT = 30;

    private final PartialSchedule draft;
    private final List<Objective> objectives;

    WeightedGreedy(PartialSchedule draft, List<Objective> objectives) {
        this.draft = draft;
        this.objectives = objectives;
    }

    /** Leaves the schedule in the draft. */
    void build(double[] weights, SplittableRandom random) {
        int machines = draft.instance().machineCount();
        int tasks = draft.instance().taskCount();
        draft.reset(new int[0]);
        double[][] loads = new double[weights.length][machines];
        double[] totals = new double[weights.length];
        double firmness = Math.exp(random.nextDouble(-1.5, 1.5));
        int placed = 0;
        for (int task : FastRandom.permutation(tasks, random)) {
            // The fewer tasks are left to even out the loads, the more a lead counts.
            double steepness = firmness * machines / Math.sqrt(1 + (double) (tasks - ++placed) / machines);
            int[] allowed = draft.instance().allowedMachines(task);
            int best = allowed[0];
            double least = Double.POSITIVE_INFINITY;
            for (int machine : allowed) {
                double cost = 0;
                for (int k = 0; k < weights.length; k++) {
                    cost += weights[k] * cost(k, task, machine, loads[k][machine] - totals[k] / machines, steepness);
                }
                if (cost < least) {
                    least = cost;
                    best = machine;
                }
            }
            draft.place(task, best);
            for (int k = 0; k < weights.length; k++) {
                loads[k][best] += draft.incremental(k).measure(task, best);
                totals[k] += draft.incremental(k).measure(task, best);
            }
        }
    }

    private double cost(int k, int task, int machine, double lead, double steepness) {
        IncrementalObjective incremental = draft.incremental(k);
        double factor = draft.factor(k);
        double cost = factor * incremental.measure(task, machine);
        Aggregate aggregate = objectives.get(k).aggregate();
        if (aggregate == Aggregate.MAKESPAN && factor > 0) {
            return cost * Math.exp(Math.min(MOST_EXPONENT, steepness * (factor * lead + cost / 2) / 2));
        }
        if (aggregate == Aggregate.MAX) {
            return cost
                    + draft.instance().machineCount()
                            * factor
                            * (incremental.valueWith(task, machine) - incremental.value());
        }
        return cost;
    }
}
