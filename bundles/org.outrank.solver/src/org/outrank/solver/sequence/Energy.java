package org.outrank.solver.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.outrank.scheduling.Objective;

/** What one annealing lowers: the penalty of its focus, and those of the bounds that it must keep. */
final class Energy {
    /** A greatest cost for an objective, where the cost is its value times the sign. */
    record Bound(int objective, int sign, double cost) {}

    final WorkingSchedule plan;
    /** The penalties of the objectives in the order asked, and then that of the weight left out. */
    final Penalty[] all;

    final Penalty focus;
    final List<Bound> asked;
    final LeftOutPenalty leftOut;
    /** The penalties of the bounds on objectives, in their order. */
    final Penalty[] bounds;
    /** Those of the bounds and of the focus that charge for a machine, whatever the place. */
    final Penalty[] byMachine;

    private final ProblemArrays data;
    private final List<Usage> usages = new ArrayList<>();

    /** The first bound names the focus. Without any, the focus is the weight left out. */
    Energy(ProblemArrays data, List<Bound> asked) {
        this.data = data;
        this.asked = asked;
        for (ProblemArrays.Cap cap : data.caps) {
            usages.add(new Usage(cap.matrix(), data.machines, 1));
        }
        List<Penalty> penalties = new ArrayList<>();
        asked.forEach(bound -> penalties.add(penalty(bound)));
        leftOut = new LeftOutPenalty(data);
        penalties.add(leftOut);
        all = penalties.toArray(Penalty[]::new);
        focus = all[0];
        focus.isFocus = true;

        bounds = Arrays.copyOfRange(all, 1, Math.max(1, asked.size()));
        byMachine = penalties.stream().filter(p -> !p.dependsOnPlace()).toArray(Penalty[]::new);
        plan = new WorkingSchedule(data, usages.toArray(Usage[]::new));
        for (int at = 0; at < asked.size(); at++) {
            all[at].setBound(plan, asked.get(at).cost());
        }
    }

    /** Makes it a weighted sum of the costs, for a construction. The bounds must be those of the objectives in turn. */
    void weighBy(double[] rates) {
        double scale = 0;
        for (int k = 0; k < rates.length; k++) {
            all[k].isFocus = true;
            all[k].weight = rates[k] * all[k].costPerExcess(data);
            scale += all[k].weight * all[k].unit;
        }
        for (int k = 0; k < rates.length && scale > 0; k++) {
            all[k].weight /= scale;
        }
    }

    /** Before there is a record, each focus aims at an ideal that no plan beats. */
    void aimAtIdeals() {
        for (Penalty penalty : all) {
            if (penalty.isFocus) {
                penalty.setBound(plan, penalty.ideal(data));
            }
        }
    }

    SequenceTuning.Perturbation perturbation() {
        if (asked.size() != 1) {
            return SequenceTuning.USUAL;
        }
        if (focus instanceof MakespanPenalty) {
            return SequenceTuning.GENTLE;
        }
        return data.hasDueDates && data.typicalSetup < data.typicalDuration / 8
                ? SequenceTuning.EXCHANGING
                : SequenceTuning.USUAL;
    }

    double value() {
        double energy = 0;
        for (Penalty penalty : all) {
            energy += penalty.energy(plan);
        }
        return energy;
    }

    /** How far the plan is from keeping the bounds on objectives; 0 if it keeps them. */
    double violation() {
        double violation = 0;
        for (Penalty penalty : bounds) {
            violation += penalty.excess(plan) / penalty.unit;
        }
        return violation;
    }

    void adapt(double adaptationRate) {
        for (Penalty penalty : all) {
            penalty.adapt(plan, adaptationRate);
        }
    }

    void addRates(InsertionRates rates, double slackPrice) {
        for (Penalty penalty : all) {
            if (penalty.dependsOnPlace()) {
                penalty.addRates(rates, slackPrice);
            }
        }
    }

    int culprit(SplittableRandom random) {
        return all[random.nextInt(Math.max(1, all.length - 1))].culprit(plan, random);
    }

    private Penalty penalty(Bound bound) {
        Objective objective = data.problem.objectives().get(bound.objective());
        double[] matrix = data.problem.matrix(bound.objective());
        int sign = bound.sign();
        int next = MachineSequence.FIRST_MEASURE + usages.size();
        double time = data.typicalDuration;
        return switch (objective.aggregate()) {
            case SETUP -> new TotalPenalty(MachineSequence.SETUP, sign, null, time / 2);
            case TARDINESS -> new TotalPenalty(MachineSequence.TARDINESS, sign, null, time * data.typicalWorth);
            case OVERTIME -> new TotalPenalty(MachineSequence.OVERTIME, sign, null, time);
            case COST -> new TotalPenalty(MachineSequence.COST, sign, null, data.costSpread(matrix));
            case LATE -> new TotalPenalty(MachineSequence.LATE, sign, null, 1);
            case SUM -> new TotalPenalty(next, sign, use(matrix, 1), data.spread(matrix));
            case CONTAINERS -> new ContainersPenalty(next, sign, use(matrix, 1), objective.containerSize());
            case MEDIAN -> new RankPenalty(next, sign, use(matrix, sign), true);
            case MAX -> new RankPenalty(next, sign, use(matrix, sign), false);
            case MAKESPAN -> {
                boolean isEnd = data.problem.isLastEnd(bound.objective());
                Usage usage = isEnd ? null : use(matrix, 1);
                int total = isEnd ? MachineSequence.END : next;
                double unit = isEnd ? time : data.spread(matrix);
                double loadPrice = asked.size() == 1 ? SequenceTuning.LOAD_PRICE : SequenceTuning.BOUNDED_LOAD_PRICE;
                yield sign > 0
                        ? new MakespanPenalty(total, usage, data.machines, unit, loadPrice)
                        : new MaximisedMakespanPenalty(total, usage, unit);
            }
        };
    }

    private Usage use(double[] matrix, int sign) {
        Usage usage = new Usage(matrix, data.machines, sign);
        usages.add(usage);
        return usage;
    }
}
