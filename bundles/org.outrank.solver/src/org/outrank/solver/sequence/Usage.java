package org.outrank.solver.sequence;

import java.util.Arrays;

/** What a task adds to a machine's total wherever it stands: its measure, or 1 if that lies above a threshold. */
final class Usage {
    final double[] matrix;
    private final int machines;
    private final int sign;
    private double threshold = Double.NaN;

    Usage(double[] matrix, int machines, int sign) {
        this.matrix = matrix;
        this.machines = machines;
        this.sign = sign;
    }

    /** From now on it counts. Totals that were taken before are out of date. */
    void countAbove(double newThreshold) {
        threshold = newThreshold;
    }

    double value(int task, int machine) {
        return sign * matrix[task * machines + machine];
    }

    double of(int task, int machine) {
        double value = value(task, machine);
        if (Double.isNaN(threshold)) {
            return value;
        }
        return value > threshold ? 1 : 0;
    }

    /** For each task its least value. */
    double[] least(ProblemArrays data) {
        double[] least = new double[data.tasks];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int task = 0; task < least.length; task++) {
            for (int machine : data.choices[task]) {
                least[task] = Math.min(least[task], value(task, machine));
            }
        }
        return least;
    }

    double total(int[] tasks, int count, int machine) {
        double total = 0;
        for (int place = 0; place < count; place++) {
            total += of(tasks[place], machine);
        }
        return total;
    }
}
