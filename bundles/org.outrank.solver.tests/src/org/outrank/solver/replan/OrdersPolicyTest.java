package org.outrank.solver.replan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrank.scheduling.CurrentPolicy;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Precedence.Step;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Unassigned;
import org.outrank.solver.sequence.RandomDays;

/** The current policy and the reasons for leaving out, on days with orders of several steps. */
class OrdersPolicyTest {
    @Test
    void thePolicyBreaksNoRuleAndEachTaskLeftOutHasAReason() {
        for (int seed = 0; seed < 400; seed++) {
            Problem problem = RandomDays.withSteps(seed, 12, 3).problem();
            Schedule schedule = CurrentPolicy.schedule(problem);
            assertEquals(List.of(), problem.timetable(schedule).violations(), "seed " + seed);
            assertEquals(
                    schedule.leftOut().length, Unassigned.of(problem, schedule).size());
        }
    }

    @Test
    void aStepArrivesWhenTheOneAheadEnds() {
        assertArrayEquals(
                new int[] {0, 2, 1, 3},
                CurrentPolicy.schedule(shop(2, Day.NEVER)).sequences()[0]);
    }

    @Test
    void firstStepsDoNotTakeAllTheRoom() {
        assertEquals(8, CurrentPolicy.schedule(shop(8, 80)).sequences()[0].length);
    }

    @Test
    void aRequiredStepSecuresItsOrder() {
        Problem shop = shop(3, 20);
        Problem problem =
                shop.with(shop.instance().with(shop.instance().day().with(4, TaskRule.NONE.withRequired(true))));
        assertArrayEquals(new int[] {4, 5}, CurrentPolicy.schedule(problem).sequences()[0]);
    }

    @Test
    void theReasonNamesTheStepThatDoesNotFit() {
        Problem problem = shop(1, 15);
        List<Unassigned> reasons = Unassigned.of(problem, CurrentPolicy.schedule(problem));
        assertTrue(reasons.get(0).reason().startsWith("It goes with T1,"), reasons.toString());
        assertTrue(reasons.get(1).reason().contains("its order goes first"), reasons.toString());
        assertTrue(reasons.get(1).reason().contains("T1 would end at 20"), reasons.toString());
    }

    /** Orders of two steps of 10 each, on one machine. */
    private static Problem shop(int orders, double until) {
        Day day = Day.open(2 * orders, 1)
                .with(0, MachineRule.NONE.between(0, until))
                .with(new Precedence(IntStream.range(0, orders)
                        .mapToObj(order -> new Step(2 * order + 1, List.of(2 * order), 0))
                        .toList()));
        double[] times = Collections.nCopies(2 * orders, 10).stream()
                .mapToDouble(time -> time)
                .toArray();
        List<String> names =
                IntStream.range(0, times.length).mapToObj(task -> "T" + task).toList();
        return new Problem(
                new Instance(names, List.of("M"), Map.of("time", times), day),
                List.of(Objective.parse("end=makespan(time)")));
    }
}
