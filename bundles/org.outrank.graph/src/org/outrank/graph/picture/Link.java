package org.outrank.graph.picture;

import java.util.List;
import org.outrank.graph.Edge;
import org.outrank.relations.Relation;

/** One drawn line. It stands for several edges where it ends at a group's frame. */
record Link(List<Edge> edges, Emphasis emphasis, Curve curve) {
    /** In the order of painting. */
    enum Emphasis {
        FAINT,
        LIGHT,
        NORMAL,
        STRONG
    }

    Relation relation() {
        return edges.get(0).relation();
    }
}
