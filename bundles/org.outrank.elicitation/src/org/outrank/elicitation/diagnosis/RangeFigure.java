package org.outrank.elicitation.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.relations.Criterion;

/**
 * Draws each parameter's range over the ensemble: a line for all members, a bar for nine in ten, and a diamond at the
 * recommended value. What the answers leave open is dashed and hollow, and says so in words.
 */
public final class RangeFigure implements Figure {
    public static final double LEAST_WIDTH = 640;

    private static final double ROW = 17;
    private static final double HEADING = 22;
    private static final double LEGEND = 26;
    private static final double MARGIN = 10;
    private static final double LABELS = 122;
    private static final double VALUES = 90;
    private static final double REMARKS = 250;
    private static final double NONE_ZONE = 40;

    private final List<List<ParameterRange>> groups;

    public RangeFigure(List<ParameterRange> ranges) {
        groups = List.copyOf(ranges.stream()
                .collect(Collectors.groupingBy(
                        range -> Optional.ofNullable(range.criterion()), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    public double height() {
        return LEGEND
                + groups.stream()
                        .mapToDouble(group -> HEADING + ROW * group.size())
                        .sum()
                + MARGIN / 2;
    }

    /** The parameter whose row lies at this height. */
    public Optional<ParameterRange> rangeAt(double y) {
        double top = LEGEND;
        for (List<ParameterRange> group : groups) {
            top += HEADING;
            if (y >= top && y < top + ROW * group.size()) {
                return Optional.of(group.get((int) ((y - top) / ROW)));
            }
            top += ROW * group.size();
        }
        return Optional.empty();
    }

    @Override
    public void paint(Surface surface, double width, double height) {
        paintLegend(surface);
        double y = LEGEND;
        for (List<ParameterRange> group : groups) {
            Criterion criterion = group.get(0).criterion();
            String title = criterion == null ? "All criteria together" : criterion.name();
            surface.fill(Ink.PANEL, new Box(0, y + 2, width, HEADING - 4), 0);
            surface.text(
                    TextStyle.HEADING,
                    surface.fitted(TextStyle.HEADING, title, width - 2 * MARGIN),
                    MARGIN,
                    y + HEADING / 2);
            y += HEADING;
            double top = group.stream()
                    .filter(range -> range.parameter().isThreshold())
                    .flatMapToDouble(range -> DoubleStream.of(range.span(), range.high(), range.recommended()))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(1);
            for (ParameterRange range : group) {
                paintRow(surface, range, range.parameter().isThreshold() && top > 0 ? top : 1, y + ROW / 2, width);
                y += ROW;
            }
        }
    }

    private static void paintLegend(Surface surface) {
        double y = LEGEND / 2;
        double x = MARGIN;
        paintMarker(surface, x + 5, y, false);
        x = caption(surface, "recommended", x + 15, y);
        paintBar(surface, x, x + 24, y, false);
        x = caption(surface, "90% range", x + 30, y);
        surface.line(new Pen(Ink.MUTED, 1), x, y, x + 24, y);
        x = caption(surface, "all plausible values", x + 30, y);
        paintBar(surface, x, x + 24, y, true);
        caption(surface, "not determined by the answers", x + 30, y);
    }

    private static double caption(Surface surface, String text, double x, double y) {
        surface.text(TextStyle.SMALL, text, x, y);
        return x + surface.textWidth(TextStyle.SMALL, text) + 16;
    }

    private static void paintRow(Surface surface, ParameterRange range, double top, double y, double width) {
        boolean open = range.status() == ParameterRange.Status.OPEN;
        TextStyle valueStyle = (open ? TextStyle.BODY.in(Ink.MUTED) : TextStyle.BODY.inBold()).rightAligned();
        String value = range.valueText() + (open ? " ?" : "");
        surface.text(TextStyle.BODY, range.parameter().label(), MARGIN + 8, y);
        surface.text(valueStyle, surface.fitted(valueStyle, value, VALUES), LABELS + VALUES, y);

        double remarks = Math.max(REMARKS, 0.4 * width);
        Track track = new Track(top, LABELS + VALUES + 18, width - remarks - NONE_ZONE);
        surface.fill(Ink.PANEL, new Box(track.from(), y - 5, track.to() - track.from(), 10), 2);
        surface.line(new Pen(Ink.MUTED, 1), track.at(range.least()), y, track.at(range.most()), y);
        paintBar(surface, track.at(range.low()), track.at(range.high()), y, open);
        paintMarker(surface, track.at(range.recommended()), y, open);

        String remark = range.remark().replace("not determined: ", "");
        String text = range.status() == ParameterRange.Status.FIXED
                ? remark
                : range.rangeText() + (open ? " · " + remark : "");
        TextStyle style = open ? TextStyle.SMALL.in(Ink.ORANGE) : TextStyle.SMALL;
        surface.text(style, surface.fitted(style, text, remarks - 4), width - remarks, y);
    }

    private static void paintBar(Surface surface, double from, double to, double y, boolean open) {
        Box bar = new Box(from, y - 4, Math.max(2, to - from), 8);
        surface.fill(open ? Ink.PALE_ORANGE : Ink.BLUE, bar, 2);
        if (open) {
            surface.outline(new Pen(Ink.ORANGE, 1).dashed(3, 2), bar, 2);
        }
    }

    private static void paintMarker(Surface surface, double x, double y, boolean open) {
        double[] diamond = {x, y - 6, x + 5, y, x, y + 6, x - 5, y, x, y - 6};
        surface.fillPolygon(open ? Ink.PAPER : Ink.TEXT, 1, diamond);
        surface.line(new Pen(open ? Ink.MUTED : Ink.PAPER, 1), diamond);
    }

    /** A scale from 0 to the top value; "no veto" lies beyond its end. */
    private record Track(double top, double from, double to) {
        double at(double value) {
            return Double.isInfinite(value) ? to + NONE_ZONE / 2 : from + Math.min(1, value / top) * (to - from);
        }
    }
}
