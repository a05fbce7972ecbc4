package org.outrank.solver.baselines;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.solver.published.Tally;

/** A schedule from which tasks are lifted and on which they are placed, with its values kept up to date. */
final class Draft {
    private final Instance instance;
    private final Tally[] tallies;
    private final double[] factors;
    private final int[] machineOf;
    private final double[] values;

    Draft(Problem problem, Preferences preferences) {
        instance = problem.instance();
        tallies = Tally.of(problem);
        factors = new double[tallies.length];
        for (int k = 0; k < factors.length; k++) {
            factors[k] = preferences.get(k).direction().sign() / typicalSpread(problem.instance(), tallies[k]);
        }
        machineOf = new int[instance.taskCount()];
        values = new double[tallies.length];
    }

    Instance instance() {
        return instance;
    }

    int objectiveCount() {
        return tallies.length;
    }

    Tally tally(int objective) {
        return tallies[objective];
    }

    /** Turns an objective's measure into a cost that can be added to those of the others. */
    double factor(int objective) {
        return factors[objective];
    }

    /** Starts afresh with an assignment, or with no task if it is empty. */
    void reset(int[] assignment) {
        System.arraycopy(assignment, 0, machineOf, 0, assignment.length);
        for (Tally tally : tallies) {
            tally.reset(assignment);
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
        for (Tally tally : tallies) {
            tally.add(task, machine);
        }
    }

    void lift(int task) {
        for (Tally tally : tallies) {
            tally.remove(task, machineOf[task]);
        }
    }

    void move(int task, int machine) {
        lift(task);
        place(task, machine);
    }

    /** The next call overwrites the array. */
    double[] values() {
        for (int k = 0; k < values.length; k++) {
            values[k] = tallies[k].value();
        }
        return values;
    }

    /** Leads over the plateaus of the objectives: of two drafts with the same values, less strain leaves more room. */
    double strain() {
        double strain = 0;
        for (int k = 0; k < factors.length; k++) {
            strain += factors[k] * tallies[k].pressure();
        }
        return strain;
    }

    /** A random task of a complete draft; often a bottleneck of a minimised objective, if that has any. */
    int pressingTask(SplittableRandom random) {
        int k = random.nextInt(tallies.length);
        int task = random.nextInt(machineOf.length);
        int draws = factors[k] > 0 ? 2 * instance.machineCount() : 0;
        while (draws-- > 0 && !tallies[k].isBottleneck(task, machineOf[task])) {
            task = random.nextInt(machineOf.length);
        }
        return task;
    }

    /** How much the choice of machine matters to a task's measure, on average. */
    private static double typicalSpread(Instance instance, Tally tally) {
        double sum = 0;
        for (int t = 0; t < instance.taskCount(); t++) {
            int task = t;
            var measures = Arrays.stream(instance.allowedMachines(task))
                    .mapToDouble(machine -> tally.measure(task, machine))
                    .summaryStatistics();
            sum += measures.getMax() - measures.getMin();
        }
        return sum > 0 ? sum / instance.taskCount() : 1;
    }
}
