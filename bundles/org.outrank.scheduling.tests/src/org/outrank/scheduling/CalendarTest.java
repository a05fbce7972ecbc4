package org.outrank.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CalendarTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final ZonedDateTime MONDAY =
            LocalDateTime.of(2026, 3, 2, 0, 0).atZone(BERLIN);
    private static final Set<DayOfWeek> WEEKDAYS = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
    private static final int TASKS = 5;
    private static final int MINUTES = 10 * 7 * 24 * 60;

    @Property(tries = 150, seed = "1")
    void aTimetableIsThatOfAWalkMinuteByMinute(@ForAll long seed) {
        Random random = new Random(seed);
        double minutesPerUnit = random.nextBoolean() ? 1 : 60;
        Day day = randomDay(random, minutesPerUnit);
        Clock clock = day.clock();
        int[] work = random.ints(TASKS, 1, 900).toArray();
        IntStream.range(0, TASKS)
                .filter(task -> !day.task(task).pauses())
                .forEach(task -> work[task] = 1 + work[task] / 5);
        Problem problem =
                problem(day, Arrays.stream(work).mapToDouble(clock::time).toArray());
        Timetable timetable = problem.timetable(
                problem.schedule(new int[][] {IntStream.range(0, TASKS).toArray()}));
        boolean[] works = workingMinutes(day);
        long regularEnd =
                Math.round(clock.minutes(((RegularHours.Until) day.machine(0).regularHours()).time()));

        int now = 0;
        String family = day.machine(0).family();
        for (Slot slot : timetable.slots()) {
            TaskRule rule = day.task(slot.task());
            int setup = family.isEmpty() || family.equals(rule.family()) ? 0 : 35;
            int start = (int) Math.max(now, Math.round(clock.minutes(rule.release())));
            for (int ready = count(works, now, start);
                    !canStart(works, start, ready, setup, work[slot.task()], rule.pauses());
                    start++) {
                ready += works[start] ? 1 : 0;
            }
            int end = start;
            for (int done = 0; done < work[slot.task()]; end++) {
                done += works[end] ? 1 : 0;
            }
            int first = start;
            for (int done = 0; done < setup; done += works[first] ? 1 : 0) {
                first--;
            }

            assertEquals(start, clock.minutes(slot.start()), 1e-6);
            assertEquals(end, clock.minutes(slot.end()), 1e-6);
            assertEquals(
                    count(works, (int) Math.max(first, regularEnd), end),
                    clock.minutes(timetable.overtime(slot)),
                    1e-6);
            now = end;
            family = rule.family();
        }
        assertEquals(List.of(), timetable.violations());
    }

    @Test
    void aNightIsAnHourShorterWhenTheClocksGoForward() {
        Day day = dated(weekly(Set.of(DayOfWeek.SATURDAY), "22:00", "06:00")).with(0, TaskRule.NONE.withPauses(true));
        Problem problem = problem(day, 3 * 480 + 450);

        assertEquals("Sat 4 Apr 22:30", day.clock().format(problem.evaluate(new int[1])[0]));
    }

    @Test
    void aTimeThatTheClocksSkipIsReachedWhenTheyGoForward() {
        Clock clock = dated().clock();

        assertEquals("Sun 29 Mar 03:00", clock.format(clock.time(LocalDateTime.parse("2026-03-29T02:30"))));
    }

    @Test
    void shiftsThatTouchAreOne() {
        Day day = dated(weekly(WEEKDAYS, "06:00", "14:00"), weekly(WEEKDAYS, "14:00", "06:00"));

        assertEquals(
                "Sat 7 Mar 06:00", day.clock().format(problem(day, 5 * 1440).evaluate(new int[1])[0]));
    }

    @Test
    void aTaskThatIsLongerThanEveryShiftIsToldToPause() {
        Problem problem = problem(dated(weekly(WEEKDAYS, "08:00", "16:00")), 900);

        assertEquals(
                List.of(Violation.Rule.TOO_LONG),
                Timetable.violations(problem, 0, new int[] {0}).stream()
                        .map(Violation::rule)
                        .toList());
        assertTrue(Unassigned.of(problem, CurrentPolicy.schedule(problem))
                .get(0)
                .reasonWithOptions()
                .contains("--pause"));
        assertTrue(Unassigned.of(problem, CurrentPolicy.schedule(problem))
                .get(0)
                .reason()
                .endsWith("for all tasks."));
    }

    @Test
    void aPlanMayRunForYears() {
        Day day = dated(weekly(WEEKDAYS, "08:00", "16:00")).with(0, TaskRule.NONE.withPauses(true));

        assertEquals(
                "Fri 25 Feb 2028 16:00",
                day.clock().format(problem(day, 104 * 2400).evaluate(new int[1])[0]));
        assertEquals(
                Violation.Rule.TOO_LONG,
                Timetable.violations(problem(day, 1e12), 0, new int[] {0})
                        .get(0)
                        .rule());
    }

    @Test
    void dailyOvertimeIsCountedInEachShift() {
        for (List<String> hours : List.of(List.of("08:00", "18:00", "16:00"), List.of("22:00", "08:00", "06:00"))) {
            Day day = dated(weekly(WEEKDAYS, hours.get(0), hours.get(1)))
                    .with(0, TaskRule.NONE.withPauses(true))
                    .with(0, MachineRule.NONE.with(new RegularHours.Daily(LocalTime.parse(hours.get(2)))));

            assertEquals(120 + 120 + 30, problem(day, 600 + 600 + 510).evaluate(new int[1])[1]);
        }
    }

    @Test
    void aForbiddenChangeoverBreaksARuleAlsoAtTheStart() {
        Day day = dated().with(0, TaskRule.NONE.withFamily("white"))
                .with(0, MachineRule.NONE.withFamily("black"))
                .with(new Setups.Builder()
                        .add("black", "white", -1, Setups.FORBIDDEN)
                        .build());
        Problem problem = problem(day, 10);

        assertEquals(
                "T0 may not follow black on M",
                Timetable.violations(problem, 0, new int[] {0}).get(0).describe(problem.instance()));
    }

    @Test
    void anotherStartKeepsTheDates() {
        Day day = dated().with(0, TaskRule.NONE.withWindow(0, 30 * 1440 - 60, 600));
        Day later = day.startingAt(MONDAY.plusDays(1).withZoneSameLocal(ZoneId.of("Asia/Tokyo")));

        assertEquals(0, later.task(0).release());
        assertEquals("Tue 31 Mar", later.clock().formatEnd(later.task(0).due()));
        assertEquals("Mon 2 Mar 10:00", later.clock().formatEnd(later.task(0).deadline()));
    }

    @Test
    void aReleaseAndAnOpeningOutliveAStartAtTheirVeryMoment() {
        Day day = dated().with(0, TaskRule.NONE.withWindow(1440, Day.NEVER, Day.NEVER))
                .with(0, MachineRule.NONE.between(1440, Day.NEVER));

        assertEquals(day, day.startingAt(MONDAY.plusDays(1)).startingAt(MONDAY));
    }

    @Test
    void theLastDateOfASpreadsheetComesOutAsItWentInAndNoLaterOneIsShown() {
        Clock clock = dated().clock();
        double due = clock.time(LocalDateTime.parse("9999-12-31T00:00").plusDays(1));

        assertEquals("Fri 31 Dec 9999", clock.formatEnd(due));
        assertEquals("9999-12-31T23:59:00", clock.iso(1e30));
    }

    @Test
    void durationsAreToldInTheUnitsThatPeopleFeel() {
        assertEquals(
                List.of("45 min", "3 h 20 min", "2 d 3 h", "1 d"),
                IntStream.of(45, 200, 3060, 1441)
                        .mapToObj(Clock.MINUTES::formatDuration)
                        .toList());
    }

    private static boolean canStart(boolean[] works, int start, int ready, int setup, int work, boolean pauses) {
        return ready >= setup && works[start] && (pauses || count(works, start - setup, start + work) == setup + work);
    }

    private static int count(boolean[] works, int from, int until) {
        int count = 0;
        for (int minute = from; minute < until; minute++) {
            count += works[minute] ? 1 : 0;
        }
        return count;
    }

    /** Looks at the clock on the wall in each minute. The random shifts avoid the hour that autumn repeats. */
    private static boolean[] workingMinutes(Day day) {
        boolean[] works = new boolean[MINUTES];
        List<Downtime> downtimes = new ArrayList<>(day.machine(0).downtimes());
        downtimes.addAll(day.hours().holidays());
        for (int minute = 0; minute < MINUTES; minute++) {
            LocalDateTime wall = day.clock().start().plusMinutes(minute).toLocalDateTime();
            double time = day.clock().time(minute + 0.5);
            for (Shift shift : day.hours().shifts()) {
                works[minute] |= shift instanceof Shift.Once once
                        ? once.from() < time && time < once.until()
                        : covers((Shift.Weekly) shift, wall);
            }
            for (Downtime downtime : downtimes) {
                works[minute] &= time < downtime.from() || time > downtime.until();
            }
        }
        return works;
    }

    private static boolean covers(Shift.Weekly shift, LocalDateTime wall) {
        boolean begun = shift.days().contains(wall.getDayOfWeek())
                && !wall.toLocalTime().isBefore(shift.from());
        boolean notOver = wall.toLocalTime().isBefore(shift.until());
        return shift.until().isAfter(shift.from())
                ? begun && notOver
                : begun || (notOver && shift.days().contains(wall.getDayOfWeek().minus(1)));
    }

    private static Day randomDay(Random random, double minutesPerUnit) {
        boolean spring = random.nextBoolean();
        Clock clock = new Clock(minutesPerUnit)
                .startingAt(LocalDateTime.of(2026, spring ? 3 : 10, spring ? 26 : 22, 0, 0)
                        .plusMinutes(random.nextInt(3000))
                        .atZone(BERLIN));
        WorkingHours hours = WorkingHours.NONE;
        for (int shift = random.nextInt(3); shift >= 0; shift--) {
            Set<DayOfWeek> days = EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.TUESDAY, DayOfWeek.THURSDAY);
            random.ints(3, 1, 8).mapToObj(DayOfWeek::of).forEach(days::add);
            LocalTime from = LocalTime.MIDNIGHT.plusMinutes(20L * random.nextInt(72));
            LocalTime until = from.plusMinutes(20L * random.nextInt(20, 73));
            hours = hours.with(new Shift.Weekly(
                    random.nextInt(2) - 1,
                    days,
                    !spring && from.getHour() == 2 ? LocalTime.of(1, 0) : from,
                    !spring && until.getHour() == 2 && from.getHour() > 3
                            ? LocalTime.of(3, 0)
                            : !spring && until.getHour() == 2 ? LocalTime.of(23, 0) : until));
        }
        int once = random.nextInt(6000);
        int holiday = random.nextInt(9000);
        Day day = Day.open(TASKS, 1)
                .with(clock)
                .with(hours.with(new Shift.Once(0, clock.time(once), clock.time(once + random.nextInt(600))))
                        .withHoliday(new Downtime(clock.time(holiday), clock.time(holiday + random.nextInt(1500)))))
                .with(new Setups.Builder()
                        .add("a", "b", -1, clock.time(35))
                        .add("b", "a", -1, clock.time(35))
                        .build())
                .with(
                        0,
                        MachineRule.NONE
                                .withFamily(random.nextBoolean() ? "a" : "")
                                .with(new RegularHours.Until(clock.time(random.nextInt(6000))))
                                .withDowntimes(random.ints(3, 0, 7000)
                                        .mapToObj(from ->
                                                new Downtime(clock.time(from), clock.time(from + random.nextInt(300))))
                                        .toList()));
        return day.withTasks(IntStream.range(0, TASKS)
                .mapToObj(task -> TaskRule.NONE
                        .withWindow(clock.time(random.nextInt(4000)), Day.NEVER, Day.NEVER)
                        .withFamily(random.nextBoolean() ? "a" : "b")
                        .withPauses(random.nextBoolean()))
                .toList());
    }

    private static Shift weekly(Set<DayOfWeek> days, String from, String until) {
        return new Shift.Weekly(WorkingHours.ALL_MACHINES, days, LocalTime.parse(from), LocalTime.parse(until));
    }

    private static Day dated(Shift... shifts) {
        return Day.open(1, 1)
                .with(Clock.MINUTES.startingAt(MONDAY))
                .with(WorkingHours.NONE.withShifts(List.of(shifts)));
    }

    private static Problem problem(Day day, double... times) {
        return new Problem(
                new Instance(
                        IntStream.range(0, times.length)
                                .mapToObj(task -> "T" + task)
                                .toList(),
                        List.of("M"),
                        Map.of("time", times),
                        day),
                List.of(Objective.parse("end=makespan(time)"), Objective.parse("over=overtime(time)")));
    }
}
