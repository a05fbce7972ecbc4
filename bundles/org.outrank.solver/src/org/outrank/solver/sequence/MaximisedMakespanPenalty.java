package org.outrank.solver.sequence;

import org.jspecify.annotations.Nullable;

/** For a makespan of which more is asked: one machine with enough will do, so a task is paid for what it adds to the longest. */
final class MaximisedMakespanPenalty extends Penalty {
    private final int total;
    private final @Nullable Usage usage;

    /** Without a usage, it is about the last end. */
    MaximisedMakespanPenalty(int total, @Nullable Usage usage, double unit) {
        super(unit);
        this.total = total;
        this.usage = usage;
    }

    @Override
    double cost(WorkingSchedule plan) {
        double most = Double.NEGATIVE_INFINITY;
        for (MachineSequence sequence : plan.sequences) {
            most = Math.max(most, sequence.totals[total]);
        }
        return -most;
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
        double addition =
                usage == null ? plan.data.timing.duration(task, sequence.machine) : usage.of(task, sequence.machine);
        return -weight * (isFocus ? 1 : slackPrice) * Math.max(0, sequence.totals[total] + addition + cost(plan));
    }
}
