package org.outrank.solver.sequence;

import java.util.Arrays;
import java.util.SplittableRandom;

/** For a median or a maximum, which is within its bound when few enough tasks cost more than that. */
final class RankPenalty extends Penalty {
    private final int total;
    private final int sign;
    private final Usage usage;
    private final boolean isMedian;

    /** The usage has the objective's sign. */
    RankPenalty(int total, int sign, Usage usage, boolean isMedian) {
        super(1);
        this.total = total;
        this.sign = sign;
        this.usage = usage;
        this.isMedian = isMedian;
        usage.countAbove(bound);
    }

    @Override
    void setBound(WorkingSchedule plan, double newBound) {
        super.setBound(plan, newBound);
        usage.countAbove(newBound);
        plan.recount();
    }

    @Override
    double cost(WorkingSchedule plan) {
        double[] costs = new double[plan.placed()];
        int count = 0;
        for (MachineSequence sequence : plan.sequences) {
            for (int place = 0; place < sequence.size; place++) {
                costs[count++] = usage.value(sequence.task[place], sequence.machine);
            }
        }
        return rank(costs);
    }

    private double rank(double[] costs) {
        int count = costs.length;
        if (count == 0) {
            return 0;
        }
        Arrays.sort(costs);
        return isMedian ? (costs[(count - 1) / 2] + costs[count / 2]) / 2 : costs[sign > 0 ? count - 1 : 0];
    }

    @Override
    double excess(WorkingSchedule plan) {
        int placed = plan.placed();
        if (placed == 0) {
            return bound < 0 ? 1 : 0;
        }
        double surplus = plan.totals[total] - allowed(placed);
        boolean straddles = isMedian && placed % 2 == 0 && surplus >= 0;
        return straddles ? surplus + (surplus > 0 ? 1 : straddlingExcess(plan)) : Math.max(0, surplus);
    }

    @Override
    double ideal(ProblemArrays data) {
        return rank(usage.least(data));
    }

    @Override
    double costPerExcess(ProblemArrays data) {
        return data.spread(usage.matrix) / (isMedian ? data.tasks : 1);
    }

    @Override
    boolean mayBeRecord(WorkingSchedule plan) {
        return excess(plan) == 0;
    }

    @Override
    double price(WorkingSchedule plan, MachineSequence sequence, int task, double slackPrice) {
        boolean hasRoom = plan.totals[total] + 1 < allowed(plan.data.tasks);
        return weight * (hasRoom ? slackPrice : 1) * usage.of(task, sequence.machine);
    }

    @Override
    int culprit(WorkingSchedule plan, SplittableRandom random) {
        int chosen = NO_MACHINE;
        int seen = 0;
        for (int machine = 0; machine < plan.sequences.length && allowed(plan.placed()) == 0; machine++) {
            if (plan.sequences[machine].totals[total] > 0 && random.nextInt(++seen) == 0) {
                chosen = machine;
            }
        }
        return chosen;
    }

    /** The most tasks that can cost more than the bound while the objective does not. */
    private int allowed(int placed) {
        if (isMedian) {
            return placed / 2;
        }
        return sign > 0 ? 0 : placed - 1;
    }

    /** From 0 to 1, where the bound lies between the middle two. */
    private double straddlingExcess(WorkingSchedule plan) {
        double below = Double.NEGATIVE_INFINITY;
        double above = Double.POSITIVE_INFINITY;
        for (MachineSequence sequence : plan.sequences) {
            for (int place = 0; place < sequence.size; place++) {
                double cost = usage.value(sequence.task[place], sequence.machine);
                if (cost > bound) {
                    above = Math.min(above, cost);
                } else {
                    below = Math.max(below, cost);
                }
            }
        }
        double over = above + below - 2 * bound;
        return over > 0 ? Math.max(SequenceTuning.LEAST_EXCESS, over / (above - below)) : 0;
    }
}
