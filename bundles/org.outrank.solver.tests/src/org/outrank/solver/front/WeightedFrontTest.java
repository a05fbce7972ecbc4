package org.outrank.solver.front;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.annealing.WorkshopDays;
import org.outrank.solver.goal.Costs;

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
    void aLongerSearchExpectsToHaveMissedLess() {
        double[] early = explored(2_000).likelyGains();
        double[] late = explored(60_000).likelyGains();

        assertTrue(late[2] < early[2] / 2, Arrays.toString(early) + " and " + Arrays.toString(late));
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
