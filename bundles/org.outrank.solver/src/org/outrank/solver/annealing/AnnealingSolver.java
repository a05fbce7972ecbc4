package org.outrank.solver.annealing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.GoalSolver;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.sequence.SequenceSolver;

/**
 * Solves a goal among several objectives by simulated annealing with small moves. Trade-offs need long runs, which
 * cheap moves make possible. Ruin and recreate builds the first schedules, and finds room for tasks that are left out.
 */
public final class AnnealingSolver implements GoalSolver {
    private final SequenceSolver recreating;
    private final GoalAnnealing annealing;

    /** @param audited whether to check every accepted move against a full evaluation */
    public AnnealingSolver(Costs costs, SequenceSolver recreating, boolean audited) {
        this.recreating = recreating;
        annealing = new GoalAnnealing(costs, recreating.arrays(), audited);
    }

    /** Whether there are several objectives, each of which has a price: a sum, or the last end. */
    public static boolean supports(Costs costs) {
        return costs.size() > 1 && IntStream.range(0, costs.size()).allMatch(k -> CostTerms.hasPrice(costs, k));
    }

    @Override
    public List<Solution> greedy(double[] rates) {
        return recreating.greedy(rates);
    }

    @Override
    public Solution extreme(int objective) {
        return recreating.extreme(objective);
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
    public boolean lacksRoom(Solution find) {
        return recreating.placeable(find) > 0;
    }

    @Override
    public int parallelGoals() {
        return GoalAnnealing.PARALLEL_GOALS;
    }

    @Override
    public void solve(Goal goal, Solution start, long effort, SplittableRandom random, SearchLog log) {
        if (goal.rates().length == 0 && needsRoom(start, log, random)) {
            recreating.solve(goal, start, effort, random, log);
        } else {
            annealing.run(goal, start, effort, random, log);
        }
    }

    /**
     * Small moves neither place a task nor get far on a day that only just fits, so ruin and recreate takes turns there.
     * It also reaches the last step of a small day.
     */
    private boolean needsRoom(Solution start, SearchLog log, SplittableRandom random) {
        return lacksRoom(start)
                || Tolerance.exceeds(
                        start.shortfall().leftOut(), log.nearest().shortfall().leftOut())
                || random.nextDouble()
                        < (annealing.hasHardRules() ? AnnealingTuning.RECREATING_TIGHT : AnnealingTuning.RECREATING);
    }
}
