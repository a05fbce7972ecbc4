package org.outrank.solver.sequence;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.TaskRule;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.EvaluationCounter;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Nogoods;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;

class SequenceSolverTest {
    private static final double ROUNDING = 1e-9;

    @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyScheduleKeepsTheRulesAndEveryIncrementalValueIsRight(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 20) int tasks,
            @ForAll @IntRange(min = 1, max = 5) int machines) {
        Costs costs = RandomDays.of(seed, tasks, machines);
        SequenceSolver solver = new SequenceSolver(costs, true);
        double[] rates = new double[costs.size()];
        Arrays.fill(rates, 1);
        List<Solution> finds = new ArrayList<>(solver.greedy(rates));
        finds.add(solver.extreme(costs.size() - 1));
        SearchLog log = log(costs, finds.get(0), Long.MAX_VALUE);
        solver.solve(goal(finds.get(1).costs()), finds.get(0), 100, new SplittableRandom(seed), log);
        finds.addAll(log.finds(Long.MAX_VALUE));
        NaiveChecker checker = new NaiveChecker(costs.problem());
        for (Solution find : finds) {
            assertArrayEquals(checker.values(find.schedule().sequences()).orElseThrow(), find.values(), ROUNDING);
        }
    }

    @Property(tries = 250, seed = "2", shrinking = ShrinkingMode.OFF)
    void reachesTheOptimumOfEnumeration(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int machines) {
        Costs costs = RandomDays.of(seed, 5, machines);
        List<Solution> fullest = AllSchedules.fullest(costs);
        double[] greatest = fullest.get(new SplittableRandom(seed).nextInt(fullest.size()))
                .costs()
                .clone();
        greatest[0] = Double.POSITIVE_INFINITY;
        Solution optimum = fullest.stream()
                .filter(find -> costs.meets(find, greatest))
                .min(Comparator.comparingDouble(find -> find.costs()[0]))
                .orElseThrow();
        Solution found = search(costs, goal(greatest), seed).incumbent(goal(greatest));
        assertNotNull(found);
        assertEquals(optimum.shortfall().leftOut(), found.shortfall().leftOut(), ROUNDING);
        assertEquals(optimum.costs()[0], found.costs()[0], ROUNDING);
    }

    @Property(tries = 50, seed = "3", shrinking = ShrinkingMode.OFF)
    void meetsHardLimitsInEitherDirectionWhereTheyCanBeMet(@ForAll long seed) {
        Costs free = RandomDays.of(seed, 5, 2);
        SplittableRandom random = new SplittableRandom(seed);
        List<Solution> fullest = AllSchedules.fullest(free);
        double[] values = fullest.get(random.nextInt(fullest.size())).values();
        List<ObjectiveLimit> limits = new ArrayList<>();
        for (int k = 0; k < values.length; k++) {
            limits.add(new ObjectiveLimit(free.problem().objectiveNames().get(k), random.nextBoolean(), values[k]));
        }
        Costs costs = new Costs(free.problem().withLimits(limits), free.directions());
        assertEquals(
                0,
                search(costs, goal(costs.unbounded()), seed)
                        .nearest()
                        .shortfall()
                        .excess());
    }

    @Property(tries = 30, seed = "4", shrinking = ShrinkingMode.OFF)
    void aSearchThatIsCutShortIsTheBeginningOfTheWholeOne(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 1000) int allowance) {
        Costs costs = RandomDays.of(seed, 25, 4);
        SequenceSolver solver = new SequenceSolver(costs, false);
        Solution start = solver.extreme(0);
        List<List<Schedule>> found = new ArrayList<>();
        for (long allowed : new long[] {allowance, Long.MAX_VALUE}) {
            SearchLog log = log(costs, start, allowed);
            solver.solve(goal(costs.unbounded()), start, 1000, new SplittableRandom(seed), log);
            found.add(log.finds(allowance).stream().map(Solution::schedule).toList());
        }
        assertEquals(found.get(1), found.get(0));
    }

    @Property(tries = 20, seed = "5", shrinking = ShrinkingMode.OFF)
    void longSequencesPassTheAssertMode(@ForAll long seed) {
        Costs costs = RandomDays.of(seed, 70, 2);
        SequenceSolver solver = new SequenceSolver(costs, true);
        SearchLog log = log(costs, solver.extreme(0), Long.MAX_VALUE);
        solver.solve(goal(costs.unbounded()), log.nearest(), 60, new SplittableRandom(seed), log);
        Solution last = log.nearest();
        assertArrayEquals(
                new NaiveChecker(costs.problem())
                        .values(last.schedule().sequences())
                        .orElseThrow(),
                last.values(),
                ROUNDING);
    }

    @Test
    void keepsDueDatesThatCostNothingThoughNoObjectiveAsks() {
        Day day = Day.open(4, 1).with(0, new MachineRule(0, 100, MachineRule.ANY_NUMBER, Map.of(), List.of()));
        double[] due = {30, 40, 10, 20};
        for (int task = 0; task < due.length; task++) {
            day = day.with(task, new TaskRule(0, due[task], Day.NEVER, 1, "", TaskRule.UNPINNED, Double.NaN));
        }
        Instance instance = new Instance(
                List.of("a", "b", "c", "d"), List.of("press"), Map.of("time", new double[] {10, 10, 10, 10}), day);
        Problem problem = new Problem(instance, List.of(Objective.parse("time=makespan(time)")));
        Solution first = new SequenceSolver(new Costs(problem, List.of(Direction.MIN)), false).extreme(0);
        assertArrayEquals(new int[] {2, 3, 0, 1}, first.schedule().sequences()[0]);
    }

    private static SearchLog search(Costs costs, Goal goal, long seed) {
        SequenceSolver solver = new SequenceSolver(costs, false);
        SearchLog log = log(costs, solver.extreme(0), Long.MAX_VALUE);
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 4; round++) {
            solver.solve(goal, log.nearest(), 1500, random, log);
        }
        return log;
    }

    private static SearchLog log(Costs costs, Solution start, long allowance) {
        return new SearchLog(costs, new EvaluationCounter(allowance, () -> false), List.of(start), Nogoods.NONE);
    }

    private static Goal goal(double[] greatest) {
        return new Goal(0, greatest, Goal.Care.THOROUGH, 1);
    }
}
