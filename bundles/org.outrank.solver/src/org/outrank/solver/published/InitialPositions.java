package org.outrank.solver.published;

import java.util.SplittableRandom;
import org.outrank.base.Tolerance;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;

/** The three kinds of first position (section 3.1 of the paper), as sequences. Each thread needs its own. */
final class InitialPositions {
    private final Instance instance;
    private final Preferences preferences;
    private final IncrementalObjective[] running;
    private final double[] heuristic;

    InitialPositions(Problem problem, Preferences preferences) {
        this.preferences = preferences;
        instance = problem.instance();
        running = IncrementalObjective.of(problem);
        heuristic = new double[instance.machineCount()];
    }

    /** A random order of the tasks and the stars. */
    int[] atRandom(SplittableRandom random) {
        int[] sequence = FastRandom.permutation(instance.taskCount() + instance.machineCount() - 1, random);
        for (int i = 0; i < sequence.length; i++) {
            if (sequence[i] >= instance.taskCount()) {
                sequence[i] = Position.STAR;
            }
        }
        return sequence;
    }

    /** Algorithm 1: in random order, each task goes where the weighted sum of relative worsenings is least. */
    int[] fullGreedy(double[] weights, SplittableRandom random) {
        int[] order = FastRandom.permutation(instance.taskCount(), random);
        int[] machineOf = new int[order.length];
        for (int k = 0; k < running.length; k++) {
            running[k].reset(new int[0]);
        }
        for (int task : order) {
            int[] allowed = instance.allowedMachines(task);
            for (int machine : allowed) {
                heuristic[machine] = 0;
            }
            for (int k = 0; k < running.length; k++) {
                if (weights[k] > 0) {
                    addWorsening(k, weights[k], task, allowed);
                }
            }
            machineOf[task] = leastOf(allowed, random);
            for (int k = 0; k < running.length; k++) {
                if (weights[k] > 0) {
                    running[k].add(task, machineOf[task]);
                }
            }
        }
        return Position.encode(order, machineOf, instance.machineCount());
    }

    /** Algorithm 2. With one objective, the least change is also the least relative change. */
    int[] partialGreedy(int objective, SplittableRandom random) {
        double[] weights = new double[running.length];
        weights[objective] = 1;
        return fullGreedy(weights, random);
    }

    /** Divides by the size of the value so far or, where that is 0, by the largest change that the task can make. */
    private void addWorsening(int k, double weight, int task, int[] allowed) {
        IncrementalObjective incremental = running[k];
        double before = incremental.value();
        double size = Math.abs(before);
        if (size == 0) {
            for (int machine : allowed) {
                size = Math.max(size, Math.abs(incremental.valueWith(task, machine)));
            }
        }
        double factor = size == 0 ? 0 : weight * preferences.get(k).direction().sign() / size;
        for (int machine : allowed) {
            heuristic[machine] += factor * (incremental.valueWith(task, machine) - before);
        }
    }

    /** Ties are frequent, and are broken at random so that they do not pile the tasks on the first machine. */
    private int leastOf(int[] allowed, SplittableRandom random) {
        int best = allowed[0];
        int ties = 1;
        for (int i = 1; i < allowed.length; i++) {
            int machine = allowed[i];
            if (Tolerance.same(heuristic[machine], heuristic[best])) {
                best = random.nextInt(++ties) == 0 ? machine : best;
            } else if (heuristic[machine] < heuristic[best]) {
                best = machine;
                ties = 1;
            }
        }
        return best;
    }
}
