package org.outrank.solver.replan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Timetable;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.scheduling.replan.Event;
import org.outrank.solver.Enumeration;
import org.outrank.solver.sequence.RandomDays;

class FewestMovesTest {
    @Property(tries = 700, seed = "1", shrinking = ShrinkingMode.OFF)
    void findsAndProvesTheFewestMovesOfAnEnumeration(@ForAll long seed, @ForAll boolean hasSteps) {
        Problem problem =
                beforeItsStart((hasSteps ? RandomDays.withSteps(seed, 5, 3) : RandomDays.of(seed, 5, 3)).problem());
        List<Schedule> plans = Enumeration.timetables(problem);
        Assume.that(!plans.isEmpty());
        SplittableRandom random = new SplittableRandom(seed);
        Schedule planned = plans.get(random.nextInt(plans.size()));
        double length = problem.timetable(planned).end();
        double now = length * random.nextInt(4) / 8;
        Disruption day = new Disruption(
                problem,
                DispatchedPlan.of(problem, planned),
                now,
                List.of(new Event.MachineOut("M0", now, now + length)));
        List<Schedule> repairs = Enumeration.timetables(day.problem());
        Assume.that(!repairs.isEmpty());

        FewestMoves.Result result;
        Schedule repair = Collections.max(repairs, Comparator.comparingInt(day::moved));
        do {
            result = new FewestMoves(day, day.problem(), () -> false).below(repair);
            repair = result.better().map(day.problem()::schedule).orElse(repair);
        } while (result.better().isPresent());

        Timetable timetable = day.problem().timetable(repair);
        assertTrue(result.proven() || hasSteps);
        assertEquals(List.of(), timetable.violations());
        assertTrue(
                !result.proven() || repairs.stream().mapToInt(day::moved).min().orElseThrow() == day.moved(repair));
    }

    static Problem beforeItsStart(Problem problem) {
        Day day = problem.instance().day().at(0);
        return problem.with(problem.instance()
                .with(day.withTasks(day.tasks().stream()
                        .map(rule -> rule.startedOn(rule.machine(), Double.NaN))
                        .toList())));
    }
}
