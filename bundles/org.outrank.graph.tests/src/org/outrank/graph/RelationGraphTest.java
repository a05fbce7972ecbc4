package org.outrank.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outrank.relations.Relation;
import org.outrank.relations.Verdict;

class RelationGraphTest {
    @Property(tries = 60, seed = "1")
    void hasTheEdgeThatEachPairShows(@ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int size) {
        RelationGraph graph = GraphSamples.random(seed, size);
        List<double[]> rows = graph.table().rows();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                Verdict verdict = graph.outranking().verdict(rows.get(i), rows.get(j));
                Optional<Edge> edge = graph.edge(i, j);
                assertEquals(verdict.relation(), edge.map(Edge::relation).orElse(null));
                if (edge.isPresent() && !edge.get().relation().isSymmetric()) {
                    assertEquals(verdict.reversed() ? j : i, edge.get().from());
                }
            }
        }
    }

    @Property(tries = 100, seed = "2")
    void hidesOnlyWhatAPathImpliesAndFindsEveryCycle(@ForAll long seed, @ForAll @IntRange(min = 2, max = 25) int size) {
        RelationGraph graph = GraphSamples.random(seed, size);
        boolean[][] byAll = paths(graph, edge -> true);
        boolean[][] byKept = paths(graph, edge -> !edge.implied());
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                assertEquals(byAll[i][j], byKept[i][j]);
                List<Integer> both = List.of(i, j);
                assertEquals(
                        byAll[i][j] && byAll[j][i], graph.cycles().stream().anyMatch(cycle -> cycle.containsAll(both)));
            }
        }
    }

    @Property(tries = 40, seed = "3")
    void keepsNoEdgeOutsideACycleThatAPathImplies(@ForAll long seed) {
        RelationGraph graph = GraphSamples.random(seed, 14);
        for (Edge kept : graph.edges()) {
            if (kept.relation() == Relation.P && !kept.implied() && !graph.isOnCycle(kept)) {
                assertFalse(paths(graph, edge -> !edge.implied() && edge != kept)[kept.from()][kept.to()]);
            }
        }
    }

    @Property(tries = 60, seed = "4")
    void groupsAreDisjointAndIndifferentThroughout(@ForAll long seed) {
        RelationGraph graph = GraphSamples.random(seed, 20);
        Set<Integer> seen = new HashSet<>();
        for (List<Integer> group : graph.groups()) {
            for (int member : group) {
                assertTrue(seen.add(member));
                group.stream()
                        .filter(other -> other != member)
                        .forEach(other -> assertEquals(
                                Relation.I,
                                graph.edge(member, other).orElseThrow().relation()));
            }
        }
    }

    @Test
    void tellsOfACycleThatLeavesNsEmpty() {
        RelationGraph graph = GraphSamples.ring();
        assertEquals(Set.of(0, 1, 2), Set.copyOf(graph.cycles().get(0)));
        assertEquals(List.of(), graph.marks().sets(0));
        assertTrue(new Descriptions(graph).warnings(Excerpt.of(graph)).get(0).contains("cycle"));
    }

    @Test
    void aBetterArchivedScheduleIsNamedButLeavesTheRunsMarks() {
        RelationGraph graph = RelationGraph.of(
                GraphSamples.table(
                        GraphSamples.FREIGHT, new double[] {500, 460, 9}, new double[] {700, 460, 9}, new double[] {
                            300, 470, 3
                        }),
                GraphSamples.FREIGHT,
                new DecisionContext(
                        List.of(Origin.CANDIDATE, Origin.CANDIDATE, Origin.ARCHIVE),
                        Notation.of(GraphSamples.FREIGHT.plainCriteria()),
                        OptionalInt.empty(),
                        List.of(),
                        Map.of()));
        assertEquals(List.of(0), graph.marks().recommended());
        assertEquals(List.of("NS", "NW", "NF"), graph.marks().sets(0));
        assertEquals(List.of(), graph.marks().sets(2));
        assertTrue(new Descriptions(graph).warnings(Excerpt.of(graph)).get(0).startsWith("S3 (archive) comes first"));
        assertEquals(1, Rivals.ofLeader(graph).orElseThrow().rival());
    }

    @Test
    void showsTheBestOfTooManyAndSaysSo() {
        RelationGraph graph = GraphSamples.front(300);
        assertEquals(RelationGraph.MOST_NODES, graph.nodes().size());
        assertTrue(graph.nodes().containsAll(graph.shortlist().rows()));
        assertTrue(graph.nodes()
                .containsAll(graph.marks().ranking().order().subList(0, RelationGraph.MOST_NODES - Shortlist.MOST)));
        assertTrue(String.join(" ", new Descriptions(graph).warnings(Excerpt.of(graph)))
                .contains("best 250 of 300"));
    }

    @Test
    void aNeighbourhoodHoldsTheNodesThatAShownEdgeReaches() {
        RelationGraph graph = GraphSamples.ring();
        Excerpt direct = new Excerpt(graph, EdgeFilter.DEFAULT, OptionalInt.of(3));
        assertEquals(2, direct.nodes().size());
        assertEquals(
                4,
                new Excerpt(graph, EdgeFilter.DEFAULT.impliedToggled(), OptionalInt.of(3))
                        .nodes()
                        .size());
        assertEquals(List.of(3), new Excerpt(graph, EdgeFilter.DEFAULT.toggled(Relation.P), OptionalInt.of(3)).nodes());
    }

    /** Warshall's closure of the chosen P edges. */
    private static boolean[][] paths(RelationGraph graph, Predicate<Edge> chosen) {
        int size = graph.table().size();
        boolean[][] reaches = new boolean[size][size];
        graph.edges().stream()
                .filter(edge -> edge.relation() == Relation.P && chosen.test(edge))
                .forEach(edge -> reaches[edge.from()][edge.to()] = true);
        for (int via = 0; via < size; via++) {
            for (boolean[] from : reaches) {
                for (int to = 0; to < size; to++) {
                    from[to] |= from[via] && reaches[via][to];
                }
            }
        }
        return reaches;
    }
}
