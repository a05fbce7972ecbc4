package org.outrank.report.gantt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.report.Chart.Hit;
import org.outrank.report.DispatchList;
import org.outrank.report.Drawn;
import org.outrank.report.Timeline;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskRule;
import org.outrank.study.Vocabulary;

class GanttChartTest {
    private static final List<Objective> MAKESPAN = List.of(Objective.parse("time=makespan(time)"));
    private static final Problem SMALL = new Problem(
            new Instance(List.of("long", "short", "other"), List.of("Ana", "Bo", "Cy"), Map.of("time", new double[] {
                50, 60, 70, 20, 25, 30, 40, 45, 35
            })),
            MAKESPAN);
    private static final Timeline ONE = timeline("S1", SMALL, SMALL.schedule(new int[] {0, 0, 1}), "min");
    private static final Timeline OTHER = timeline("S2", SMALL, SMALL.schedule(new int[] {0, 2, 1}), "min");

    @Test
    void aMachineTakesItsTasksShortestFirstWithoutABreak() {
        assertEquals(List.of(new Slot(1, 0, 0, 0, 20), new Slot(0, 0, 0, 20, 70)), ONE.slots("Ana"));
        assertEquals(List.of(), ONE.slots("Cy"));
        assertEquals(70, ONE.timetable().end());
    }

    @Test
    void aPairShowsWhichTasksMoved() {
        GanttChart chart = new GanttChart(List.of(ONE, OTHER));
        Drawn drawn = new Drawn(chart, 700, 300);

        assertTrue(drawn.texts().containsAll(List.of("A: S1, done at 70 min", "solid: 1 task moved", "idle")));
        assertEquals(1, drawn.fills.stream().filter(f -> f.ink() == Ink.BLUE).count());
        Box moved = drawn.boxesOf("short").get(1);
        assertEquals(
                new Hit(1, "S2\nshort on Cy, from 0 to 30 min\ntime 30\nOn Ana in S1"),
                chart.hit(moved.centreX(), moved.centreY(), 700, 300).orElseThrow());
        assertTrue(chart.hit(300, 5, 700, 300).isEmpty());
    }

    @Test
    void sortingPutsTheLastToFinishOnTop() {
        Timeline timeline = timeline("S", SMALL, SMALL.schedule(new int[] {2, 0, 1}), "");
        List<String> texts = new Drawn(new GanttChart(List.of(timeline)).longestFirst(), 700, 300).texts();

        assertEquals(
                List.of("Cy", "Bo", "Ana"),
                texts.stream().filter(SMALL.instance().machines()::contains).toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 40, 150})
    void everyMachineIsNamedAndNoLabelsCollide(int machines) {
        Random random = new Random(machines);
        int tasks = 4 * machines;
        Instance instance = new Instance(
                names("T", tasks),
                names("Machine ", machines),
                Map.of("time", random.doubles(tasks * machines, 1, 100).toArray()));
        GanttChart chart = new GanttChart(IntStream.range(0, 2)
                .mapToObj(i -> timeline(
                        "S" + i,
                        new Problem(instance, MAKESPAN),
                        new Problem(instance, MAKESPAN)
                                .schedule(random.ints(tasks, 0, machines).toArray()),
                        "min"))
                .toList());

        Drawn whole = new Drawn(chart, 700, chart.readableHeight());
        assertTrue(whole.texts().containsAll(instance.machines()));
        assertEquals(List.of(), whole.unreadable(700, chart.readableHeight()));
        assertEquals(List.of(), new Drawn(chart, 700, 400).unreadable(700, 400));
        assertEquals(
                instance.machines(),
                chart.pages(40).stream()
                        .flatMap(page -> new Drawn(page, 700, page.readableHeight()).texts().stream())
                        .filter(instance.machines()::contains)
                        .toList());
    }

    @Test
    void aDayShowsItsClockItsFaultsAndWhatIsLeftOut() {
        Day day = Day.open(3, 3)
                .with(0, new MachineRule(480, 600, 9, Map.of(), List.of(new Downtime(505, 520))))
                .with(0, new TaskRule(0, 540, Day.NEVER, 1, "", -1, Double.NaN))
                .with(new Setups.Builder().add("short", "long", -1, 10).build())
                .with(Clock.MINUTES);
        Problem problem = SMALL.with(SMALL.instance().with(day));
        Timeline timeline = timeline("S", problem, problem.schedule(new int[][] {{1, 0}, {}, {}}), "min");
        GanttChart chart = new GanttChart(List.of(timeline));
        Drawn drawn = new Drawn(chart, 700, 300);

        assertTrue(
                drawn.texts()
                        .containsAll(List.of(
                                "S, done at 09:40",
                                "08:00",
                                "! long",
                                "Left out:",
                                "other",
                                "set-up",
                                "out",
                                "window")),
                drawn.texts().toString());
        assertEquals(List.of(), drawn.unreadable(700, 300));
        Box other = drawn.boxesOf("other").get(0);
        assertEquals(Optional.of(2), chart.taskAt(other.centreX(), other.centreY(), 700, 300));
        Box late = drawn.boxesOf("! long").get(0);
        assertEquals(Optional.of(new Placement(2, 0, 1)), chart.placementAt(2, late.x(), late.centreY(), 700, 300));
        List<List<Object>> rows = DispatchList.of(timeline).rows();
        assertEquals(
                List.of(
                        "Ana",
                        2,
                        "long",
                        Clock.MINUTES.cell(530),
                        Clock.MINUTES.cell(580),
                        530.0,
                        580.0,
                        50.0,
                        "set up for 10 min before; due at 09:00, 40 min late"),
                rows.get(1));
        assertEquals(List.of("", "", "other"), rows.get(2).subList(0, 3));
    }

    private static Timeline timeline(String name, Problem problem, Schedule schedule, String unit) {
        return new Timeline(name, problem, schedule, unit, Vocabulary.USUAL);
    }

    private static List<String> names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
    }
}
