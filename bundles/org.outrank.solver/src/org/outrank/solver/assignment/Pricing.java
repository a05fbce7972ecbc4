package org.outrank.solver.assignment;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.outrank.scheduling.Instance;
import org.outrank.solver.Tuning;
import org.outrank.solver.exact.ExhaustiveSearch;
import org.outrank.solver.goal.EvaluationCounter;
import org.outrank.solver.linear.Constraint;
import org.outrank.solver.linear.Relaxation;

/**
 * Finds good prices, the multipliers of a {@link Relaxation}, for a set of constraints, in stages of subgradient steps
 * between passes over all pairs.
 */
final class Pricing {

    private final Instance instance;
    private final int[] start;
    private final SplittableRandom random;
    private final EvaluationCounter meter;
    private boolean refuted;

    /** @param start a schedule whose pairs stay on the candidate list */
    Pricing(Instance instance, int[] start, SplittableRandom random, EvaluationCounter meter) {
        this.instance = instance;
        this.start = start;
        this.random = random;
        this.meter = meter;
    }

    /** Null if the constraints seem out of reach. An instance that can be searched exhaustively keeps all its pairs. */
    @Nullable
    Relaxation relax(List<Constraint> constraints, double[][] prices) {
        boolean cold = random.nextInt(8) == 0;
        for (Constraint constraint : constraints) {
            cold |= constraint.scope() != Constraint.Scope.BAN && prices[constraint.slot()].length == 0;
        }
        Relaxation relaxation = new Relaxation(instance, constraints, prices);
        return settle(relaxation, cold) ? relaxation : null;
    }

    /** Whether the last relaxation has proved that no schedule meets its constraints. */
    boolean hasRefuted() {
        return refuted;
    }

    /**
     * Where a machine has few containers, which machine has them matters more than their number. Holding them fixed
     * gives each machine a price of its own, and the prices tell where one more is needed most.
     *
     * @param constraints the first is the containers', whose caps may be shared out anew
     */
    @Nullable
    Relaxation relaxWithFixedContainers(List<Constraint> constraints, double[][] known) {
        Constraint pool = constraints.get(0);
        double[][] prices = known;
        if (random.nextBoolean() && prices[pool.slot()].length > 0) {
            handOver(pool, prices[pool.slot()]);
        }
        for (int tries = 0; tries < Tuning.Prices.RESHARES && !meter.isStopped(); tries++) {
            Relaxation relaxation = new Relaxation(instance, constraints, prices);
            if (settle(relaxation, true)) {
                return relaxation;
            }
            prices = relaxation.pricesOver(prices);
            handOver(pool, relaxation.prices(0));
        }
        return null;
    }

    /** Moves a container from a machine where room is cheap to one where it is dear. */
    private void handOver(Constraint pool, double[] prices) {
        double[] caps = pool.caps();
        int giver = random.nextInt(caps.length);
        int taker = random.nextInt(caps.length);
        for (int i = 0; i < caps.length / 2; i++) {
            int other = random.nextInt(caps.length);
            boolean hasOne = caps[other] >= pool.container();
            giver = hasOne && (prices[other] < prices[giver] || caps[giver] < pool.container()) ? other : giver;
            other = random.nextInt(caps.length);
            taker = prices[other] > prices[taker] ? other : taker;
        }
        caps[giver] -= pool.container();
        caps[taker] += pool.container();
    }

    /** Narrows the gap, in more stages if the prices may have far to go. Tells whether the constraints may be met. */
    private boolean settle(Relaxation relaxation, boolean cold) {
        if (cold && !stage(relaxation, Tuning.Prices.COLD_LENGTH, Tuning.Prices.WARM_LENGTH)) {
            return false;
        }
        for (int tries = 0; tries < 2; tries++) {
            if (!stage(relaxation, Tuning.Prices.WARM_LENGTH, Tuning.Prices.LAST_LENGTH)) {
                return false;
            }
            if (relaxation.isOpen()) {
                return true;
            }
        }
        return false;
    }

    private boolean stage(Relaxation relaxation, double firstLength, double lastLength) {
        int machines = instance.machineCount();
        if (!meter.take(1 + machines / Tuning.Prices.MACHINES_PER_EVALUATION)) {
            return false;
        }
        int width = Math.max(Tuning.Prices.LEAST_WIDTH, ExhaustiveSearch.MOST_TASKS * machines / start.length);
        refuted = !relaxation.relist(width, start, random.nextInt(machines));
        if (!refuted) {
            relaxation.narrow(
                    ExhaustiveSearch.takes(instance) ? Tuning.Prices.FEW_STEPS : Tuning.Prices.STEPS,
                    firstLength,
                    lastLength,
                    meter);
        }
        return !refuted;
    }
}
