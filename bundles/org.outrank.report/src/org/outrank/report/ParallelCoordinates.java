package org.outrank.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.drawing.Axis;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.relations.Direction;

/** Schedules as lines across an upright axis for each criterion. Every axis has its better end on top. */
public record ParallelCoordinates(TradeOffs shown) implements Chart {
    private static final double LINE = 16;
    private static final double SIDE = 62;
    private static final double LEAST_SPACING = 64;

    private record Frame(ChartLegend legend, List<Axis> axes, double left, double spacing) {
        double x(int criterion) {
            return left + criterion * spacing;
        }
    }

    /** The width below which the labels of neighbouring axes would meet. */
    public double readableWidth() {
        int count = shown.table().criteria().size();
        double spacing = IntStream.range(1, count - 1)
                .mapToDouble(k -> shown.tickWidth(k, LEAST_SPACING))
                .max()
                .orElse(LEAST_SPACING);
        return shown.tickWidth(0, SIDE) + shown.tickWidth(count - 1, SIDE) + spacing * (count - 1);
    }

    @Override
    public void paint(Surface surface, double width, double height) {
        Frame frame = frame(width, height);
        frame.legend().paint(surface, true);
        for (int row : shown.paintOrder()) {
            double[] points = points(frame, row);
            ScheduleRole role = shown.roles().get(row);
            boolean selected = shown.selected().contains(row);
            if (selected) {
                surface.line(new Pen(Ink.TEXT, role.pen().width() + 4.5), points);
                surface.line(new Pen(Ink.PAPER, role.pen().width() + 2), points);
            }
            surface.line(role.pen(), points);
            boolean marked = selected || role.compareTo(ScheduleRole.SHORTLIST) >= 0 || points.length == 2;
            for (int at = 0; marked && at < points.length; at += 2) {
                role.paintMarker(surface, points[at], points[at + 1]);
            }
        }
        for (int criterion = 0; criterion < frame.axes().size(); criterion++) {
            paintAxis(surface, frame, criterion);
        }
        surface.text(
                TextStyle.SMALL.centred(),
                "The top is the better end of every axis.",
                width / 2,
                height - LINE / 2 - 2);
    }

    @Override
    public Optional<Hit> hit(double x, double y, double width, double height) {
        Frame frame = frame(width, height);
        return shown.nearest(row -> {
            double[] points = points(frame, row);
            double least = Math.hypot(points[0] - x, points[1] - y);
            for (int at = 2; at < points.length; at += 2) {
                double dx = points[at] - points[at - 2];
                double dy = points[at + 1] - points[at - 1];
                double along = ((x - points[at - 2]) * dx + (y - points[at - 1]) * dy) / (dx * dx + dy * dy);
                double share = Math.max(0, Math.min(1, along));
                least = Math.min(least, Math.hypot(points[at - 2] + share * dx - x, points[at - 1] + share * dy - y));
            }
            return least;
        });
    }

    private Frame frame(double width, double height) {
        ChartLegend legend = new ChartLegend(shown, width);
        double top = legend.height() + 2 * LINE;
        double bottom = Math.max(top + 1, height - 2 * LINE);
        int count = shown.table().criteria().size();
        List<Axis> axes = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            boolean less = shown.table().criteria().get(k).direction() == Direction.MIN;
            axes.add(shown.axis(k, less ? top : bottom, less ? bottom : top, 32));
        }
        double left = shown.tickWidth(0, SIDE);
        return count == 1
                ? new Frame(legend, axes, width / 2, width)
                : new Frame(
                        legend, axes, left, Math.max(1, width - left - shown.tickWidth(count - 1, SIDE)) / (count - 1));
    }

    private double[] points(Frame frame, int row) {
        double[] points = new double[2 * frame.axes().size()];
        for (int k = 0; k < frame.axes().size(); k++) {
            points[2 * k] = frame.x(k);
            points[2 * k + 1] = frame.axes().get(k).position(shown.value(row, k));
        }
        return points;
    }

    private void paintAxis(Surface surface, Frame frame, int criterion) {
        Axis axis = frame.axes().get(criterion);
        double x = frame.x(criterion);
        surface.line(new Pen(Ink.MUTED, 1), x, axis.from(), x, axis.to());
        boolean rightmost = criterion > 0 && criterion == frame.axes().size() - 1;
        for (double tick : axis.ticks()) {
            double y = axis.position(tick);
            String label = shown.tick(criterion, tick);
            double length = surface.textWidth(TextStyle.SMALL, label);
            double left = rightmost ? x + 11 : x - 11 - length;
            surface.line(new Pen(Ink.MUTED, 1), x - 3, y, x + 3, y);
            surface.fill(Ink.PAPER, new Box(left - 1, y - 6, length + 2, 12), 2);
            surface.text(TextStyle.SMALL, label, left, y);
        }
        TextStyle style = TextStyle.BODY.centred();
        String title = surface.fitted(style, shown.title(criterion), Math.min(frame.spacing(), 2 * SIDE) - 4);
        surface.text(style, title, x, Math.min(axis.from(), axis.to()) - LINE - 4);
    }
}
