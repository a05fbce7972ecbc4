package org.outrank.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Run;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.WorkingHours;
import org.outrank.study.Names;
import org.outrank.study.editing.Additions;
import org.outrank.study.mapping.Fingerprint;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;
import org.outrank.ui.FigureCanvas;
import org.outrank.ui.Views;

class GanttTest extends LiveWorkbench {
    private static final int HOUR = 60;
    private static final int STEP = 6;

    private Study study;
    private Canvas canvas;

    /** Offset works long days, and has one job on each of four. Digital works two hours a day. */
    @BeforeEach
    void openAPlannedWeek() {
        Set<DayOfWeek> days = Set.of(DayOfWeek.values());
        Day day = Day.open(5, 2)
                .with(Clock.MINUTES.startingAt(ZonedDateTime.parse("2026-12-21T00:00Z")))
                .with(WorkingHours.NONE
                        .with(new Shift.Weekly(0, days, LocalTime.of(8, 0), LocalTime.of(16, 0)))
                        .with(new Shift.Weekly(1, days, LocalTime.of(8, 0), LocalTime.of(10, 0))));
        double[] times = IntStream.range(0, 10)
                .mapToDouble(pair -> pair < 8 ? 8 * HOUR : HOUR)
                .toArray();
        study = StudyFiles.create("Shop");
        InstanceEntry week = Instances.add(
                study,
                "Week",
                new Instance(
                        List.of("Flyer", "Poster", "Menu", "Book", "Card"),
                        List.of("Offset", "Digital"),
                        Map.of("time", times),
                        day),
                List.of(Objective.parse("time=makespan(time)")));
        Run run = OutrankFactory.eINSTANCE.createRun();
        run.setInstance(week);
        run.setFingerprint(Fingerprint.of(week));
        run.setParameters(EcoreUtil.copy(Additions.parameterSet(study)));
        run.getResults()
                .add(Schedules.entry(
                        "S1",
                        ScheduleOrigin.SOLVED,
                        study.getCriteria(),
                        week,
                        Instances.problem(week).schedule(new int[][] {{0, 1, 2, 3}, {4}})));
        Names.add(study.getRuns(), run, "Run 1");
        open(study);
        showView(Views.GANTT);
        Screen.awaitWords("Drag a task");
        canvas = Screen.find(
                "the chart",
                () -> Screen.visible(window(), FigureCanvas.class)
                        .map(FigureCanvas::canvas)
                        .filter(found -> found.isListening(SWT.MouseUp))
                        .findFirst());
    }

    @Test
    void theKeysScrollAZoomedChartAndADragTellsTheRuleThatItBreaks() {
        Screen.click("+");
        Screen.click("+");
        assertTrue(Screen.read(() -> pointAt("Book on")).isEmpty());
        Keys.focus(canvas);
        Keys.press("ARROW_RIGHT", "ARROW_RIGHT", "ARROW_RIGHT", "ARROW_RIGHT");

        Point book = Screen.find("the last job", () -> pointAt("Book on Offset, from Thu 24 Dec 08:00 to 16:00"));
        Point digital = Screen.find("the other press", () -> pointAt("Digital: 1 task"));
        Screen.act(() -> {
            mouse(SWT.MouseDown, book.x, book.y);
            mouse(SWT.MouseMove, book.x, digital.y + STEP);
        });
        Screen.awaitWords("Book may not pause, but Digital never works that long without a break");
        Screen.act(() -> mouse(SWT.MouseUp, book.x, digital.y + STEP));
        Screen.await("the edit", () -> study.getRuns().size() == 2);
        assertArrayEquals(
                new int[] {0, 0, 0, 1, 1},
                study.getRuns().get(1).getChosen().getAssignment().toInts());

        Screen.click("All");
        Screen.find("the first job", () -> pointAt("Flyer on"));
    }

    @Test
    void theOptionsAboveTheChartLeaveSortAndFitToTheRowBelowIt() {
        assertTrue(Screen.read(() -> Screen.button("Sort").orElseThrow().getParent()
                == Screen.button("+").orElseThrow().getParent()));
        assertEquals(
                1,
                Screen.read(() -> Screen.visible(window(), Button.class)
                                .filter(button ->
                                        List.of("Improve...", "Changes...").contains(button.getText()))
                                .map(button -> button.getLocation().y)
                                .distinct()
                                .toList())
                        .size());
    }

    /** A point whose tool tip has these words. */
    private Optional<Point> pointAt(String words) {
        for (int y = 0; y < canvas.getSize().y; y += STEP) {
            for (int x = 0; x < canvas.getSize().x; x += 5 * STEP) {
                mouse(SWT.MouseMove, x, y);
                if (String.valueOf(canvas.getToolTipText()).contains(words)) {
                    return Optional.of(new Point(x, y));
                }
            }
        }
        return Optional.empty();
    }

    private void mouse(int type, int x, int y) {
        Event event = new Event();
        event.button = 1;
        event.x = x;
        event.y = y;
        canvas.notifyListeners(type, event);
    }
}
