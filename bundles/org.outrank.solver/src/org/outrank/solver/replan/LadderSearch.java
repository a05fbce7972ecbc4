package org.outrank.solver.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Progress;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.relations.Ranking;
import org.outrank.relations.Relation;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Goal.Care;
import org.outrank.solver.goal.Shortfall;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.plus.OpsoPlus;

/**
 * Builds a {@link Ladder} by the epsilon-constraint method on the number of moves. A free re-solve shows where the
 * preferences lead. Each rung is then the best compromise among the repairs that have at most its moves and improve on
 * the rung below, polished in the main objective. Below them all stands the repair that keeps the planned starts,
 * whatever it could gain by changing them. The same seed gives the same ladder, unless it is stopped.
 */
public final class LadderSearch {
    /** A long ladder has every number of moves near its foot, and then steps that grow by this factor. */
    private static final double STRIDE = 1.25;

    private static final int EVERY_STEP_UP_TO = 30;
    private static final int EVERY_STEP_OF_A_LONG_ONE = 6;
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
    private final int main;
    private RepairPool pool;

    /** The problem's objectives are in the order of the preferences' criteria. */
    public LadderSearch(Disruption disruption, Preferences preferences, SolverSettings settings, Progress progress) {
        this.disruption = disruption;
        this.preferences = preferences;
        searched = disruption.problem().withoutSpentWork();
        this.settings = settings;
        this.progress = progress;
        outranking = new Outranking(preferences);
        main = Ladder.mainObjective(disruption.problem());
        long started = System.nanoTime();
        double nanos = settings.timeLimit().orElse(Double.POSITIVE_INFINITY) * 1e9;
        stop = () -> progress.isCancelled() || System.nanoTime() - started > nanos;
        pool = new RepairPool(disruption, searched, preferences, settings, stop);
    }

    /** A stopped search gives the rungs so far, and the free re-solve. */
    public Ladder run() {
        Problem problem = searched;
        progress.report(0, "Solving the rest of the work freely");
        SolverResult free = solveFreely();
        Schedule top = free.schedules().get(0);
        List<ObjectiveLimit> abandoned = problem.missedLimits(top.values());
        if (!abandoned.isEmpty()) {
            problem = problem.withLimits(problem.limits().stream()
                    .filter(limit -> !abandoned.contains(limit))
                    .toList());
            pool = new RepairPool(disruption, problem, preferences, settings, stop);
        }
        pool.add(whatCanStay());
        free.schedules().forEach(schedule -> pool.add(schedule.sequences()));
        double[] aim = pool.add(top.sequences()).costs();
        List<Solution> rungs;
        boolean proven;
        Shortfall before;
        // A later step may place a task that the earlier ones left out, which outdates them.
        do {
            proven = findFewestMoves(problem, aim);
            before = pool.fewestMoves().shortfall();
            rungs = climb(aim);
        } while (pool.fewestMoves().shortfall().compareTo(before) < 0);
        List<Ladder.Rung> steady = steady(rungs);
        return new Ladder(
                steady,
                new RecommendedRung(steady, disruption, outranking).find(),
                proven,
                abandoned.stream()
                        .map(limit -> disruption
                                .problem()
                                .limits()
                                .get(searched.limits().indexOf(limit)))
                        .toList(),
                free.evaluations() + pool.evaluations());
    }

    /** The finds with the starts that they have no reason to change, above the repair that keeps all it can. */
    private List<Ladder.Rung> steady(List<Solution> finds) {
        SteadyOrder order = SteadyOrder.atNoCost(disruption, preferences);
        List<Ladder.Rung> above = finds.stream()
                .map(find -> rung(order.apply(find.schedule().sequences())))
                .toList();
        Ladder.Rung foot = above.get(0).retimed() == 0 ? above.get(0) : keepingStarts(finds.get(0));
        double[] values = foot.schedule().values();
        return Stream.concat(
                        Stream.of(foot),
                        above.stream()
                                .filter(rung ->
                                        !isAsGood(values, rung.schedule().values()))
                                .dropWhile(rung -> !improves(rung.schedule().values(), values)))
                .toList();
    }

    /** Of some repairs with the moves and the shortfall of this one, the best among those that change fewest starts. */
    private Ladder.Rung keepingStarts(Solution first) {
        SteadyOrder order = SteadyOrder.atAnyCost(disruption, preferences);
        List<Ladder.Rung> candidates = Stream.concat(
                        Stream.of(pool.evaluated(order.completed(whatCanStay())), first),
                        ranked(pool.moves(first)).stream().limit(FOOT_CANDIDATES))
                .filter(find -> pool.moves(find) <= pool.moves(first)
                        && find.shortfall().compareTo(first.shortfall()) <= 0)
                .map(Solution::schedule)
                .distinct()
                .map(schedule -> rung(order.apply(schedule.sequences())))
                .toList();
        int fewest = candidates.stream().mapToInt(Ladder.Rung::retimed).min().orElseThrow();
        List<Ladder.Rung> steadiest =
                candidates.stream().filter(rung -> rung.retimed() == fewest).toList();
        return steadiest.get(new Ranking(
                        outranking,
                        steadiest.stream().map(rung -> rung.schedule().values()).toList())
                .order()
                .get(0));
    }

    private Ladder.Rung rung(Schedule schedule) {
        return new Ladder.Rung(schedule, disruption.moved(schedule), disruption.retimed(schedule));
    }

    private SolverResult solveFreely() {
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

    /** The plan without the tasks that break a rule where they are. */
    private int[][] whatCanStay() {
        Problem problem = disruption.problem();
        int[][] sequences = new int[problem.instance().machineCount()][0];
        for (int machine = 0; machine < sequences.length; machine++) {
            for (int task : disruption.startedFirst(machine)) {
                int[] longer = Schedule.inserted(sequences[machine], sequences[machine].length, task);
                if (problem.instance().isAllowed(task, machine)
                        && Timetable.violations(problem, machine, longer).isEmpty()) {
                    sequences[machine] = longer;
                }
            }
        }
        return sequences;
    }

    /** Tells whether the fewest are proven. */
    private boolean findFewestMoves(Problem problem, double[] aim) {
        int moved = pool.movesIndex();
        pool.add(SteadyOrder.atAnyCost(disruption, preferences).completed(whatCanStay()));
        pool.pursue(
                List.of(pool.goal(moved, pool.unbounded(), 0, Care.THOROUGH), pool.goal(moved, aim, 0, Care.THOROUGH)));
        while (true) {
            Solution best = pool.fewestMoves();
            FewestMoves.Result result = new FewestMoves(disruption, problem, stop).below(best.schedule());
            result.better().ifPresent(pool::add);
            if (pool.fewestMoves() == best || result.better().isEmpty()) {
                return result.proven();
            }
        }
    }

    private List<Solution> climb(double[] aim) {
        int least = pool.moves(pool.fewestMoves());
        List<Goal> ends = new ArrayList<>(List.of(pool.goal(main, aim, least, Care.BRIEF)));
        IntStream.range(0, preferences.size())
                .forEach(k -> ends.add(pool.goal(k, pool.unbounded(), least, Care.BRIEF)));
        pool.pursue(ends);
        List<Solution> rungs = new ArrayList<>(
                List.of(polished(ranked(pool.moves(pool.fewestMoves())).get(0))));
        int most = Math.max(least, pool.moves(pool.nearest(pool.goal(pool.movesIndex(), aim, 0, Care.BRIEF))));
        int dense = least + (most - least <= EVERY_STEP_UP_TO ? most : EVERY_STEP_OF_A_LONG_ONE);
        for (int moves = least;
                moves < most && !stop.getAsBoolean();
                moves = moves < dense ? moves + 1 : least + (int) Math.ceil(STRIDE * (moves - least))) {
            progress.report(
                    FREE_SHARE + (1 - FREE_SHARE) * (moves - least) / (most - least),
                    "Trying " + Texts.count(moves, "move"));
            step(rungs, aim, moves);
        }
        step(rungs, aim, most);
        step(rungs, aim, Integer.MAX_VALUE);
        return rungs;
    }

    private void step(List<Solution> rungs, double[] aim, int moves) {
        Solution below = rungs.get(rungs.size() - 1);
        pool.pursue(goalsAbove(below.costs(), aim, moves));
        ranked(moves).stream()
                .filter(find -> improves(pool.values(find), pool.values(below))
                        && rungs.stream().noneMatch(rung -> isAsGood(pool.values(rung), pool.values(find))))
                .findFirst()
                .map(this::polished)
                .ifPresent(rung -> {
                    rungs.removeIf(old -> pool.moves(old) >= pool.moves(rung));
                    rungs.add(rung);
                });
    }

    /** Gains that cost nothing, or nothing noticeable, or lead towards the free re-solve. */
    private List<Goal> goalsAbove(double[] below, double[] aim, int moves) {
        double[] unnoticed = new double[preferences.size()];
        Arrays.setAll(unnoticed, k -> below[k] + preferences.get(k).indifference());
        double[] between = new double[preferences.size()];
        Arrays.setAll(between, k -> Math.max(below[k], aim[k]));
        Map<String, Goal> goals = new LinkedHashMap<>();
        Consumer<Goal> add = goal -> goals.putIfAbsent(goal.focus() + Arrays.toString(goal.greatest()), goal);
        Stream.of(below, unnoticed, between, aim)
                .forEach(greatest -> add.accept(pool.goal(main, greatest, moves, Care.BRIEF)));
        IntStream.range(0, preferences.size()).forEach(k -> add.accept(pool.goal(k, unnoticed, moves, Care.BRIEF)));
        return List.copyOf(goals.values());
    }

    private Solution polished(Solution find) {
        Goal goal = pool.goal(main, find.costs(), pool.moves(find), Care.THOROUGH);
        pool.pursue(List.of(goal, goal));
        return pool.nearest(goal);
    }

    /** The repairs with at most so many moves, by the best-compromise rule. */
    private List<Solution> ranked(int moves) {
        List<Solution> within =
                pool.finds().stream().filter(find -> pool.moves(find) <= moves).toList();
        List<Solution> front = within.stream()
                .filter(find -> within.stream().noneMatch(other -> outranking.dominates(other.values(), find.values())))
                .toList();
        return new Ranking(outranking, front.stream().map(pool::values).toList())
                .order().stream().map(front::get).toList();
    }

    private boolean improves(double[] values, double[] below) {
        return outranking.dominates(values, below)
                || outranking.sigma(values, below) > outranking.sigma(below, values) + Relation.TOLERANCE;
    }

    private boolean isAsGood(double[] one, double[] other) {
        return outranking.dominates(one, other) || Tolerance.same(one, other);
    }
}
