package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Run;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;
import org.outrank.study.Names;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Fingerprint;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.ui.FigureCanvas;
import org.outrank.ui.Views;

class ReplanTest extends LiveWorkbench {
    private Study study;

    /** Offset has the flyer and the poster, and Digital the menu. */
    private void openPlanned(UnaryOperator<Day> change) {
        study = PrintShop.create();
        InstanceEntry monday = study.getInstances().get(0);
        DayEntries.write(monday, change.apply(DayEntries.read(monday)));
        Run run = OutrankFactory.eINSTANCE.createRun();
        run.setInstance(monday);
        run.setFingerprint(Fingerprint.of(monday));
        run.setParameters(EcoreUtil.copy(study.getActiveParameters()));
        run.getResults()
                .add(Schedules.entry(
                        "S1",
                        ScheduleOrigin.SOLVED,
                        study.getCriteria(),
                        monday,
                        Instances.problem(monday).schedule(new int[] {0, 0, 1})));
        Names.add(study.getRuns(), run, "Run 1");
        open(study);
    }

    @Test
    void aBreakdownAndARushJobBecomeTheNextPlan() {
        openPlanned(day -> day);
        Screen.command("replan");
        Screen.type("It is now", "15");
        Screen.click("Press Is Out...");
        Screen.awaitWords("done again in full");
        Screen.click("OK");
        Screen.click("New Job...");
        Screen.choose(study.getInstances().get(0).getTasks().get(0));
        Screen.type("Name", "Rush");
        Screen.click("OK");
        Screen.click("Next");
        Screen.awaitWords("Moving 1 job to another press and 1 to another time ends the day after 120");
        Screen.click("Finish");

        Screen.await("the repair", () -> study.getRuns().size() == 2);
        assertArrayEquals(
                new int[] {0, 1, 1, 1},
                study.getRuns().get(1).getChosen().getAssignment().toInts());
    }

    @Test
    void aWeekWithShiftsIsRepairedByDatesAndKeepsTheWorkThatWasDone() {
        Shift mornings = new Shift.Weekly(
                WorkingHours.ALL_MACHINES,
                EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
                LocalTime.of(8, 0),
                LocalTime.of(8, 40));
        openPlanned(day -> day.startingAt(ZonedDateTime.parse("2026-03-02T00:00Z"))
                .with(WorkingHours.NONE.with(mornings))
                .withTasks(Collections.nCopies(3, TaskRule.NONE.withPauses(true))));
        Screen.command("replan");
        Screen.type("It is now", "Mon 8:05");
        Screen.click("Press Is Out...");
        Screen.click("OK");
        Screen.click("Press Works Overtime...");
        Screen.choose("Digital");
        Screen.type("Until", "9:00");
        Screen.click("OK");
        Screen.click("New Job...");
        Screen.choose(study.getInstances().get(0).getTasks().get(0));
        Screen.type("Due at", "Wed");
        Screen.click("OK");
        Screen.click("Next");
        Screen.awaitWords("ends the work at");
        Screen.click("Finish");

        Screen.await("the repair", () -> study.getRuns().size() == 2);
        Run repair = study.getRuns().get(1);
        assertEquals("Re-plan at Mon 2 Mar 08:05", repair.getName());
        assertTrue(
                repair.getEvents()
                        .containsAll(List.of("Digital works until Mon 2 Mar 09:00.", "New is new, due on Wed 4 Mar.")),
                repair.getEvents().toString());
        Day day = DayEntries.read(repair.getInstance());
        assertTrue(day.task(3).pauses());
        assertTrue(day.task(0).doneShare() + day.task(1).doneShare() > 0);
    }

    @Test
    void keysMoveAJobAndUndoTakesItBack() {
        openPlanned(day -> day);
        showView(Views.GANTT);
        Screen.awaitWords("Drag a job");
        Keys.focus(Screen.find(
                "the chart",
                () -> Screen.visible(window(), FigureCanvas.class)
                        .map(FigureCanvas::canvas)
                        .filter(canvas -> canvas.isListening(SWT.MouseUp))
                        .findFirst()));
        Keys.press("ARROW_DOWN", "M2+ARROW_DOWN");

        Screen.awaitWords("Clearly worse than before");
        assertArrayEquals(
                new int[] {1, 0, 1},
                study.getRuns().get(1).getChosen().getAssignment().toInts());
        Keys.press("M1+Z");
        Screen.await("the undo", () -> study.getRuns().size() == 1);
    }
}
