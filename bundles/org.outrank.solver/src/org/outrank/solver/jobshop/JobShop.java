package org.outrank.solver.jobshop;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Timing;

/** A problem as the arrays that the search reads. Nobody writes to them. */
final class JobShop {
    final int tasks;
    final int machines;
    final Timing timing;
    final Precedence precedence;
    final boolean hasSetups;
    final int[][] ahead;
    final int[][] followers;
    final double[] waiting;
    final double[] release;

    /** The machines that may take each task. */
    final int[][] choices;

    JobShop(Problem problem) {
        Instance instance = problem.instance();
        Day day = instance.day();
        tasks = instance.taskCount();
        machines = instance.machineCount();
        timing = problem.timing();
        precedence = day.precedence();
        hasSetups = day.setups().size() > 0;
        ahead = IntStream.range(0, tasks).mapToObj(precedence::ahead).toArray(int[][]::new);
        followers = IntStream.range(0, tasks).mapToObj(precedence::followers).toArray(int[][]::new);
        waiting = IntStream.range(0, tasks).mapToDouble(precedence::waiting).toArray();
        release = day.tasks().stream().mapToDouble(rule -> rule.release()).toArray();
        choices = new int[tasks][];
        Arrays.setAll(choices, instance::allowedMachines);
    }

    /** Stands for no task. It is an index, so that arrays with one more place need no test for it. */
    int none() {
        return tasks;
    }

    /** Either task may be {@link #none}. */
    double setup(int machine, int before, int task) {
        return !hasSetups || task == tasks ? 0 : timing.setup(machine, before == tasks ? Timing.NO_TASK : before, task);
    }

    /** The soonest start that the machine allows the task, behind one that ends at this time. */
    double free(int machine, int before, double end, int task) {
        return (before == tasks ? timing.opening(machine) : end) + setup(machine, before, task);
    }

    /** The soonest start that its release and the tasks ahead allow, if they have these ends. */
    double ready(int task, double[] ends) {
        double ready = release[task];
        for (int other : ahead[task]) {
            ready = later(ready, ends[other] + waiting[task]);
        }
        return ready;
    }

    /** The time that its followers need after its end, if each needs so long from its own start. */
    double needed(int task, double[] remaining) {
        double needed = 0;
        for (int other : followers[task]) {
            needed = later(needed, remaining[other] + waiting[other]);
        }
        return needed;
    }

    /** Quicker than {@link Math#max}, which must heed NaN. */
    static double later(double one, double other) {
        return one > other ? one : other;
    }
}
