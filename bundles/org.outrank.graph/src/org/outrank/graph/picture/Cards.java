package org.outrank.graph.picture;

import java.util.List;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Paragraph;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.graph.Notation;
import org.outrank.graph.Origin;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.layout.GraphLayout;
import org.outrank.graph.layout.Size;

/** A shortlist as cards side by side, whose values line up as in a table. The best of each line is bold. */
record Cards(RelationGraph graph) {
    private static final TextStyle TITLE = TextStyle.BODY.inBold().centred();
    private static final TextStyle NAME = TextStyle.SMALL.in(Ink.TEXT).centred();
    private static final TextStyle VALUE = TextStyle.BODY.centred();
    private static final double TITLE_LINE = 19;
    private static final double VALUE_LINE = 15;
    private static final double PADDING = 3;
    private static final double GAP = 8;
    private static final double NARROWEST = 92;
    private static final double WIDEST = 150;

    GraphLayout arrange(Size room) {
        double left = 2 * GAP
                + Math.min(
                        WIDEST,
                        notations().stream()
                                .mapToDouble(notation -> TextStyle.SMALL.estimateWidth(notation.name()))
                                .max()
                                .orElse(0));
        double share = (room.width() - left) / graph.nodes().size() - GAP;
        double width = Math.max(Math.max(NARROWEST, widestDate()), Math.min(WIDEST, share));
        double heading = graph.nodes().stream()
                .mapToDouble(
                        node -> title(node, width).height() + name(node, width).height())
                .max()
                .orElse(TITLE_LINE);
        Size card = new Size(width, heading + VALUE_LINE * notations().size() + 3 * PADDING);
        return GraphLayout.inOneRow(graph.nodes(), card, left, GAP, room.height());
    }

    /** A date that is cut short loses its time. */
    private double widestDate() {
        return IntStream.range(0, notations().size())
                .filter(k -> notations().get(k).isDated())
                .mapToDouble(k ->
                        VALUE.inBold().estimateWidth(notations().get(k).value(value(graph.leader(), k))))
                .max()
                .orElse(0);
    }

    void paint(Surface surface, GraphLayout layout, List<Integer> selection) {
        Box first = layout.box(layout.nodes().get(0));
        for (int k = 0; k < notations().size(); k++) {
            String name = surface.fitted(TextStyle.SMALL, notations().get(k).name(), WIDEST);
            surface.text(TextStyle.SMALL.rightAligned(), name, first.x() - GAP, line(first, k));
        }
        layout.nodes().forEach(node -> paint(surface, node, layout.box(node), selection.contains(node)));
    }

    private void paint(Surface surface, int node, Box box, boolean selected) {
        boolean leads = node == graph.leader();
        Origin origin = graph.origin(node);
        if (selected) {
            surface.fill(Ink.TEXT, box.grown(2.5), 8);
        }
        surface.fill(leads ? Ink.PALE_GOLD : Symbols.fill(origin), box, 6);
        surface.outline(leads ? new Pen(Ink.GOLD, 2) : new Pen(Ink.MUTED, 0.9), box, 6);
        Paragraph title = title(node, box.width());
        title.paint(surface, box.centreX(), box.y() + PADDING);
        name(node, box.width()).paint(surface, box.centreX(), box.y() + PADDING + title.height());
        if (leads) {
            Symbols.leader(surface, graph.context().isChosen(node), box.x() + 11, box.y() + 11, 7);
        }
        double rule = line(box, 0) - VALUE_LINE / 2 - 1;
        surface.line(new Pen(Ink.GRID, 1), box.x() + GAP, rule, box.right() - GAP, rule);
        for (int k = 0; k < notations().size(); k++) {
            TextStyle style = isBest(node, k) ? VALUE.inBold() : VALUE;
            String text = surface.fitted(style, notations().get(k).value(value(node, k)), box.width() - PADDING);
            surface.text(style, text, box.centreX(), line(box, k));
        }
    }

    private Paragraph title(int node, double width) {
        return Paragraph.of(TITLE, graph.name(node), width - (node == graph.leader() ? 36 : 0));
    }

    /** The policy's title says what it is. */
    private Paragraph name(int node, double width) {
        return Paragraph.of(
                NAME,
                graph.origin(node) == Origin.POLICY ? "" : graph.shortlist().name(node),
                width);
    }

    private boolean isBest(int node, int k) {
        List<Double> unequal = graph.nodes().stream()
                .map(other -> value(other, k))
                .filter(other -> !Tolerance.same(other, value(node, k)))
                .toList();
        return !unequal.isEmpty()
                && unequal.stream().allMatch(other -> notations().get(k).isBetter(value(node, k), other));
    }

    private double line(Box card, int k) {
        return card.bottom() - PADDING - VALUE_LINE * (notations().size() - k - 0.5);
    }

    private double value(int node, int k) {
        return graph.table().rows().get(node)[k];
    }

    private List<Notation> notations() {
        return graph.context().notations();
    }
}
