package org.outrank.solver.sequence;

import java.util.SplittableRandom;

/**
 * A bound on one objective's cost, as a term of the energy that the annealing lowers. The bound of the focus lies just
 * below the record. The weight of any other rises while its bound is broken and falls while it is kept.
 */
abstract class Penalty {
    static final int NO_MACHINE = -1;

    /** About how much the excess changes when one task moves. */
    final double unit;

    double weight;
    double bound = Double.POSITIVE_INFINITY;
    boolean isFocus;

    Penalty(double unit) {
        this.unit = unit;
        weight = 1 / unit;
    }

    /** The objective's value, with the sign that makes less better. */
    abstract double cost(WorkingSchedule plan);

    /** 0 if the cost is within the bound. It falls as the plan comes nearer, even while the cost stands still. */
    abstract double excess(WorkingSchedule plan);

    /**
     * What it charges for a task anywhere on a sequence.
     *
     * @param slackPrice from 0 to 1: the price of the slack below the bound, which later insertions may need
     */
    abstract double price(WorkingSchedule plan, MachineSequence sequence, int task, double slackPrice);

    /** Whether it charges by {@link #addRates} instead of by {@link #price}. */
    boolean dependsOnPlace() {
        return false;
    }

    void addRates(InsertionRates rates, double slackPrice) {}

    /** A bound to aim at while a first plan is built. */
    double ideal(ProblemArrays data) {
        return Double.POSITIVE_INFINITY;
    }

    /** About how much the cost changes with a unit of excess. */
    double costPerExcess(ProblemArrays data) {
        return 1;
    }

    double energy(WorkingSchedule plan) {
        return weight * excess(plan);
    }

    /** Whether it is worth asking for the cost in search of a record. */
    boolean mayBeRecord(WorkingSchedule plan) {
        return true;
    }

    /** A machine that is to blame for the excess, if any is more than the others. */
    int culprit(WorkingSchedule plan, SplittableRandom random) {
        return NO_MACHINE;
    }

    void setBound(WorkingSchedule plan, double newBound) {
        bound = newBound;
    }

    void adapt(WorkingSchedule plan, double adaptationRate) {
        if (!isFocus) {
            double factor = excess(plan) > 0 ? 1 + adaptationRate : 1 / (1 + SequenceTuning.RELIEF * adaptationRate);
            weight = Math.max(
                    SequenceTuning.LEAST_WEIGHT / unit, Math.min(SequenceTuning.MOST_WEIGHT / unit, weight * factor));
        }
    }

    /** By how much an addition to a total raises its excess over the bound. */
    final double rise(double total, double addition) {
        double after = total + addition;
        return (after > bound ? after - bound : 0) - (total > bound ? total - bound : 0);
    }
}
