package org.outrank.solver.jobshop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;
import org.outrank.solver.GoalSolvers;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.EvaluationCounter;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Nogoods;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;

class JobShopSolverTest {
    private static final double ROUNDING = 1e-9;

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyOfferedMoveKeepsTheStepsInOrderAndHasTheRightLastEnd(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 25) int tasks,
            @ForAll @IntRange(min = 1, max = 5) int machines) {
        RandomJobShop drawn = RandomJobShop.draw(seed, tasks, machines);
        JobShop shop = new JobShop(drawn.problem());
        SplittableRandom random = new SplittableRandom(seed);
        SolutionGraph graph = new SolutionGraph(shop);
        graph.load(TaskList.random(shop, random).towards(TaskList.greedy(shop, 1), shop, random));
        List<int[]> offers = new ArrayList<>();
        CriticalMoves moves = new CriticalMoves(
                shop, graph, random, (task, machine, before, any) -> offers.add(new int[] {task, machine, before}));
        for (int step = 0; step < 60; step++) {
            assertEquals(drawn.lastEnd(graph.toList().sequences(machines)), graph.makespan, ROUNDING);
            offers.clear();
            moves.offerAll();
            if (!offers.isEmpty()) {
                int[] move = offers.get(random.nextInt(offers.size()));
                graph.move(move[0], move[1], move[2]);
            }
        }
    }

    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
    void everyFindKeepsTheRulesAndHasTheRightValue(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 40) int tasks,
            @ForAll @IntRange(min = 1, max = 5) int machines) {
        RandomJobShop drawn = RandomJobShop.draw(seed, tasks, machines);
        List<Solution> finds = solve(drawn.problem(), 300, Long.MAX_VALUE).finds(Long.MAX_VALUE);

        assertFalse(finds.isEmpty());
        for (Solution find : finds) {
            assertEquals(drawn.lastEnd(find.schedule().sequences()), find.values()[0], ROUNDING);
            assertEquals(List.of(), drawn.problem().timetable(find.schedule()).violations());
        }
    }

    @Property(tries = 80, seed = "3", shrinking = ShrinkingMode.OFF)
    void reachesTheOptimumOfEnumeration(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int machines) {
        RandomJobShop drawn = RandomJobShop.draw(seed, 6, machines);
        List<Solution> finds = solve(drawn.problem(), 1000, Long.MAX_VALUE).finds(Long.MAX_VALUE);

        assertEquals(drawn.optimum(), finds.get(finds.size() - 1).values()[0], ROUNDING);
    }

    @Property(tries = 20, seed = "4", shrinking = ShrinkingMode.OFF)
    void aRunThatIsCutShortIsTheBeginningOfTheWholeOne(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 1200) int allowance) {
        Problem problem = RandomJobShop.draw(seed, 60, 5).problem();
        SearchLog cut = solve(problem, 1200, allowance);

        assertEquals(allowance, cut.meter().used());
        assertEquals(schedules(solve(problem, 1200, Long.MAX_VALUE), allowance), schedules(cut, Long.MAX_VALUE));
    }

    @Test
    void takesOnlyDaysWithStepsOnWhichEveryTaskFits() {
        Problem problem = RandomJobShop.draw(1, 8, 2).problem();
        Day day = problem.instance().day();
        assertInstanceOf(JobShopSolver.class, GoalSolvers.of(costs(problem), false));
        assertTrue(JobShopSolver.supports(costs(problem.withLimits(List.of(new ObjectiveLimit("time", true, 5))))));

        assertFalse(JobShopSolver.supports(costs(problem.withLimits(List.of(new ObjectiveLimit("time", false, 5))))));
        assertFalse(JobShopSolver.supports(new Costs(problem, List.of(Direction.MAX))));
        Setups.Builder forbidden = new Setups.Builder();
        forbidden.add("F0", "F1", Setups.ALL_MACHINES, Setups.FORBIDDEN);
        for (Day other : List.of(
                day.with(Precedence.NONE),
                day.with(forbidden.build()),
                day.with(0, TaskRule.NONE.withWindow(0, Day.NEVER, 500)),
                day.with(0, TaskRule.NONE.startedOn(problem.instance().allowedMachines(0)[0], 0)),
                day.with(0, MachineRule.NONE.with(new Downtime(20, 30))),
                day.with(0, MachineRule.NONE.between(0, 500)),
                day.with(0, MachineRule.NONE.withCaps(7, MachineRule.NONE.caps())))) {
            assertFalse(
                    JobShopSolver.supports(costs(problem.with(problem.instance().with(other)))), other::toString);
        }
    }

    private static List<Schedule> schedules(SearchLog log, long evaluations) {
        return log.finds(evaluations).stream().map(Solution::schedule).toList();
    }

    /** From a schedule without tasks, so that the solver's own start is among the finds. */
    private static SearchLog solve(Problem problem, long effort, long allowance) {
        Costs costs = costs(problem);
        Solution empty = costs.find(problem.schedule(new int[problem.instance().machineCount()][0]));
        SearchLog log =
                new SearchLog(costs, new EvaluationCounter(allowance, () -> false), List.of(empty), Nogoods.NONE);
        new JobShopSolver(costs, true)
                .solve(
                        new Goal(0, costs.unbounded(), Goal.Care.THOROUGH, 1),
                        empty,
                        effort,
                        new SplittableRandom(1),
                        log);
        return log;
    }

    private static Costs costs(Problem problem) {
        return new Costs(problem, List.of(Direction.MIN));
    }
}
