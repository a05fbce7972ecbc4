package org.outrank.scheduling.replan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;

/** Repairs on random calendars, in a week in which the clocks go forward. */
class RandomDisruptionTest {
    private static final int TASKS = 8;
    private static final List<String> MACHINES = List.of("M", "N");
    private static final double PRECISION = 1e-6;

    @Property(tries = 400, seed = "1")
    void withoutAnEventNothingChanges(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = randomProblem(random);
        DispatchedPlan plan = plan(problem);
        double now = 0;
        for (int repair = 0; repair < 2; repair++) {
            now += minutes(problem, random.nextInt(3000));
            Disruption day = new Disruption(problem, plan, now, List.of());
            problem = day.problem();
            assertEquals(List.of(), day.record());
            assertSameTimes(plan, DispatchedPlan.of(problem, plan.on(problem)));
        }
    }

    @Property(tries = 600, seed = "2")
    void whatIsToldStandsAndNoWorkIsLostOrDoneInTimeOff(@ForAll long seed) {
        Random random = new Random(seed);
        Problem before = randomProblem(random);
        DispatchedPlan plan = plan(before);
        double now = minutes(before, 1 + random.nextInt(4000));
        List<Event> events = new ArrayList<>();
        DispatchedPlan.Entry first = plan.entries().get(0);
        boolean isTold = first.start() < now && random.nextBoolean();
        double toldEnd = first.start() + random.nextDouble() * (now - first.start());
        if (isTold) {
            events.add(new Event.TaskEnds(first.task(), toldEnd));
        }
        double from = now + minutes(before, random.nextInt(3) * (random.nextInt(400) - 200));
        double until = random.nextBoolean() ? Day.NEVER : from + minutes(before, 1 + random.nextInt(1500));
        events.add(new Event.MachineOut("M", from, until));
        Disruption day = new Disruption(before, plan, now, events);
        Problem after = day.problem();
        Schedule repair = after.schedule(allOpenTasksOnN(day));

        assertEquals(List.of(), after.timetable(repair).violations());
        double[] free = {0, 0};
        for (Slot slot : after.timetable(repair).slots()) {
            TaskRule rule = after.instance().day().task(slot.task());
            assertTrue(slot.start() >= free[slot.machine()] - PRECISION, "tasks overlap");
            free[slot.machine()] = slot.end();
            if (isTold && after.instance().tasks().get(slot.task()).equals(first.task())) {
                assertEquals(toldEnd, slot.end());
                continue;
            }
            double worked = after.timing().calendar(slot.machine()).workingTime(slot.start(), slot.end());
            double whole = before.timing().duration(slot.task(), slot.machine());
            assertEquals(whole * (1 - rule.doneShare()), worked, PRECISION);
            assertTrue(rule.pauses() || slot.end() - slot.start() - worked < PRECISION, "work in time off");
            assertTrue(slot.end() <= after.timing().closing(slot.machine()) + PRECISION);
            assertTrue(rule.hasStarted() || slot.start() >= now);
            if (rule.pauses() && !rule.hasStarted() && !isTold && from >= now) {
                int machine = day.plannedMachine(slot.task());
                double done = before.timing()
                        .calendar(machine)
                        .workingTime(Math.min(now, day.plannedStart(slot.task())), now);
                assertEquals(done, rule.doneShare() * before.timing().duration(slot.task(), machine), PRECISION);
            }
        }
        DispatchedPlan repaired = DispatchedPlan.of(after, repair);
        Problem later = new Disruption(after, repaired, now + minutes(after, random.nextInt(900)), List.of()).problem();
        assertSameTimes(repaired, DispatchedPlan.of(later, repaired.on(later)));
    }

    private static int[][] allOpenTasksOnN(Disruption day) {
        Day rules = day.problem().instance().day();
        IntStream open =
                IntStream.range(0, TASKS).filter(task -> !rules.task(task).hasStarted());
        return new int[][] {
            started(day, 0).toArray(), IntStream.concat(started(day, 1), open).toArray()
        };
    }

    private static IntStream started(Disruption day, int machine) {
        return Arrays.stream(day.plannedSequence(machine))
                .filter(task -> day.problem().instance().day().task(task).hasStarted());
    }

    private static void assertSameTimes(DispatchedPlan expected, DispatchedPlan actual) {
        Map<String, DispatchedPlan.Entry> entries = actual.byTask();
        for (DispatchedPlan.Entry entry : expected.entries()) {
            assertEquals(entry.start(), entries.get(entry.task()).start(), PRECISION, entry.task());
            assertEquals(entry.end(), entries.get(entry.task()).end(), PRECISION, entry.task());
        }
    }

    private static DispatchedPlan plan(Problem problem) {
        return DispatchedPlan.of(problem, problem.schedule(new int[][] {{0, 1, 2, 3}, {4, 5, 6, 7}}));
    }

    private static double minutes(Problem problem, int minutes) {
        return problem.instance().day().clock().time(minutes);
    }

    private static Problem randomProblem(Random random) {
        Clock clock = new Clock(random.nextBoolean() ? 1 : 60)
                .startingAt(ZonedDateTime.parse("2026-03-27T00:00+01:00[Europe/Berlin]"));
        WorkingHours hours = WorkingHours.NONE;
        for (int row = 0; row < 4; row++) {
            LocalTime from = LocalTime.of(random.nextInt(24), 10 * random.nextInt(6));
            DayOfWeek last = DayOfWeek.of(5 + random.nextInt(3));
            hours = hours.with(new Shift.Weekly(
                    row % 2, EnumSet.range(DayOfWeek.MONDAY, last), from, from.plusHours(4 + random.nextInt(6))));
        }
        int holiday = random.nextInt(4000);
        Day day = Day.open(TASKS, 2)
                .with(clock)
                .with(hours.withHoliday(new Downtime(clock.time(holiday), clock.time(holiday + random.nextInt(600)))))
                .with(new Setups.Builder()
                        .add("x", "y", Setups.ALL_MACHINES, clock.time(50))
                        .add("y", "x", Setups.ALL_MACHINES, clock.time(20))
                        .build());
        double[] times = new double[2 * TASKS];
        for (int task = 0; task < TASKS; task++) {
            boolean pauses = random.nextInt(3) > 0;
            double release = clock.time(random.nextInt(4) == 0 ? random.nextInt(2000) : 0);
            day = day.with(
                    task,
                    TaskRule.NONE
                            .withPauses(pauses)
                            .withFamily(random.nextBoolean() ? "x" : "y")
                            .withWindow(release, clock.time(random.nextInt(6000)), Day.NEVER));
            times[2 * task] = clock.time(10 + 10 * random.nextInt(pauses ? 70 : 15));
            times[2 * task + 1] = clock.time(10 + 10 * random.nextInt(pauses ? 70 : 15));
        }
        List<String> names =
                IntStream.range(0, TASKS).mapToObj(task -> "T" + task).toList();
        return new Problem(
                new Instance(names, MACHINES, Map.of("time", times), day),
                List.of(Objective.parse("time=makespan(time)")));
    }
}
