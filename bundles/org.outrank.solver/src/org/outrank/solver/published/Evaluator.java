package org.outrank.solver.published;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;

/** Computes a position's objective values in time linear in its length. Each thread needs its own. */
final class Evaluator {
    private final Instance instance;
    private final Objective[] objectives;
    private final double[][] matrices;
    private final boolean allowsEveryPair;

    /** The matrix index of each task on its machine, machine by machine, and where each machine's tasks end. */
    private final int[] pairs;

    private final int[] ends;
    private final Median median;

    Evaluator(Problem problem) {
        instance = problem.instance();
        objectives = problem.objectives().toArray(Objective[]::new);
        matrices =
                IntStream.range(0, objectives.length).mapToObj(problem::matrix).toArray(double[][]::new);
        int machines = instance.machineCount();
        allowsEveryPair = IntStream.range(0, instance.taskCount())
                .mapToObj(instance::allowedMachines)
                .allMatch(allowed -> allowed.length == machines);
        pairs = new int[instance.taskCount()];
        ends = new int[machines];
        median = new Median(pairs.length);
    }

    Position evaluated(int[] sequence, SplittableRandom random) {
        Position position = new Position(sequence, new double[objectives.length]);
        evaluate(position, random);
        return position;
    }

    /** Fills in the values, after moving each task that may not run where it stands to a random allowed machine. */
    void evaluate(Position position, SplittableRandom random) {
        if (!allowsEveryPair) {
            repair(position, random);
        }
        decode(position.sequence());
        for (int k = 0; k < objectives.length; k++) {
            double[] matrix = matrices[k];
            position.values()[k] = switch (objectives[k].aggregate()) {
                case TARDINESS, LATE, SETUP, OVERTIME, COST -> throw new IllegalArgumentException("The order matters");
                case SUM -> total(matrix, 0, pairs.length);
                case MAX -> max(matrix);
                case MEDIAN -> median.of(matrix, pairs);
                case MAKESPAN -> makespan(matrix);
                case CONTAINERS -> containers(matrix, objectives[k].containerSize());
            };
        }
    }

    private void repair(Position position, SplittableRandom random) {
        int[] machineOf = position.machineOf(pairs.length);
        boolean changed = false;
        for (int task = 0; task < machineOf.length; task++) {
            if (!instance.isAllowed(task, machineOf[task])) {
                int[] allowed = instance.allowedMachines(task);
                machineOf[task] = allowed[random.nextInt(allowed.length)];
                changed = true;
            }
        }
        if (changed) {
            int[] repaired = Position.encode(position.sequence(), machineOf, ends.length);
            System.arraycopy(repaired, 0, position.sequence(), 0, repaired.length);
        }
    }

    private void decode(int[] sequence) {
        int machine = 0;
        int count = 0;
        for (int element : sequence) {
            if (element == Position.STAR) {
                ends[machine++] = count;
            } else {
                pairs[count++] = element * ends.length + machine;
            }
        }
        ends[machine] = count;
    }

    private double total(double[] matrix, int from, int to) {
        double total = 0;
        for (int i = from; i < to; i++) {
            total += matrix[pairs[i]];
        }
        return total;
    }

    private double max(double[] matrix) {
        double max = Double.NEGATIVE_INFINITY;
        for (int pair : pairs) {
            max = Math.max(max, matrix[pair]);
        }
        return max;
    }

    private double makespan(double[] matrix) {
        double makespan = Double.NEGATIVE_INFINITY;
        int from = 0;
        for (int end : ends) {
            makespan = Math.max(makespan, total(matrix, from, end));
            from = end;
        }
        return makespan;
    }

    private double containers(double[] matrix, double size) {
        double containers = 0;
        int from = 0;
        for (int end : ends) {
            containers += Tolerance.ceil(total(matrix, from, end) / size);
            from = end;
        }
        return containers;
    }
}
