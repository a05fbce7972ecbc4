package org.outrank.solver.assignment;

import java.util.SplittableRandom;
import org.outrank.solver.Tuning;
import org.outrank.solver.goal.EvaluationCounter;

/**
 * Tabu search with ejection chains and adaptive penalty weights, after Yagiura, Ibaraki and Glover 2004, doi
 * 10.1287/ijoc.1030.0036. It looks for a schedule within the constraints. Each step picks a cap that is exceeded and
 * makes the best ejection chain through its machine; a task may not go straight back. Caps that stay exceeded gain
 * weight, which lifts the search out of local minima, and reduced costs gain weight while they use up too much of the
 * relaxation's gap.
 */
final class TabuSearch {

    private final Loads loads;
    private final Core core;
    private final double gap;
    private final SplittableRandom random;
    private final int[] barredUntil;
    private final EjectionChains chains;
    private final int[] exceeded;
    private final int[] nearest;
    private int exceededCount;
    private double leastExcess = Double.POSITIVE_INFINITY;
    private double costWeight = Tuning.Tabu.FIRST_COST_WEIGHT;
    private int step;

    TabuSearch(Loads loads, double gap, SplittableRandom random) {
        this.loads = loads;
        this.gap = gap;
        this.random = random;
        core = loads.core;
        barredUntil = new int[core.none];
        chains = new EjectionChains(loads, barredUntil);
        exceeded = new int[loads.excess.length];
        nearest = loads.current.clone();
    }

    /**
     * Searches until the constraints are met, or until it has come no nearer for {@code patience} steps.
     *
     * @return whether the constraints are met
     */
    boolean run(int patience, EvaluationCounter meter, AssignmentAudit audit) {
        loads.tradeContainers();
        survey();
        int lastGain = step;
        while (exceededCount > 0 && step - lastGain < patience && meter.getAsBoolean()) {
            step++;
            chains.search(machineOf(exceeded[random.nextInt(exceededCount)]), step, costWeight, random);
            if (chains.change < 0 || random.nextDouble() < Tuning.Tabu.UPHILL) {
                move(audit);
            }
            lastGain = survey() ? step : lastGain;
            if (chains.change >= 0) {
                adaptWeights();
            }
        }
        return exceededCount == 0;
    }

    /** The machines of the schedule that came nearest to the constraints. */
    int[] nearest() {
        int[] machineOf = new int[nearest.length];
        for (int task = 0; task < machineOf.length; task++) {
            machineOf[task] = core.machine[nearest[task]];
        }
        return machineOf;
    }

    private void move(AssignmentAudit audit) {
        audit.beforeMove(loads, chains, costWeight);
        for (int i = 0; i < chains.length; i++) {
            int option = chains.best[i];
            barredUntil[loads.current[core.task[option]]] = step + 2 + random.nextInt(Tuning.Tabu.LONGEST_TENURE);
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
            loads.weight[row] +=
                    loads.excess[row] > 0 ? Tuning.Tabu.RAISE * base : Tuning.Tabu.FADE * (base - loads.weight[row]);
        }
        loads.reweigh();
        costWeight *= loads.reducedCost() > Tuning.Tabu.GAP_SHARE * gap
                ? 1 + Tuning.Tabu.COST_WEIGHT_RATE
                : 1 - Tuning.Tabu.COST_WEIGHT_RATE;
        costWeight = Math.max(Tuning.Tabu.LEAST_COST_WEIGHT, Math.min(Tuning.Tabu.MOST_COST_WEIGHT, costWeight));
    }

    /** A total belongs to no machine, so one is drawn on which some task would use less of it. */
    private int machineOf(int row) {
        if (row < loads.totals) {
            return row / loads.perMachine;
        }
        int constraint = loads.constraintOf(row);
        int option = 0;
        for (int tries = 0; tries < Math.min(core.none, 200); tries++) {
            option = random.nextInt(core.none);
            if (core.use[option * core.constraints + constraint]
                    < core.use[loads.current[core.task[option]] * core.constraints + constraint]) {
                break;
            }
        }
        return core.machine[option];
    }
}
