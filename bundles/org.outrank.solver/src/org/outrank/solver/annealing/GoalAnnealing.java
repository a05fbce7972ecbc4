package org.outrank.solver.annealing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Rates;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.sequence.ProblemArrays;

/** Anneals the placed tasks of a schedule towards a goal, and logs the finds. One evaluation is a hundred moves. */
public final class GoalAnnealing {
    /** Runs are long, so one that began without the others' finds would soon be out of date. */
    public static final int PARALLEL_GOALS = 4;

    private final Costs costs;
    private final ProblemArrays data;
    private final CostTerms terms;
    private final boolean audited;

    /** @param audited whether to check every accepted move against a full evaluation */
    public GoalAnnealing(Costs costs, ProblemArrays data, boolean audited) {
        this.costs = costs;
        this.data = data;
        this.audited = audited;
        terms = new CostTerms(costs, data);
    }

    public double[] naturalRates() {
        return Arrays.stream(terms.moveSizes).map(size -> 1 / size).toArray();
    }

    public long effort(Goal.Care care, long age) {
        double least = AnnealingTuning.LEAST_EFFORT + AnnealingTuning.EFFORT_PER_TASK * data.movable.length;
        return (long)
                switch (care) {
                    case ROUGH, BRIEF -> least + AnnealingTuning.BRIEF_SHARE * age;
                    case THOROUGH -> least + AnnealingTuning.THOROUGH_SHARE * age;
                };
    }

    boolean hasHardRules() {
        return terms.hasHardRules;
    }

    public void run(Goal goal, Solution start, long effort, SplittableRandom random, SearchLog log) {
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
