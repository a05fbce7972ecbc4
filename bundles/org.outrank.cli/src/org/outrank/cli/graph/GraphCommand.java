package org.outrank.cli.graph;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.cli.terminal.Output;
import org.outrank.cli.terminal.OverwriteGuard;
import org.outrank.graph.Edge;
import org.outrank.graph.EdgeFilter;
import org.outrank.graph.Excerpt;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.export.Attributes;
import org.outrank.graph.export.GraphFormat;
import org.outrank.graph.picture.GraphFigure;
import org.outrank.relations.Relation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the relation graph of some schedules. */
@Command(name = "graph", description = "Draws the relation graph as SVG or PNG, or writes it as DOT or GraphML.")
public final class GraphCommand implements Runnable {
    @Mixin
    private GraphInput input;

    @Mixin
    private Output output;

    @Option(
            names = {"--output", "-o"},
            paramLabel = "FILE",
            description = "The file to write, ending in .svg, .png, .dot or .graphml. May be repeated.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "svg, png, dot or graphml, whatever the file's ending. Without --output it is printed.")
    private @Nullable GraphFormat format;

    @Option(
            names = "--relations",
            split = ",",
            paramLabel = "R",
            description = "Those of P, Q, I, K and R to show. Default: all but R.")
    private @Nullable Set<Relation> relations;

    @Option(names = "--implied", description = "Keep the P edges that a path of P edges implies.")
    private boolean implied;

    @Option(names = "--every-line", description = "Draw every line even in a crowded picture.")
    private boolean everyLine;

    @Option(names = "--focus", paramLabel = "ID", description = "Show only this schedule and its neighbours.")
    private @Nullable String focus;

    @Option(
            names = "--shortlist",
            description = "Show about seven schedules that really differ, with all their relations.")
    private boolean shortlist;

    @Override
    public void run() {
        files.forEach(this::formatOf);
        OverwriteGuard targets = input.targets();
        files.forEach(file -> targets.claim("--output", file));
        if (format != null && files.isEmpty() && output.isJson()) {
            throw new InputException("--format and --json would both be printed; add --output FILE, or leave one out.");
        }
        Excerpt excerpt = excerpt(input.read(output, shortlist));
        if (!files.isEmpty() || format != null) {
            GraphFigure figure = GraphFigure.of(excerpt, input.warnings());
            files.forEach(file -> formatOf(file).write(figure, file));
            if (files.isEmpty() && format != null) {
                output.line(format.text(figure).stripTrailing());
                return;
            }
        }
        if (output.isJson()) {
            output.json(json(excerpt));
            return;
        }
        if (files.isEmpty()) {
            output.table(sheet(excerpt));
        }
        GraphFormat.notes(excerpt).forEach(output::line);
        files.forEach(file -> output.line("Wrote " + file));
    }

    private GraphFormat formatOf(Path file) {
        return format != null
                ? format
                : GraphFormat.byEnding(file)
                        .orElseThrow(() -> new InputException(file
                                + ": the ending names no format; use .svg, .png, .dot or .graphml, or give --format."));
    }

    private Excerpt excerpt(RelationGraph graph) {
        if (shortlist) {
            if (focus != null || relations != null) {
                throw new InputException("--shortlist does not go with --focus or --relations; leave one out.");
            }
            return Excerpt.shortlist(graph, List.of());
        }
        EdgeFilter filter =
                new EdgeFilter(relations == null ? EdgeFilter.DEFAULT.relations() : relations, implied, everyLine);
        if (focus == null) {
            return new Excerpt(graph, filter, OptionalInt.empty());
        }
        int centre = input.row(graph, focus);
        if (!graph.contains(centre)) {
            throw new InputException("\"" + focus + "\" is not among the best " + RelationGraph.MOST_NODES
                    + " schedules, which are all that a graph holds; choose another, or use outrank explain.");
        }
        return new Excerpt(graph, filter, OptionalInt.of(centre));
    }

    private static Sheet sheet(Excerpt excerpt) {
        RelationGraph graph = excerpt.graph();
        return new Sheet(
                "Edges",
                List.of("from", "relation", "to", "sigma", "reverse sigma"),
                excerpt.edges().stream()
                        .map(edge -> List.<Object>of(
                                graph.name(edge.from()),
                                edge.relation().symbol(),
                                graph.name(edge.to()),
                                edge.sigma(),
                                edge.reverseSigma()))
                        .toList());
    }

    private static JsonObject json(Excerpt excerpt) {
        RelationGraph graph = excerpt.graph();
        Attributes attributes = new Attributes(graph);
        JsonArray nodes = new JsonArray();
        for (int node : excerpt.nodes()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("id", graph.name(node));
            if (excerpt.shortlisted()) {
                entry.addProperty("name", graph.shortlist().name(node));
            }
            nodes.add(filled(entry, attributes.of(node)));
        }
        JsonArray edges = new JsonArray();
        for (Edge edge : excerpt.edges()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("from", graph.name(edge.from()));
            entry.addProperty("to", graph.name(edge.to()));
            edges.add(filled(entry, attributes.of(edge)));
        }
        JsonArray notes = new JsonArray();
        GraphFormat.notes(excerpt).forEach(notes::add);
        JsonObject document = new JsonObject();
        document.add("nodes", nodes);
        document.add("edges", edges);
        document.add("notes", notes);
        return document;
    }

    private static JsonObject filled(JsonObject entry, Map<String, Object> attributes) {
        attributes.forEach((name, value) -> {
            if (value instanceof Number number) {
                entry.add(name, Output.number(number.doubleValue()));
            } else if (value instanceof Boolean flag) {
                entry.addProperty(name, flag);
            } else {
                entry.addProperty(name, value.toString());
            }
        });
        return entry;
    }
}
