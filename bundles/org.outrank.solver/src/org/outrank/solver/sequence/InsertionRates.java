package org.outrank.solver.sequence;

import java.util.Arrays;

/** What an insertion pays for the things that depend on its place in a sequence. */
final class InsertionRates {
    /** For each machine, the price of a unit of its time. */
    final double[] busy;

    double setup;
    double tardiness;
    double late;
    double overtime;
    /** For each machine, the price of each unit by which it ends after {@link #endBound}. */
    final double[] overrun;

    double endBound;

    private final double[] costPerUnit;

    InsertionRates(double[] costPerUnit) {
        this.costPerUnit = costPerUnit;
        busy = new double[costPerUnit.length];
        overrun = new double[costPerUnit.length];
    }

    void reset(double busyRate) {
        Arrays.fill(busy, busyRate);
        setup = 0;
        tardiness = 0;
        late = 0;
        overtime = 0;
        Arrays.fill(overrun, 0);
        endBound = Double.POSITIVE_INFINITY;
    }

    /** Puts this price on each unit of money that the machines' work costs. */
    void addCost(double rate) {
        for (int machine = 0; machine < busy.length; machine++) {
            busy[machine] += rate * costPerUnit[machine];
        }
    }

    /** Whether a delay can save nothing but overtime, so that a partial price is a lower bound. */
    boolean delayCosts() {
        return tardiness >= 0 && late >= 0 && overtime >= 0;
    }

    double overrunAt(int machine, double end) {
        return end > endBound ? overrun[machine] * (end - endBound) : 0;
    }
}
