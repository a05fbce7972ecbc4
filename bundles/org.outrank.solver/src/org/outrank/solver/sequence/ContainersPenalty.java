package org.outrank.solver.sequence;

import org.outrank.base.Tolerance;

/** For a count of containers. The one that is nearest to being saved, or to being begun, counts only in part. */
final class ContainersPenalty extends Penalty {
    private final int total;
    private final int sign;
    private final Usage usage;
    private final double size;

    ContainersPenalty(int total, int sign, Usage usage, double size) {
        super(1);
        this.total = total;
        this.sign = sign;
        this.usage = usage;
        this.size = size;
    }

    @Override
    double cost(WorkingSchedule plan) {
        double count = 0;
        for (MachineSequence sequence : plan.sequences) {
            count += count(sequence.totals[total]);
        }
        return sign * count;
    }

    @Override
    double excess(WorkingSchedule plan) {
        double surplus = cost(plan) - Math.floor(bound);
        if (surplus <= 0) {
            return 0;
        }
        double nearest = 1;
        for (MachineSequence sequence : plan.sequences) {
            double empty = count(sequence.totals[total]) - sequence.totals[total] / size;
            nearest = Math.min(nearest, sign > 0 ? 1 - empty : empty);
        }
        return surplus - (1 - SequenceTuning.LEAST_EXCESS) * (1 - nearest);
    }

    @Override
    double energy(WorkingSchedule plan) {
        return weight * (excess(plan) + (isFocus ? sign * plan.totals[total] / size : 0));
    }

    @Override
    double price(WorkingSchedule plan, MachineSequence sequence, int task, double slackPrice) {
        double before = sequence.totals[total];
        double addition = usage.of(task, sequence.machine);
        return weight
                * sign
                * (slackPrice * addition / size + (1 - slackPrice) * (count(before + addition) - count(before)));
    }

    private double count(double content) {
        return Tolerance.ceil(content / size);
    }
}
