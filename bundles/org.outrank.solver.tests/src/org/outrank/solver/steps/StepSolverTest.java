package org.outrank.solver.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.EvaluationCounter;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Nogoods;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.sequence.AllSchedules;
import org.outrank.solver.sequence.NaiveChecker;
import org.outrank.solver.sequence.RandomDays;

class StepSolverTest {
    private static final double ROUNDING = 1e-9;

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyScheduleKeepsTheRulesAndTheOrderOfSteps(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 20) int tasks,
            @ForAll @IntRange(min = 1, max = 5) int machines) {
        Costs costs = RandomDays.withSteps(seed, tasks, machines);
        StepSolver solver = new StepSolver(costs, true);
        List<Solution> finds = new ArrayList<>(List.of(solver.extreme(0), solver.extreme(costs.size() - 1)));
        SearchLog log = log(costs, finds.get(0));

        solver.solve(goal(costs), finds.get(0), 12, new SplittableRandom(seed), log);

        finds.addAll(log.finds(Long.MAX_VALUE));
        NaiveChecker checker = new NaiveChecker(costs.problem());
        for (Solution find : finds) {
            assertArrayEquals(checker.values(find.schedule().sequences()).orElseThrow(), find.values(), ROUNDING);
        }
    }

    /** The search proves nothing, and a task that fits only between two steps of another order can elude it. */
    @Test
    void nearlyAlwaysReachesTheOptimumOfEnumeration() {
        List<Long> missed = LongStream.range(0, 50)
                .filter(seed -> !reachesTheOptimum(seed))
                .boxed()
                .toList();

        assertTrue(missed.size() <= 2, missed.toString());
    }

    private static boolean reachesTheOptimum(long seed) {
        Instance instance = RandomDays.withSteps(seed, 5, 2).problem().instance();
        String formula = List.of("makespan", "tardiness", "cost").get(Math.floorMod(seed / 3, 3));
        Costs costs = new Costs(
                new Problem(instance, List.of(Objective.parse("f=" + formula + "(time)"))), List.of(Direction.MIN));
        StepSolver solver = new StepSolver(costs, false);
        SearchLog log = log(costs, solver.extreme(0));
        SplittableRandom random = new SplittableRandom(seed);

        for (int round = 0; round < 8; round++) {
            solver.solve(goal(costs), log.incumbent(goal(costs)), 150, random, log);
        }

        Solution found = log.incumbent(goal(costs));
        return AllSchedules.fullest(costs).stream().allMatch(found::covers);
    }

    @Property(tries = 300, seed = "3", shrinking = ShrinkingMode.OFF)
    void theTimetableTellsOfABrokenRuleWheneverTheCheckerSeesOne(@ForAll long seed) {
        Problem problem = RandomDays.withSteps(seed, 5, 3).problem();
        Assume.that(problem.instance().day().now() == 0);
        SplittableRandom random = new SplittableRandom(seed);
        int[][] sequences = new int[3][0];
        for (int task = 0; task < 5; task++) {
            int[] allowed = problem.instance().allowedMachines(task);
            int machine = allowed[random.nextInt(allowed.length)];
            if (random.nextInt(10) > 0) {
                sequences[machine] =
                        Schedule.inserted(sequences[machine], random.nextInt(sequences[machine].length + 1), task);
            }
        }

        assertEquals(
                new NaiveChecker(problem).values(sequences).isPresent(),
                problem.timetable(problem.schedule(sequences)).violations().isEmpty());
    }

    private static SearchLog log(Costs costs, Solution start) {
        return new SearchLog(costs, new EvaluationCounter(Long.MAX_VALUE, () -> false), List.of(start), Nogoods.NONE);
    }

    private static Goal goal(Costs costs) {
        return new Goal(0, costs.unbounded(), Goal.Care.THOROUGH, 1);
    }
}
