package org.outrank.graph.picture;

import java.util.List;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Paragraph;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;

/** The words above a picture: what it shows, and on a tinted band what should not be overlooked. */
public final class Caption {
    private static final double MARGIN = 8;
    private static final double PADDING = 3;

    private final Paragraph headline;
    private final Paragraph warnings;
    private final double width;

    public Caption(String headline, List<String> warnings, double width) {
        this.headline = Paragraph.of(TextStyle.BODY, headline, width - 2 * MARGIN);
        this.warnings = Paragraph.of(TextStyle.SMALL.in(Ink.TEXT), String.join(" ", warnings), width - 2 * MARGIN);
        this.width = width;
    }

    public double height() {
        return headline.height() + 2 * PADDING + bandHeight();
    }

    public void paint(Surface surface) {
        surface.fill(Ink.PAPER, new Box(0, 0, width, height()), 0);
        headline.paint(surface, MARGIN, PADDING);
        double top = height() - bandHeight();
        surface.fill(Ink.PALE_ORANGE, new Box(0, top, width, bandHeight()), 0);
        warnings.paint(surface, MARGIN, top + PADDING);
    }

    private double bandHeight() {
        return warnings.lines().isEmpty() ? 0 : warnings.height() + 2 * PADDING;
    }
}
