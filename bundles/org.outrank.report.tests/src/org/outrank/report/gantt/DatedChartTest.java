package org.outrank.report.gantt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.outrank.report.DatedProblems.DAY;
import static org.outrank.report.DatedProblems.HOUR;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outrank.base.Sheet;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.graph.Notation;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.report.DatedProblems;
import org.outrank.report.DispatchList;
import org.outrank.report.Drawn;
import org.outrank.report.Timeline;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.study.graph.Graphs;
import org.outrank.study.solving.MachineLoads;

class DatedChartTest {
    private static final double WIDTH = 900;
    private static final double HEIGHT = 420;
    private static final Timeline WEEK = DatedProblems.inTurn(DatedProblems.workshop(37, 5, 9));

    @Test
    void aWeekHasItsDaysAndFoldsItsNights() {
        GanttChart chart = new GanttChart(List.of(WEEK));
        List<String> folded = new Drawn(chart, WIDTH, HEIGHT).texts();
        List<String> unfolded = new Drawn(chart.showing(TimeWindow.WHOLE.folding(false)), 2 * WIDTH, HEIGHT).texts();

        assertTrue(folded.containsAll(List.of("Tue 22 Dec", "12:00", "holiday", "out", "overtime")), folded.toString());
        assertFalse(folded.contains("Sat 26 Dec"));
        assertTrue(unfolded.contains("Sat 26 Dec"));
        assertFalse(chart.scale(WIDTH).isFolded(12.25 * HOUR));
        assertTrue(chart.scale(WIDTH).isFolded(DAY));
    }

    @Test
    void aNarrowBarHasItsNameUpright() {
        Box bar = new Box(0, 0, 14, 120);
        Drawn drawn = new Drawn(
                (surface, width, height) ->
                        BarLabel.paint(surface, GanttRow.LABEL, "!", List.of("Wedding invites"), bar, Optional.empty()),
                14,
                120);

        assertEquals(List.of("! Wedding invites"), drawn.texts());
        assertEquals(List.of(), drawn.unreadable(14, 120));
    }

    @Test
    void aPausedTaskIsFilledOnlyWhileItIsWorkedOn() {
        GanttChart chart = new GanttChart(List.of(WEEK)).showing(new TimeWindow(false, 3, 0));
        TimeScale scale = chart.scale(WIDTH);
        Drawn drawn = new Drawn(chart, WIDTH, HEIGHT);
        List<Box> bars = drawn.fills.stream()
                .filter(fill -> fill.ink() == Ink.PALE_BLUE && fill.box().height() > 20)
                .map(Drawn.Fill::box)
                .toList();

        assertTrue(bars.stream().anyMatch(bar -> bar.contains(scale.position(16 * HOUR), bar.centreY())));
        assertTrue(bars.stream().noneMatch(bar -> bar.contains(scale.position(DAY), bar.centreY())));
    }

    @Test
    void sessionsWeeksApartStandSideBySide() {
        List<String> texts = new Drawn(
                        new GanttChart(List.of(DatedProblems.inTurn(DatedProblems.sessions()))), WIDTH, HEIGHT)
                .texts();

        assertTrue(
                texts.containsAll(List.of("Mon 21 Dec", "Tue 5 Jan", "Wed 20 Jan", "Thu 4 Feb", "Case 12")),
                texts.toString());
    }

    @Property(tries = 60, seed = "19")
    void anyTaskCanBeRevealedAndPickedAndNoLabelsCollide(
            @ForAll boolean folded,
            @ForAll @IntRange(min = 1, max = 200) int zoom,
            @ForAll @IntRange(max = 36) int task,
            @ForAll @IntRange(min = 500, max = 1400) int width) {
        GanttChart before = new GanttChart(List.of(WEEK)).showing(new TimeWindow(folded, zoom, 2 * DAY));
        GanttChart chart = before.showing(before.revealing(task, width));
        Slot slot = WEEK.timetable().slots(task % 5).get(task / 5);
        TimeScale scale = chart.scale(width);
        double x = (scale.clamped(slot.start()) + scale.clamped(slot.end())) / 2;
        double y = chart.rowOf(task, width, HEIGHT).orElseThrow().bottom() - 10;

        assertEquals(Optional.of(task), chart.taskAt(x, y, width, HEIGHT));
        assertEquals(
                Optional.of(new Placement(task, task % 5, task / 5)), chart.placementAt(task, x, y, width, HEIGHT));
        assertEquals(
                scale.time(x), chart.showing(scale.zoomed(2, x)).scale(width).time(x), 1e-3);
        assertEquals(List.of(), new Drawn(chart, width, HEIGHT).unreadable(width, HEIGHT));
    }

    @Test
    void onPaperALongPlanComesInPartsThatNameItsTasks() {
        Timeline timeline = DatedProblems.inTurn(DatedProblems.workshop(200, 20, 80));
        List<String> texts = GanttPages.details(timeline, 780).stream()
                .flatMap(page -> new Drawn(page.chart(), 780, page.height()).texts().stream())
                .toList();

        assertEquals(1, GanttPages.whole(timeline, 780).size());
        long named = timeline.instance().tasks().stream()
                .filter(task -> texts.stream().anyMatch(text -> text.endsWith(task.substring(3))))
                .count();
        assertTrue(named >= 160, named + " of 200 are named");
    }

    @Test
    void theDispatchListHasDatesAndTellsOfPauses() {
        Day day = Day.open(1, 1)
                .with(WEEK.day().clock())
                .with(WEEK.day().hours())
                .with(0, TaskRule.NONE.withPauses(true).withWindow(DAY + 11 * HOUR, DAY, Day.NEVER));
        Instance instance = new Instance(List.of("A"), List.of("Mill"), Map.of("time", new double[] {150}), day);
        Sheet list = DispatchList.of(
                DatedProblems.inTurn(new Problem(instance, List.of(Objective.parse("time=makespan(time)")))));

        assertEquals(List.of("starts at", "ends at", "due"), list.header().subList(3, 6));
        assertEquals(
                "[Mill, 1, A, Tue 22 Dec 11:00, Tue 22 Dec 14:00, Mon 21 Dec, 2100.0, 2280.0, 150.0,"
                        + " pauses Tue 22 Dec 12:00 to 12:30; not before Tue 22 Dec 11:00; 14 h late]",
                list.rows().get(0).toString());
    }

    @Test
    void valuesAndTheirAxesReadAsDatesAndLengths() {
        Clock clock = WEEK.day().clock();
        List<Notation> notations = Graphs.notations(
                WEEK.problem(),
                WEEK.problem().objectiveNames().stream()
                        .map(name -> new Criterion(name, "min", Direction.MIN))
                        .toList());
        Notation finish = notations.get(0);

        assertEquals("finish Fri 25 Dec 07:30", finish.named(6210));
        assertEquals("finish by Thu 24 Dec", finish.limit(true, 4 * DAY));
        assertEquals("2 d 3 h sooner", finish.change(3150, 6210));
        assertEquals(
                "It is proven that no schedule can finish more than 2 h sooner without being worse in another way.",
                finish.proof(6210, 6090).orElseThrow());
        assertTrue(finish.proof(6210, 5040).isEmpty());
        assertEquals("lateness 2 d 3 h", notations.get(1).named(3060));
        assertEquals("3060 min", notations.get(1).difference(3060, 3070));
        assertEquals(
                List.of("Tue 22 Dec", "Wed 23 Dec", "Thu 24 Dec", "Fri 25 Dec"),
                RoundTimes.dateAxis(clock, 1500, 5000, 0, 300, 100).ticks().stream()
                        .map(finish::tick)
                        .toList());
        assertEquals(
                List.of("0 min", "2 h", "4 h", "6 h"),
                RoundTimes.lengthAxis(clock, 10, 350, 0, 300, 100).ticks().stream()
                        .map(notations.get(2)::tick)
                        .toList());
    }

    @Test
    void aLoadCountsWorkAgainstWorkingTime() {
        Timeline sessions = DatedProblems.inTurn(DatedProblems.sessions());

        assertEquals(
                "[Session 1, 6 h 6 min, 68, Case 1, Case 5, Case 9]",
                MachineLoads.sheet(sessions.problem(), sessions.schedule())
                        .rows()
                        .get(0)
                        .toString());
    }
}
