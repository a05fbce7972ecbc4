package org.outrank.solver.bounds;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.Tuning;
import org.outrank.solver.goal.Costs;

/**
 * No schedule of all tasks that is as good as a certain one on the other objectives does better than the bound on this
 * objective: the makespan if there is one, else the first.
 *
 * @param value that schedule's own
 */
public record Proof(int objective, double value, double bound) {

    /** Empty if the schedule leaves a task out, or if nothing useful can be proven. If cancelled, it is only weaker. */
    public static Optional<Proof> of(
            Problem problem, List<Direction> directions, Schedule schedule, Progress progress) {
        if (schedule.leftOut().length > 0) {
            return Optional.empty();
        }
        Costs costs = new Costs(problem, directions);
        int k = subject(problem);
        double[] reached = costs.signed(schedule.values());
        double[] useful = reached.clone();
        useful[k] -= Tuning.Proofs.USEFUL * Math.abs(reached[k] - origin(problem, k));
        double least = costs.sign(k) * Bounds.simple(problem, k, directions.get(k));
        Refuter refuter = new Refuter(costs, progress);
        if (least < useful[k]) {
            useful[k] = costs.attainable(k, useful[k] - costs.step(k) / 2);
            if (!refuter.refutes(useful)) {
                return Optional.empty();
            }
            least = refuter.above(k, useful[k]);
        }
        least = refuter.least(k, reached, least);
        double value = schedule.values()[k];
        return Optional.of(new Proof(
                k,
                value,
                reached[k] - least < costs.step(k) / 2 && costs.isStepped(k) || least > reached[k]
                        ? value
                        : costs.sign(k) * least));
    }

    /** How far the bound lies from the value, in percent of the value. */
    public double percent() {
        return value == 0 ? 0 : 100 * Math.abs(value - bound) / Math.abs(value);
    }

    private static int subject(Problem problem) {
        List<Objective> objectives = problem.objectives();
        return IntStream.range(0, objectives.size())
                .filter(problem::isEndOfAll)
                .findFirst()
                .orElseGet(() -> IntStream.range(0, objectives.size())
                        .filter(k -> objectives.get(k).aggregate() == Aggregate.MAKESPAN && !problem.isFiltered(k))
                        .findFirst()
                        .orElse(0));
    }

    /** The hours before the first shift are no part of a day's length. */
    private static double origin(Problem problem, int k) {
        return problem.isLastEnd(k)
                ? IntStream.range(0, problem.instance().machineCount())
                        .mapToDouble(machine ->
                                Math.max(0, problem.timing().calendar(machine).opening()))
                        .min()
                        .orElse(0)
                : 0;
    }
}
