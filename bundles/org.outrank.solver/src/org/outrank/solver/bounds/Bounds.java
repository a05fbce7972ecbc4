package org.outrank.solver.bounds;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.base.Tolerance;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.TaskRule;
import org.outrank.solver.goal.Costs;

/**
 * For each objective on its own, a value that no schedule of all tasks can better, or infinity. Without a day's rules,
 * it is the optimum itself for a sum, a median, a max and a maximised makespan. A minimised makespan gets a Lagrangian
 * bound, and containers one from their total content. Each takes a few passes over the pairs.
 */
public final class Bounds {
    private Bounds() {}

    /** Lower bounds for minimised objectives, upper bounds for maximised ones. If cancelled, they are only weaker. */
    public static double[] of(Problem problem, List<Direction> directions, Progress progress) {
        double[] bounds = new double[directions.size()];
        for (int k = 0; k < bounds.length; k++) {
            progress.report(
                    (double) k / bounds.length,
                    "Bounding " + problem.objectives().get(k).name());
            bounds[k] = of(problem, k, directions.get(k), progress);
        }
        return bounds;
    }

    /** The schedule that gives each task the machine with its best value of one objective's measure. */
    public static int[] bestForEachTask(Problem problem, int objective, Direction direction) {
        Instance instance = problem.instance();
        double[] matrix = problem.matrix(objective);
        int sign = direction.sign();
        int[] machineOf = new int[instance.taskCount()];
        for (int task = 0; task < machineOf.length; task++) {
            int row = task * instance.machineCount();
            int best = instance.allowedMachines(task)[0];
            for (int machine : instance.allowedMachines(task)) {
                best = sign * matrix[row + machine] < sign * matrix[row + best] ? machine : best;
            }
            machineOf[task] = best;
        }
        return machineOf;
    }

    /** Whether it is proven that the day has no room for all its tasks. */
    public static boolean isOverfull(Problem problem, Progress progress) {
        Costs costs =
                new Costs(problem, Collections.nCopies(problem.objectives().size(), Direction.MIN));
        return new Refuter(costs, progress).refutes(costs.unbounded());
    }

    /** The bounds, made tighter where the day's rules or a timetable have a say, given a schedule of all tasks. */
    public static double[] of(Problem problem, List<Direction> directions, Schedule known, Progress progress) {
        double[] bounds = of(problem, directions, progress);
        if (problem.instance().day().restricts() || problem.dependsOnOrder()) {
            Costs costs = new Costs(problem, directions);
            Refuter refuter = new Refuter(costs, progress);
            for (int k = 0; k < bounds.length; k++) {
                if (Double.isFinite(bounds[k])) {
                    double[] greatest = costs.unbounded();
                    greatest[k] = costs.sign(k) * known.values()[k];
                    bounds[k] = costs.sign(k) * refuter.least(k, greatest, costs.sign(k) * bounds[k]);
                }
            }
        }
        return bounds;
    }

    /** From one pass over the pairs. */
    static double simple(Problem problem, int k, Direction direction) {
        int[] best = bestForEachTask(problem, k, direction);
        boolean least = direction == Direction.MIN;
        if (problem.isFiltered(k)) {
            Aggregate aggregate = problem.objectives().get(k).aggregate();
            boolean isNeverNegative = aggregate.dependsOnOrder() && aggregate != Aggregate.COST;
            return least && isNeverNegative ? 0 : direction.sign() * Double.NEGATIVE_INFINITY;
        }
        return switch (problem.objectives().get(k).aggregate()) {
            case SUM, MEDIAN, MAX -> problem.evaluate(best)[k];
            case CONTAINERS -> containers(problem, k, direction, best);
            case TARDINESS, LATE, SETUP, OVERTIME -> least ? 0 : Double.POSITIVE_INFINITY;
            case COST ->
                least || problem.instance().day().setups().size() == 0
                        ? total(problem, k, best)
                        : Double.POSITIVE_INFINITY;
            case MAKESPAN -> {
                if (isTimed(problem, k)) {
                    yield least ? latestEarliestEnd(problem) : Double.POSITIVE_INFINITY;
                }
                yield least ? Double.NEGATIVE_INFINITY : greatestLoad(problem.instance(), problem.matrix(k));
            }
        };
    }

    private static double of(Problem problem, int k, Direction direction, Progress progress) {
        double bound = simple(problem, k, direction);
        if (problem.isFiltered(k)) {
            return bound;
        }
        // Tasks that have started may overlap, so their loads say nothing of the last end.
        if (problem.objectives().get(k).aggregate() == Aggregate.MAKESPAN
                && direction == Direction.MIN
                && !(isTimed(problem, k)
                        && problem.instance().day().tasks().stream().anyMatch(TaskRule::hasStarted))) {
            return Math.max(
                    bound, new MakespanBound(problem, k, bestForEachTask(problem, k, direction)).prove(progress));
        }
        return bound;
    }

    private static double total(Problem problem, int k, int[] machineOf) {
        double[] matrix = problem.matrix(k);
        return IntStream.range(0, machineOf.length)
                .mapToDouble(task -> matrix[task * problem.instance().machineCount() + machineOf[task]])
                .sum();
    }

    private static boolean isTimed(Problem problem, int k) {
        return problem.isLastEnd(k) && (problem.instance().day().restricts() || problem.dependsOnOrder());
    }

    private static double latestEarliestEnd(Problem problem) {
        return IntStream.range(0, problem.instance().taskCount())
                .mapToDouble(new StepWindows(problem)::earliestEnd)
                .filter(end -> end < Day.NEVER)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** Rounding up machine by machine gives at least the rounded total, and at most one more for each further machine. */
    private static double containers(Problem problem, int k, Direction direction, int[] best) {
        int machines = problem.instance().machineCount();
        double size = problem.objectives().get(k).containerSize();
        double[] matrix = problem.matrix(k);
        double total = 0;
        double bulk = 0;
        double packedApart = 0;
        for (int task = 0; task < best.length; task++) {
            double share = matrix[task * machines + best[task]] / size;
            total += share;
            bulk += Math.abs(share);
            packedApart += Tolerance.ceil(share);
        }
        double rounded = Math.ceil(total - Tolerance.slack(bulk, bulk)) + 0.0;
        return direction == Direction.MIN
                ? rounded
                : Math.min(packedApart, rounded + Math.min(machines, best.length) - 1);
    }

    /** A machine takes each task that adds to its load, and those that have nowhere else to go. */
    private static double greatestLoad(Instance instance, double[] matrix) {
        double[] loads = new double[instance.machineCount()];
        for (int task = 0; task < instance.taskCount(); task++) {
            int[] allowed = instance.allowedMachines(task);
            for (int machine : allowed) {
                double value = matrix[task * loads.length + machine];
                loads[machine] += allowed.length == 1 ? value : Math.max(0, value);
            }
        }
        double greatest = loads[0];
        for (double load : loads) {
            greatest = Math.max(greatest, load);
        }
        return greatest;
    }
}
