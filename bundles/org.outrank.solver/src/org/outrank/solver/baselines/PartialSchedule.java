package org.outrank.solver.baselines;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.solver.published.IncrementalObjective;

/** A schedule from which tasks are lifted and on which they are placed, with its values kept up to date. */
final class PartialSchedule {
    private final Instance instance;
    private final IncrementalObjective[] running;
    private final double[] factors;
    private final int[] machineOf;
    private final double[] values;

    PartialSchedule(Problem problem, Preferences preferences) {
        instance = problem.instance();
        running = IncrementalObjective.of(problem);
        factors = new double[running.length];
        for (int k = 0; k < factors.length; k++) {
            factors[k] = preferences.get(k).direction().sign() / typicalSpread(problem.instance(), running[k]);
        }
        machineOf = new int[instance.taskCount()];
        values = new double[running.length];
    }

    Instance instance() {
        return instance;
    }

    int objectiveCount() {
        return running.length;
    }

    IncrementalObjective incremental(int objective) {
        return running[objective];
    }

    /** Turns an objective's measure into a cost that can be added to those of the others. */
    double factor(int objective) {
        return factors[objective];
    }

    /** Starts afresh with an assignment, or with no task if it is empty. */
    void reset(int[] assignment) {
        System.arraycopy(assignment, 0, machineOf, 0, assignment.length);
        for (IncrementalObjective incremental : running) {
            incremental.reset(assignment);
        }
    }

    int machineOf(int task) {
        return machineOf[task];
    }

    int[] assignment() {
        return machineOf.clone();
    }

    void place(int task, int machine) {
        machineOf[task] = machine;
        for (IncrementalObjective incremental : running) {
            incremental.add(task, machine);
        }
    }

    void lift(int task) {
        for (IncrementalObjective incremental : running) {
            incremental.remove(task, machineOf[task]);
        }
    }

    void move(int task, int machine) {
        lift(task);
        place(task, machine);
    }

    /** The next call overwrites the array. */
    double[] values() {
        for (int k = 0; k < values.length; k++) {
            values[k] = running[k].value();
        }
        return values;
    }

    /** Leads over the plateaus of the objectives: of two drafts with the same values, less strain leaves more room. */
    double strain() {
        double strain = 0;
        for (int k = 0; k < factors.length; k++) {
            strain += factors[k] * running[k].pressure();
        }
        return strain;
    }

    /** A random task of a complete draft; often a bottleneck of a minimised objective, if that has any. */
    int pressingTask(SplittableRandom random) {
        int k = random.nextInt(running.length);
        int task = random.nextInt(machineOf.length);
        int draws = factors[k] > 0 ? 2 * instance.machineCount() : 0;
        while (draws-- > 0 && !running[k].isBottleneck(task, machineOf[task])) {
            task = random.nextInt(machineOf.length);
        }
        return task;
    }

    /** How much the choice of machine matters to a task's measure, on average. */
    private static double typicalSpread(Instance instance, IncrementalObjective incremental) {
        double sum = 0;
        for (int t = 0; t < instance.taskCount(); t++) {
            int task = t;
            var measures = Arrays.stream(instance.allowedMachines(task))
                    .mapToDouble(machine -> incremental.measure(task, machine))
                    .summaryStatistics();
            sum += measures.getMax() - measures.getMin();
        }
        return sum > 0 ? sum / instance.taskCount() : 1;
    }
}
