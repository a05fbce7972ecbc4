package org.outrank.scheduling.replan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;

class DisruptionTest {
    private static final Clock MONDAY = Clock.MINUTES.startingAt(ZonedDateTime.parse("2026-03-02T00:00Z"));
    private static final TaskRule PAUSES = TaskRule.NONE.withPauses(true);

    @Test
    void twoToldEndsOfOneMachineBothStand() {
        Disruption first = disrupt(
                problem(Day.open(3, 2), 10, 10, 10), 50, new Event.TaskEnds("A", 30), new Event.TaskEnds("B", 45));
        assertEquals(List.of("0-30", "30-45", "50-60"), times(first));
        assertEquals(times(first), times(again(first, 52)));
    }

    @Test
    void aToldEndBeforeThatOfTheTaskAheadIsRefused() {
        Problem problem = problem(Day.open(2, 2), 10, 10);
        assertThrows(
                InputException.class,
                () -> disrupt(problem, 50, new Event.TaskEnds("A", 30), new Event.TaskEnds("B", 25)));
    }

    @Test
    void aDelayShorterThanTheNextSetUpIsNotSwallowed() {
        Day day = Day.open(2, 2).with(new Setups.Builder().add("A", "B", -1, 6).build());
        assertEquals(List.of("0-13", "19-29"), times(disrupt(problem(day, 10, 10), 20, new Event.TaskEnds("A", 13))));
    }

    @Test
    void aTaskThatIsHeldUpIntoABreakWaits() {
        Disruption day = disrupt(problem(week(2), 120, 100), at(0, 14), new Event.TaskEnds("A", at(0, 11)));
        assertEquals("Mon 2 Mar 13:00-Mon 2 Mar 14:40", times(day).get(1));
        assertEquals(1, day.record().size(), day.record().toString());
    }

    @Test
    void aTaskThatIsHeldUpIntoAKnownDowntimeIsNotInterruptedByIt() {
        Day lunch = Day.open(2, 2).with(0, MachineRule.NONE.with(new Downtime(100, 130)));
        Event late = new Event.TaskEnds("A", 70);
        Disruption waits = disrupt(problem(lunch, 40, 40), 125, late);
        assertEquals(List.of("0-70", "130-170"), times(waits));
        assertEquals(1, waits.record().size(), waits.record().toString());

        Disruption pauses = disrupt(problem(lunch.with(1, PAUSES.withWindow(0, 90, Day.NEVER)), 40, 40), 135, late);
        assertEquals(List.of("0-70", "70-140"), times(pauses));
        assertEquals(1, pauses.record().size(), pauses.record().toString());
    }

    @Test
    void aToldEndAfterTheShiftStandsAlsoInTheNextRepair() {
        Disruption day =
                disrupt(problem(week(2).with(0, PAUSES), 400, 60), at(0, 19), new Event.TaskEnds("A", at(0, 18)));
        assertEquals(List.of("Mon 2 Mar 08:00-Mon 2 Mar 18:00", "Tue 3 Mar 08:00-Tue 3 Mar 09:00"), times(day));
        assertEquals(times(day), times(again(day, at(1, 8.5))));
    }

    @Test
    void aTaskThatSleepsThroughTheNightHasStartedAndSoHasOneWhoseSetUpDoes() {
        Day week = week(2).with(0, PAUSES).with(1, PAUSES);
        Disruption asleep = disrupt(problem(week, 600, 60), at(0, 22));
        assertTrue(rule(asleep, 0).hasStarted());
        assertEquals(List.of(), asleep.record());

        Problem setUp =
                problem(week.with(new Setups.Builder().add("A", "B", -1, 60).build()), 450, 60);
        assertEquals(at(1, 8.5), rule(disrupt(setUp, at(0, 22)), 1).fixedStart());
    }

    @Test
    void theRestIsFreeIfResumingWouldMakeAnotherLateAndItsMachineStaysSetUp() {
        Day week = week(3).with(1, PAUSES)
                .with(2, PAUSES.withWindow(0, at(1, 10), Day.NEVER))
                .with(new Setups.Builder()
                        .add("A", "B", -1, 30)
                        .add("B", "C", -1, 15)
                        .build());
        Disruption day = disrupt(problem(week, 30, 300, 60), at(0, 10), new Event.MachineOut("M", at(0, 10), at(1, 0)));
        assertEquals(
                List.of(
                        "Mon 2 Mar 08:00-Mon 2 Mar 08:30",
                        "Tue 3 Mar 08:00-Tue 3 Mar 12:00",
                        "Tue 3 Mar 13:15-Tue 3 Mar 14:15"),
                times(day));
        assertEquals(
                List.of(
                        "Out from Mon 2 Mar 10:00 until Mon 2 Mar.",
                        "Stop B at Mon 2 Mar 10:00.",
                        "Start C at Tue 3 Mar 08:15 instead of Mon 2 Mar 15:15.",
                        "Start the rest of B at Tue 3 Mar 09:15; 20% of it is done."),
                instructions(day, 0, 2, 1));
    }

    @Test
    void theOutageAndTheStopComeBeforeTheHandOver() {
        Problem problem = problem(week(1).with(0, PAUSES), 300);
        Disruption day = disrupt(problem, at(0, 10), new Event.MachineOut("M", at(0, 10), Day.NEVER));
        assertEquals(
                List.of(Change.Kind.OUT, Change.Kind.STOPS, Change.Kind.LEAVES, Change.Kind.ARRIVES),
                Change.between(
                                day.plan(),
                                problem.instance(),
                                day.problem(),
                                day.problem().schedule(new int[] {1}))
                        .stream()
                        .map(Change::kind)
                        .toList());
    }

    @Test
    void aRestIsReadFromItsRemark() {
        assertEquals(
                0.4, new ListedFacts(problem(week(1), 300)).takeWork(0, 0, 180, "REST ONLY: 3 h of work left"), 1e-9);
    }

    @Test
    void aCrewIsToldWhenToStopAndToResume() {
        Disruption day = disrupt(
                problem(week(1).with(0, PAUSES), 300), at(0, 10), new Event.MachineOut("M", at(0, 10), at(1, 12)));
        assertEquals(
                List.of(
                        "Out from Mon 2 Mar 10:00 until Tue 3 Mar 12:00.",
                        "Stop A at Mon 2 Mar 10:00, and resume it at Tue 3 Mar 13:00."),
                instructions(day, 0));
        assertEquals(List.of(), instructions(again(day, at(0, 11)), 0));
    }

    @Test
    void regularHoursShortenShiftsByDayAndByNight() {
        RegularHours untilFour = new RegularHours.Daily(LocalTime.of(16, 0));
        assertEquals(
                List.of(shift(8, 12), shift(13, 16)),
                untilFour.shorten(List.of(shift(8, 12), shift(13, 17), shift(18, 20)), MONDAY));
        assertEquals(
                List.of(shift(22, 5)),
                new RegularHours.Daily(LocalTime.of(5, 0)).shorten(List.of(shift(22, 6)), MONDAY));
        assertEquals(
                List.of(new Shift.Once(0, at(5, 8), at(5, 16))),
                untilFour.shorten(List.of(new Shift.Once(0, at(5, 8), at(5, 18))), MONDAY));
    }

    @Test
    void aPausingTaskResumesAfterABreakdown() {
        Disruption day = disrupt(
                problem(week(1).with(0, PAUSES), 300), at(0, 10), new Event.MachineOut("M", at(0, 10), at(1, 0)));
        assertEquals(List.of("Mon 2 Mar 08:00-Tue 3 Mar 11:00"), times(day));
        assertEquals(
                "A is interrupted with 2 h of its 5 h done, and resumes on M at Tue 3 Mar 08:00.",
                day.record().get(1));
    }

    @Test
    void onlyTheRestIsPlannedIfResumingIsImpossibleOrLate() {
        Event outForADay = new Event.MachineOut("M", at(0, 10), at(1, 0));
        assertRest(PAUSES, new Event.MachineOut("M", at(0, 10), Day.NEVER));
        assertRest(PAUSES.withWindow(0, at(1, 0), Day.NEVER), outForADay);
        assertRest(PAUSES.withWindow(0, Day.NEVER, at(1, 0)), outForADay);
        assertRest(PAUSES, new Event.Pinned("A", "N"));
    }

    @Test
    void aTaskThatMayNotPauseStartsOver() {
        Disruption day = disrupt(problem(week(1), 200), at(0, 10), new Event.MachineOut("M", at(0, 10), at(0, 11)));
        assertFalse(rule(day, 0).hasStarted());
        assertEquals(200, day.problem().timing().duration(0, 0));
    }

    @Test
    void workingUntilAnotherTimeChangesThatDayOnly() {
        assertEquals(List.of(8.0, 12.0, 13.0, 18.0), hours(week(1), 0, 0, new Event.ShiftEnds("M", at(0, 18))));
        assertEquals(List.of(8.0, 12.0, 13.0, 17.0), hours(week(1), 0, 1, new Event.ShiftEnds("M", at(0, 18))));
        assertEquals(List.of(8.0, 11.0), hours(week(1), 0, 0, new Event.ShiftEnds("M", at(0, 11))));
        assertEquals(List.of(8.0, 12.0, 13.0, 17.0), hours(week(1), 0, 1, new Event.ShiftEnds("M", at(0, 11))));
        assertEquals(List.of(0.0, 2.0), hours(week(1), 0, 5, new Event.ShiftEnds("M", at(5, 2))));
        assertEquals(List.of(8.0, 14.0), hours(week(1), 0, 5, new Event.ShiftEnds("M", at(5, 14))));
    }

    @Test
    void aMachineComesBackWithinAHolidayOrOutsideItsShifts() {
        Day holiday = week(1).with(week(1).hours().withHoliday(new Downtime(at(1, 0), at(2, 0))));
        Event back = new Event.MachineBack("M", at(1, 10));
        assertEquals(List.of(10.0, 12.0, 13.0, 17.0), hours(holiday, 0, 1, back));
        assertEquals(List.of(), hours(holiday, 1, 1, back));
        assertEquals(List.of(6.0, 12.0, 13.0, 17.0), hours(week(1), 0, 1, new Event.MachineBack("M", at(1, 6))));
        // One that is repaired at night waits for its shift.
        assertEquals(
                List.of(8.0, 12.0, 13.0, 17.0),
                hours(week(1), 0, 1, new Event.MachineOut("M", 0, Day.NEVER), new Event.MachineBack("M", at(1, 6))));
    }

    @Test
    void aNewMachineHasTheShiftsOfItsModel() {
        Day own = week(1).with(WorkingHours.NONE.with(shift(8, 12).on(0)));
        assertEquals(List.of(8.0, 12.0), hours(own, 2, 1, new Event.NewMachine("O", "M", at(0, 9), Day.NEVER)));
    }

    @Test
    void aStartTenMinutesLaterIsToldInAPlanThatCountsDays() {
        Clock days = new Clock(1440).startingAt(MONDAY.moment(0));
        DispatchedPlan before = new DispatchedPlan(List.of(new DispatchedPlan.Entry("A", "M", days.time(2155), 2, 0)));
        DispatchedPlan after = before.retimed(time -> time + days.time(10));
        assertEquals(
                "Start A at Tue 3 Mar 12:05 instead of Tue 3 Mar 11:55.",
                Change.between(before, after, List.of("M"), days).get(0).instruction(days));
    }

    private static void assertRest(TaskRule rule, Event event) {
        Disruption day = disrupt(problem(week(1).with(0, rule), 300), at(0, 10), event);
        assertFalse(rule(day, 0).hasStarted());
        assertEquals(180, day.problem().timing().duration(0, 1), 1e-9);
        assertTrue(
                day.record().get(1).contains("2 h of its 5 h done"),
                day.record().toString());
        DispatchedPlan after = DispatchedPlan.of(day.problem(), day.problem().schedule(new int[] {1}));
        assertEquals(
                "Take the rest of A over from M, starting at Mon 2 Mar 10:00; 40% of it is done.",
                Change.between(day.plan(), after, List.of("M", "N"), MONDAY)
                        .get(1)
                        .instruction(MONDAY));
    }

    /** The hours of one day at which a machine starts and stops working. */
    private static List<Double> hours(Day day, int machine, int weekday, Event... events) {
        var calendar = disrupt(problem(day, 10), 0, events).problem().timing().calendar(machine);
        List<Period> periods = calendar.workingPeriods(at(weekday, 0), Math.min(calendar.closing(), at(weekday, 24)));
        return periods.stream()
                .flatMap(period -> List.of(period.from(), period.until()).stream())
                .map(time -> time / 60 - 24 * weekday)
                .toList();
    }

    private static double at(int weekday, double hour) {
        return 60 * (24 * weekday + hour);
    }

    private static Day week(int tasks) {
        return Day.open(tasks, 2)
                .with(MONDAY)
                .with(WorkingHours.NONE.with(shift(8, 12)).with(shift(13, 17)));
    }

    private static Shift shift(int from, int until) {
        return new Shift.Weekly(
                WorkingHours.ALL_MACHINES,
                EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
                LocalTime.of(from, 0),
                LocalTime.of(until, 0));
    }

    private static Problem problem(Day day, double... times) {
        double[] matrix = Arrays.stream(times)
                .flatMap(time -> Arrays.stream(new double[] {time, time}))
                .toArray();
        return new Problem(
                new Instance(
                        List.of("A", "B", "C").subList(0, times.length),
                        List.of("M", "N"),
                        Map.of("time", matrix),
                        day),
                List.of(Objective.parse("time=makespan(time)")));
    }

    /** The plan has all tasks on M, in their order. */
    private static DispatchedPlan plan(Problem problem) {
        int[] all = IntStream.range(0, problem.instance().taskCount()).toArray();
        return DispatchedPlan.of(problem, problem.schedule(new int[][] {all, {}}));
    }

    private static Disruption disrupt(Problem problem, double now, Event... events) {
        return new Disruption(problem, plan(problem), now, List.of(events));
    }

    private static Disruption again(Disruption first, double now) {
        return disrupt(first.problem(), now);
    }

    private static TaskRule rule(Disruption day, int task) {
        return day.problem().instance().day().task(task);
    }

    private static List<String> times(Disruption day) {
        Problem problem = day.problem();
        Clock clock = problem.instance().day().clock();
        return problem.timetable(plan(problem).on(problem)).slots().stream()
                .map(slot -> clock.format(slot.start()) + "-" + clock.format(slot.end()))
                .toList();
    }

    private static List<String> instructions(Disruption day, int... sequence) {
        return day.changes(day.problem().schedule(new int[][] {sequence, {}})).stream()
                .map(change -> change.instruction(MONDAY))
                .toList();
    }
}
