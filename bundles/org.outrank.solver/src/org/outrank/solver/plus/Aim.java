package org.outrank.solver.plus;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Aggregate;

/**
 * What a particle sets out to do: improve one objective as far as it can, with the others held to a goal.
 *
 * @param goal the greatest cost of each objective; infinite for the focus
 * @param thorough whether success would bear on the best compromise, so that a long search pays
 */
record Aim(int focus, double[] goal, boolean thorough) {
    /** Draws aims from the decision maker's thresholds. */
    record Source(Goals goals, Preferences preferences, Yardstick yardstick) {
        /** Only this objective counts. */
        Aim extreme(int focus) {
            double[] goal = new double[goals.size()];
            Arrays.fill(goal, Double.POSITIVE_INFINITY);
            return new Aim(focus, goal, false);
        }

        /** Dominate the anchor. */
        Aim polish(Find anchor, SplittableRandom random) {
            return aim(focus(random, 8), anchor.costs.clone(), true);
        }

        /**
         * Outrank the anchor: lose no more than goes unnoticed, or on criteria that the majority can do without, no
         * more than draws an objection.
         */
        Aim challenge(Find anchor, SplittableRandom random) {
            int focus = focus(random, 1);
            double[] goal = anchor.costs.clone();
            double spareWeight = random.nextInt(4) == 0 ? 0.5 : 1 - preferences.lambda();
            int start = random.nextInt(goal.length);
            for (int i = 0; i < goal.length; i++) {
                int k = (start + i) % goal.length;
                double loss = preferences.get(k).indifference();
                if (k != focus && preferences.get(k).weight() <= spareWeight + 1e-9 && random.nextInt(3) > 0) {
                    spareWeight -= preferences.get(k).weight();
                    loss = Math.max(loss, preferences.get(k).preVeto() - goals.step(k));
                }
                goal[k] += loss;
            }
            return aim(focus, goal, true);
        }

        /** Find another trade-off, up to {@code reach} units from the anchor in either direction. */
        Aim explore(Find anchor, double reach, SplittableRandom random) {
            double[] goal = anchor.costs.clone();
            double radius = StrictMath.pow(reach, random.nextDouble());
            // With many objectives, a goal that tightens half of them is never met.
            double lean = Math.min(0.5, 1.0 / Math.max(1, goal.length - 1));
            for (int k = 0; k < goal.length; k++) {
                double units = radius * random.nextDouble() * (random.nextDouble() < lean ? -1 : 1);
                goal[k] += Math.rint(units * yardstick.unit(k) / goals.step(k)) * goals.step(k);
            }
            return aim(focus(random, 6), goal, false);
        }

        /** Sums have many more values than the other aggregates, so they are the likelier to have room left. */
        private int focus(SplittableRandom random, int oddsForSums) {
            while (true) {
                int k = random.nextInt(goals.size());
                Aggregate aggregate = goals.aggregate(k);
                if (aggregate == Aggregate.MAKESPAN || aggregate == Aggregate.SUM || random.nextInt(oddsForSums) == 0) {
                    return k;
                }
            }
        }

        private static Aim aim(int focus, double[] goal, boolean thorough) {
            goal[focus] = Double.POSITIVE_INFINITY;
            return new Aim(focus, goal, thorough);
        }
    }

    /** Whether the schedule holds the other objectives to the goal. */
    boolean admits(Find find, Goals goals) {
        for (int k = 0; k < goal.length; k++) {
            if (!goals.meets(k, find.costs[k], goal[k])) {
                return false;
            }
        }
        return true;
    }

    /** The least cost of the focus among the admitted schedules; infinite if there is none. */
    double record(List<Find> finds, Goals goals) {
        double record = Double.POSITIVE_INFINITY;
        for (Find find : finds) {
            if (find.costs[focus] < record && admits(find, goals)) {
                record = find.costs[focus];
            }
        }
        return record;
    }

    /** The goal with a cost for the focus too. */
    double[] goalAt(double cost) {
        double[] full = goal.clone();
        full[focus] = cost;
        return full;
    }
}
