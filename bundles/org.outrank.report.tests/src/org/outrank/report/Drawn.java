package org.outrank.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;

/** What a figure has drawn. */
public final class Drawn implements Surface {
    final List<Label> labels = new ArrayList<>();
    public final List<Fill> fills = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();

    record Label(String text, Box box) {}

    /** A box that was filled. */
    public record Fill(Ink ink, Box box) {}

    record Line(Pen pen, double[] points) {}

    public Drawn(Figure figure, double width, double height) {
        figure.paint(this, width, height);
    }

    public List<String> texts() {
        return labels.stream().map(Label::text).toList();
    }

    public List<Box> boxesOf(String text) {
        return labels.stream()
                .filter(label -> label.text().equals(text))
                .map(Label::box)
                .toList();
    }

    /** The labels that leave the figure or touch another. */
    public List<Label> unreadable(double width, double height) {
        Box whole = new Box(0, 0, width, height);
        return labels.stream()
                .filter(label -> !whole.contains(label.box().x(), label.box().y())
                        || !whole.contains(label.box().right(), label.box().bottom())
                        || labels.stream()
                                .anyMatch(other -> other != label && other.box().intersects(label.box())))
                .toList();
    }

    @Override
    public void line(Pen pen, double... points) {
        lines.add(new Line(pen, points));
    }

    @Override
    public void fillPolygon(Ink ink, double opacity, double... points) {
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        for (int at = 0; at < points.length; at += 2) {
            x.accept(points[at]);
            y.accept(points[at + 1]);
        }
        fills.add(new Fill(ink, new Box(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin())));
    }

    @Override
    public void fill(Ink ink, Box box, double cornerRadius) {
        fills.add(new Fill(ink, box));
    }

    @Override
    public void outline(Pen pen, Box box, double cornerRadius) {}

    @Override
    public void text(TextStyle style, String text, double x, double y) {
        double width = textWidth(style, text);
        if (!text.isEmpty()) {
            labels.add(new Label(
                    text, new Box(x - width * style.align().share(), y - style.size() / 2, width, style.size())));
        }
    }

    @Override
    public void uprightText(TextStyle style, String text, double x, double y) {
        double length = textWidth(style, text);
        labels.add(new Label(text, new Box(x - style.size() / 2, y - length / 2, style.size(), length)));
    }
}
