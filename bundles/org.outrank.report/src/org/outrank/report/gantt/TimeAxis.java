package org.outrank.report.gantt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.outrank.drawing.Axis;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Period;

/** The ticks and labels along a Gantt chart's time: round numbers or clock times, or with dates two lines of them. */
record TimeAxis(List<Tick> upper, List<Tick> lower) {
    static final TextStyle UPPER = TextStyle.SMALL.in(Ink.TEXT).inBold().centred();
    static final TextStyle LOWER = TextStyle.SMALL.centred();

    static final double LABEL_MARGIN = 3.5;

    private static final double TICK_DISTANCE = 60;
    private static final double[] CLOCK_STEPS = {1, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440};

    /**
     * A line across the rows, and a label that may be empty.
     *
     * @param line where the line lies, or NaN if it is out of sight
     * @param x the middle of the label
     */
    record Tick(double line, String label, double x) {}

    /** An axis without dates, with round ends. */
    static Axis covering(Clock clock, Period range, double left, double right) {
        if (clock.isSet()) {
            double rough = (range.until() - range.from()) / Math.max(1, (right - left) / TICK_DISTANCE);
            for (double minutes : CLOCK_STEPS) {
                if (clock.time(minutes) >= rough) {
                    return Axis.inSteps(range.from(), range.until(), clock.time(minutes), left, right);
                }
            }
        }
        return Axis.covering(range.from(), range.until(), left, right, TICK_DISTANCE);
    }

    /** A tick at each of these times that is in sight, as far as their labels have room. */
    static List<Tick> ticks(List<Double> times, TimeScale scale, DoubleFunction<String> label) {
        List<Tick> ticks = new ArrayList<>();
        double free = Double.NEGATIVE_INFINITY;
        for (double time : times) {
            if (scale.shows(time) && !scale.isFolded(time)) {
                double x = scale.position(time);
                String text = label.apply(time);
                double half = LOWER.estimateWidth(text) / 2 + LABEL_MARGIN;
                if (x - half < free && !ticks.isEmpty() && scale.isFolded(scale.time(x - 1))) {
                    // When work begins tells more than when it ended the day before.
                    Tick before = ticks.remove(ticks.size() - 1);
                    ticks.add(new Tick(before.line(), "", before.x()));
                    free = Double.NEGATIVE_INFINITY;
                }
                ticks.add(new Tick(x, x - half >= free ? text : "", x));
                free = x - half >= free ? x + half : free;
            }
        }
        return ticks;
    }

    void paintLines(Surface surface, double top, double bottom) {
        paintLines(surface, lower, new Pen(Ink.GRID, 1), top, bottom);
        paintLines(surface, upper, new Pen(Ink.MUTED, 0.75), top, bottom);
    }

    /** Above that height. */
    void paintLabels(Surface surface, double bottom) {
        double line = GanttLayout.LINE;
        lower.forEach(tick -> surface.text(LOWER, tick.label(), tick.x(), bottom - line / 2));
        upper.forEach(tick -> surface.text(UPPER, tick.label(), tick.x(), bottom - 1.4 * line));
        paintLines(surface, upper, new Pen(Ink.MUTED, 0.75), bottom - 1.8 * line, bottom - line);
    }

    private static void paintLines(Surface surface, List<Tick> ticks, Pen pen, double top, double bottom) {
        ticks.stream()
                .filter(tick -> !Double.isNaN(tick.line()))
                .forEach(tick -> surface.line(pen, tick.line(), top, tick.line(), bottom));
    }
}
