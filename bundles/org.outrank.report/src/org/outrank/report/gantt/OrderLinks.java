package org.outrank.report.gantt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.report.Timeline;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Slot;

/** Frames the steps of one order in a Gantt chart's first schedule, and draws an arrow from each to the next. */
final class OrderLinks {
    private static final double HEAD = 7;

    private OrderLinks() {}

    static void paint(Surface surface, GanttLayout layout, List<String> machines, Timeline timeline, int task) {
        Precedence precedence = timeline.day().precedence();
        Map<Integer, Box> bars = new LinkedHashMap<>();
        for (int step : precedence.orderOf(task)) {
            timeline.slotOf(step)
                    .ifPresent(slot -> layout.band(machines.indexOf(timeline.machine(slot)), 0)
                            .ifPresent(band -> bars.put(step, band.bar(slot.start(), slot.end()))));
        }
        bars.forEach((step, bar) -> {
            if (step != task && bar.width() > 0) {
                surface.outline(new Pen(Ink.TEXT, 2).dashed(4, 2), bar, 0);
            }
        });
        bars.forEach((step, bar) -> {
            for (int follower : precedence.followers(step)) {
                Box next = bars.get(follower);
                // Bars that are out of sight on the same side have no link to show.
                if (next != null && (bar.width() > 0 || next.width() > 0 || bar.x() != next.x())) {
                    Slot later = timeline.slotOf(follower).orElseThrow();
                    boolean broken =
                            later.start() < timeline.slotOf(step).orElseThrow().end();
                    arrow(surface, broken ? Ink.RED : Ink.TEXT, bar, next);
                }
            }
        });
    }

    /** From the end of one bar to the start of the other. A rim of paper keeps it clear of the bars that it crosses. */
    private static void arrow(Surface surface, Ink ink, Box from, Box to) {
        double x = to.x();
        double y = to.centreY();
        double length = Math.hypot(x - from.right(), y - from.centreY());
        double alongX = length > 0 ? (x - from.right()) / length * HEAD : HEAD;
        double alongY = length > 0 ? (y - from.centreY()) / length * HEAD : 0;
        surface.line(new Pen(Ink.PAPER, 4), from.right(), from.centreY(), x, y);
        surface.line(new Pen(ink, 1.5), from.right(), from.centreY(), x, y);
        surface.fillPolygon(
                ink,
                1,
                x,
                y,
                x - alongX - alongY / 2,
                y - alongY + alongX / 2,
                x - alongX + alongY / 2,
                y - alongY - alongX / 2);
    }
}
