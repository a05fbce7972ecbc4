package org.outrank.study.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.base.DurationUnit;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.OpenStudy;
import org.outrank.study.graph.PlanChanges;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Instances;
import org.outrank.study.solving.PendingRun;
import org.outrank.study.solving.Runs;
import org.outrank.study.solving.SolveResult;

/** Shifts, holidays and the fields that go with them come whole through edits, undo, versions, files and merges. */
class WorkingWeekKeptTest {
    private Path file;
    private OpenStudy mine;
    private OpenStudy theirs;

    @BeforeEach
    void openTwice(@TempDir Path folder) {
        file = folder.resolve("shop.outrank");
        Study study = StudyFiles.create("Shop");
        Day day = Day.open(2, 2)
                .startingAt(ZonedDateTime.parse("2026-12-21T00:00+01:00[Europe/Berlin]"))
                .with(1, TaskRule.NONE.withPauses(true).withRequired(true).withFamily("steel"))
                .with(
                        1,
                        MachineRule.NONE
                                .with(new RegularHours.Daily(LocalTime.of(15, 0)))
                                .withFamily("brass"))
                .with(new Setups.Builder()
                        .add("brass", "steel", 1, Setups.FORBIDDEN)
                        .build())
                .with(new WorkingHours(
                        List.of(new Shift.Once(0, 480, 720), weekly(1, 16)), List.of(new Downtime(5760, 7200))));
        Instances.add(
                study,
                "Week",
                new Instance(
                        List.of("Pin", "Axle"),
                        List.of("Saw", "Lathe"),
                        Map.of("time", new double[] {10, 20, 30, 40}),
                        day),
                List.of(Objective.parse("time=makespan(time)")));
        Additions.parameterSet(study);
        new OpenStudy(study).saveAs(file);
        mine = OpenStudy.open(file);
        theirs = OpenStudy.open(file);
    }

    @Test
    void rulesFollowTheirTaskAndMachineAndUndoBringsTheRestBack() {
        Day before = day(mine);
        edit(mine, week -> {
            InstanceEdits.removeMachines(week, List.of(0));
            InstanceEdits.removeTasks(week, List.of(0));
            InstanceEdits.add(week, 0, 1);
            InstanceEdits.renameTask(week, 0, "Shaft");
            week.getMachines().set(0, "Okuma");
        });
        mine.save();

        Day after = day(OpenStudy.open(file));
        assertEquals(before.hours().withShifts(List.of(weekly(0, 16))), after.hours());
        assertEquals(List.of(before.task(1)), after.tasks());
        assertEquals(List.of(before.machine(1), MachineRule.NONE), after.machines());
        assertEquals(Setups.FORBIDDEN, after.setups().time(0));
        mine.undo();
        assertEquals(before, day(mine));
    }

    @Test
    void aRunGoesOutOfDateByWhatItRestsOnAndKeepsItsWeek() {
        Day solved = day(mine);
        Run run = solve();
        for (Consumer<InstanceEntry> change : List.<Consumer<InstanceEntry>>of(
                week -> shifts(week, edit -> edit.setBreaks(1, "12:00-12:30")),
                week -> shifts(week, edit -> edit.setDays(1, "Mon-Sat")),
                week -> week.getDowntimes().clear(),
                week -> DayEdits.taskRule(week, 0).setPauses(true),
                week -> DayEdits.taskRule(week, 1).setRequired(false),
                week -> DayEdits.machineRule(week, 1).setFamily(""),
                week -> DayEdits.machineRule(week, 1).setRegularUntil(600),
                week -> clock(week).setStart("22 Dec"),
                week -> clock(week).setUnit(DurationUnit.HOURS))) {
            edit(mine, change);
            assertTrue(Runs.isOutOfDate(run));
            assertEquals(solved, DayEntries.read(run.getInstance()));
            mine.undo();
        }
        edit(mine, week -> {
            week.getMachines().set(1, "Okuma");
            InstanceEdits.renameTask(week, 1, "Shaft");
            shifts(week, edit -> edit.setFrom(1, "8"));
            clock(week).setStart("21 Dec");
            clock(week).setZone("Europe/Berlin");
        });
        assertFalse(Runs.isOutOfDate(run));
    }

    @Test
    void aMergeJoinsWhatBothSidesSaidOfOneTaskAndAddsAHolidayOnce() {
        Consumer<InstanceEntry> holiday = week -> DayEdits.addHoliday(week, new TimeCells(week, notice -> {}), "1 Jan");
        edit(theirs, holiday.andThen(week -> {
            DayEdits.taskRule(week, 0).setPauses(true);
            DayEdits.machineRule(week, 0).setFamily("brass");
            shifts(week, edit -> edit.setUntil(1, "18:00"));
        }));
        edit(mine, holiday.andThen(week -> {
            DayEdits.taskRule(week, 0).setRequired(true);
            DayEdits.machineRule(week, 0).setRegularUntil(600);
            shifts(week, edit -> edit.remove(List.of(0)));
        }));

        assertEquals(List.of(), merge());
        Day day = day(mine);
        assertEquals(TaskRule.NONE.withPauses(true).withRequired(true), day.task(0));
        assertEquals(MachineRule.NONE.withFamily("brass").with(new RegularHours.Until(600)), day.machine(0));
        assertEquals(List.of(weekly(1, 18)), day.hours().shifts());
        assertEquals(2, day.hours().holidays().size());
    }

    @Test
    void aMergeMixesNeitherTwoMeaningsOfAShiftNorTwoStarts() {
        edit(theirs, week -> shifts(week, edit -> edit.setDays(1, "23 Dec")));
        edit(mine, week -> shifts(week, edit -> edit.setUntil(1, "18:00")));
        assertFalse(merge().isEmpty());
        assertEquals(weekly(1, 18), day(mine).hours().shifts().get(1));

        edit(theirs, week -> clock(week).setStart("14 Dec"));
        edit(mine, week -> DayEdits.taskRule(week, 0).setDue(1440));
        assertEquals(1, merge().size());
        assertEquals("Mon 21 Dec", day(mine).clock().formatEnd(day(mine).task(0).due()));
    }

    @Test
    void aNewStartIsJoinedWithNewDurations() {
        edit(theirs, week -> clock(week).setStart("14 Dec"));
        edit(mine, week -> InstanceEdits.setValue(week.getMeasures().get(0), 0, 0, 99));
        assertEquals(List.of(), merge());
        assertEquals(day(theirs), day(mine));
    }

    @Test
    void thePlanOfAnEarlierStartHasNoChangesToTell() {
        ScheduleEntry before = solve().getResults().get(0);
        edit(mine, week -> clock(week).setStart("21 Dec 06:00"));
        ScheduleEntry after = EcoreUtil.copy(before);
        after.setInstance(mine.study().getInstances().get(0));

        assertFalse(PlanChanges.plan(before).equals(PlanChanges.plan(after)));
        assertEquals(List.of(), PlanChanges.between(before, after));
    }

    private Run solve() {
        InstanceEntry week = mine.study().getInstances().get(0);
        PendingRun pending = new PendingRun(
                week,
                mine.study().getActiveParameters(),
                Solvers.named("opso-plus"),
                SolverSettings.seeded(7).withEvaluations(50),
                1);
        SolveResult result = pending.launch().execute(SolverProgress.SILENT);
        mine.edit("Solve", () -> pending.store(mine.study(), result));
        return Runs.newest(mine.study());
    }

    private List<String> merge() {
        theirs.save();
        return mine.merge();
    }

    private static Shift weekly(int machine, int until) {
        return new Shift.Weekly(
                machine, EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), LocalTime.of(8, 0), LocalTime.of(until, 0));
    }

    private static Day day(OpenStudy open) {
        return DayEntries.read(open.study().getInstances().get(0));
    }

    private static void edit(OpenStudy open, Consumer<InstanceEntry> change) {
        open.edit("Edit", () -> change.accept(open.study().getInstances().get(0)));
    }

    private static ClockEdits clock(InstanceEntry week) {
        return new ClockEdits(week, notice -> {});
    }

    private static void shifts(InstanceEntry week, Consumer<ShiftEdit> change) {
        ShiftEdit edit = new ShiftEdit(week, notice -> {});
        change.accept(edit);
        edit.write();
    }
}
