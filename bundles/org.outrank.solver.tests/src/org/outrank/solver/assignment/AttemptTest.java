package org.outrank.solver.assignment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.Enumeration;
import org.outrank.solver.SampleProblem;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.EvaluationCounter;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Nogoods;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.linear.Constraint;
import org.outrank.solver.linear.Linearisation;
import org.outrank.solver.linear.Relaxation;
import org.outrank.solver.linear.Splits;

class AttemptTest {
    /** A false proof would keep the swarm from a goal for good. */
    @Property(tries = 150, seed = "1")
    void neverRefutesAGoalThatAScheduleMeets(@ForAll long seed) {
        SampleProblem sample = Enumeration.tinyProblem(seed);
        Costs costs = Costs.of(sample.problem(), sample.preferences());
        List<Schedule> all = Enumeration.of(sample.problem());
        SplittableRandom random = new SplittableRandom(seed);
        SearchLog log = new SearchLog(
                costs,
                new EvaluationCounter(Long.MAX_VALUE, () -> false),
                List.of(costs.find(all.get(0))),
                Nogoods.NONE);
        Attempt attempt =
                new Attempt(new Linearisation(costs), random, log, new AssignmentAudit(true), Goal.Care.THOROUGH);
        for (int i = 0; i < 10; i++) {
            double[] goal = costs.signed(all.get(random.nextInt(all.size())).values());
            int focus = random.nextInt(goal.length);
            goal[focus] -= random.nextInt(20) * costs.step(focus);
            attempt.run(goal, focus, costs.find(all.get(0)), 50);
        }
        for (Schedule schedule : all) {
            assertFalse(log.isRefuted(costs.signed(schedule.values())), schedule::toString);
        }
    }

    @Property(tries = 30, seed = "2")
    void findsAndProvesTheLeastMakespanUnderAnEvenMedian(@ForAll long seed) {
        SampleProblem sample = SampleProblem.plain(8, 3, Aggregate.MAKESPAN, Aggregate.MEDIAN);
        Costs costs = Costs.of(sample.problem(), sample.preferences());
        List<Schedule> all = Enumeration.of(sample.problem());
        SplittableRandom random = new SplittableRandom(seed);
        double median = all.get(random.nextInt(all.size())).values()[1];
        double least = all.stream()
                .filter(schedule -> schedule.values()[1] <= median)
                .mapToDouble(schedule -> schedule.values()[0])
                .min()
                .orElseThrow();
        SearchLog log = new SearchLog(
                costs,
                new EvaluationCounter(Long.MAX_VALUE, () -> false),
                List.of(costs.find(all.get(0))),
                Nogoods.NONE);
        Attempt attempt =
                new Attempt(new Linearisation(costs), random, log, new AssignmentAudit(true), Goal.Care.THOROUGH);
        Solution start = costs.find(all.get(0));
        assertEquals(
                least, attempt.run(new double[] {least, median}, 0, start, 50).costs()[0]);
        attempt.run(new double[] {least - 1, median}, 0, start, 50);
        assertTrue(log.isRefuted(new double[] {least - 1, median}));
    }

    @Test
    void assertModeNoticesAWrongLoad() {
        SampleProblem sample = SampleProblem.plain(30, 4, Aggregate.MAKESPAN);
        Costs costs = Costs.of(sample.problem(), sample.preferences());
        SplittableRandom random = new SplittableRandom(1);
        Solution start = new AssignmentSearch(costs, true).extreme(0);
        List<Constraint> constraints = new Linearisation(costs)
                .constraints(new double[] {start.costs()[0] - 5}, Splits.any(1), start.machineOf(), List.of(), random);
        Relaxation relaxation = new Relaxation(sample.problem().instance(), constraints, new double[2][0]);
        assertTrue(relaxation.relist(4, start.machineOf(), 0));
        Loads loads = new Loads(new Core(relaxation, start.machineOf(), 4, 40, random), constraints, relaxation);
        loads.excess[0] += 1000;
        TabuSearch search = new TabuSearch(loads, relaxation.gap(), random);
        EvaluationCounter meter = new EvaluationCounter(100, () -> false);
        assertThrows(IllegalStateException.class, () -> search.run(100, meter, new AssignmentAudit(true)));
    }
}
