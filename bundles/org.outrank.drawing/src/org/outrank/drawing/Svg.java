package org.outrank.drawing;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.outrank.base.Texts;

/** Draws a figure as an SVG element, fit for a file or an HTML page. */
public final class Svg implements Surface {
    private final StringBuilder markup = new StringBuilder();

    private Svg() {}

    /** The title is what a screen reader says of the picture. */
    public static String of(String title, Figure figure, double width, double height) {
        Svg svg = new Svg();
        svg.add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%1$s\" height=\"%2$s\""
                        + " viewBox=\"0 0 %1$s %2$s\" font-family=\"sans-serif\"><title>%3$s</title>",
                length(width), length(height), Texts.escapeMarkup(title));
        svg.fill(Ink.PAPER, new Box(0, 0, width, height), 0);
        figure.paint(svg, width, height);
        return svg.markup.append("</svg>\n").toString();
    }

    @Override
    public void line(Pen pen, double... points) {
        add("<polyline points=\"%s\" %s/>", lengths(points), stroke(pen));
    }

    @Override
    public void fillPolygon(Ink ink, double opacity, double... points) {
        add("<polygon points=\"%s\" fill=\"%s\" fill-opacity=\"%s\"/>", lengths(points), ink.css(), length(opacity));
    }

    @Override
    public void fill(Ink ink, Box box, double cornerRadius) {
        add("<rect %s fill=\"%s\"/>", shape(box, cornerRadius), ink.css());
    }

    @Override
    public void outline(Pen pen, Box box, double cornerRadius) {
        add("<rect %s %s/>", shape(box, cornerRadius), stroke(pen));
    }

    @Override
    public void text(TextStyle style, String text, double x, double y) {
        String anchor =
                switch (style.align()) {
                    case LEFT -> "start";
                    case CENTRE -> "middle";
                    case RIGHT -> "end";
                };
        add(
                "<text x=\"%s\" y=\"%s\" font-size=\"%s\" font-weight=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
                length(x),
                length(y + 0.35 * style.size()),
                length(style.size()),
                style.bold() ? "bold" : "normal",
                anchor,
                style.ink().css(),
                Texts.escapeMarkup(text));
    }

    @Override
    public void uprightText(TextStyle style, String text, double x, double y) {
        add("<g transform=\"rotate(-90 %s %s)\">", length(x), length(y));
        text(style.centred(), text, x, y);
        add("</g>");
    }

    private void add(String template, Object... parts) {
        markup.append(template.formatted(parts)).append('\n');
    }

    private static String shape(Box box, double cornerRadius) {
        return "x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"%s\""
                .formatted(
                        length(box.x()),
                        length(box.y()),
                        length(Math.max(0, box.width())),
                        length(Math.max(0, box.height())),
                        length(cornerRadius));
    }

    private static String stroke(Pen pen) {
        String dashes = pen.dashes().stream().map(String::valueOf).collect(Collectors.joining(" "));
        return "fill=\"none\" stroke=\"%s\" stroke-width=\"%s\""
                        .formatted(pen.ink().css(), length(pen.width()))
                + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
    }

    private static String lengths(double[] values) {
        return Arrays.stream(values).mapToObj(Svg::length).collect(Collectors.joining(" "));
    }

    private static String length(double value) {
        return Texts.rounded(value);
    }
}
