package org.outrank.solver.plus;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.linear.Limit;
import org.outrank.solver.linear.Relaxation;

/** One try at a goal: price its limits, keep the pairs that the prices leave, and search among them. */
final class Attempt {
    private static final double CORE = Tune.of("core", 14);
    private static final double FIXED = Tune.of("fixed", 0.5);
    private static final int STEPS = (int) Tune.of("steps", 40);
    private static final double WARM = Tune.of("warm", 0.05);
    private static final double LAST = Tune.of("last", 0.003);
    private static final double RESHARE = Tune.of("reshare", 0.5);
    private static final int RESHARES = 3;

    /**
     * Where a search ended.
     *
     * @param withinLimits false if this is only the nearest that it came
     */
    record Outcome(Find find, boolean withinLimits) {}

    private final Goals goals;
    private final Instance instance;
    private final SplittableRandom random;
    private final Meter meter;
    private final Audit audit;

    Attempt(Goals goals, SplittableRandom random, Meter meter, Audit audit) {
        this.goals = goals;
        this.random = random;
        this.meter = meter;
        this.audit = audit;
        instance = goals.problem().instance();
    }

    /**
     * @param loose see {@link Goals#limits}
     * @return null if the relaxation shows the limits to be out of reach, or no evaluation is left
     */
    @Nullable
    Outcome run(double[] goal, int[] start, double[][] prices, boolean loose, int patience) {
        if (!meter.getAsBoolean()) {
            return null;
        }
        List<Limit> limits = goals.limits(goal, start, loose, random);
        Relaxation relaxation;
        if (!limits.isEmpty() && limits.get(0).container() > 0 && random.nextDouble() < FIXED) {
            limits = new ArrayList<>(limits);
            limits.replaceAll(Limit::fixed);
            relaxation = relaxWithFixedContainers(limits, start, prices);
        } else {
            relaxation = new Relaxation(instance, limits, prices);
            relaxation = settle(relaxation, start, isCold(limits, prices)) ? relaxation : null;
        }
        if (relaxation == null) {
            return null;
        }
        int machines = instance.machineCount();
        int wanted = (int) (machines * CORE * (0.6 + random.nextDouble() * random.nextDouble() * 2));
        Core core = new Core(relaxation, start, machines, wanted, random);
        TabuSearch search = new TabuSearch(new Loads(core, limits, relaxation), relaxation.gap(), random);
        boolean met = search.run(patience, meter, audit);
        Schedule schedule = goals.problem().schedule(search.nearest());
        if (met && !loose) {
            audit.goalMet(goals, goal, schedule);
        }
        return new Outcome(new Find(schedule, goals.costs(schedule.values()), relaxation.pricesOver(prices)), met);
    }

    /**
     * Where a machine has few containers, which machine has them matters more than their number. Holding them fixed
     * gives each machine a price of its own, and the prices tell where one more is needed most.
     */
    private @Nullable Relaxation relaxWithFixedContainers(List<Limit> limits, int[] start, double[][] known) {
        Limit pool = limits.get(0);
        double[][] prices = known;
        if (random.nextDouble() < RESHARE && prices[pool.slot()].length > 0) {
            handOver(pool, prices[pool.slot()]);
        }
        for (int tries = 0; tries < RESHARES && !meter.isStopped(); tries++) {
            Relaxation relaxation = new Relaxation(instance, limits, prices);
            if (settle(relaxation, start, true)) {
                return relaxation;
            }
            prices = relaxation.pricesOver(prices);
            handOver(pool, relaxation.prices(0));
        }
        return null;
    }

    /** Moves a container from a machine where room is cheap to one where it is dear. */
    private void handOver(Limit pool, double[] prices) {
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

    private boolean isCold(List<Limit> limits, double[][] prices) {
        boolean cold = random.nextInt(8) == 0;
        for (Limit limit : limits) {
            cold |= limit.scope() != Limit.Scope.BAN && prices[limit.slot()].length == 0;
        }
        return cold;
    }

    /** Narrows the gap, in more stages if the prices may have far to go. Tells whether the limits may be met. */
    private boolean settle(Relaxation relaxation, int[] start, boolean cold) {
        int width = Math.max(6, 40 * instance.machineCount() / instance.taskCount());
        if (cold && !stage(relaxation, start, width, 0.4, WARM)) {
            return false;
        }
        for (int tries = 0; tries < 2; tries++) {
            if (!stage(relaxation, start, width, WARM, LAST)) {
                return false;
            }
            if (relaxation.isOpen()) {
                return true;
            }
        }
        return false;
    }

    private boolean stage(Relaxation relaxation, int[] start, int width, double firstLength, double lastLength) {
        if (!meter.getAsBoolean() || !relaxation.relist(width, start, random.nextInt(instance.machineCount()))) {
            return false;
        }
        relaxation.narrow(STEPS, firstLength, lastLength, meter);
        return true;
    }
}
