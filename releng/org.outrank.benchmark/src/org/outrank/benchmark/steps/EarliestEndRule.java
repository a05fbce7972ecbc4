package org.outrank.benchmark.steps;

import java.util.Arrays;
import org.outrank.benchmark.sequence.Contestant;
import org.outrank.benchmark.sequence.Course;
import org.outrank.benchmark.sequence.Records;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;

/** Plain list scheduling: the step that is ready first goes next, to the machine on which it ends first. */
final class EarliestEndRule implements Contestant {
    @Override
    public String name() {
        return "list";
    }

    @Override
    public Records run(Course course, double seconds) {
        long start = System.nanoTime();
        double value = course.value(sequences(course.problem()));
        Records records = new Records();
        records.add((System.nanoTime() - start) / 1e9, value);
        return records;
    }

    static int[][] sequences(Problem problem) {
        Instance instance = problem.instance();
        int[][] sequences = new int[instance.machineCount()][0];
        double[] free = new double[sequences.length];
        double[] ends = new double[instance.taskCount()];
        Arrays.fill(ends, Double.POSITIVE_INFINITY);
        Precedence precedence = instance.day().precedence();
        for (int count = 0; count < ends.length; count++) {
            int next = -1;
            double soonest = Double.POSITIVE_INFINITY;
            for (int task = 0; task < ends.length; task++) {
                double ready = precedence.depth(task) == 0 ? 0 : precedence.readyAt(task, other -> ends[other]);
                if (Double.isInfinite(ends[task]) && ready < soonest) {
                    next = task;
                    soonest = ready;
                }
            }
            int chosen = -1;
            for (int machine : instance.allowedMachines(next)) {
                double end = Math.max(soonest, free[machine]) + problem.timing().duration(next, machine);
                if (end < ends[next]) {
                    chosen = machine;
                    ends[next] = end;
                }
            }
            free[chosen] = ends[next];
            sequences[chosen] = Schedule.inserted(sequences[chosen], sequences[chosen].length, next);
        }
        return sequences;
    }
}
