package org.outrank.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.SimpleGraph;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;
import org.outrank.relations.Verdict;

/**
 * The relations among a table's schedules: an edge for each pair that shows one. A node is the index of a table row.
 * Immutable, and so safe for any thread.
 */
public final class RelationGraph {
    /** Of a larger table only this many rows become nodes: the recommendation, and the best of the others. */
    public static final int MOST_NODES = 250;

    private final PerformanceTable table;
    private final Outranking outranking;
    private final List<Origin> origins;
    private final Marks marks;
    private final List<Integer> nodes;
    private final Graph<Integer, Edge> graph = new SimpleGraph<>(null, null, false);
    private final List<Edge> edges;
    private final List<List<Integer>> cycles;

    private RelationGraph(
            PerformanceTable table, Outranking outranking, List<Origin> origins, Marks marks, List<Integer> nodes) {
        this.table = table;
        this.outranking = outranking;
        this.origins = List.copyOf(origins);
        this.marks = marks;
        this.nodes = nodes;
        List<Edge> all = relate();
        StrictPreferences strict = new StrictPreferences(nodes, all);
        Set<Edge> essential = strict.essentialEdges();
        cycles = strict.cycles();
        edges = all.stream()
                .map(edge -> edge.relation() == Relation.P && !essential.contains(edge) ? edge.asImplied() : edge)
                .toList();
        nodes.forEach(graph::addVertex);
        edges.forEach(edge -> graph.addEdge(edge.from(), edge.to(), edge));
    }

    /** The table's criteria are those of the preferences, in the same order. */
    public static RelationGraph of(PerformanceTable table, Preferences preferences) {
        return of(table, preferences, Collections.nCopies(table.size(), Origin.CANDIDATE));
    }

    /** With an origin for each row. If no row is a candidate, the recommendation is made among all. */
    public static RelationGraph of(PerformanceTable table, Preferences preferences, List<Origin> origins) {
        Outranking outranking = new Outranking(preferences);
        Marks marks = new Marks(table, outranking, origins);
        List<Integer> order = marks.ranking().order();
        Set<Integer> kept = new HashSet<>(Stream.concat(marks.recommended().stream(), order.stream())
                .distinct()
                .limit(MOST_NODES)
                .toList());
        List<Integer> nodes = order.stream().filter(kept::contains).toList();
        return new RelationGraph(table, outranking, origins, marks, nodes);
    }

    /** The same nodes under other parameters, so that a layout of this graph still fits. */
    public RelationGraph under(Preferences other) {
        Outranking changed = new Outranking(other);
        Marks newMarks = new Marks(table, changed, origins);
        List<Integer> reordered =
                newMarks.ranking().order().stream().filter(this::contains).toList();
        return new RelationGraph(table, changed, origins, newMarks, reordered);
    }

    /** Only these nodes. The marks stay those of the whole; an edge is implied only by a path among these. */
    public RelationGraph among(Set<Integer> rows) {
        return new RelationGraph(
                table,
                outranking,
                origins,
                marks,
                nodes.stream().filter(rows::contains).toList());
    }

    public PerformanceTable table() {
        return table;
    }

    public Outranking outranking() {
        return outranking;
    }

    public Marks marks() {
        return marks;
    }

    public String name(int node) {
        return table.ids().get(node);
    }

    public Origin origin(int node) {
        return origins.get(node);
    }

    /** Best first. */
    public List<Integer> nodes() {
        return nodes;
    }

    public boolean contains(int row) {
        return graph.containsVertex(row);
    }

    /** Implied edges included. A pair that falls between the relations has none. */
    public List<Edge> edges() {
        return edges;
    }

    public List<Edge> edgesOf(int node) {
        return List.copyOf(graph.edgesOf(node));
    }

    /** The edge between the two, whichever way it points. */
    public Optional<Edge> edge(int one, int other) {
        return Optional.ofNullable(graph.getEdge(one, other));
    }

    /** The largest sets in which strict preferences lead from every member to every other. */
    public List<List<Integer>> cycles() {
        return cycles;
    }

    /** Whether the edge lies on a cycle of strict preferences. */
    public boolean isOnCycle(Edge edge) {
        return edge.relation() == Relation.P
                && cycles.stream().anyMatch(cycle -> cycle.contains(edge.from()) && cycle.contains(edge.to()));
    }

    /** Whether every two of these show I. */
    public boolean allIndifferent(List<Integer> members) {
        return members.stream().allMatch(member -> isIndifferentToAll(member, members));
    }

    /**
     * Disjoint groups of two or more in which every pair shows I. Indifference is not transitive, so a group is a
     * clique. The fewest cliques are NP-hard to find; each node in turn, the recommendation first and then best first,
     * joins the first group that it fits.
     */
    public List<List<Integer>> groups() {
        List<List<Integer>> groups = new ArrayList<>();
        Stream.concat(marks.recommended().stream().filter(this::contains), nodes.stream())
                .distinct()
                .forEach(node -> groups.stream()
                        .filter(group -> isIndifferentToAll(node, group))
                        .findFirst()
                        .ifPresentOrElse(group -> group.add(node), () -> groups.add(new ArrayList<>(List.of(node)))));
        return groups.stream()
                .filter(group -> group.size() > 1)
                .map(List::copyOf)
                .toList();
    }

    private boolean isIndifferentToAll(int node, List<Integer> others) {
        return others.stream()
                .allMatch(other -> other == node
                        || edge(node, other)
                                .filter(edge -> edge.relation() == Relation.I)
                                .isPresent());
    }

    private List<Edge> relate() {
        List<Edge> all = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            for (int j = i + 1; j < nodes.size(); j++) {
                Verdict verdict = outranking.verdict(values(nodes.get(i)), values(nodes.get(j)));
                Relation relation = verdict.relation();
                if (relation != null) {
                    int from = nodes.get(verdict.reversed() ? j : i);
                    int to = nodes.get(verdict.reversed() ? i : j);
                    all.add(new Edge(from, to, relation, sigma(from, to), sigma(to, from), false));
                }
            }
        }
        return all;
    }

    /** The credibility that one row is at least as good as another. */
    public double sigma(int one, int other) {
        return outranking.sigma(values(one), values(other));
    }

    private double[] values(int row) {
        return table.rows().get(row);
    }
}
