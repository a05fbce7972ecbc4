package org.outrank.solver.front;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.WorkingHours;
import org.outrank.solver.annealing.WorkshopDays;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Solution;

class WeightedFrontTest {
    private final Costs costs = WorkshopDays.of(3, 40, 5);

    @Test
    void theCheapestEndIsKnownButNotOffered() {
        FrontSearch search = explored(20_000);

        List<Schedule> offered = search.reasonableSchedules();

        double soonest = ends(search.schedules()).min(Double::compare).orElseThrow();
        assertTrue(ends(search.schedules()).anyMatch(end -> end > 4 * soonest));
        assertTrue(ends(offered).allMatch(end -> end < 2.5 * soonest));
        assertTrue(offered.size() > 20);
    }

    @Test
    void aPlanThatEndsTheNextMorningIsOffered() {
        Instance shop = new Instance(
                List.of("Job"),
                List.of("Quick", "Slow"),
                Map.of("time", new double[] {470, 490}, "cost", new double[] {100, 99}));
        Day open = shop.day();
        WorkingHours hours = new WorkingHours(
                List.of(
                        new Shift.Once(WorkingHours.ALL_MACHINES, 0, 480),
                        new Shift.Once(WorkingHours.ALL_MACHINES, 1440, 1920)),
                List.of());
        Day day =
                new Day(List.of(open.task(0).withPauses(true)), open.machines(), open.setups(), hours, 0, open.clock());
        Problem problem = new Problem(
                shop.with(day), List.of(Objective.parse("time=makespan(time)"), Objective.parse("cost=sum(cost)")));
        Costs both = new Costs(problem, List.of(Direction.MIN, Direction.MIN));
        List<Solution> members = List.of(
                both.find(problem.schedule(new int[][] {{0}, {}})), both.find(problem.schedule(new int[][] {{}, {0}})));

        assertEquals(1450, members.get(1).values()[0]);
        assertEquals(members, new WeightedFront(both, new double[] {0.005, 1}, members).reasonable());
    }

    @Test
    void onlyASearchThatStillGainsExpectsToHaveMissedSomething() {
        Costs small = WorkshopDays.of(3, 5, 2);
        FrontSearch exhausted = new FrontSearch(small.problem(), small.directions(), 1);
        exhausted.explore(10_000, () -> false);

        assertArrayEquals(new double[3], exhausted.likelyGains());
        assertTrue(Arrays.stream(explored(2_000).likelyGains()).allMatch(gain -> gain > 0));
    }

    @Test
    void theSameSeedAndCallsGiveTheSameFront() {
        assertEquals(explored(8_000).schedules(), explored(8_000).schedules());
    }

    private FrontSearch explored(long evaluations) {
        FrontSearch search = new FrontSearch(costs.problem(), costs.directions(), 1);
        search.explore(evaluations, () -> false);
        return search;
    }

    private static Stream<Double> ends(List<Schedule> schedules) {
        return schedules.stream().map(schedule -> schedule.values()[0]);
    }
}
