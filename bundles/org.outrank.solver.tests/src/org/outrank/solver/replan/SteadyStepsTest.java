package org.outrank.solver.replan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.CurrentPolicy;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.scheduling.replan.Event;
import org.outrank.solver.SampleProblem;
import org.outrank.solver.sequence.RandomDays;

class SteadyStepsTest {
    @Test
    void theFirstRepairBreaksNoRuleEvenOfAPlanThatIgnoredTheSteps() {
        for (int seed = 0; seed < 600; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem problem = FewestMovesTest.beforeItsStart(
                    RandomDays.withSteps(seed, 12, 3).problem());
            Problem planned = random.nextBoolean()
                    ? problem
                    : problem.with(
                            problem.instance().with(problem.instance().day().with(Precedence.NONE)));
            Schedule plan = CurrentPolicy.schedule(planned);
            double length = planned.timetable(plan).end();
            double now = length * random.nextInt(5) / 8;
            Disruption day = new Disruption(
                    problem,
                    DispatchedPlan.of(planned, plan),
                    now,
                    List.of(new Event.MachineOut("M0", now / 2, now + length / 4)));

            assertEquals(List.of(), day.problem().timetable(firstRepair(day)).violations(), "seed " + seed);
        }
    }

    @Test
    void aStepThatIsHeldUpForLongLetsTheOthersKeepTheirStarts() {
        double no = Double.NaN;
        Problem problem = new Problem(
                new Instance(
                        List.of("turn", "mill", "b", "c"),
                        List.of("lathe", "miller"),
                        Map.of("time", new double[] {10, no, no, 10, no, 10, no, 10}),
                        Day.open(4, 2).with(new Precedence(List.of(new Precedence.Step(1, List.of(0), 0))))),
                List.of(Objective.parse("time=makespan(time)")));
        DispatchedPlan plan = DispatchedPlan.of(problem, problem.schedule(new int[][] {{0}, {1, 2, 3}}));
        Disruption day = new Disruption(problem, plan, 0, List.of(new Event.MachineOut("lathe", 0, 50)));

        Schedule repair = firstRepair(day);
        assertArrayEquals(new int[] {2, 3, 1}, repair.sequences()[1]);
        assertEquals(2, day.retimed(repair));
    }

    private static Schedule firstRepair(Disruption day) {
        SteadyOrder order = SteadyOrder.atAnyCost(
                day, SampleProblem.plain(2, 2, Aggregate.MAKESPAN).preferences());
        return order.apply(order.firstRepair());
    }
}
