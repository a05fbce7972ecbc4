package org.outrank.solver.plus;

import java.util.ArrayList;
import java.util.List;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.bounds.Bounds;

/** The first schedules, each from one pass over the pairs: a greedy blend of all objectives, and the best for each. */
final class Starts {
    private Starts() {}

    /** The blend is made even if the meter refuses it, so that there is always an answer. */
    static List<Find> of(Goals goals, Preferences preferences, Meter meter) {
        List<Find> starts = new ArrayList<>();
        meter.getAsBoolean();
        starts.add(find(goals, blend(goals, preferences)));
        for (int k = 0; k < goals.size() && meter.getAsBoolean(); k++) {
            starts.add(find(
                    goals,
                    Bounds.bestForEachTask(
                            goals.problem(), k, preferences.get(k).direction())));
        }
        return starts;
    }

    private static Find find(Goals goals, int[] machineOf) {
        Schedule schedule = goals.problem().schedule(machineOf);
        return new Find(schedule, goals.costs(schedule.values()), goals.noPrices());
    }

    /** Each task takes the machine with the best weighted sum, in which the load so far counts towards a makespan. */
    private static int[] blend(Goals goals, Preferences preferences) {
        Problem problem = goals.problem();
        Instance instance = problem.instance();
        int machines = instance.machineCount();
        double[][] loads = new double[goals.size()][machines];
        int[] machineOf = new int[instance.taskCount()];
        for (int task = 0; task < machineOf.length; task++) {
            int[] allowed = instance.allowedMachines(task);
            double[] scores = new double[machines];
            for (int k = 0; k < goals.size(); k++) {
                double weight = preferences.get(k).weight()
                        * preferences.get(k).direction().sign();
                addScores(problem.matrix(k), task * machines, allowed, loads[k], weight, scores);
            }
            int best = allowed[0];
            for (int machine : allowed) {
                best = scores[machine] < scores[best] ? machine : best;
            }
            machineOf[task] = best;
            for (int k = 0; k < goals.size(); k++) {
                loads[k][best] +=
                        goals.aggregate(k) == Aggregate.MAKESPAN ? problem.matrix(k)[task * machines + best] : 0;
            }
        }
        return machineOf;
    }

    /** Scales the task's values to their range, so that the units of the measures do not matter. */
    private static void addScores(
            double[] matrix, int row, int[] allowed, double[] loads, double weight, double[] scores) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int machine : allowed) {
            least = Math.min(least, matrix[row + machine]);
            most = Math.max(most, matrix[row + machine]);
        }
        double factor = weight / (most > least ? most - least : Math.abs(most) + 1);
        for (int machine : allowed) {
            scores[machine] += factor * (matrix[row + machine] - least + loads[machine] / 2);
        }
    }
}
