package org.outrank.solver.sequence;

import java.util.Arrays;

/**
 * For the weight that is left out. As the focus, a task grows dearer while it stays out, so that easier ones take its
 * place there, as with the absence counters of Christiaens and Vanden Berghe. Saving machine time makes room.
 */
final class LeftOutPenalty extends Penalty {
    private final ProblemArrays data;
    private final double[] urgency;
    private SequenceTuning.Urgency manner = SequenceTuning.SELECTIVE;

    LeftOutPenalty(ProblemArrays data) {
        super(data.typicalWorth);
        this.data = data;
        urgency = new double[data.tasks];
        Arrays.fill(urgency, 1);
    }

    void insist() {
        manner = SequenceTuning.INSISTENT;
    }

    @Override
    double cost(WorkingSchedule plan) {
        return plan.worthLeftOut();
    }

    @Override
    double excess(WorkingSchedule plan) {
        double cost = cost(plan);
        return cost > bound ? cost - bound + unit : 0;
    }

    @Override
    double energy(WorkingSchedule plan) {
        if (!isFocus) {
            return weight * excess(plan);
        }
        double worth = 0;
        for (int at = 0; at < plan.outCount; at++) {
            worth += urgency[plan.out[at]] * data.worth[plan.out[at]];
        }
        return weight * worth + manner.roomPrice() * plan.totals[MachineSequence.BUSY] / data.typicalDuration;
    }

    @Override
    double price(WorkingSchedule plan, MachineSequence sequence, int task, double slackPrice) {
        return 0;
    }

    @Override
    boolean dependsOnPlace() {
        return true;
    }

    @Override
    void addRates(InsertionRates rates, double slackPrice) {
        for (int machine = 0; machine < data.machines && isFocus; machine++) {
            rates.busy[machine] += manner.roomPrice() / data.typicalDuration;
        }
    }

    @Override
    void adapt(WorkingSchedule plan, double adaptationRate) {
        super.adapt(plan, adaptationRate);
        if (isFocus) {
            for (int task = 0; task < urgency.length; task++) {
                urgency[task] += manner.fade() * adaptationRate * (1 - urgency[task]);
            }
            for (int at = 0; at < plan.outCount; at++) {
                urgency[plan.out[at]] += manner.rise() * adaptationRate;
            }
        }
    }
}
