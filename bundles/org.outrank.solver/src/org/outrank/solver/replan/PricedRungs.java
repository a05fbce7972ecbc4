package org.outrank.solver.replan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.base.Texts;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Solution;

/**
 * Finds a handful of rungs on a large day, by a few long annealing runs from the plan outwards. Each lowers the sum of
 * the costs at the decision maker's rates, and raises the price of a move until it keeps to its number of moves. The
 * last may move every task. The rungs are then chosen among all that the runs have met.
 */
final class PricedRungs {
    /** So many numbers of moves are tried between the fewest and any, in steps that grow by one factor. */
    private static final int STEPS = 5;

    /** The last of them moves this share of the tasks that could stay. */
    private static final double WIDEST_SHARE = 0.3;

    /** A run is as long as so many brief goals: this over the number of tasks, within limits. */
    private static final double LENGTH_TIMES_TASKS = 960;

    private static final double SHORTEST = 1.5;
    private static final double LONGEST = 5;

    private final RungChoice choice;
    private final RepairPool pool;
    private final int movable;

    /** @param movable the number of tasks that have not started */
    PricedRungs(RungChoice choice, int movable) {
        this.choice = choice;
        this.movable = movable;
        pool = choice.pool();
    }

    List<Solution> find(Progress progress) {
        double[] rates = pool.rates();
        int[] steps = steps();
        double length = Math.max(SHORTEST, Math.min(LONGEST, LENGTH_TIMES_TASKS / movable));
        for (int at = 0; at < steps.length && !pool.isStopped(); at++) {
            boolean isFree = at == steps.length - 1;
            progress.report(
                    (double) at / steps.length,
                    isFree ? "Trying any number of moves" : "Trying " + Texts.count(steps[at], "move"));
            step(rates, isFree ? Double.POSITIVE_INFINITY : steps[at], isFree ? 2 * length : length);
        }
        List<Solution> rungs = new ArrayList<>(
                List.of(choice.ranked(pool.moves(pool.fewestMoves())).get(0)));
        for (int moves : steps) {
            choice.above(rungs, moves).ifPresent(rung -> choice.add(rungs, rung));
        }
        return rungs;
    }

    private void step(double[] rates, double moves, double length) {
        Solution below = choice.ranked((int) moves).get(0);
        Goal least = pool.goal(rates, pool.unbounded(), moves);
        pool.pursue(List.of(least, least), length);
        Solution found = pool.nearest(least);
        if (found != below && !choice.improves(pool.values(found), pool.values(below))) {
            // The sum has made a trade that the preferences refuse, so only gains that cost nothing are left.
            Goal nowhereWorse = pool.goal(rates, below.costs(), moves);
            pool.pursue(List.of(nowhereWorse, nowhereWorse), length / 2);
        }
    }

    private int[] steps() {
        int least = pool.moves(pool.fewestMoves());
        double widest = Math.max(1, WIDEST_SHARE * (movable - least));
        return IntStream.rangeClosed(0, STEPS + 1)
                .map(step -> step == 0
                        ? least
                        : step > STEPS
                                ? Integer.MAX_VALUE
                                : least + (int) Math.round(StrictMath.pow(widest, (double) step / STEPS)))
                .distinct()
                .toArray();
    }
}
