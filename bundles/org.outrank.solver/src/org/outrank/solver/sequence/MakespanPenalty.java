package org.outrank.solver.sequence;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * For the last end, or the largest machine total of a measure, when less is better. Every machine pays for what it has
 * above the bound. As the focus it also pays for all its load, at a price that rises while it is above: like a
 * Lagrange multiplier, that price draws work from the scarce machines before they overflow.
 */
final class MakespanPenalty extends Penalty {
    private final int peak;
    private final int load;
    private final @Nullable Usage usage;
    private final double[] scarcity;
    private final double loadPrice;

    /** Without a usage, it is about the last end. */
    MakespanPenalty(int total, @Nullable Usage usage, int machines, double unit, double loadPrice) {
        super(unit);
        this.usage = usage;
        this.loadPrice = loadPrice;
        peak = total;
        load = usage == null ? MachineSequence.BUSY : total;
        scarcity = new double[machines];
        Arrays.fill(scarcity, 1);
    }

    @Override
    double cost(WorkingSchedule plan) {
        double most = Double.NEGATIVE_INFINITY;
        for (MachineSequence sequence : plan.sequences) {
            most = sequence.totals[peak] > most ? sequence.totals[peak] : most;
        }
        return most;
    }

    @Override
    double excess(WorkingSchedule plan) {
        double excess = 0;
        for (MachineSequence sequence : plan.sequences) {
            excess += sequence.totals[peak] > bound ? sequence.totals[peak] - bound : 0;
        }
        return excess > 0 && !isFocus ? excess + SequenceTuning.LEAST_EXCESS * unit : excess;
    }

    @Override
    double energy(WorkingSchedule plan) {
        if (!isFocus) {
            return weight * excess(plan);
        }
        double energy = 0;
        for (MachineSequence sequence : plan.sequences) {
            double over = sequence.totals[peak] > bound ? sequence.totals[peak] - bound : 0;
            energy += scarcity[sequence.machine] * (over + loadPrice * sequence.totals[load]);
        }
        return weight * energy;
    }

    @Override
    double price(WorkingSchedule plan, MachineSequence sequence, int task, double slackPrice) {
        double addition = usage == null ? 0 : usage.of(task, sequence.machine);
        return weight
                * scarcity[sequence.machine]
                * (loadPrice(slackPrice) * addition + rise(sequence.totals[peak], addition));
    }

    @Override
    double ideal(ProblemArrays data) {
        return usage == null ? data.evenEnd() : Arrays.stream(usage.least(data)).sum() / data.machines;
    }

    @Override
    double costPerExcess(ProblemArrays data) {
        return 1 / Math.sqrt(data.machines);
    }

    @Override
    boolean dependsOnPlace() {
        return usage == null;
    }

    @Override
    void addRates(InsertionRates rates, double slackPrice) {
        for (int machine = 0; machine < scarcity.length; machine++) {
            rates.busy[machine] += weight * scarcity[machine] * loadPrice(slackPrice);
            rates.overrun[machine] += weight * scarcity[machine];
        }
        rates.endBound = Math.min(rates.endBound, bound);
    }

    @Override
    int culprit(WorkingSchedule plan, SplittableRandom random) {
        int chosen = NO_MACHINE;
        int seen = 0;
        for (MachineSequence sequence : plan.sequences) {
            if (sequence.totals[peak] > bound && random.nextInt(++seen) == 0) {
                chosen = sequence.machine;
            }
        }
        return chosen;
    }

    @Override
    void adapt(WorkingSchedule plan, double adaptationRate) {
        super.adapt(plan, adaptationRate);
        if (isFocus) {
            double sum = 0;
            for (MachineSequence sequence : plan.sequences) {
                double rise = sequence.totals[peak] > bound ? SequenceTuning.SCARCITY_RISE * adaptationRate : 0;
                scarcity[sequence.machine] += rise * scarcity[sequence.machine]
                        + SequenceTuning.SCARCITY_FADE * adaptationRate * (1 - scarcity[sequence.machine]);
                sum += scarcity[sequence.machine];
            }
            for (int machine = 0; machine < scarcity.length; machine++) {
                scarcity[machine] *= scarcity.length / sum;
            }
        }
    }

    private double loadPrice(double slackPrice) {
        return loadPrice * (isFocus ? 1 : slackPrice);
    }
}
