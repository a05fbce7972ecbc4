package org.outrank.solver.assignment;

import java.util.ArrayList;
import java.util.List;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Solution;

/** The first schedules, by list scheduling: each from one pass over the pairs. */
final class ListScheduling {
    /** How much a machine's load so far counts against it, beside the time of the task itself. */
    private static final double[] BALANCES = {0.15, 1};

    private ListScheduling() {}

    /** Greedy schedules for a weighted sum of the costs. */
    static List<Solution> blends(Costs costs, double[] weights) {
        double[] rates = new double[costs.size()];
        for (int k = 0; k < rates.length; k++) {
            rates[k] = costs.sign(k) * weights[k] / dilution(costs, k);
        }
        List<Solution> blends = new ArrayList<>();
        for (double balance : BALANCES) {
            blends.add(costs.find(blend(costs, rates, balance), new double[0][]));
        }
        return blends;
    }

    /** About how much of a measure, spread over the tasks, makes one unit of its objective. */
    private static double dilution(Costs costs, int k) {
        Problem problem = costs.problem();
        return switch (costs.aggregate(k)) {
            case TARDINESS, LATE, SETUP, OVERTIME, COST -> throw new IllegalArgumentException("The order matters");
            case SUM -> 1;
            case MAKESPAN -> problem.instance().machineCount();
            case CONTAINERS -> problem.objectives().get(k).containerSize();
            case MEDIAN, MAX -> problem.instance().taskCount();
        };
    }

    private static int[] blend(Costs costs, double[] rates, double balance) {
        Problem problem = costs.problem();
        Instance instance = problem.instance();
        int machines = instance.machineCount();
        double[] burdens = new double[machines];
        int[] machineOf = new int[instance.taskCount()];
        for (int task = 0; task < machineOf.length; task++) {
            int[] allowed = instance.allowedMachines(task);
            double[] scores = burdens.clone();
            for (int k = 0; k < rates.length; k++) {
                addScores(problem.matrix(k), task * machines, rates[k], scores);
            }
            int best = allowed[0];
            for (int machine : allowed) {
                best = scores[machine] < scores[best] ? machine : best;
            }
            machineOf[task] = best;
            for (int k = 0; k < rates.length; k++) {
                if (costs.aggregate(k) == Aggregate.MAKESPAN) {
                    burdens[best] += balance * rates[k] * problem.matrix(k)[task * machines + best];
                }
            }
        }
        return machineOf;
    }

    private static void addScores(double[] matrix, int row, double rate, double[] scores) {
        for (int machine = 0; machine < scores.length; machine++) {
            scores[machine] += rate * matrix[row + machine];
        }
    }
}
