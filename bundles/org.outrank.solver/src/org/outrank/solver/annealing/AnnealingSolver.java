package org.outrank.solver.annealing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.GoalSolver;
import org.outrank.solver.goal.Rates;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.sequence.ProblemArrays;
import org.outrank.solver.sequence.SequenceSolver;

/**
 * Solves a goal among several objectives by simulated annealing with small moves. Trade-offs need long runs, which
 * cheap moves make possible. Ruin and recreate builds the first schedules, and finds room for tasks that are left out.
 *
 * <p>One evaluation is a hundred moves.
 */
public final class AnnealingSolver implements GoalSolver {
    private final Costs costs;
    private final SequenceSolver recreating;
    private final ProblemArrays data;
    private final CostTerms terms;
    private final boolean audited;

    /** @param audited whether to check every accepted move against a full evaluation */
    public AnnealingSolver(Costs costs, SequenceSolver recreating, boolean audited) {
        this.costs = costs;
        this.recreating = recreating;
        this.audited = audited;
        data = recreating.arrays();
        terms = new CostTerms(costs, data);
    }

    /** Whether there are several objectives, each of which has a price: a sum, or the last end. */
    public static boolean supports(Costs costs) {
        return costs.size() > 1 && IntStream.range(0, costs.size()).allMatch(k -> hasPrice(costs, k));
    }

    private static boolean hasPrice(Costs costs, int k) {
        return costs.floor(k) == Double.NEGATIVE_INFINITY
                && switch (costs.aggregate(k)) {
                    case SUM -> true;
                    case TARDINESS, LATE, SETUP, OVERTIME, COST -> costs.sign(k) > 0;
                    case MAKESPAN -> costs.sign(k) > 0 && costs.problem().isLastEnd(k);
                    case MEDIAN, MAX, CONTAINERS -> false;
                };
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
        return Arrays.stream(terms.moveSizes).map(size -> 1 / size).toArray();
    }

    @Override
    public long effort(Goal.Care care, long age) {
        double least = AnnealingTuning.LEAST_EFFORT + AnnealingTuning.EFFORT_PER_TASK * data.movable.length;
        return (long)
                switch (care) {
                    case ROUGH, BRIEF -> least + AnnealingTuning.BRIEF_SHARE * age;
                    case THOROUGH -> least + AnnealingTuning.THOROUGH_SHARE * age;
                };
    }

    @Override
    public boolean lacksRoom(Solution find) {
        return recreating.placeable(find) > 0;
    }

    /** Runs are long, so one that began without the others' finds would soon be out of date. */
    @Override
    public int parallelGoals() {
        return AnnealingTuning.PARALLEL_GOALS;
    }

    @Override
    public void solve(Goal goal, Solution start, long effort, SplittableRandom random, SearchLog log) {
        if (goal.rates().length == 0 && needsRoom(start, log, random)) {
            recreating.solve(goal, start, effort, random, log);
            return;
        }
        double[] weights = weights(goal);
        double[] bounds = bounds(goal);
        GoalPrices prices = new GoalPrices(terms, weights, bounds, start.rates());
        int[][] sequences = start.schedule().sequences();
        RunArchive archive = new RunArchive(terms, weights, bounds, sequences, start.costs());
        double heat = start.rates().length > 0 && random.nextDouble() < AnnealingTuning.REFINING
                ? random.nextDouble(AnnealingTuning.COOLEST, AnnealingTuning.WARMEST)
                : 1;
        if (new AnnealingRun(terms, prices, sequences, archive, random, audited).run(effort, heat, log.meter())) {
            double[] rates = prices.lastRates();
            for (RunArchive.Entry entry : archive.spread(AnnealingTuning.MOST_FINDS, log::isNew)) {
                if (entry.sequences() != sequences) {
                    Schedule schedule = data.problem.schedule(entry.sequences());
                    log.add(costs.find(schedule, rates));
                }
            }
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
                        < (terms.hasHardRules ? AnnealingTuning.RECREATING_TIGHT : AnnealingTuning.RECREATING);
    }

    /** Every objective counts a little, lest a schedule waste what the goal does not ask about. */
    private double[] weights(Goal goal) {
        double[] weights = new double[costs.size()];
        Arrays.setAll(weights, k -> goal.rates().length > 0 ? goal.rates()[k] : k == goal.focus() ? 1 : 0);
        double moveSize = Rates.sum(weights, terms.moveSizes);
        for (int k = 0; k < weights.length; k++) {
            boolean isFree = goal.rates().length > 0 && goal.rates()[k] == 0;
            double least = isFree ? AnnealingTuning.FREE_WEIGHT : AnnealingTuning.SIDE_WEIGHT;
            weights[k] = Math.max(weights[k], least * moveSize / terms.moveSizes[k]);
        }
        return weights;
    }

    private double[] bounds(Goal goal) {
        double[] bounds = new double[costs.size()];
        Arrays.setAll(
                bounds,
                k -> Math.min(
                        costs.ceiling(k),
                        k == goal.focus() && goal.rates().length == 0 ? Day.NEVER : goal.greatest()[k]));
        return bounds;
    }
}
