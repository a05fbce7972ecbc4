package org.outrank.solver.annealing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Timing;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.sequence.ProblemArrays;

/** What the objectives of a problem are made of, and how much one move changes each. All threads share one. */
final class CostTerms {
    final Costs costs;
    final ProblemArrays data;
    final Precedence precedence;
    final boolean[] hasStarted;

    /** An objective without a price counts as the sum of its measure, which leads roughly the same way. */
    final Aggregate[] aggregates;

    /** If not, the costs of a plan take a full evaluation. */
    final boolean arePriced;

    /** For each objective what a task adds wherever it stands on a machine, by pair; empty if nothing. */
    final double[][] pairCosts;

    /** How long each pair takes; infinite where it is not allowed. */
    final double[] work;

    /** For each objective about how much a move changes it; greater than 0. */
    final double[] moveSizes;

    /** For each objective the cost of work that is past. */
    final double[] spent;

    /** Whether a rule can refuse a move. */
    final boolean hasHardRules;

    /** No schedule of all tasks ends sooner. */
    final double soonestEnd;

    CostTerms(Costs costs, ProblemArrays data) {
        this.costs = costs;
        this.data = data;
        precedence = data.problem.instance().day().precedence();
        hasStarted = new boolean[data.tasks];
        Arrays.stream(data.started).flatMapToInt(Arrays::stream).forEach(task -> hasStarted[task] = true);
        aggregates = IntStream.range(0, costs.size())
                .mapToObj(k -> hasPrice(costs, k) ? costs.aggregate(k) : Aggregate.SUM)
                .toArray(Aggregate[]::new);
        arePriced = IntStream.range(0, costs.size()).allMatch(k -> hasPrice(costs, k));
        pairCosts = new double[costs.size()][];
        Arrays.setAll(pairCosts, this::pairCosts);
        moveSizes = IntStream.range(0, costs.size()).mapToDouble(this::moveSize).toArray();
        Timing timing = data.timing;
        spent = IntStream.range(0, costs.size())
                .mapToDouble(k -> costs.sign(k) * data.problem.spent(k))
                .toArray();
        hasHardRules = data.caps.length > 0
                || data.hasForbidden
                || Arrays.stream(data.deadline).anyMatch(Double::isFinite)
                || IntStream.range(0, data.machines)
                        .anyMatch(machine ->
                                Double.isFinite(timing.closing(machine)) || data.maxTasks[machine] < data.tasks);
        work = new double[data.tasks * data.machines];
        Arrays.fill(work, Double.POSITIVE_INFINITY);
        for (int task : data.movable) {
            for (int machine : data.choices[task]) {
                work[task * data.machines + machine] = timing.duration(task, machine);
            }
        }
        soonestEnd = Arrays.stream(data.movable)
                .mapToDouble(task -> Arrays.stream(data.choices[task])
                        .mapToDouble(machine -> timing.end(task, machine, timing.start(task, machine, 0, 0)))
                        .min()
                        .orElse(0))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Whether the objective is a sum or the last end, and no limit runs against its direction. */
    static boolean hasPrice(Costs costs, int k) {
        return costs.floor(k) == Double.NEGATIVE_INFINITY
                && switch (costs.aggregate(k)) {
                    case SUM -> true;
                    case TARDINESS, LATE -> costs.sign(k) > 0;
                    case SETUP, OVERTIME, COST ->
                        costs.sign(k) > 0 && !costs.problem().isFiltered(k);
                    case MAKESPAN -> costs.sign(k) > 0 && costs.problem().isEndOfAll(k);
                    case MEDIAN, MAX, CONTAINERS -> false;
                };
    }

    /** Whether it is the last end of some tasks, of which less is better. */
    boolean isEndOfSome(int k) {
        return data.problem.isFiltered(k) && data.problem.isLastEnd(k) && costs.sign(k) > 0;
    }

    int size() {
        return aggregates.length;
    }

    private double[] pairCosts(int k) {
        if (aggregates[k] != Aggregate.SUM && aggregates[k] != Aggregate.COST) {
            return new double[0];
        }
        double[] matrix = data.problem.matrix(k);
        if (costs.sign(k) > 0 && !data.problem.isFiltered(k)) {
            return matrix;
        }
        return IntStream.range(0, matrix.length)
                .mapToDouble(pair -> data.problem.counts(k, pair / data.machines) ? costs.sign(k) * matrix[pair] : 0)
                .toArray();
    }

    private double moveSize(int k) {
        double time = data.typicalDuration;
        return switch (aggregates[k]) {
            case MAKESPAN -> time / data.machines;
            case TARDINESS -> time * data.typicalWorth;
            case LATE -> 0.5;
            case SETUP -> data.typicalSetup > 0 ? data.typicalSetup : time;
            case OVERTIME -> time / 2;
            case COST -> data.costSpread(data.problem.matrix(k));
            case SUM, MEDIAN, MAX, CONTAINERS -> data.spread(data.problem.matrix(k));
        };
    }
}
