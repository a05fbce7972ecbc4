package org.outrank.graph.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.outrank.base.Texts;
import org.outrank.drawing.Ink;
import org.outrank.graph.Descriptions;
import org.outrank.graph.Edge;
import org.outrank.graph.Excerpt;
import org.outrank.graph.Marks;
import org.outrank.graph.Origin;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.RelationStyles;
import org.outrank.relations.Relation;

/** Writes a graph in Graphviz's DOT language, styled as on the screen and left to Graphviz to lay out. */
final class Dot {
    private static final int MOST_CURVED = 150;

    private Dot() {}

    static String of(Excerpt excerpt, List<String> notes) {
        RelationGraph graph = excerpt.graph();
        Attributes attributes = new Attributes(graph);
        StringBuilder text = new StringBuilder("digraph relations {\n");
        text.append("  graph [fontname=\"sans-serif\", labelloc=\"t\", label=")
                .append(label(notes))
                .append("];\n  node [shape=\"box\", fontname=\"sans-serif\"];\n");
        if (excerpt.edges().size() > MOST_CURVED) {
            // With its full effort, Graphviz is very slow on a nearly complete graph.
            text.append("  graph [splines=\"line\", nslimit=1, nslimit1=1, mclimit=0.1];\n");
        }
        for (int node : excerpt.nodes()) {
            Map<String, Object> all = attributes.of(node);
            style(graph, node, all);
            text.append("  ").append(id(graph, node));
            text.append(" [label=").append(label(lines(graph, node))).append(list(all));
        }
        for (Edge edge : excerpt.edges()) {
            Map<String, Object> all = attributes.of(edge);
            style(edge.relation(), all);
            text.append("  ").append(id(graph, edge.from())).append(" -> ").append(id(graph, edge.to()));
            text.append(" [label=").append(quoted(edge.relation().name())).append(list(all));
        }
        return text.append("}\n").toString();
    }

    private static List<String> lines(RelationGraph graph, int node) {
        Marks marks = graph.marks();
        List<String> tags = new ArrayList<>(marks.sets(node));
        if (marks.regionOfInterest().contains(node)) {
            tags.add(0, marks.recommended().contains(node) ? "best compromise" : "region of interest");
        }
        if (graph.cycles().stream().anyMatch(cycle -> cycle.contains(node))) {
            tags.add("in a cycle");
        }
        List<String> lines = new ArrayList<>(List.of(graph.name(node)));
        lines.addAll(new Descriptions(graph).values(node));
        if (!tags.isEmpty()) {
            lines.add(String.join(", ", tags));
        }
        return lines;
    }

    private static void style(RelationGraph graph, int node, Map<String, Object> attributes) {
        Origin origin = graph.origin(node);
        boolean best = graph.marks().recommended().contains(node);
        attributes.put(
                "style",
                switch (origin) {
                    case CANDIDATE -> "filled,rounded";
                    case OTHER_RUN -> "filled,rounded,dashed";
                    case ARCHIVE, POLICY -> "filled";
                });
        attributes.put("shape", origin == Origin.POLICY ? "hexagon" : "box");
        attributes.put(
                "fillcolor", (graph.marks().regionOfInterest().contains(node) ? Ink.PALE_GOLD : Ink.PAPER).css());
        attributes.put("color", (best ? Ink.GOLD : Ink.MUTED).css());
        attributes.put("penwidth", best ? 3 : 1);
    }

    private static void style(Relation relation, Map<String, Object> attributes) {
        String colour = RelationStyles.ink(relation).css();
        attributes.put("color", RelationStyles.isDoubled(relation) ? colour + ":invis:" + colour : colour);
        attributes.put(
                "style",
                switch (RelationStyles.line(relation)) {
                    case SOLID -> "solid";
                    case DASH, DASH_DOT -> "dashed";
                    case DOT -> "dotted";
                });
        if (relation.isSymmetric()) {
            attributes.put("dir", "none");
            attributes.put("weight", 0);
        } else if (RelationStyles.head(relation) == RelationStyles.Head.OPEN) {
            // DOT has no dash-dot line, so the arrowhead tells K from Q.
            attributes.put("arrowhead", relation == Relation.K ? "empty" : "vee");
        }
    }

    private static String list(Map<String, Object> attributes) {
        return attributes.entrySet().stream()
                .map(entry -> ", " + entry.getKey() + "=" + quoted(Attributes.text(entry.getValue())))
                .collect(Collectors.joining("", "", "];\n"));
    }

    private static String id(RelationGraph graph, int node) {
        return quoted(graph.name(node));
    }

    private static String quoted(String text) {
        return '"' + escaped(text) + '"';
    }

    /** Graphviz reads HTML entities even in a plain label. */
    private static String label(List<String> lines) {
        return lines.stream()
                .map(line -> escaped(line).replace("&", "&amp;"))
                .collect(Collectors.joining("\\n", "\"", "\""));
    }

    private static String escaped(String text) {
        return Texts.printable(text)
                .replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }
}
