package org.outrank.study.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.WorkingHours;
import org.outrank.study.Vocabulary;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;
import org.outrank.study.validation.Finding;
import org.outrank.study.validation.Validation;

class ShiftEditTest {
    private final Study study = StudyFiles.create("Shop");
    private final InstanceEntry week = InstanceEdits.addBlank(study);
    private final List<String> notices = new ArrayList<>();

    ShiftEditTest() {
        Additions.objective(study, week);
        new ClockEdits(week, notice -> {}).setStart("2026-12-21");
        edit(shifts -> shifts.add(1));
    }

    @Test
    void overtimeIsEnteredForAllCountedAndAvoidedInACopy() {
        InstanceEdits.addMachine(week);
        week.getShifts().clear();
        Overtime.setForAll(week, new TimeCells(week, notice -> {}), "15:00");
        edit(shifts -> shifts.add(1));
        edit(shifts -> shifts.setBreaks(0, "12:00-12:30"));
        assertEquals(
                "Work after 15:00 is overtime, but it counts only once it is an objective.",
                Overtime.state(week, Vocabulary.USUAL));
        assertTrue(Overtime.caveat(Instances.problem(week), Vocabulary.USUAL).isEmpty());

        Additions.overtime(study, week);
        assertTrue(Overtime.caveat(Instances.problem(week), Vocabulary.USUAL)
                .orElseThrow()
                .contains("stopping at 15:00"));

        InstanceEntry copy = Overtime.addCopyWithout(study, week);
        assertEquals("Instance until 15:00", copy.getName());
        assertEquals("32.5 hours a week: all machines.", ShiftText.week(copy));
        assertEquals("37.5 hours a week: all machines.", ShiftText.week(week));
        assertTrue(Overtime.caveat(Instances.problem(copy), Vocabulary.USUAL).isEmpty());

        Overtime.setForAll(week, new TimeCells(week, notice -> {}), "07:00");
        assertThrows(InputException.class, () -> Overtime.addCopyWithout(study, week));
    }

    @Test
    void aLunchBreakStaysInItsRowAndCostsItsHours() {
        assertEquals(List.of("Mon-Fri | 08:00 | 16:00 |  | 40"), rows());
        edit(shifts -> shifts.setBreaks(0, "12:00-12:30"));
        edit(shifts -> shifts.setFrom(0, "7"));

        assertEquals(List.of("Mon-Fri | 07:00 | 16:00 | 12:00-12:30 | 42.5"), rows());
        assertEquals(2, week.getShifts().size());
        assertEquals("42.5 hours a week: all machines.", ShiftText.week(week));
        assertThrows(InputException.class, () -> edit(shifts -> shifts.setBreaks(0, "17:00-17:30")));

        edit(shifts -> shifts.setUntil(0, "11:00"));
        assertEquals(List.of("Mon-Fri | 07:00 | 11:00 |  | 20"), rows());
        assertEquals(1, notices.size());
    }

    @Test
    void aNightShiftGoesOnAfterItsBreakOnTheNextWeekday() {
        type("Fri", "22:00", "6:00", "2:00-2:30");
        assertEquals(List.of("Fri | 22:00 | 06:00 next day | 02:00-02:30 | 7.5"), rows());
        assertEquals(
                new Shift.Weekly(-1, Set.of(DayOfWeek.SATURDAY), LocalTime.of(2, 30), LocalTime.of(6, 0)),
                DayEntries.read(week).hours().shifts().get(1));
    }

    @Test
    void aDateMakesASingleShiftWhichMayLastForDays() {
        type("26 Dec", "8:00", "13:00", "");
        assertEquals(
                List.of(new Shift.Once(-1, 5 * 1440 + 480, 5 * 1440 + 780)),
                DayEntries.read(week).hours().shifts());
        edit(shifts -> shifts.setUntil(0, "28 Dec 12:00"));
        edit(shifts -> shifts.setFrom(0, "9:00"));
        assertEquals(List.of("Sat 26 Dec | 09:00 | Mon 28 Dec 12:00 |  | 51 once"), rows());
    }

    @Property(seed = "1", tries = 200)
    void theCellsOfARowAreReadBackAsTheSameShifts(
            @ForAll @IntRange(max = 47) int start,
            @ForAll @IntRange(min = 3, max = 48) int halfHours,
            @ForAll boolean weekly) {
        IntFunction<String> time =
                halves -> LocalTime.MIDNIGHT.plusMinutes(30L * (start + halves)).toString();
        type(weekly ? "Sat-Mon" : "22 Dec", time.apply(0), time.apply(halfHours), time.apply(1) + "-" + time.apply(2));
        WorkingHours hours = DayEntries.read(week).hours();
        assertEquals(1, rows().size());
        String[] shown = rows().get(0).split(" \\| ");

        type("Wed", "1:00", "2:00", "");
        type(shown[0], shown[1], shown[2], shown[3]);
        assertEquals(hours, DayEntries.read(week).hours());
        assertEquals(
                (weekly ? 3 : 1) * (halfHours - 1) / 2.0,
                new ShiftEdit(week, Notices.asText(notices::add)).rows().get(0).hours());
    }

    @Test
    void aTaskThatFitsNoShiftIsMarkedUntilItMayPause() {
        InstanceEdits.setValue(week.getMeasures().get(0), 0, 0, 300);
        assertEquals(List.of(), faultyFields());
        edit(shifts -> shifts.setBreaks(0, "12:00-12:30"));
        assertEquals(List.of(Literals.TASK_RULE_ENTRY__PAUSES), faultyFields());

        DayEdits.setForAllTasks(week, rule -> rule.withPauses(true));
        assertEquals(List.of(), faultyFields());
        InstanceEdits.addTask(week);
        assertTrue(DayEntries.read(week).task(1).pauses());
    }

    @Test
    void eachFaultOfTheCalendarIsFoundAtItsField() {
        InstanceEdits.addMachine(week);
        edit(shifts -> shifts.setMachine(0, 0));
        assertEquals(Set.of(1), Validation.check(study).get(0).rows());

        DayEdits.addHoliday(week, new TimeCells(week, Notices.asText(notices::add)), "25 Dec")
                .setUntil(60);
        new ClockEdits(week, Notices.asText(notices::add)).setStart("");
        assertEquals(List.of(Literals.DOWNTIME_ENTRY__UNTIL, Literals.SHIFT_ENTRY__DAYS), faultyFields());
    }

    @Test
    void aClockTimeIsDailyRegularHoursOnlyWithWeeklyShifts() {
        TimeCells cells = new TimeCells(week, Notices.asText(notices::add));
        RegularHours daily = new RegularHours.Daily(LocalTime.of(15, 30));
        assertEquals(daily, cells.regularHours(0, "15:30"));
        assertEquals(new RegularHours.Until(1440 + 930), cells.regularHours(0, "Tue 15:30"));
        assertEquals(RegularHours.ALWAYS, cells.regularHours(0, ""));

        edit(shifts -> shifts.remove(List.of(0)));
        assertEquals(new RegularHours.Until(930), cells.regularHours(0, "15:30"));
        assertEquals(daily, cells.regularHours(0, "15:30 daily"));
    }

    private void type(String days, String from, String until, String breaks) {
        edit(shifts -> shifts.setDays(0, days));
        edit(shifts -> shifts.setFrom(0, from));
        edit(shifts -> shifts.setUntil(0, until));
        edit(shifts -> shifts.setBreaks(0, breaks));
    }

    private void edit(Consumer<ShiftEdit> change) {
        ShiftEdit shifts = new ShiftEdit(week, Notices.asText(notices::add));
        change.accept(shifts);
        shifts.write();
    }

    private List<String> rows() {
        Clock clock = DayEntries.clock(week);
        return new ShiftEdit(week, Notices.asText(notices::add))
                .rows().stream()
                        .map(row -> String.join(
                                " | ",
                                ShiftText.days(row, clock),
                                ShiftText.from(row, clock),
                                ShiftText.until(row, clock),
                                ShiftText.breaks(row, clock),
                                ShiftText.hours(row)))
                        .toList();
    }

    private List<EStructuralFeature> faultyFields() {
        return Validation.check(study).stream().map(Finding::feature).toList();
    }
}
