package org.outrank.solver.steps;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.outrank.base.Tolerance;
import org.outrank.solver.annealing.GoalAnnealing;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.GoalSolver;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.sequence.ProblemArrays;

/** Solves a goal on any day, also where tasks follow others or an objective is on some tasks only: it finds room for the orders, and then anneals. */
public final class StepSolver implements GoalSolver {
    /** The share of a run that looks for room while an order that would fit alone is left out, and while any is. */
    private static final double PLACING_SHARE = 0.4;

    private static final double HOPELESS_SHARE = 0.1;

    /** For the schedule that is good in one measure, an ordinary difference in it is worth so many tasks' time. */
    private static final double PAIR_WORTH = 10;

    private final Costs costs;
    private final ProblemArrays data;
    private final OrderPlacing placing;
    private final GoalAnnealing annealing;
    private final Solution soonest;

    /** @param audited whether to check every accepted move against a full evaluation */
    public StepSolver(Costs costs, boolean audited) {
        this.costs = costs;
        data = new ProblemArrays(costs.problem());
        placing = new OrderPlacing(data);
        annealing = new GoalAnnealing(costs, data, audited);
        soonest = find(placing.construct(new double[0]));
    }

    @Override
    public List<Solution> greedy(double[] rates) {
        return List.of(soonest);
    }

    @Override
    public Solution extreme(int objective) {
        if (costs.problem().isLastEnd(objective) || costs.aggregate(objective).dependsOnOrder()) {
            return soonest;
        }
        double[] matrix = costs.problem().matrix(objective);
        double rate = costs.sign(objective) * PAIR_WORTH * data.typicalDuration / data.spread(matrix);
        return find(placing.construct(
                Arrays.stream(matrix).map(value -> rate * value).toArray()));
    }

    @Override
    public double[] naturalRates() {
        return annealing.naturalRates();
    }

    @Override
    public long effort(Goal.Care care, long age) {
        return annealing.effort(care, age);
    }

    @Override
    public int parallelGoals() {
        return GoalAnnealing.PARALLEL_GOALS;
    }

    @Override
    public void solve(Goal goal, Solution start, long effort, SplittableRandom random, SearchLog log) {
        Solution from = start;
        long before = log.meter().used();
        if (from.shortfall().leftOut() > 0) {
            double share = placing.lacksRoom(from.machineOf()) ? PLACING_SHARE : HOPELESS_SHARE;
            int[][] roomier =
                    placing.findRoom(from.schedule().sequences(), (long) (share * effort), random, log.meter());
            if (log.meter().isStopped()) {
                return;
            }
            Solution found = find(roomier);
            // Other orders in the place of these are worth a try now and then, though their sequences are raw.
            if (Tolerance.exceeds(from.shortfall().leftOut(), found.shortfall().leftOut()) || random.nextInt(3) == 0) {
                from = found;
                log.add(found);
            }
            if (Tolerance.exceeds(
                    from.shortfall().leftOut(), log.nearest().shortfall().leftOut())) {
                from = log.nearest();
            }
        }
        annealing.run(goal, from, effort - (log.meter().used() - before), random, log);
    }

    private Solution find(int[][] sequences) {
        return costs.find(costs.problem().schedule(sequences));
    }
}
