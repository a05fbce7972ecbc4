package org.outrank.graph.picture;

import java.util.ArrayList;
import java.util.List;
import org.outrank.drawing.Box;
import org.outrank.drawing.Figure;
import org.outrank.drawing.Surface;
import org.outrank.drawing.Viewport;
import org.outrank.graph.Descriptions;
import org.outrank.graph.Excerpt;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.layout.Size;

/** A whole graph between its caption and its legend, for a file or a page. */
public final class GraphFigure implements Figure {
    /** About what a printed page has room for. */
    public static final Size PAGE = new Size(920, 620);

    private static final Size STRIP = new Size(920, 280);
    private static final double LEAST_WIDTH = 760;

    private final Scene scene;
    private final List<String> notes;
    private final Caption caption;
    private final GraphLegend legend;

    /** The notes stand in the caption, before the graph's own warnings. */
    public GraphFigure(Scene scene, List<String> notes) {
        this.scene = scene;
        this.notes = List.copyOf(notes);
        Descriptions descriptions = new Descriptions(scene.graph());
        List<String> warnings = new ArrayList<>(notes);
        warnings.addAll(descriptions.warnings(scene.excerpt()));
        caption = new Caption(descriptions.headline(scene.excerpt()), warnings, width());
        legend = new GraphLegend(scene, width(), false);
    }

    public static GraphFigure of(RelationGraph graph) {
        return of(Excerpt.of(graph), List.of());
    }

    /** Lays the graph out, which is work for a background thread. */
    public static GraphFigure of(Excerpt excerpt, List<String> notes) {
        return new GraphFigure(
                new Scene(excerpt, Scene.arrange(excerpt, excerpt.shortlisted() ? STRIP : PAGE), List.of()), notes);
    }

    public Scene scene() {
        return scene;
    }

    /** What the caller had to say beside the graph. */
    public List<String> notes() {
        return notes;
    }

    /** The width at which nothing is scaled. */
    public double width() {
        return Math.ceil(Math.max(LEAST_WIDTH, scene.layout().size().width()));
    }

    public double height() {
        return Math.ceil(caption.height() + scene.layout().size().height() + legend.height());
    }

    @Override
    public void paint(Surface surface, double width, double height) {
        Surface page = Viewport.fitting(width(), height(), new Box(0, 0, width, height), 1)
                .onto(surface);
        Size size = scene.layout().size();
        scene.paint(
                new Viewport((width() - size.width()) / 2, caption.height(), 1).onto(page),
                List.of(),
                List.of(),
                false);
        caption.paint(page);
        legend.paint(new Viewport(0, caption.height() + size.height(), 1).onto(page));
    }
}
