package org.outrank.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Svg;
import org.outrank.graph.Notation;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;
import org.outrank.report.Chart.Hit;
import org.outrank.scheduling.Clock;

class TradeOffsTest {
    private static final Criterion TIME = new Criterion("time", "min", Direction.MIN);
    private static final TradeOffs SHOWN = new TradeOffs(
            new PerformanceTable(
                    List.of(TIME, new Criterion("reliability", Direction.MAX)),
                    List.of("S1", "S2", "Current policy"),
                    List.of(new double[] {388, 474}, new double[] {450, 480}, new double[] {720, 440})),
            Notation.of(List.of(TIME, new Criterion("reliability", Direction.MAX))),
            List.of(ScheduleRole.BEST, ScheduleRole.SHORTLIST, ScheduleRole.POLICY),
            List.of(),
            Clock.NONE);

    @Test
    void aPointTellsItsValues() {
        ScatterPlot plot = new ScatterPlot(SHOWN, 0, 1);
        Drawn drawn = new Drawn(plot, 500, 400);
        List<Box> markers = drawn.fills.stream()
                .filter(fill -> fill.ink() == Ink.GREEN)
                .map(Drawn.Fill::box)
                .toList();
        Box point = markers.get(markers.size() - 1);

        assertEquals(drawn.boxesOf("450").get(0).centreX(), point.centreX(), 1e-6);
        assertEquals(drawn.boxesOf("480").get(0).centreY(), point.centreY(), 1e-6);
        assertEquals(
                new Hit(1, "S2\ntime: 450 min\nreliability: 480"),
                plot.hit(point.centreX() + 3, point.centreY(), 500, 400).orElseThrow());
        assertTrue(plot.hit(point.centreX() + 30, point.centreY(), 500, 400).isEmpty());
        assertEquals(List.of(), drawn.unreadable(500, 400));
    }

    @Test
    void aSelectedPointIsNamed() {
        assertFalse(new Drawn(new ScatterPlot(SHOWN, 0, 1), 500, 400).texts().contains("S2"));
        assertTrue(new Drawn(new ScatterPlot(SHOWN.selecting(List.of(1)), 0, 1), 500, 400)
                .texts()
                .contains("S2"));
    }

    @Test
    void betterIsHigherInEitherDirectionAndALineCanBePicked() {
        ParallelCoordinates chart = new ParallelCoordinates(SHOWN);
        Drawn drawn = new Drawn(chart, 500, 400);
        double[] best = line(drawn, ScheduleRole.BEST);
        double[] policy = line(drawn, ScheduleRole.POLICY);

        assertTrue(best[1] < policy[1] && best[3] < policy[3]);
        Hit hit = chart.hit((policy[0] + policy[2]) / 2, (policy[1] + policy[3]) / 2, 500, 400)
                .orElseThrow();
        assertEquals(2, hit.schedule());
        assertEquals(List.of(), drawn.unreadable(500, 400));
    }

    @Test
    void oneScheduleOnOneCriterionIsDrawnInAnyRoom() {
        TradeOffs lone = new TradeOffs(
                new PerformanceTable(List.of(TIME), List.of("S1"), List.of(new double[] {0})),
                Notation.of(List.of(TIME)),
                List.of(ScheduleRole.BEST),
                List.of(0),
                Clock.NONE);
        for (Chart chart : List.of(new ScatterPlot(lone, 0, 0), new ParallelCoordinates(lone))) {
            for (int size : new int[] {0, 400}) {
                String svg = Svg.of("chart", chart, size, size);
                assertFalse(svg.contains("NaN") || svg.contains("Infinity"), svg);
            }
        }
    }

    private static double[] line(Drawn drawn, ScheduleRole role) {
        return drawn.lines.stream()
                .filter(line -> line.pen().equals(role.pen()))
                .reduce((legend, schedule) -> schedule)
                .orElseThrow()
                .points();
    }
}
