package org.outrank.sirius.services;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.outrank.graph.Origin;
import org.outrank.graph.RelationGraph;
import org.outrank.relations.Relation;

/** What a new diagram starts with. Nearly every pair has an edge, so all of a run's 50 results would need 1,200. */
final class Shortlist {
    private static final int MOST_RESULTS = 5;
    private static final int MOST_OF_THE_REGION = 2;

    private Shortlist() {}

    /** The best compromise, its nearest peer, the best results that really differ, and the current policy. */
    static Set<Integer> of(RelationGraph graph) {
        List<Integer> results =
                graph.marks().contenders().stream().filter(graph::contains).toList();
        Set<Integer> kept = new LinkedHashSet<>();
        graph.marks().recommended().stream().limit(1).forEach(kept::add);
        fill(kept, graph.marks().regionOfInterest(), MOST_OF_THE_REGION);
        for (int row : results) {
            if (kept.size() < MOST_RESULTS && kept.stream().noneMatch(other -> isAlike(graph, row, other))) {
                kept.add(row);
            }
        }
        fill(kept, results, MOST_RESULTS);
        graph.nodes().stream().filter(row -> graph.origin(row) == Origin.POLICY).forEach(kept::add);
        return kept;
    }

    private static void fill(Set<Integer> kept, Collection<Integer> rows, int size) {
        for (int row : rows) {
            if (kept.size() < size) {
                kept.add(row);
            }
        }
    }

    private static boolean isAlike(RelationGraph graph, int one, int other) {
        return graph.edge(one, other)
                .filter(edge -> edge.relation() == Relation.I)
                .isPresent();
    }
}
