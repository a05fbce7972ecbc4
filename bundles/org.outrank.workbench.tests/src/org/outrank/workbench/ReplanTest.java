package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Run;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.study.Names;
import org.outrank.study.mapping.Fingerprint;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.ui.FigureCanvas;
import org.outrank.ui.Views;

class ReplanTest extends LiveWorkbench {
    private Study study;

    /** Offset has the flyer and the poster, and Digital the menu. */
    @BeforeEach
    void openAPlannedDay() {
        study = PrintShop.create();
        InstanceEntry monday = study.getInstances().get(0);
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
        Screen.command("replan");
        Screen.type("It is now", "15");
        Screen.click("Press Is Out...");
        Screen.awaitWords("done again in full");
        Screen.click("OK");
        Screen.click("New Job...");
        Screen.type("Name", "Rush");
        Screen.click("OK");
        Screen.click("Next");
        Screen.awaitWords("Moving 1 job ends the day after 120");
        Screen.click("Finish");

        Screen.await("the repair", () -> study.getRuns().size() == 2);
        assertArrayEquals(
                new int[] {0, 1, 1, 1},
                study.getRuns().get(1).getChosen().getAssignment().toInts());
    }

    @Test
    void keysMoveAJobAndUndoTakesItBack() {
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
