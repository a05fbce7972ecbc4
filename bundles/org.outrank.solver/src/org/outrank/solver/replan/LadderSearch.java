package org.outrank.solver.replan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.outrank.base.Progress;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.relations.Ranking;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.goal.Goal.Care;
import org.outrank.solver.goal.Shortfall;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.plus.OpsoPlus;

/**
 * Builds a {@link Ladder}. Its foot keeps the planned starts, whatever it could gain by changing them, and a first one
 * is made without a search. The rungs above are {@link PricedRungs} on a large day whose objectives all have a price,
 * and else {@link StepwiseRungs}. The same seed gives the same ladder, unless it is stopped.
 */
public final class LadderSearch {
    /** A day is large if more tasks than this have not started. */
    private static final int LARGE_DAY = 50;

    /** The free re-solve gets the effort of so many thorough goals, and this share of a time limit. */
    private static final int FREE_GOALS = 5;

    private static final double FREE_SHARE = 0.3;

    /** So many repairs with the fewest moves are tried as the one that keeps the starts. */
    private static final int FOOT_CANDIDATES = 3;

    private final Disruption disruption;
    /** The disruption's problem, as a search counts its values. */
    private final Problem searched;

    private final Preferences preferences;
    private final Outranking outranking;
    private final SolverSettings settings;
    private final Progress progress;
    private final BooleanSupplier stop;
    private final int movable;

    /** The problem's objectives are in the order of the preferences' criteria. */
    public LadderSearch(Disruption disruption, Preferences preferences, SolverSettings settings, Progress progress) {
        this.disruption = disruption;
        this.preferences = preferences;
        searched = disruption.problem().withoutSpentWork();
        this.settings = settings;
        this.progress = progress;
        outranking = new Outranking(preferences);
        movable = (int) searched.instance().day().tasks().stream()
                .filter(task -> !task.hasStarted())
                .count();
        long started = System.nanoTime();
        double nanos = settings.timeLimit().orElse(Double.POSITIVE_INFINITY) * 1e9;
        stop = () -> progress.isCancelled() || System.nanoTime() - started > nanos;
    }

    /**
     * A stopped search gives the rungs so far.
     *
     * @param first is told a ladder of one rung before the search begins, which may yet find a better foot
     */
    public Ladder run(Consumer<Ladder> first) {
        progress.report(0, "Keeping what can stay");
        SteadyOrder order = SteadyOrder.atAnyCost(disruption, preferences);
        int[][] completed = order.firstRepair();
        Ladder.Rung foot = rung(order.apply(completed));
        first.accept(new Ladder(
                List.of(foot),
                0,
                false,
                disruption.problem().missedLimits(foot.schedule().values()),
                0,
                false));

        RepairPool pool = new RepairPool(disruption, searched, preferences, settings, stop);
        boolean isWhole = pool.add(completed).shortfall().compareTo(Shortfall.NONE) == 0;
        if (isWhole && isPriced(pool) && settings.evaluations().isEmpty()) {
            // No task needs room and no limit is in doubt, so the last of the priced runs is the free re-solve.
            RungChoice choice = new RungChoice(pool, outranking);
            boolean proven = proveFewestMoves(pool, searched) || findFewestMoves(pool, searched, pool.unbounded());
            List<Solution> rungs = new PricedRungs(choice, movable).find(progress);
            return ladder(steady(choice, rungs, foot), proven, List.of(), pool.evaluations());
        }
        return afterFreeSolve(pool, completed, foot);
    }

    private boolean isPriced(RepairPool pool) {
        return movable > LARGE_DAY && pool.hasPrices();
    }

    /** A free re-solve shows what can be placed, which limits can be kept, and where the preferences lead. */
    private Ladder afterFreeSolve(RepairPool withAllLimits, int[][] completed, Ladder.Rung foot) {
        progress.report(0, "Solving the rest of the work freely");
        SolverResult free = solveFreely(withAllLimits);
        Schedule top = free.schedules().get(0);
        // A repair that keeps a limit is known already, unless it leaves more out.
        Solution known = withAllLimits.fewestMoves();
        List<ObjectiveLimit> abandoned = searched.missedLimits(
                withAllLimits.evaluated(top.sequences()).shortfall().compareTo(known.shortfall()) <= 0
                        ? top.values()
                        : withAllLimits.values(known));
        Problem problem = abandoned.isEmpty()
                ? searched
                : searched.withLimits(searched.limits().stream()
                        .filter(limit -> !abandoned.contains(limit))
                        .toList());
        RepairPool pool =
                abandoned.isEmpty() ? withAllLimits : new RepairPool(disruption, problem, preferences, settings, stop);
        RungChoice choice = new RungChoice(pool, outranking);
        pool.add(SteadyOrder.atAnyCost(disruption, preferences).whatCanStay());
        free.schedules().forEach(schedule -> pool.add(schedule.sequences()));
        double[] aim = pool.add(top.sequences()).costs();
        pool.add(completed);
        Progress rest = progress.part(FREE_SHARE, 1);
        List<Solution> rungs;
        boolean proven;
        Shortfall before;
        // A later step may place a task that the earlier ones left out, which outdates them.
        do {
            proven = findFewestMoves(pool, problem, aim);
            before = pool.fewestMoves().shortfall();
            rungs = isPriced(pool)
                    ? new PricedRungs(choice, movable).find(rest)
                    : new StepwiseRungs(choice, preferences, Ladder.mainObjective(problem)).find(aim, rest);
        } while (pool.fewestMoves().shortfall().compareTo(before) < 0);
        return ladder(steady(choice, rungs, foot), proven, abandoned, free.evaluations() + pool.evaluations());
    }

    private Ladder ladder(List<Ladder.Rung> rungs, boolean proven, List<ObjectiveLimit> abandoned, long evaluations) {
        return new Ladder(
                rungs,
                new RecommendedRung(rungs, disruption, outranking).find(),
                proven,
                abandoned.stream()
                        .map(limit -> disruption
                                .problem()
                                .limits()
                                .get(searched.limits().indexOf(limit)))
                        .toList(),
                evaluations,
                progress.isCancelled());
    }

    /** The finds with the starts that they have no reason to change, above the repair that keeps all it can. */
    private List<Ladder.Rung> steady(RungChoice choice, List<Solution> finds, Ladder.Rung firstFoot) {
        List<Ladder.Rung> above = rungs(SteadyOrder.atNoCost(disruption, preferences), finds);
        Ladder.Rung foot = above.get(0).retimed() == 0 ? above.get(0) : keepingStarts(choice, finds.get(0), firstFoot);
        double[] values = foot.schedule().values();
        return Stream.concat(
                        Stream.of(foot),
                        above.stream()
                                .filter(rung ->
                                        !choice.isAsGood(values, rung.schedule().values()))
                                .dropWhile(
                                        rung -> !choice.improves(rung.schedule().values(), values)))
                .toList();
    }

    /** Of some repairs with the moves and the shortfall of this one, the best among those that change fewest starts. */
    private Ladder.Rung keepingStarts(RungChoice choice, Solution first, Ladder.Rung firstFoot) {
        RepairPool pool = choice.pool();
        List<Solution> others = Stream.concat(
                        Stream.of(first),
                        choice.ranked(pool.moves(first)).stream().limit(FOOT_CANDIDATES))
                .distinct()
                .toList();
        List<Ladder.Rung> candidates = new ArrayList<>();
        if (firstFoot.moved() <= pool.moves(first)
                && pool.evaluated(firstFoot.schedule().sequences()).shortfall().compareTo(first.shortfall()) <= 0) {
            candidates.add(firstFoot);
        }
        candidates.addAll(rungs(SteadyOrder.atAnyCost(disruption, preferences), others));
        int fewest = candidates.stream().mapToInt(Ladder.Rung::retimed).min().orElseThrow();
        List<Ladder.Rung> steadiest =
                candidates.stream().filter(rung -> rung.retimed() == fewest).toList();
        return steadiest.get(new Ranking(
                        outranking,
                        steadiest.stream().map(rung -> rung.schedule().values()).toList())
                .order()
                .get(0));
    }

    private List<Ladder.Rung> rungs(SteadyOrder order, List<Solution> finds) {
        return (settings.threads() > 1 ? finds.parallelStream() : finds.stream())
                .map(find -> rung(order.apply(find.schedule().sequences())))
                .toList();
    }

    private Ladder.Rung rung(Schedule schedule) {
        return new Ladder.Rung(schedule, disruption.moved(schedule), disruption.retimed(schedule));
    }

    private SolverResult solveFreely(RepairPool pool) {
        SolverSettings brief =
                settings.withEvaluations(settings.evaluations().orElse(FREE_GOALS * pool.effort(Care.THOROUGH)));
        if (settings.timeLimit().isPresent()) {
            brief = brief.withTimeLimit(FREE_SHARE * settings.timeLimit().getAsDouble());
        }
        return new OpsoPlus().solve(searched, preferences, brief, new SolverProgress() {
            @Override
            public void report(double fraction, String message) {
                progress.report(FREE_SHARE * fraction, message);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        });
    }

    /** Tells whether the fewest are proven. */
    private boolean findFewestMoves(RepairPool pool, Problem problem, double[] aim) {
        int moved = pool.movesIndex();
        pool.pursue(
                List.of(pool.goal(moved, pool.unbounded(), 0, Care.THOROUGH), pool.goal(moved, aim, 0, Care.THOROUGH)));
        return proveFewestMoves(pool, problem);
    }

    private boolean proveFewestMoves(RepairPool pool, Problem problem) {
        while (true) {
            Solution best = pool.fewestMoves();
            FewestMoves.Result result = new FewestMoves(disruption, problem, stop).below(best.schedule());
            result.better().ifPresent(pool::add);
            if (pool.fewestMoves() == best || result.better().isEmpty()) {
                return result.proven();
            }
        }
    }
}
