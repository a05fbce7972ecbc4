package org.outrank.solver.plus;

import java.util.SplittableRandom;

/**
 * Looks for a schedule within the limits. Each step picks a cap that is exceeded and makes the best ejection chain
 * through its machine; a task may not go straight back. Caps that stay exceeded gain weight, which lifts the search
 * out of local minima, and reduced costs gain weight while they use up too much of the relaxation's gap.
 */
final class TabuSearch {
    private static final double RAISE = Tune.of("raise", 0.1);
    private static final double FADE = Tune.of("fade", 0.01);
    private static final double GAP_SHARE = Tune.of("phi", 0.7);
    private static final double THRIFT_RATE = Tune.of("rate", 0.01);
    private static final double LEAST_THRIFT = Tune.of("amin", 0.05);
    private static final double MOST_THRIFT = Tune.of("amax", 3);
    private static final int TENURE = (int) Tune.of("tenure", 2);
    private static final int TENURE_SPREAD = (int) Tune.of("spread", 6);
    private static final double FORCE = Tune.of("force", 1);

    private final Loads loads;
    private final Core core;
    private final double gap;
    private final SplittableRandom random;
    private final int[] barredUntil;
    private final Chains chains;
    private final int[] exceeded;
    private final int[] nearest;
    private int exceededCount;
    private double leastExcess = Double.POSITIVE_INFINITY;
    private double thrift = 0.5;

    TabuSearch(Loads loads, double gap, SplittableRandom random) {
        this.loads = loads;
        this.gap = gap;
        this.random = random;
        core = loads.core;
        barredUntil = new int[core.none];
        chains = new Chains(loads, barredUntil);
        exceeded = new int[loads.excess.length];
        nearest = loads.current.clone();
    }

    /**
     * Searches until the limits are met, or until it has come no nearer for {@code patience} steps.
     *
     * @return whether the limits are met
     */
    boolean run(int patience, Meter meter, Audit audit) {
        loads.tradeContainers();
        survey();
        int lastGain = 0;
        for (int step = 1; exceededCount > 0 && step - lastGain <= patience && meter.getAsBoolean(); step++) {
            chains.search(machineOf(exceeded[random.nextInt(exceededCount)]), step, thrift, random);
            if (chains.change < 0 || random.nextDouble() < FORCE) {
                move(step, audit);
            }
            lastGain = survey() ? step : lastGain;
            if (chains.change >= 0) {
                adaptWeights();
            }
        }
        return exceededCount == 0;
    }

    /** The machines of the schedule that came nearest to the limits. */
    int[] nearest() {
        int[] machineOf = new int[nearest.length];
        for (int task = 0; task < machineOf.length; task++) {
            machineOf[task] = core.machine[nearest[task]];
        }
        return machineOf;
    }

    private void move(int step, Audit audit) {
        audit.beforeMove(loads, chains, thrift);
        for (int i = 0; i < chains.length; i++) {
            int option = chains.best[i];
            barredUntil[loads.current[core.task[option]]] = step + 1 + TENURE + random.nextInt(TENURE_SPREAD);
            loads.take(option);
        }
        audit.afterMove(loads);
        loads.tradeContainers();
    }

    /** Lists the exceeded caps, and tells whether this schedule is the nearest so far. */
    private boolean survey() {
        exceededCount = 0;
        double total = 0;
        for (int row = 0; row < exceeded.length; row++) {
            if (loads.excess[row] > 0) {
                exceeded[exceededCount++] = row;
                total += loads.baseWeight[row] * loads.excess[row];
            }
        }
        if (total >= leastExcess * (1 - 1e-9)) {
            return false;
        }
        leastExcess = total;
        System.arraycopy(loads.current, 0, nearest, 0, nearest.length);
        return true;
    }

    private void adaptWeights() {
        for (int row = 0; row < exceeded.length; row++) {
            double base = loads.baseWeight[row];
            loads.weight[row] += loads.excess[row] > 0 ? RAISE * base : FADE * (base - loads.weight[row]);
        }
        loads.reweigh();
        thrift *= loads.reducedCost() > GAP_SHARE * gap ? 1 + THRIFT_RATE : 1 - THRIFT_RATE;
        thrift = Math.max(LEAST_THRIFT, Math.min(MOST_THRIFT, thrift));
    }

    /** A total belongs to no machine, so one is drawn on which some task would use less of it. */
    private int machineOf(int row) {
        if (row < loads.totals) {
            return row / loads.perMachine;
        }
        int limit = loads.limitOf(row);
        int start = random.nextInt(core.none);
        int option = start;
        for (int tries = 0; tries < Math.min(core.none, 200); tries++) {
            option = random.nextInt(core.none);
            if (core.use[option * core.limits + limit]
                    < core.use[loads.current[core.task[option]] * core.limits + limit]) {
                break;
            }
        }
        return core.machine[option];
    }
}
