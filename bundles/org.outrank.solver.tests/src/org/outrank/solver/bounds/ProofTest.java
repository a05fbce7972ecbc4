package org.outrank.solver.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrank.base.Progress;
import org.outrank.base.Tolerance;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.Enumeration;
import org.outrank.solver.SampleProblem;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.plus.OpsoPlus;
import org.outrank.solver.sequence.RandomDays;

class ProofTest {
    @Property(tries = 200, seed = "1")
    void noAssignmentBeatsAProof(@ForAll long seed) {
        SampleProblem sample = Enumeration.tinyProblem(seed);
        check(Costs.of(sample.problem(), sample.preferences()), Enumeration.of(sample.problem()), seed);
    }

    @Property(tries = 2500, seed = "2")
    void noTimetableBeatsAProofOrABound(@ForAll long seed, @ForAll boolean hasSteps) {
        Costs costs = hasSteps ? RandomDays.withSteps(seed, 5, 2) : RandomDays.of(seed, 5, 2);
        List<Schedule> all = Enumeration.timetables(costs.problem());

        assertTrue(all.isEmpty() || !Bounds.isOverfull(costs.problem(), Progress.NONE));
        if (!all.isEmpty()) {
            check(costs, all, seed);
        }
    }

    @Property(tries = 200, seed = "3")
    void aLimitThatAScheduleMeetsIsNeverCalledImpossible(@ForAll long seed) {
        SampleProblem sample = Enumeration.limited(Enumeration.tinyProblem(seed), seed);
        Schedule any = Enumeration.of(sample.problem()).get(0);

        for (ObjectiveLimit limit : sample.problem().limits()) {
            assertFalse(
                    LimitVerdict.of(sample.problem(), limit, any, Progress.NONE).isProven());
        }
    }

    @Test
    void tellsAnImpossibleLimitFromLimitsInConflict() {
        Problem free =
                SampleProblem.plain(8, 3, Aggregate.MAKESPAN, Aggregate.SUM).problem();
        List<Schedule> all = Enumeration.of(free);
        Schedule soonest = Collections.min(all, Comparator.comparingDouble(schedule -> schedule.values()[0]));
        Schedule cheapest = Collections.min(all, Comparator.comparingDouble(schedule -> schedule.values()[1]));
        ObjectiveLimit tooSoon = new ObjectiveLimit("f0", true, soonest.values()[0] - 1);
        ObjectiveLimit soon = new ObjectiveLimit("f0", true, soonest.values()[0]);
        ObjectiveLimit cheap = new ObjectiveLimit("f1", true, cheapest.values()[1]);

        assertEquals(LimitVerdict.IMPOSSIBLE, verdict(free, soonest, tooSoon));
        assertEquals(LimitVerdict.MET, verdict(free, soonest, soon, cheap));
        assertEquals(LimitVerdict.CONFLICTING, verdict(free, soonest, cheap, soon));
        assertEquals(LimitVerdict.NOT_FOUND, verdict(free, soonest, cheap));
    }

    @ParameterizedTest
    @CsvSource({"30, 8, MEDIAN", "30, 8, SUM", "200, 10, SUM"})
    void comesCloseToAGoodSchedule(int tasks, int machines, Aggregate other) {
        SampleProblem sample = SampleProblem.plain(tasks, machines, Aggregate.MAKESPAN, other);
        Schedule best = sample.solve(new OpsoPlus(), SolverSettings.seeded(1).withEvaluations(10_000))
                .schedules()
                .get(0);
        List<Direction> directions = List.of(Direction.MIN, Direction.MIN);

        assertTrue(Proof.of(sample.problem(), directions, best, Progress.NONE)
                        .orElseThrow()
                        .percent()
                <= 5);
    }

    @Test
    void countsTheStepsAheadOfAMachineAndBehindIt() {
        double no = Double.NaN;
        double[] times = {2, no, no, no, 10, no, no, no, 3, 2, no, no, no, 10, no, no, no, 3};
        Precedence chains = new Precedence(IntStream.of(1, 2, 4, 5)
                .mapToObj(task -> new Precedence.Step(task, List.of(task - 1), 0))
                .toList());
        Problem problem = new Problem(
                new Instance(
                        List.of("a", "b", "c", "d", "e", "f"),
                        List.of("saw", "lathe", "mill"),
                        Map.of("time", times),
                        Day.open(6, 3).with(chains)),
                List.of(Objective.parse("time=makespan(time)")));
        Schedule best = problem.schedule(new int[][] {{0, 3}, {1, 4}, {2, 5}});

        assertEquals(25, Bounds.of(problem, List.of(Direction.MIN), best, Progress.NONE)[0]);
    }

    @Test
    void provesNothingOfAPoorSchedule() {
        Problem problem = SampleProblem.plain(30, 8, Aggregate.MAKESPAN).problem();

        assertEquals(
                Optional.empty(),
                Proof.of(problem, List.of(Direction.MIN), problem.schedule(new int[30]), Progress.NONE));
    }

    private static LimitVerdict verdict(Problem free, Schedule nearest, ObjectiveLimit... limits) {
        return LimitVerdict.of(free.withLimits(List.of(limits)), limits[0], nearest, Progress.NONE);
    }

    /** Tries a schedule at random, and the best that is as good on the rest, of which most can be proven. */
    private static void check(Costs costs, List<Schedule> all, long seed) {
        Problem problem = costs.problem();
        Schedule drawn = all.get(new SplittableRandom(seed).nextInt(all.size()));
        double[] bounds = costs.signed(Bounds.of(problem, costs.directions(), drawn, Progress.NONE));
        for (int k = 0; k < costs.size(); k++) {
            Schedule best = best(costs, all, k, costs.signed(drawn.values()));
            assertFalse(
                    Tolerance.exceeds(bounds[k], cost(costs, best(costs, all, k, costs.unbounded()), k)), "bound " + k);
            for (Schedule schedule : List.of(drawn, best)) {
                Proof.of(problem, costs.directions(), schedule, Progress.NONE).ifPresent(proof -> {
                    int focus = proof.objective();
                    double least = cost(costs, best(costs, all, focus, costs.signed(schedule.values())), focus);
                    assertFalse(Tolerance.exceeds(costs.sign(focus) * proof.bound(), least), proof::toString);
                });
            }
        }
    }

    private static Schedule best(Costs costs, List<Schedule> all, int focus, double[] greatest) {
        return all.stream()
                .filter(schedule -> IntStream.range(0, costs.size())
                        .allMatch(k -> costs.meets(k, cost(costs, schedule, k), greatest[k])))
                .min(Comparator.comparingDouble(schedule -> cost(costs, schedule, focus)))
                .orElseThrow();
    }

    private static double cost(Costs costs, Schedule schedule, int k) {
        return costs.sign(k) * schedule.values()[k];
    }
}
