package org.outrank.graph.picture;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outrank.graph.Edge;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.layout.GraphLayout;
import org.outrank.graph.picture.Link.Emphasis;
import org.outrank.relations.Relation;

/**
 * Decides which lines stand out, since almost every pair shows some relation. A selection's lines are strong and all
 * others faint. With no selection the recommendation's lines are strong, and each node or group keeps its nearest P
 * arrow from an earlier row, so that the arrows form a tree of who beats whom.
 */
final class Prominence {
    private static final int MOST_STRONG_UNASKED = 10;

    private final RelationGraph graph;
    private final GraphLayout layout;
    private final Set<Integer> anchors;
    private final boolean selected;
    private final boolean fewLines;
    private final Map<Integer, Integer> leaders = new HashMap<>();
    private final Set<Integer> reached = new HashSet<>();
    private int strong;

    Prominence(RelationGraph graph, GraphLayout layout, List<Integer> selection, boolean fewLines) {
        this.graph = graph;
        this.layout = layout;
        this.fewLines = fewLines;
        anchors = anchors(graph, selection);
        selected = !selection.isEmpty();
        layout.frames()
                .forEach(frame -> frame.members()
                        .forEach(member -> leaders.put(member, frame.members().get(0))));
    }

    /** The nodes whose lines stand out. Two selected nodes stand for their one edge, and so give none. */
    static Set<Integer> anchors(RelationGraph graph, List<Integer> selection) {
        if (selection.size() == 2) {
            return Set.of();
        }
        return Set.copyOf(
                selection.isEmpty()
                        ? graph.marks().recommended().stream().limit(1).toList()
                        : selection);
    }

    /** Takes the lines shortest first, each with one of its edges. */
    Emphasis next(Bundle bundle, Edge edge) {
        boolean anchored = anchors.contains(edge.from()) || anchors.contains(edge.to());
        if (selected) {
            return anchored ? Emphasis.STRONG : Emphasis.FAINT;
        }
        boolean strict = bundle.relation() == Relation.P;
        boolean firstArrow = strict
                && layout.row(edge.from()) < layout.row(edge.to())
                && reached.add(leaders.getOrDefault(edge.to(), edge.to()));
        if (anchored && (fewLines || strict && !edge.implied() || strong++ < MOST_STRONG_UNASKED)) {
            return Emphasis.STRONG;
        }
        return fewLines || firstArrow || !edge.implied() && graph.isOnCycle(edge) ? Emphasis.NORMAL : Emphasis.FAINT;
    }
}
