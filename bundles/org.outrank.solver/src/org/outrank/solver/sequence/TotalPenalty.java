package org.outrank.solver.sequence;

import org.jspecify.annotations.Nullable;

/** For a sum over all tasks: of a measure, of the set-ups, of the tardiness, overtime or cost, or of 1 for each late one. */
final class TotalPenalty extends Penalty {
    private final int total;
    private final int sign;
    private final @Nullable Usage usage;

    /** Without a usage, the total is one that a sequence takes from its times. */
    TotalPenalty(int total, int sign, @Nullable Usage usage, double unit) {
        super(unit);
        this.total = total;
        this.sign = sign;
        this.usage = usage;
    }

    @Override
    double cost(WorkingSchedule plan) {
        return sign * plan.totals[total];
    }

    @Override
    double excess(WorkingSchedule plan) {
        double cost = cost(plan);
        return cost > bound ? cost - bound + SequenceTuning.LEAST_EXCESS * unit : 0;
    }

    @Override
    double energy(WorkingSchedule plan) {
        return weight * (isFocus ? cost(plan) : excess(plan));
    }

    @Override
    double price(WorkingSchedule plan, MachineSequence sequence, int task, double slackPrice) {
        double addition = usage == null ? 0 : sign * usage.of(task, sequence.machine);
        return weight * (isFocus ? addition : slackPrice * addition + (1 - slackPrice) * rise(cost(plan), addition));
    }

    @Override
    boolean dependsOnPlace() {
        return usage == null;
    }

    @Override
    void addRates(InsertionRates rates, double slackPrice) {
        double rate = sign * weight * (isFocus ? 1 : slackPrice);
        switch (total) {
            case MachineSequence.SETUP -> rates.setup += rate;
            case MachineSequence.TARDINESS -> rates.tardiness += rate;
            case MachineSequence.OVERTIME -> rates.overtime += rate;
            case MachineSequence.COST -> rates.addCost(rate);
            default -> rates.late += rate;
        }
    }
}
