package org.outrank.solver.annealing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.EvaluationCounter;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Nogoods;
import org.outrank.solver.goal.Rates;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.sequence.NaiveChecker;
import org.outrank.solver.sequence.RandomDays;
import org.outrank.solver.sequence.SequenceSolver;

class AnnealingSolverTest {
    private static final List<String> FORMULAS = List.of(
            "a=makespan(time)",
            "b=tardiness(time)",
            "c=late(time)",
            "d=setup(time)",
            "e=overtime(time)",
            "f=cost(time)",
            "g=sum(load)");

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyAcceptedMoveKeepsTheRulesAndHasTheRightValues(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 24) int tasks,
            @ForAll @IntRange(min = 1, max = 4) int machines) {
        Costs costs = priced(seed, tasks, machines);
        AnnealingSolver solver = solver(costs, true);
        Solution start = solver.extreme(0);
        SearchLog log = log(costs, start, Long.MAX_VALUE);

        solver.solve(weighted(solver, start.costs()), start, 10, new SplittableRandom(seed), log);

        NaiveChecker checker = new NaiveChecker(costs.problem());
        for (Solution find : log.finds(Long.MAX_VALUE)) {
            assertArrayEquals(checker.values(find.schedule().sequences()).orElseThrow(), find.values(), 1e-9);
            assertArrayEquals(start.schedule().leftOut(), find.schedule().leftOut());
        }
    }

    @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
    void aRunThatIsCutShortIsTheBeginningOfTheWholeOne(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int allowance) {
        Costs costs = priced(seed, 25, 4);
        AnnealingSolver solver = solver(costs, false);
        Solution start = solver.extreme(0);
        List<List<Schedule>> found = new ArrayList<>();
        for (long allowed : new long[] {allowance, Long.MAX_VALUE}) {
            SearchLog log = log(costs, start, allowed);
            solver.solve(weighted(solver, costs.unbounded()), start, 200, new SplittableRandom(seed), log);
            found.add(log.finds(allowance).stream().map(Solution::schedule).toList());
        }
        assertEquals(found.get(1), found.get(0));
    }

    @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
    void reachesTheLeastWeightedSumOfEnumeration(@ForAll long seed) {
        Costs costs = WorkshopDays.of(seed, 6, 2);
        AnnealingSolver solver = solver(costs, false);
        Goal goal = weighted(solver, costs.unbounded());
        Solution start = solver.extreme(2);
        SearchLog log = log(costs, start, Long.MAX_VALUE);

        solver.solve(goal, start, 500, new SplittableRandom(seed), log);

        List<Solution> finds = new ArrayList<>(log.finds(Long.MAX_VALUE));
        finds.add(start);
        assertEquals(
                leastSum(costs.problem(), goal.rates(), new int[2][0], 0),
                Rates.sum(goal.rates(), Rates.best(goal.rates(), finds)),
                1e-9);
    }

    @Test
    void meetsBoundsThatItsStartMissesByFar() {
        Costs costs = WorkshopDays.of(7, 60, 5);
        AnnealingSolver solver = solver(costs, false);
        Solution cheapest = solver.extreme(2);
        SearchLog free = log(costs, cheapest, Long.MAX_VALUE);
        solver.solve(weighted(solver, costs.unbounded()), cheapest, 3000, new SplittableRandom(1), free);
        double[] known = free.finds(Long.MAX_VALUE).get(0).costs();
        Goal goal = new Goal(
                2, new double[] {1.03 * known[0], 1.2 * known[1] + 50, Double.POSITIVE_INFINITY}, Goal.Care.BRIEF, 1);
        SearchLog log = log(costs, cheapest, Long.MAX_VALUE);

        solver.solve(goal, cheapest, 6000, new SplittableRandom(2), log);

        assertFalse(costs.meets(cheapest, goal.greatest()));
        assertNotNull(log.incumbent(goal));
        assertTrue(log.incumbent(goal).costs()[2] <= 1.01 * known[2]);
    }

    @Property(tries = 10, seed = "4", shrinking = ShrinkingMode.OFF)
    void aGoalWithBoundsPlacesTasksThatAreLeftOut(@ForAll long seed) {
        Costs costs = WorkshopDays.of(seed, 6, 2);
        AnnealingSolver solver = solver(costs, false);
        Solution start = costs.find(costs.problem().schedule(new int[][] {{0, 1}, {2, 3}}));
        SearchLog log = log(costs, start, Long.MAX_VALUE);

        solver.solve(new Goal(0, costs.unbounded(), Goal.Care.BRIEF, 1), start, 20, new SplittableRandom(seed), log);

        assertTrue(solver.lacksRoom(start));
        assertFalse(solver.lacksRoom(log.nearest()));
    }

    private static double leastSum(Problem problem, double[] rates, int[][] sequences, int task) {
        if (task == problem.instance().taskCount()) {
            return Rates.sum(rates, problem.schedule(sequences).values());
        }
        double least = Double.POSITIVE_INFINITY;
        for (int machine = 0; machine < sequences.length; machine++) {
            int[] before = sequences[machine];
            for (int place = 0; place <= before.length; place++) {
                sequences[machine] = Schedule.inserted(before, place, task);
                least = Math.min(least, leastSum(problem, rates, sequences, task + 1));
            }
            sequences[machine] = before;
        }
        return least;
    }

    /** A random day, with three objectives that have a price. */
    private static Costs priced(long seed, int tasks, int machines) {
        List<String> formulas = new ArrayList<>(FORMULAS);
        Collections.shuffle(formulas, new Random(seed));
        List<Objective> objectives =
                formulas.stream().limit(3).map(Objective::parse).toList();
        Problem problem =
                new Problem(RandomDays.of(seed, tasks, machines).problem().instance(), objectives);
        return new Costs(
                problem,
                objectives.stream()
                        .map(objective -> objective.name().equals("g") && seed % 2 == 0 ? Direction.MAX : Direction.MIN)
                        .toList());
    }

    private static AnnealingSolver solver(Costs costs, boolean audited) {
        assertTrue(AnnealingSolver.supports(costs));
        return new AnnealingSolver(costs, new SequenceSolver(costs, audited), audited);
    }

    private static Goal weighted(AnnealingSolver solver, double[] greatest) {
        return new Goal(0, greatest, Goal.Care.BRIEF, 1, solver.naturalRates());
    }

    private static SearchLog log(Costs costs, Solution start, long allowance) {
        return new SearchLog(costs, new EvaluationCounter(allowance, () -> false), List.of(start), Nogoods.NONE);
    }
}
