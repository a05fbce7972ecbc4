package org.outrank.graph.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outrank.drawing.Box;
import org.outrank.graph.Edge;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.layout.GraphLayout;
import org.outrank.relations.Relation;

/** The two ends of a line. It ends at a frame only if its relation holds for every schedule in the frame. */
record Bundle(End from, End to, Relation relation) {
    /** A node, or the members of a frame. */
    record End(List<Integer> members, Box box) {
        int first() {
            return members.get(0);
        }
    }

    /**
     * Gathers edges into as few lines as stay true. An I edge within a frame needs none.
     *
     * @param apart nodes whose lines start at the node itself, though it lies in a frame
     */
    static Map<Bundle, List<Edge>> gather(
            RelationGraph graph,
            GraphLayout layout,
            List<GraphLayout.Frame> frames,
            List<Edge> edges,
            Set<Integer> apart) {
        Map<Integer, End> frameOf = new HashMap<>();
        for (GraphLayout.Frame frame : frames) {
            End end = new End(frame.members(), frame.box());
            frame.members().forEach(member -> frameOf.put(member, end));
        }
        Map<Bundle, Boolean> truth = new HashMap<>();
        Map<Bundle, List<Edge>> bundles = new LinkedHashMap<>();
        for (Edge edge : edges) {
            End from = new End(List.of(edge.from()), layout.box(edge.from()));
            End to = new End(List.of(edge.to()), layout.box(edge.to()));
            End wideFrom = frameOf.getOrDefault(edge.from(), from);
            End wideTo = frameOf.getOrDefault(edge.to(), to);
            if (wideFrom.equals(wideTo)) {
                continue;
            }
            wideFrom = apart.contains(edge.from()) ? from : wideFrom;
            wideTo = apart.contains(edge.to()) ? to : wideTo;
            Relation relation = edge.relation();
            Bundle widest =
                    List.of(of(wideFrom, wideTo, relation), of(from, wideTo, relation), of(wideFrom, to, relation))
                            .stream()
                            .filter(bundle -> truth.computeIfAbsent(bundle, unknown -> unknown.holdsIn(graph)))
                            .findFirst()
                            .orElse(of(from, to, relation));
            bundles.computeIfAbsent(widest, first -> new ArrayList<>()).add(edge);
        }
        return bundles;
    }

    double span() {
        return Curve.Point.centreOf(from.box()).distanceTo(Curve.Point.centreOf(to.box()));
    }

    private static Bundle of(End from, End to, Relation relation) {
        return relation.isSymmetric() && from.first() > to.first()
                ? new Bundle(to, from, relation)
                : new Bundle(from, to, relation);
    }

    private boolean holdsIn(RelationGraph graph) {
        return from.members().stream()
                .allMatch(one -> to.members().stream()
                        .allMatch(other -> graph.edge(one, other)
                                .filter(edge ->
                                        edge.relation() == relation && (relation.isSymmetric() || edge.from() == one))
                                .isPresent()));
    }
}
