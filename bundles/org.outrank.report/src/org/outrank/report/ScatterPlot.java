package org.outrank.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.outrank.drawing.Axis;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.relations.Direction;

/** Schedules as points over two of their criteria, which are given by their indices. */
public record ScatterPlot(TradeOffs shown, int across, int up) implements Chart {
    private static final double LINE = 16;
    private static final double RING = 11;

    private record Frame(ChartLegend legend, Axis x, Axis y) {}

    @Override
    public void paint(Surface surface, double width, double height) {
        Frame frame = frame(width, height);
        frame.legend().paint(surface, false);
        paintAxes(surface, frame, width);
        for (int row : shown.paintOrder()) {
            Box ring = ring(frame, row);
            shown.roles().get(row).paintMarker(surface, ring.centreX(), ring.centreY());
            if (shown.selected().contains(row)) {
                surface.outline(new Pen(Ink.TEXT, 1.5), ring, RING);
            }
        }
        paintNames(surface, frame, width);
    }

    @Override
    public Optional<Hit> hit(double x, double y, double width, double height) {
        Frame frame = frame(width, height);
        return shown.nearest(row -> {
            Box ring = ring(frame, row);
            return Math.hypot(ring.centreX() - x, ring.centreY() - y);
        });
    }

    private Frame frame(double width, double height) {
        ChartLegend legend = new ChartLegend(shown, width);
        double top = legend.height() + LINE + RING;
        Axis y = shown.axis(up, Math.max(top + 1, height - 2 * LINE - RING), top, 32);
        double left = 2 * RING
                + y.ticks().stream()
                        .mapToDouble(tick -> TextStyle.SMALL.estimateWidth(shown.tick(up, tick)))
                        .max()
                        .orElse(0);
        double tick = shown.tickWidth(across, 4 * LINE - 4);
        left = Math.max(left, shown.tickWidth(across, 0) / 2);
        return new Frame(legend, shown.axis(across, left, Math.max(left + 1, width - tick / 2 - 2), tick), y);
    }

    private Box ring(Frame frame, int row) {
        return Box.around(
                frame.x().position(shown.value(row, across)), frame.y().position(shown.value(row, up)), RING);
    }

    private void paintAxes(Surface surface, Frame frame, double width) {
        Axis x = frame.x();
        Axis y = frame.y();
        Pen grid = new Pen(Ink.GRID, 1);
        for (double tick : x.ticks()) {
            surface.line(grid, x.position(tick), y.from(), x.position(tick), y.to());
            surface.text(TextStyle.SMALL.centred(), shown.tick(across, tick), x.position(tick), y.from() + LINE - 2);
        }
        for (double tick : y.ticks()) {
            surface.line(grid, x.from(), y.position(tick), x.to(), y.position(tick));
            surface.text(TextStyle.SMALL.rightAligned(), shown.tick(up, tick), x.from() - RING, y.position(tick));
        }
        TextStyle style = TextStyle.BODY;
        surface.text(style, surface.fitted(style, title(up), width - LINE), LINE / 2, y.to() - RING - LINE / 2);
        surface.text(
                style.centred(),
                surface.fitted(style, title(across), x.to() - x.from()),
                (x.from() + x.to()) / 2,
                y.from() + 2 * LINE);
    }

    private String title(int criterion) {
        boolean less = shown.table().criteria().get(criterion).direction() == Direction.MIN;
        return shown.title(criterion)
                + (!shown.notations().get(criterion).isNumeric() ? "" : less ? ", less is better" : ", more is better");
    }

    /** Names the selected and the leading schedules, those that matter most first, as far as there is room. */
    private void paintNames(Surface surface, Frame frame, double width) {
        List<Integer> rows = new ArrayList<>(shown.paintOrder());
        Collections.reverse(rows);
        List<Box> taken = new ArrayList<>();
        TextStyle style = TextStyle.SMALL.in(Ink.TEXT).inBold();
        for (int row : rows) {
            if (shown.selected().contains(row) || shown.roles().get(row).compareTo(ScheduleRole.BEST) >= 0) {
                String name = surface.fitted(style, shown.table().ids().get(row), width / 3);
                double length = surface.textWidth(style, name);
                Box ring = ring(frame, row);
                double left = ring.right() + length < width ? ring.right() : ring.x() - length;
                Box label = new Box(left, ring.y() - LINE / 2, length, LINE);
                if (taken.stream().noneMatch(label::intersects)) {
                    taken.add(label);
                    surface.fill(Ink.PAPER, new Box(left - 1, label.y() + 2, length + 2, LINE - 4), 3);
                    surface.text(style, name, label.x(), label.centreY());
                }
            }
        }
    }
}
