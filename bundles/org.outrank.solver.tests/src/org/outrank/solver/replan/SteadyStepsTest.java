package org.outrank.solver.replan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrank.base.Progress;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Preferences;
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
import org.outrank.solver.SolverSettings;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.sequence.RandomDays;

class SteadyStepsTest {
    @Test
    void theFirstRepairBreaksNoRuleEvenOfAPlanThatIgnoredTheSteps() {
        for (int seed = 0; seed < 600; seed++) {
            Disruption day = breakdown(RandomDays.withSteps(seed, 12, 3).problem(), seed);
            assertEquals(List.of(), day.problem().timetable(firstRepair(day)).violations(), "seed " + seed);
        }
    }

    @Test
    void noRungBreaksARule() {
        for (int seed = 0; seed < 12; seed++) {
            Costs costs = RandomDays.withSteps(seed, 8, 3);
            List<CriterionPreference> criteria = IntStream.range(0, costs.size())
                    .mapToObj(k -> new CriterionPreference(
                            new Criterion("f" + k, costs.directions().get(k)), 1, 1, 6, 15))
                    .toList();
            Disruption day = breakdown(costs.problem(), seed);
            Ladder ladder = new LadderSearch(
                            day,
                            new Preferences(criteria, 0.67, 0.13, 0.08),
                            SolverSettings.seeded(1).withEvaluations(200),
                            Progress.NONE)
                    .run(first -> {});
            for (Ladder.Rung rung : ladder.rungs()) {
                assertEquals(List.of(), day.problem().timetable(rung.schedule()).violations(), "seed " + seed);
            }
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

    /** Every other plan was made without the links. */
    private static Disruption breakdown(Problem drawn, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = FewestMovesTest.beforeItsStart(drawn);
        Problem planned = random.nextBoolean()
                ? problem
                : problem.with(problem.instance().with(problem.instance().day().with(Precedence.NONE)));
        Schedule plan = CurrentPolicy.schedule(planned);
        double length = planned.timetable(plan).end();
        double now = length * random.nextInt(5) / 8;
        return new Disruption(
                problem,
                DispatchedPlan.of(planned, plan),
                now,
                List.of(new Event.MachineOut("M0", now / 2, now + length / 4)));
    }

    private static Schedule firstRepair(Disruption day) {
        SteadyOrder order = SteadyOrder.atAnyCost(
                day, SampleProblem.plain(2, 2, Aggregate.MAKESPAN).preferences());
        return order.apply(order.firstRepair());
    }
}
