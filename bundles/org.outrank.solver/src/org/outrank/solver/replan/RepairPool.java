package org.outrank.solver.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.solver.GoalSolvers;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.EvaluationCounter;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.GoalSolver;
import org.outrank.solver.goal.Nogoods;
import org.outrank.solver.goal.Rates;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.plus.ObjectiveScale;

/**
 * The repairs found so far, and the search for more. The number of moves is one more objective, the sum of a measure
 * that is 1 where a pair is a move, so the goal solvers need to know nothing of re-planning.
 */
final class RepairPool {
    /** No measure or objective can be given this name from outside. */
    private static final String MOVED = "\0moved";

    /** A goal solver's first effort suits a swarm's first answer; a rung is final. */
    private static final long LEAST_POLISH = 4000;

    private final Problem problem;
    private final Preferences preferences;
    private final Costs costs;
    private final GoalSolver solver;
    private final SplittableRandom random;
    private final BooleanSupplier stop;
    private final boolean parallel;
    private final List<Solution> finds = new ArrayList<>();
    private long evaluations;

    RepairPool(
            Disruption disruption,
            Problem problem,
            Preferences preferences,
            SolverSettings settings,
            BooleanSupplier stop) {
        this.problem = problem;
        this.preferences = preferences;
        this.stop = stop;
        Instance instance = problem.instance();
        Map<String, double[]> measures = new LinkedHashMap<>();
        instance.measureNames().forEach(name -> measures.put(name, instance.matrix(name)));
        int width = instance.machineCount();
        measures.put(
                MOVED,
                IntStream.range(0, instance.taskCount() * width)
                        .mapToDouble(pair -> disruption.isMove(pair / width, pair % width) ? 1 : 0)
                        .toArray());
        List<Objective> objectives = new ArrayList<>(problem.objectives());
        objectives.add(new Objective(MOVED, Aggregate.SUM, MOVED));
        List<Direction> directions = new ArrayList<>();
        preferences.criteria().forEach(criterion -> directions.add(criterion.direction()));
        directions.add(Direction.MIN);
        costs = new Costs(new Problem(instance.withMeasures(measures), objectives, problem.limits()), directions);
        solver = GoalSolvers.of(costs, settings.options().getOrDefault("assert", 0.0) > 0);
        random = new SplittableRandom(settings.seed());
        parallel = settings.threads() > 1;
    }

    /** The place of the moves among the costs; the problem's own objectives come before. */
    int movesIndex() {
        return problem.objectives().size();
    }

    int moves(Solution find) {
        return (int) Math.round(find.costs()[movesIndex()]);
    }

    double[] values(Solution find) {
        return Arrays.copyOf(find.values(), movesIndex());
    }

    boolean isStopped() {
        return stop.getAsBoolean();
    }

    long evaluations() {
        return evaluations;
    }

    long effort(Goal.Care care) {
        return Math.max(solver.effort(care, 0), care == Goal.Care.THOROUGH ? LEAST_POLISH : 0);
    }

    /** Whether the solver lowers weighted sums. */
    boolean hasPrices() {
        return solver.naturalRates().length > 0;
    }

    /** What one more of each cost is worth to the decision maker. The moves are free. */
    double[] rates() {
        boolean hasThresholds = preferences.criteria().stream().allMatch(criterion -> criterion.indifference() > 0);
        List<Solution> extremes = hasThresholds
                ? finds()
                : IntStream.range(0, movesIndex()).mapToObj(solver::extreme).toList();
        return Arrays.copyOf(new ObjectiveScale(preferences, costs, extremes).rates(), costs.size());
    }

    /** Mutually non-dominated, the moves included, and all of the least shortfall. */
    List<Solution> finds() {
        return List.copyOf(finds);
    }

    Solution fewestMoves() {
        return Collections.min(finds, Comparator.comparingInt(this::moves));
    }

    /** The sequences must break no rule of the day. */
    Solution add(int[][] sequences) {
        Solution find = evaluated(sequences);
        offer(find);
        return find;
    }

    Solution evaluated(int[][] sequences) {
        return costs.find(costs.problem().schedule(sequences));
    }

    /** The least of one cost, with at most so many moves and the other costs at most as given. */
    Goal goal(int focus, double[] greatest, double moves, Goal.Care care) {
        double[] bounds = Arrays.copyOf(greatest, costs.size());
        bounds[movesIndex()] = moves;
        Arrays.setAll(bounds, k -> k == focus ? Double.POSITIVE_INFINITY : costs.attainable(k, bounds[k]));
        return new Goal(focus, bounds, care, costs.step(focus));
    }

    /** The least sum of the costs at these rates, with at most so many moves and the other costs at most as given. */
    Goal goal(double[] rates, double[] greatest, double moves) {
        double[] bounds = Arrays.copyOf(greatest, costs.size());
        bounds[movesIndex()] = moves;
        Arrays.setAll(bounds, k -> costs.attainable(k, bounds[k]));
        return new Goal(0, bounds, Goal.Care.BRIEF, costs.step(0), rates);
    }

    double[] unbounded() {
        return costs.unbounded();
    }

    /** The goals are pursued side by side, and hand in their finds in turn. */
    void pursue(List<Goal> goals) {
        pursue(goals, 1);
    }

    /** The same with so many times the usual effort. */
    void pursue(List<Goal> goals, double times) {
        if (isStopped()) {
            return;
        }
        List<Solution> known = finds();
        List<Supplier<SearchLog>> jobs = new ArrayList<>();
        for (Goal goal : goals) {
            SplittableRandom own = random.split();
            Solution start = nearest(goal);
            jobs.add(() -> {
                SearchLog log = new SearchLog(costs, new EvaluationCounter(Long.MAX_VALUE, stop), known, Nogoods.NONE);
                solver.solve(goal, start, (long) (times * effort(goal.care())), own, log);
                return log;
            });
        }
        for (SearchLog log : (parallel ? jobs.parallelStream() : jobs.stream())
                .map(Supplier::get)
                .toList()) {
            log.finds(Long.MAX_VALUE).forEach(this::offer);
            evaluations += log.meter().used();
        }
    }

    /** The find that misses the goal by least, its moves first, and of those the best in the focus or the sum. */
    Solution nearest(Goal goal) {
        double[] greatest = goal.greatest();
        return Collections.min(
                finds,
                Comparator.<Solution>comparingDouble(find -> Math.max(0, moves(find) - greatest[movesIndex()]))
                        .thenComparingDouble(find -> IntStream.range(0, movesIndex())
                                .filter(k -> !costs.meets(k, find.costs()[k], greatest[k]))
                                .mapToDouble(k -> (find.costs()[k] - greatest[k])
                                        / costs.resolution(k).typical())
                                .sum())
                        .thenComparingDouble(find ->
                                goal.rates().length > 0 ? Rates.sum(goal.rates(), find) : find.costs()[goal.focus()]));
    }

    private void offer(Solution find) {
        if (finds.stream().noneMatch(known -> known.covers(find))) {
            finds.removeIf(find::covers);
            finds.add(find);
        }
    }
}
