package org.outrank.solver.plus;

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
import org.outrank.solver.linear.Limit;
import org.outrank.solver.linear.Relaxation;

class AttemptTest {
    /** A false proof would fence the swarm off from a goal for good. */
    @Property(tries = 150, seed = "1")
    void neverRefutesAGoalThatAScheduleMeets(@ForAll long seed) {
        SampleProblem sample = Enumeration.tinyProblem(seed);
        Goals goals = new Goals(sample.problem(), sample.preferences());
        List<Schedule> all = Enumeration.of(sample.problem());
        SplittableRandom random = new SplittableRandom(seed);
        Flight flight = new Flight(new Meter(Long.MAX_VALUE, () -> false), Fence.NONE);
        Attempt attempt = new Attempt(goals, random, flight, new Audit(true));
        for (int i = 0; i < 10; i++) {
            double[] goal = goals.signed(all.get(random.nextInt(all.size())).values());
            int focus = random.nextInt(goal.length);
            goal[focus] -= random.nextInt(20) * goals.step(focus);
            attempt.run(goal, focus, all.get(0).machineOf(), goals.noPrices(), 50);
        }
        for (Schedule schedule : all) {
            assertFalse(flight.isRefuted(goals.signed(schedule.values())), schedule::toString);
        }
    }

    @Property(tries = 30, seed = "2")
    void findsAndProvesTheLeastMakespanUnderAnEvenMedian(@ForAll long seed) {
        SampleProblem sample = SampleProblem.plain(8, 3, Aggregate.MAKESPAN, Aggregate.MEDIAN);
        Goals goals = new Goals(sample.problem(), sample.preferences());
        List<Schedule> all = Enumeration.of(sample.problem());
        SplittableRandom random = new SplittableRandom(seed);
        double median = all.get(random.nextInt(all.size())).values()[1];
        double least = all.stream()
                .filter(schedule -> schedule.values()[1] <= median)
                .mapToDouble(schedule -> schedule.values()[0])
                .min()
                .orElseThrow();
        Flight flight = new Flight(new Meter(Long.MAX_VALUE, () -> false), Fence.NONE);
        Attempt attempt = new Attempt(goals, random, flight, new Audit(true));
        int[] start = all.get(0).machineOf();
        assertEquals(least, attempt.run(new double[] {least, median}, 0, start, goals.noPrices(), 50).costs[0]);
        attempt.run(new double[] {least - 1, median}, 0, start, goals.noPrices(), 50);
        assertTrue(flight.isRefuted(new double[] {least - 1, median}));
    }

    @Test
    void assertModeNoticesAWrongLoad() {
        SampleProblem sample = SampleProblem.plain(30, 4, Aggregate.MAKESPAN);
        Goals goals = new Goals(sample.problem(), sample.preferences());
        SplittableRandom random = new SplittableRandom(1);
        Find start = Starts.extremes(goals, sample.preferences()).get(0);
        List<Limit> limits = goals.limits(new double[] {start.costs[0] - 5}, Splits.any(1), start.machineOf(), random);
        Relaxation relaxation = new Relaxation(sample.problem().instance(), limits, goals.noPrices());
        assertTrue(relaxation.relist(4, start.machineOf(), 0));
        Loads loads = new Loads(new Core(relaxation, start.machineOf(), 4, 40, random), limits, relaxation);
        loads.excess[0] += 1000;
        TabuSearch search = new TabuSearch(loads, relaxation.gap(), random);
        Meter meter = new Meter(100, () -> false);
        assertThrows(IllegalStateException.class, () -> search.run(100, meter, new Audit(true)));
    }
}
