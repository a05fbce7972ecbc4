package org.outrank.graph.export;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrank.base.Texts;
import org.outrank.drawing.Box;
import org.outrank.graph.Edge;
import org.outrank.graph.Excerpt;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.layout.GraphLayout;

/**
 * Writes a graph as GraphML with typed attributes. Many readers refuse a mix of directed and undirected edges, so all
 * are directed, and I and R carry the attribute "symmetric".
 */
final class GraphMl {
    private final StringBuilder keys = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private final Map<String, String> keyIds = new HashMap<>();

    private GraphMl() {}

    static String of(Excerpt excerpt, GraphLayout layout, List<String> notes) {
        RelationGraph graph = excerpt.graph();
        Attributes attributes = new Attributes(graph);
        GraphMl file = new GraphMl();
        for (int node : excerpt.nodes()) {
            Map<String, Object> all = new LinkedHashMap<>(Map.of("label", graph.name(node)));
            all.putAll(attributes.of(node));
            for (int k = 0; k < graph.table().criteria().size(); k++) {
                all.put(
                        "value:" + graph.table().criteria().get(k).name(),
                        graph.table().rows().get(node)[k]);
            }
            if (layout.contains(node)) {
                Box box = layout.box(node);
                all.put("x", Math.rint(box.centreX()));
                all.put("y", Math.rint(box.centreY()));
            }
            file.element("node", "id=\"n" + node + "\"", all);
        }
        for (Edge edge : excerpt.edges()) {
            Map<String, Object> all = attributes.of(edge);
            all.put("symmetric", edge.relation().isSymmetric());
            file.element("edge", "source=\"n" + edge.from() + "\" target=\"n" + edge.to() + "\"", all);
        }
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
                + file.keys + "  <graph id=\"relations\" edgedefault=\"directed\">\n    <desc>"
                + Texts.escapeMarkup(String.join(" ", notes)) + "</desc>\n" + file.body
                + "  </graph>\n</graphml>\n";
    }

    private void element(String tag, String identity, Map<String, Object> attributes) {
        body.append("    <").append(tag).append(' ').append(identity).append(">\n");
        attributes.forEach((name, value) -> body.append("      <data key=\"%s\">%s</data>\n"
                .formatted(key(tag, name, value), Texts.escapeMarkup(Attributes.text(value)))));
        body.append("    </").append(tag).append(">\n");
    }

    private String key(String tag, String name, Object value) {
        return keyIds.computeIfAbsent(tag + " " + name, unknown -> {
            String id = name.matches("[A-Za-z]+") ? name : "d" + keyIds.size();
            keys.append("  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n"
                    .formatted(id, tag, Texts.escapeMarkup(name), type(value)));
            return id;
        });
    }

    private static String type(Object value) {
        if (value instanceof Number) {
            return value instanceof Integer ? "int" : "double";
        }
        return value instanceof Boolean ? "boolean" : "string";
    }
}
