package org.outrank.graph.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.outrank.drawing.Box;

/**
 * What is placed as a whole: one node, or a group in its frame.
 *
 * @param places the members' boxes, from the block's corner
 */
record Block(List<Integer> members, List<Box> places, double width, double height) {
    private static final double PADDING = 4;

    /** Sets the members side by side, on further lines where they exceed the width. */
    static Block of(List<Integer> members, IntFunction<Size> sizes, Size gap, double mostWidth) {
        double padding = members.size() > 1 ? PADDING : 0;
        List<List<Size>> lines = new ArrayList<>();
        double x = Double.POSITIVE_INFINITY;
        for (int member : members) {
            Size size = sizes.apply(member);
            if (x + size.width() + padding > mostWidth) {
                lines.add(new ArrayList<>());
                x = padding;
            }
            lines.get(lines.size() - 1).add(size);
            x += size.width() + gap.width();
        }
        List<Box> places = new ArrayList<>();
        double y = padding;
        for (List<Size> line : lines) {
            double lineHeight = line.stream().mapToDouble(Size::height).max().orElseThrow();
            x = padding;
            for (Size size : line) {
                places.add(new Box(x, y + (lineHeight - size.height()) / 2, size.width(), size.height()));
                x += size.width() + gap.width();
            }
            y += lineHeight + gap.height();
        }
        double right = places.stream().mapToDouble(Box::right).max().orElseThrow();
        return new Block(members, places, right + padding, y - gap.height() + padding);
    }
}
