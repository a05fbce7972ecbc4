package org.outrank.study.plans;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.TaskRule;

class StepMoveTest {
    private static final Day DAY = Day.open(4, 2)
            .with(new Precedence(
                    List.of(new Precedence.Step(1, List.of(0), 0), new Precedence.Step(3, List.of(2), 0))));

    @Test
    void aStepCannotGoBeforeTheOneAhead() {
        int[][] plan = {{0, 2}, {1, 3}};
        Optional<String> refusal = Optional.of("A2 cannot go before A1, which must end first.");
        assertEquals(refusal, move(DAY, plan, new Placement(1, 0, 0)).refusal());
        assertEquals(refusal, move(DAY, plan, new Placement(0, 1, 2)).refusal());
        assertEquals(Optional.empty(), move(DAY, plan, new Placement(0, 0, 1)).refusal());
    }

    @Test
    void aCircleAcrossMachinesIsRefused() {
        StepMove move = move(DAY, new int[][] {{3, 0}, {2, 1}}, new Placement(1, 1, 0));
        assertTrue(move.refusal().orElseThrow().contains("circle"));
    }

    @Test
    void aStepThatWasLeftOutBringsItsOrder() {
        StepMove move = move(DAY, new int[][] {{0}, {1}}, new Placement(3, 1, 1));
        assertEquals(Optional.empty(), move.refusal());
        assertArrayEquals(new int[][] {{0, 2}, {1, 3}}, move.sequences());
    }

    @Test
    void anOrderThatDoesNotFitAsAWholeStaysOut() {
        Day day = DAY.with(3, TaskRule.NONE.withWindow(0, Day.NEVER, 25));
        StepMove move = move(day, new int[][] {{0}, {1}}, new Placement(2, 0, 1));
        assertTrue(move.refusal().orElseThrow().contains("B2 does not fit"));
    }

    @Test
    void aMoveSaysWhichStepMustWait() {
        int[][] plan = {{0, 2}, {1, 3}};
        assertEquals(
                Optional.of("B2 must wait for B1, which ends at 00:20; so must the one behind it."),
                waiting(plan, new Placement(3, 1, 0)));
        assertEquals(
                Optional.of("A2 must wait for A1, which ends at 00:20; so must the one behind it."),
                waiting(plan, new Placement(0, 0, 1)));
        assertEquals(Optional.empty(), waiting(plan, new Placement(3, 0, 2)));
    }

    private static Optional<String> waiting(int[][] plan, Placement to) {
        Problem problem = problem(DAY.with(Clock.MINUTES));
        return StepWait.sentence(problem, problem.schedule(plan), problem.schedule(to.applyTo(plan)), to.task());
    }

    private static StepMove move(Day day, int[][] plan, Placement to) {
        Problem problem = problem(day);
        return StepMove.of(problem, problem.schedule(plan), List.of(), to);
    }

    private static Problem problem(Day day) {
        double[] times = new double[8];
        Arrays.fill(times, 10);
        return new Problem(
                new Instance(List.of("A1", "A2", "B1", "B2"), List.of("M", "N"), Map.of("time", times), day),
                List.of(Objective.parse("time=makespan(time)")));
    }
}
