package org.outrank.solver.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.TaskColumns;
import org.outrank.scheduling.TaskFilter;
import org.outrank.scheduling.Timetable;
import org.outrank.solver.annealing.WorkshopDays;
import org.outrank.solver.bounds.Bounds;
import org.outrank.solver.front.FrontSearch;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.EvaluationCounter;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Nogoods;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.sequence.RandomDays;

class FilteredObjectivesTest {
    private static final List<Direction> TWO = List.of(Direction.MIN, Direction.MIN);

    @Test
    void theFormulaIsReadAndWritten() {
        Objective objective = Objective.parse("key=late(time (min)) WHERE [Sold to] = \"Acme (north)\"");

        assertEquals("key=late(time (min)) where Sold to=Acme (north)", objective.formula());
        assertEquals(objective, Objective.parse(objective.formula()));
    }

    @Test
    void anUnknownColumnIsRefusedWithTheKnownOnes() {
        InputException refusal = assertThrows(InputException.class, () -> problem("key=late(time) where Client=Acme"));

        assertTrue(refusal.getMessage().contains("Customer"), refusal.getMessage());
    }

    @Test
    void theKeyCustomerIsKeptOnTimeWhileOthersAreLate() {
        Problem problem = problem("key=late(time) where customer=acme", "cost=sum(cost)")
                .withLimits(List.of(new ObjectiveLimit("key", true, 0)));

        Schedule found = best(problem, 1);

        Timetable timetable = problem.timetable(found);
        List<Integer> late = timetable.slots().stream()
                .filter(slot -> timetable.lateness(slot) > 0)
                .map(slot -> slot.task())
                .toList();
        assertTrue(late.size() > 3 && late.stream().noneMatch(task -> task % 5 == 0), late.toString());
        assertEquals(0, found.values()[0]);
    }

    @Test
    void theirFinishIsTheirOwnLastEnd() {
        Problem problem = problem("key=makespan(time) where Customer=Acme", "all=makespan(time)");

        Schedule found = best(problem, 0);

        double last = problem.timetable(found).slots().stream()
                .filter(slot -> slot.task() % 5 == 0)
                .mapToDouble(slot -> slot.end())
                .max()
                .orElseThrow();
        assertEquals(last, found.values()[0]);
        assertTrue(last < found.values()[1] / 3);
    }

    @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyMoveHasTheRightValuesAndNoBoundIsBeaten(@ForAll long seed) {
        Aggregate aggregate = Aggregate.values()[Math.floorMod(seed / 3, Aggregate.values().length)];
        Problem problem = new Problem(
                withCustomers(RandomDays.of(seed, 12, 3).problem().instance()),
                List.of(
                        new Objective("key", aggregate, "time", 7).on(new TaskFilter("Customer", "Acme")),
                        Objective.parse("time=makespan(time)")));
        Costs costs = new Costs(problem, TWO);
        StepSolver solver = new StepSolver(costs, true);
        Solution start = solver.extreme(0);
        SearchLog log =
                new SearchLog(costs, new EvaluationCounter(Long.MAX_VALUE, () -> false), List.of(start), Nogoods.NONE);
        Goal goal = new Goal(0, costs.unbounded(), Goal.Care.BRIEF, 1);

        solver.solve(goal, start, 10, new SplittableRandom(seed), log);

        Schedule found = log.incumbent(goal).schedule();
        assertArrayEquals(problem.schedule(found.sequences()).values(), found.values());
        assertTrue(found.leftOut().length > 0
                || Bounds.of(problem, TWO, found, Progress.NONE)[0] <= found.values()[0] + 1e-9);
    }

    private static Schedule best(Problem problem, int objective) {
        FrontSearch search = new FrontSearch(problem, TWO, 1);
        search.explore(10_000, () -> false);
        List<Schedule> front = new ArrayList<>(search.schedules());
        front.sort((one, other) -> Double.compare(one.values()[objective], other.values()[objective]));
        return front.get(0);
    }

    private static Problem problem(String... formulas) {
        return new Problem(
                withCustomers(WorkshopDays.of(5, 30, 3).problem().instance()),
                Stream.of(formulas).map(Objective::parse).toList());
    }

    private static Instance withCustomers(Instance instance) {
        return instance.with(TaskColumns.NONE.with(
                "Customer",
                IntStream.range(0, instance.taskCount())
                        .mapToObj(task -> task % 5 == 0 ? "Acme" : "Other")
                        .toList()));
    }
}
