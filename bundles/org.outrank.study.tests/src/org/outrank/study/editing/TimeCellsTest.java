package org.outrank.study.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.study.decide.Terms;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;
import org.outrank.study.validation.Finding;
import org.outrank.study.validation.Validation;

/** Typed dates and lengths, and changes of the unit, the start and the zone. */
class TimeCellsTest {
    private final Study study = StudyFiles.create("Shop");
    private final InstanceEntry week = InstanceEdits.addBlank(study);
    private final ObjectiveEntry finish = Additions.objective(study, week);
    private final List<String> notices = new ArrayList<>();
    private final TimeCells cells = new TimeCells(week, Notices.asText(notices::add));
    private final ClockEdits edits = new ClockEdits(week, Notices.asText(notices::add));

    @Test
    void theFirstClockTimeGivesTheInstanceAClockInItsUnit() {
        TimeUnits.setUnit(finish.getCriterion(), "h");
        assertEquals(OptionalDouble.of(2.5), cells.time("2,5", Edge.END));
        assertFalse(clock().isSet());
        assertEquals(OptionalDouble.of(14.5), cells.time("2:30 pm", Edge.END));
        assertEquals("14:30", clock().format(14.5));
        assertEquals(OptionalDouble.of(1.5), cells.length("1:30"));
        assertEquals(OptionalDouble.of(0.5), cells.amount("time", "30 min"));
        assertEquals(List.of(), notices);
    }

    @Test
    void anAssumedUnitIsToldAndACriterionThatContradictsItIsMarked() {
        assertEquals(OptionalDouble.of(120), cells.length("2 h"));
        assertTrue(notices.get(0).contains("taken to be minutes"));

        TimeUnits.setUnit(finish.getCriterion(), "h");
        assertEquals(1, clock().minutesPerUnit());
        assertEquals(
                Literals.CRITERION_ENTRY__UNIT, Validation.check(study).get(0).feature());
    }

    @Test
    void whatIsNoTimeIsRefused() {
        List.of("noon-ish", "-5", "1,234", "9:75", "3/4/2026")
                .forEach(text -> assertThrows(InputException.class, () -> cells.time(text, Edge.END), text));
        assertThrows(InputException.class, () -> cells.amount("material", "5 m"));
    }

    @Test
    void theEarliestOfTheFirstDatesIsTheStart() {
        edits.startBefore(List.of("2026-12-24", "980", "", "2026-12-22 10:00", "14:30"));
        assertEquals("Tue 22 Dec 2026 00:00", ClockEdits.startText(clock()));
        assertTrue(notices.get(1).contains("Tue 22 Dec 2026 00:00"));
        assertEquals(OptionalDouble.of(2 * 1440), cells.time("24 Dec", Edge.START));
        assertEquals(OptionalDouble.of(3 * 1440), cells.time("24 Dec", Edge.END));
    }

    @Test
    void datesStayWhenTheStartTheZoneOrTheUnitChanges() {
        edits.setStart("2026-03-27");
        DayEdits.taskRule(week, 0).setRelease(cells.earliest("27 Mar"));
        DayEdits.taskRule(week, 0).setDue(cells.time("30 Mar", Edge.END).orElseThrow());
        DayEdits.machineRule(week, 0).setFrom(cells.earliest("28 Mar 06:00"));
        DayEdits.addHoliday(week, cells, "29 Mar");
        finish.setAtMost(cells.limit(finish, "Tue 15:30").orElseThrow());
        finish.setTarget(cells.limit(finish, "30 Mar").orElseThrow());
        InstanceEdits.setValue(week.getMeasures().get(0), 0, 0, 90);

        for (Runnable change : List.<Runnable>of(
                () -> edits.setStart("28 Mar 06:00"),
                () -> edits.setZone("Europe/Berlin"),
                () -> edits.setUnit(DurationUnit.HOURS),
                () -> edits.setStart("23 Mar"),
                () -> edits.setStart("07:00"))) {
            change.run();
            Day day = DayEntries.read(week);
            assertEquals(
                    List.of(
                            "Fri 27 Mar",
                            "Mon 30 Mar",
                            "Sat 28 Mar 06:00",
                            "Sun 29 Mar",
                            "Tue 31 Mar 15:30",
                            "Mon 30 Mar"),
                    List.of(
                            TimeText.of(day.task(0).release(), clock(), Edge.START),
                            TimeText.of(day.task(0).due(), clock(), Edge.END),
                            TimeText.of(day.machine(0).from(), clock(), Edge.START),
                            TimeText.of(day.hours().holidays().get(0).until(), clock(), Edge.END),
                            TimeText.of(finish.getAtMost(), clock(), Edge.END),
                            TimeText.of(finish.getTarget(), clock(), Edge.END)));
        }
        assertEquals("Mon 23 Mar 2026 07:00", ClockEdits.startText(clock()));
        assertEquals(90, InstanceEdits.value(week.getMeasures().get(0), 0, 0));
        assertEquals("h", finish.getCriterion().getUnit());
    }

    @Test
    void aCriterionThatAnotherInstanceSharesKeepsItsUnit() {
        edits.setUnit(DurationUnit.MINUTES);
        Additions.duplicate(study.getInstances(), week);
        edits.setUnit(DurationUnit.HOURS);
        assertEquals("min", finish.getCriterion().getUnit());
        assertEquals(List.of(finish.getCriterion()), TimeUnits.contradicting(week));
    }

    @Test
    void clearingTheStartTakesTheDatesAndThenTheClock() {
        edits.setStart("2026-12-21 07:00");
        finish.setAtMost(cells.limit(finish, "22 Dec 06:00").orElseThrow());
        edits.setStart("");
        assertEquals("30:00", clock().format(finish.getAtMost()));
        edits.setStart("");
        assertEquals(Clock.plain(DurationUnit.MINUTES), clock());
    }

    @Test
    void aDueDateBeforeTheStartIsKeptAndMarked() {
        edits.setStart("2026-12-21");
        InstanceEdits.addTask(week);
        InstanceEdits.setValue(week.getMeasures().get(0), 1, 0, 5);
        DayEdits.taskRule(week, 0).setRelease(cells.earliest("18 Dec"));
        DayEdits.taskRule(week, 1).setDue(cells.time("18 Dec", Edge.END).orElseThrow());
        ObjectiveEntry tardiness = Additions.objective(study, week);

        assertEquals(
                List.of(Set.of(1)),
                Validation.check(study).stream().map(Finding::rows).toList());
        assertEquals(OptionalDouble.of(1560), cells.limit(tardiness, "1 d 2 h"));
    }

    @Test
    void decideTakesADateForTheFinishAndALengthForTardiness() {
        edits.setStart("2026-12-21");
        DayEdits.taskRule(week, 0).setDue(60);
        Additions.objective(study, week);
        Terms terms = Terms.of(Instances.problem(week), Criteria.of(Instances.criteria(week)));

        assertEquals(2 * 1440, terms.read(0, "22 Dec"));
        assertEquals("Tue 22 Dec", terms.text(0, 2 * 1440));
        assertEquals(90, terms.read(1, "1 h 30 min"));
        assertEquals(90, terms.read(1, "90 min"));
        assertThrows(InputException.class, () -> terms.read(1, "22 Dec"));
    }

    @Property(seed = "1", tries = 300)
    void aTimeAsACellShowsItIsReadBackToTheSecond(
            @ForAll @IntRange(min = -40_000_000, max = 40_000_000) int seconds,
            @ForAll Edge edge,
            @ForAll boolean dated) {
        Clock hours = dated ? new Clock(60).startingAt(ZonedDateTime.parse("2026-12-21T07:00Z")) : new Clock(60);
        double time = (dated ? seconds : Math.abs(seconds)) / 3600.0;
        assertEquals(time, TimeText.time(TimeText.of(time, hours, edge), hours, edge, 0), 1e-9);
    }

    private Clock clock() {
        return DayEntries.clock(week);
    }
}
