package org.outrank.ui.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Texts;
import org.outrank.graph.Descriptions;
import org.outrank.graph.Edge;
import org.outrank.graph.Explanation;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.picture.GraphLegend;
import org.outrank.graph.picture.Scene;

/** Clicking selects, dragging pans, the wheel zooms, and resting shows a tool tip. */
final class GraphMouse {
    private static final int DRAG_THRESHOLD = 4;
    private static final double ZOOM_A_NOTCH = 1.15;

    private final GraphCanvas canvas;
    private final GraphCommands commands;
    private @Nullable Point pressed;
    private boolean dragging;

    private GraphMouse(GraphCanvas canvas, GraphCommands commands) {
        this.canvas = canvas;
        this.commands = commands;
    }

    static void attach(GraphCanvas canvas, GraphCommands commands) {
        GraphMouse mouse = new GraphMouse(canvas, commands);
        canvas.addListener(SWT.MouseDown, mouse::press);
        canvas.addListener(SWT.MouseMove, mouse::move);
        canvas.addListener(SWT.MouseUp, mouse::release);
        canvas.addListener(SWT.MouseExit, event -> canvas.pointAt(List.of()));
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> canvas.zoom(Math.pow(ZOOM_A_NOTCH, Integer.signum(event.count)), event.x, event.y));
    }

    private void press(Event event) {
        canvas.setFocus();
        pressed = event.button <= 2 ? new Point(event.x, event.y) : null;
        dragging = false;
    }

    private void move(Event event) {
        Point from = pressed;
        if (from == null || (event.stateMask & SWT.BUTTON_MASK) == 0) {
            canvas.scene().ifPresent(scene -> hover(scene, event.x, event.y));
        } else if (dragging || Math.hypot(event.x - from.x, event.y - from.y) > DRAG_THRESHOLD) {
            dragging = true;
            canvas.pan(event.x - from.x, event.y - from.y);
            pressed = new Point(event.x, event.y);
        }
    }

    private void release(Event event) {
        if (pressed != null && !dragging && event.button == 1) {
            click(event);
        }
        pressed = null;
    }

    private void click(Event event) {
        Optional<GraphLegend.Entry> entry = canvas.legendEntryAt(event.x, event.y);
        Optional<Integer> node = canvas.nodeAt(event.x, event.y);
        if (entry.isPresent()) {
            commands.changeFilter(entry.get().toggle());
        } else if (node.isEmpty()) {
            commands.select(nextPair(canvas.edgesAt(event.x, event.y), commands.selection()));
        } else if ((event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0) {
            List<Integer> selection = new ArrayList<>(commands.selection());
            if (!selection.remove(node.get())) {
                selection.add(node.get());
            }
            commands.select(selection);
        } else if (event.count == 2) {
            commands.showNeighbours(node.get());
        } else {
            commands.select(List.of(node.get()));
        }
    }

    /** Each click on a line that stands for several pairs selects the next of them. */
    private static List<Integer> nextPair(List<Edge> edges, List<Integer> selection) {
        List<List<Integer>> pairs =
                edges.stream().map(edge -> List.of(edge.from(), edge.to())).toList();
        return pairs.isEmpty() ? List.of() : pairs.get((pairs.indexOf(selection) + 1) % pairs.size());
    }

    private void hover(Scene scene, int x, int y) {
        Optional<Integer> node = canvas.nodeAt(x, y);
        List<Edge> edges = node.isPresent() ? List.of() : canvas.edgesAt(x, y);
        canvas.pointAt(edges);
        String tip = node.map(row -> String.join("\n", new Descriptions(scene.graph()).facts(row)))
                .or(() -> edges.stream().findFirst().map(edge -> describe(scene.graph(), edge, edges.size())))
                .or(() -> canvas.legendEntryAt(x, y).map(GraphLegend.Entry::help))
                .orElse(null);
        Actions.tip(canvas, tip);
    }

    private static String describe(RelationGraph graph, Edge edge, int pairs) {
        String sentence = Explanation.of(graph, edge.from(), edge.to()).sentence();
        return pairs == 1
                ? sentence
                : sentence + "\n\nThis line stands for " + Texts.count(pairs, "pair")
                        + "; each click selects the next.";
    }
}
