package org.outrank.scheduling.replan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Precedence.Step;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.SpentWork;
import org.outrank.scheduling.TaskRule;

/** The plan turns on the lathe until 10, and then mills until 20 and does the other task until 30 on the mill. */
class DisruptedStepsTest {
    private static final Day DAY = Day.open(3, 2).with(new Precedence(List.of(new Step(0, List.of(1), 0))));
    private static final Problem PROBLEM = problem(DAY);
    private static final DispatchedPlan PLAN = DispatchedPlan.of(PROBLEM, PROBLEM.schedule(new int[][] {{0, 2}, {1}}));

    @Test
    void aLateStepHoldsUpItsFollowerAndThatMachine() {
        assertEquals(List.of(14.0, 0.0, 24.0), starts(disrupt(25, new Event.TaskEnds("Turn", 14))));
        Disruption waiting = disrupt(25, new Event.TaskEnds("Turn", 40));
        assertEquals(List.of(Double.NaN, 0.0, Double.NaN), starts(waiting));
        assertTrue(waiting.record().contains("Mill waits for Turn, and counts as not started."));
    }

    @Test
    void theFollowerOfAnInterruptedStepHasNotStarted() {
        assertEquals(
                List.of(Double.NaN, Double.NaN, Double.NaN), starts(disrupt(15, new Event.MachineOut("Lathe", 5, 8))));
    }

    @Test
    void aToldEndShowsThatTheCrewWentOn() {
        assertEquals(
                List.of(Double.NaN, 0.0, 20.0),
                starts(disrupt(25, new Event.TaskEnds("Turn", 40), new Event.TaskEnds("Other", 28))));
    }

    @Test
    void aStepCannotEndBeforeTheOneAhead() {
        assertThrows(
                InputException.class,
                () -> disrupt(25, new Event.TaskEnds("Turn", 24), new Event.TaskEnds("Mill", 20)));
    }

    @Test
    void aStepIsNotResumedIfThatMakesItsOrderLate() {
        Problem problem = problem(
                DAY.with(0, TaskRule.NONE.withWindow(0, 25, Day.NEVER)).with(1, TaskRule.NONE.withPauses(true)));
        Disruption day = new Disruption(problem, PLAN, 5, List.of(new Event.MachineOut("Lathe", 5, 50)));
        assertEquals(0.5, day.problem().instance().day().task(1).doneShare());
    }

    @Test
    void cancellingAStepCancelsThoseOfItsOrderThatHaveNotStarted() {
        Disruption early = disrupt(5, new Event.Cancelled("Turn"));
        assertEquals(List.of("Other"), early.problem().instance().tasks());
        assertTrue(early.record().get(1).startsWith("Mill is cancelled with Turn"));
        assertEquals(List.of("Other"), tasks(disrupt(0, new Event.Cancelled("Mill"))));
        assertEquals(List.of("Other"), tasks(disrupt(0, new Event.Cancelled("Mill"), new Event.Cancelled("Turn"))));
        assertEquals(List.of("Turn", "Other"), tasks(disrupt(5, new Event.Cancelled("Mill"))));
    }

    @Test
    void noWorkIsLostOnACancelledStepThatWasStillWaiting() {
        Disruption day = disrupt(15, new Event.TaskEnds("Turn", 40), new Event.Cancelled("Mill"));
        assertEquals(SpentWork.NONE, day.problem().instance().day().machine(0).spent());
    }

    @Test
    void aStepThatAnotherOrderNeedsStays() {
        Problem problem = problem(DAY.with(DAY.precedence().with(new Step(2, List.of(1), 0))));
        assertEquals(
                List.of("Turn", "Other"),
                tasks(new Disruption(problem, PLAN, 0, List.of(new Event.Cancelled("Mill")))));
    }

    @Test
    void aPlanOutOfOrderIsToldAndNotBelieved() {
        DispatchedPlan wrong = new DispatchedPlan(List.of(
                new DispatchedPlan.Entry("Mill", "Miller", 0, 10, 0),
                new DispatchedPlan.Entry("Turn", "Miller", 10, 20, 0)));
        assertEquals(
                List.of("The plan already broke a rule: Mill starts at 0, but must wait until Turn ends at 20."),
                BrokenRules.of(PROBLEM, wrong));
        assertEquals(List.of(Double.NaN, 10.0, Double.NaN), starts(new Disruption(PROBLEM, wrong, 15, List.of())));
    }

    @Test
    void aStepThatItsFollowerHasOvertakenIsStillToBeDone() {
        DispatchedPlan wrong = new DispatchedPlan(List.of(
                new DispatchedPlan.Entry("Mill", "Miller", 0, 10, 0),
                new DispatchedPlan.Entry("Turn", "Lathe", 20, 30, 0)));

        Disruption day = new Disruption(PROBLEM, wrong, 15, List.of(new Event.TaskEnds("Mill", 10)));

        assertEquals(1, day.problem().weightLeftOut(1));
        assertTrue(day.record().get(1).startsWith("Mill has started before Turn"));
    }

    @Test
    void aSharedStepGoesWithTheLastOrderThatNeedsIt() {
        Problem problem = new Problem(
                new Instance(
                        List.of("Cast", "Saw", "Join", "Drill", "Other"),
                        List.of("M"),
                        Map.of("time", new double[] {1, 1, 1, 1, 1}),
                        Day.open(5, 1)
                                .with(new Precedence(
                                        List.of(new Step(2, List.of(0, 1), 0), new Step(3, List.of(1), 0))))),
                List.of(Objective.parse("time=makespan(time)")));
        DispatchedPlan plan = DispatchedPlan.of(problem, problem.schedule(new int[][] {{0, 1, 2, 3, 4}}));

        assertEquals(
                List.of("Other"),
                tasks(new Disruption(
                        problem, plan, 0, List.of(new Event.Cancelled("Cast"), new Event.Cancelled("Drill")))));
    }

    @Test
    void aStepThatTakesNoTimeStaysAheadOfATaskWithTheSameStart() {
        Instance instance = PROBLEM.instance();
        Problem problem = PROBLEM.with(new Instance(
                instance.tasks(), instance.machines(), Map.of("time", new double[] {0, 0, 10, 10, 10, 10}), DAY));
        DispatchedPlan plan = DispatchedPlan.of(problem, problem.schedule(new int[][] {{0, 2}, {1}}));

        assertEquals(List.of(10.0, 0.0, 10.0), starts(new Disruption(problem, plan, 15, List.of())));
    }

    private static Problem problem(Day day) {
        return new Problem(
                new Instance(
                        List.of("Mill", "Turn", "Other"),
                        List.of("Miller", "Lathe"),
                        Map.of("time", new double[] {10, 10, 10, 10, 10, 10}),
                        day),
                List.of(Objective.parse("time=makespan(time)")));
    }

    private static Disruption disrupt(double now, Event... events) {
        return new Disruption(PROBLEM, PLAN, now, List.of(events));
    }

    private static List<String> tasks(Disruption day) {
        return day.problem().instance().tasks();
    }

    private static List<Double> starts(Disruption day) {
        return day.problem().instance().day().tasks().stream()
                .map(TaskRule::fixedStart)
                .toList();
    }
}
