package org.outrank.drawing;

/** Where a figure is drawn. Lengths are pixels at 100%; points are x and y in turn. */
public interface Surface {
    void line(Pen pen, double... points);

    /** The opacity runs from 0 to 1. */
    void fillPolygon(Ink ink, double opacity, double... points);

    /** A radius of half the side makes a square a circle. */
    void fill(Ink ink, Box box, double cornerRadius);

    void outline(Pen pen, Box box, double cornerRadius);

    /** Draws one line of text whose middle lies at the height y. */
    void text(TextStyle style, String text, double x, double y);

    /** Draws one line of text that reads from bottom to top, with its middle at the point. */
    void uprightText(TextStyle style, String text, double x, double y);

    default double textWidth(TextStyle style, String text) {
        return style.estimateWidth(text);
    }

    /** The text, cut and ended with an ellipsis if it is wider than the room. */
    default String fitted(TextStyle style, String text, double room) {
        String shown = text;
        for (int end = text.length(); end > 0 && textWidth(style, shown) > room; ) {
            end = text.offsetByCodePoints(end, -1);
            shown = text.substring(0, end).stripTrailing() + "…";
        }
        return shown;
    }
}
