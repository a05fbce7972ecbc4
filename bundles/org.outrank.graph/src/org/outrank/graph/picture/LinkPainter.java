package org.outrank.graph.picture;

import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.RelationStyles;
import org.outrank.relations.Relation;

/** Draws lines, and the frames that stand for the I edges within a group. */
final class LinkPainter {
    private static final double FRAME_RADIUS = 9;

    private static final int MANY_LINES = 400;

    private final RelationGraph graph;
    private final int lines;

    /** The more lines the picture has, the lighter the faint ones. */
    LinkPainter(RelationGraph graph, int lines) {
        this.graph = graph;
        this.lines = lines;
    }

    void paint(Surface surface, Link link) {
        Relation relation = link.relation();
        Ink ink = RelationStyles.ink(relation);
        boolean crowded = lines > Prominence.FEW_LINES;
        if (!crowded && link.edges().stream().anyMatch(graph::isOnCycle)) {
            surface.line(new Pen(Ink.PALE_RED, 7), link.curve().coordinates());
        }
        switch (link.emphasis()) {
            case STRONG -> paint(surface, relation, link.curve(), ink, crowded ? 1.7 : 2);
            case NORMAL -> paint(surface, relation, link.curve(), ink, relation == Relation.P ? 1.4 : 1.1);
            case LIGHT -> paint(surface, relation, link.curve(), ink, 0.45);
            case FAINT ->
                paint(
                        surface,
                        relation,
                        link.curve(),
                        RelationStyles.paleInk(relation),
                        lines > MANY_LINES ? 0.8 : 1.4);
        }
    }

    static void paint(Surface surface, Relation relation, Curve curve, Ink ink, double width) {
        if (RelationStyles.isDoubled(relation)) {
            Pen thin = RelationStyles.pen(relation, ink, 0.7 * width);
            surface.line(thin, curve.shifted(0.8 + width / 2).coordinates());
            surface.line(thin, curve.shifted(-0.8 - width / 2).coordinates());
        } else {
            surface.line(RelationStyles.pen(relation, ink, width), curve.coordinates());
        }
        double[] head = curve.arrowhead(4 + 2.2 * width);
        if (RelationStyles.head(relation) == RelationStyles.Head.FILLED) {
            surface.fillPolygon(ink, 1, head);
        } else if (RelationStyles.head(relation) == RelationStyles.Head.OPEN) {
            surface.line(new Pen(ink, width), head);
        }
    }

    static void paintFrame(Surface surface, Box box) {
        surface.fill(RelationStyles.paleInk(Relation.I), box, FRAME_RADIUS);
        surface.outline(new Pen(RelationStyles.ink(Relation.I), 0.8), box, FRAME_RADIUS);
    }
}
