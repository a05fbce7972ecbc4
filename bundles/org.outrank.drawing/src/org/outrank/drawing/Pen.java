package org.outrank.drawing;

import java.util.List;

/** How a line is drawn. The dashes are lengths on and off in turn; there are none for a solid line. */
public record Pen(Ink ink, double width, List<Integer> dashes) {
    public Pen(Ink ink, double width) {
        this(ink, width, List.of());
    }

    public Pen dashed(Integer... lengths) {
        return new Pen(ink, width, List.of(lengths));
    }
}
