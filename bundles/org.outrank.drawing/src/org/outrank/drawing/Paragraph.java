package org.outrank.drawing;

import java.util.ArrayList;
import java.util.List;

/** Text broken into lines by estimated widths, so that its height is known before there is a surface. */
public record Paragraph(TextStyle style, List<String> lines, double width) {
    private static final double LEADING = 1.35;

    public static Paragraph of(TextStyle style, String text, double width) {
        List<String> lines = new ArrayList<>();
        for (String word : text.strip().split("\\s+")) {
            int last = lines.size() - 1;
            if (last >= 0 && style.estimateWidth(lines.get(last) + " " + word) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else if (!word.isEmpty()) {
                lines.add(word);
            }
        }
        return new Paragraph(style, lines, width);
    }

    public double height() {
        return lines.size() * LEADING * style.size();
    }

    public void paint(Surface surface, double left, double top) {
        for (int i = 0; i < lines.size(); i++) {
            surface.text(
                    style,
                    surface.fitted(style, lines.get(i), width + 6),
                    left,
                    top + (i + 0.5) * LEADING * style.size());
        }
    }
}
