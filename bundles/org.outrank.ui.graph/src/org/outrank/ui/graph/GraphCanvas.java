package org.outrank.ui.graph;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.TextStyle;
import org.outrank.drawing.Viewport;
import org.outrank.graph.Edge;
import org.outrank.graph.layout.Size;
import org.outrank.graph.picture.Caption;
import org.outrank.graph.picture.GraphLegend;
import org.outrank.graph.picture.Scene;
import org.outrank.ui.Palette;
import org.outrank.ui.SwtSurface;

/** Paints a scene between its caption and its legend, and keeps the zoom and the position. */
final class GraphCanvas extends Canvas {
    private static final double LEAST_SCALE = 0.1;
    private static final double MOST_SCALE = 4;
    private static final double MOST_FITTED_SCALE = 1.35;
    /** Names cannot be read below this scale, so a graph that would need less opens on its best part. */
    private static final double READABLE_SCALE = 0.7;

    private static final double LEAST_CAPTION = 39;
    private static final double USUAL_LEGEND = 56;
    private static final int PICKING_REACH = 4;
    private static final int REST_MILLIS = 180;

    private final Runnable rest = this::rest;
    private @Nullable Scene scene;
    private String headline = "Laying out the graph…";
    private List<String> warnings = List.of();
    private Viewport viewport = new Viewport(0, 0, 1);
    private List<Edge> pointedAt = List.of();
    private List<Integer> found = List.of();
    private String searchOutcome = "";
    private double above = LEAST_CAPTION;
    private double below = USUAL_LEGEND;
    private boolean movedByUser;
    private boolean hasty;

    GraphCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> makeRoom(true));
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = headline));
    }

    Optional<Scene> scene() {
        return Optional.ofNullable(scene);
    }

    void show(Scene newScene, String newHeadline, List<String> newWarnings) {
        boolean newLayout = scene == null || scene.layout() != newScene.layout();
        if (scene == null || !scene.layout().size().equals(newScene.layout().size())) {
            movedByUser = false;
        }
        scene = newScene;
        headline = newHeadline;
        warnings = newWarnings;
        pointedAt = List.of();
        makeRoom(newLayout);
    }

    /** The room that a layout should aim at; a view that has not been shown yet has no size. */
    Size roomForLayout() {
        return getSize().x < 100 || getSize().y < 100
                ? new Size(760, 420)
                : new Size(getSize().x, Math.max(120, getSize().y - LEAST_CAPTION - USUAL_LEGEND));
    }

    void fit() {
        scene().ifPresent(shown -> look(fitting(shown)));
    }

    void zoom(double factor) {
        zoom(factor, room().centreX(), room().centreY());
    }

    void zoom(double factor, double x, double y) {
        look(viewport.zoomed(Math.max(LEAST_SCALE, Math.min(MOST_SCALE, viewport.scale() * factor)), x, y));
    }

    void pan(double right, double down) {
        look(viewport.moved(right, down));
    }

    /** Moves the picture no further than is needed to see the node. */
    void reveal(int node) {
        if (scene != null && scene.layout().contains(node)) {
            Viewport revealing = revealing(viewport, scene.layout().box(node));
            if (!revealing.equals(viewport)) {
                look(revealing);
            }
        }
    }

    /** The outcome, such as "3 found", stands in a corner unless it is empty. */
    void markFound(List<Integer> nodes, String outcome) {
        searchOutcome = outcome;
        found = nodes;
        redraw();
    }

    void pointAt(List<Edge> edges) {
        if (!edges.equals(pointedAt)) {
            pointedAt = edges;
            redraw();
        }
    }

    /** Leaves out the faint lines until the picture has stood still for a moment. */
    void hurry() {
        hasty = true;
        getDisplay().timerExec(REST_MILLIS, rest);
    }

    Optional<Integer> nodeAt(int x, int y) {
        return sceneAt(y).flatMap(shown -> shown.nodeAt(viewport.drawingX(x), viewport.drawingY(y)));
    }

    List<Edge> edgesAt(int x, int y) {
        return sceneAt(y)
                .map(shown ->
                        shown.edgesAt(viewport.drawingX(x), viewport.drawingY(y), PICKING_REACH / viewport.scale()))
                .orElse(List.of());
    }

    Optional<GraphLegend.Entry> legendEntryAt(int x, int y) {
        return scene().map(this::legend).flatMap(legend -> legend.entryAt(x, y - getSize().y + legend.height()));
    }

    private Optional<Scene> sceneAt(int y) {
        return scene().filter(shown ->
                y > caption().height() && y < getSize().y - legend(shown).height());
    }

    private void look(Viewport changed) {
        viewport = changed;
        movedByUser = true;
        hurry();
        redraw();
    }

    private void rest() {
        if (!isDisposed()) {
            hasty = false;
            redraw();
        }
    }

    /** While a layout lasts, the margins only grow, so that nodes stay still when the words around them change. */
    private void makeRoom(boolean afresh) {
        if (scene != null && getSize().x > 0) {
            above = Math.max(afresh ? LEAST_CAPTION : above, caption().height());
            below = Math.max(afresh ? 0 : below, legend(scene).height());
            if (!movedByUser) {
                viewport = opening(scene);
            }
        }
        redraw();
    }

    private Viewport opening(Scene shown) {
        Viewport whole = fitting(shown);
        if (whole.scale() >= READABLE_SCALE) {
            return whole;
        }
        Size size = shown.layout().size();
        Viewport fromTheTop = new Viewport(room().centreX() - READABLE_SCALE * size.width() / 2, above, READABLE_SCALE);
        return shown.graph().marks().recommended().stream()
                .filter(shown.layout()::contains)
                .findFirst()
                .map(best -> revealing(fromTheTop, shown.layout().box(best)))
                .orElse(fromTheTop);
    }

    private Viewport fitting(Scene shown) {
        Size size = shown.layout().size();
        return Viewport.fitting(size.width(), size.height(), room(), MOST_FITTED_SCALE);
    }

    private Viewport revealing(Viewport from, Box box) {
        Box seen = from.seen(box.grown(8));
        Box room = room();
        double right = Math.max(room.x() - seen.x(), Math.min(0, room.right() - seen.right()));
        double down = Math.max(room.y() - seen.y(), Math.min(0, room.bottom() - seen.bottom()));
        return right == 0 && down == 0 ? from : from.moved(right, down);
    }

    private Box room() {
        return new Box(0, above, Math.max(1, getSize().x), Math.max(40, getSize().y - above - below));
    }

    private Caption caption() {
        return new Caption(headline, warnings, getSize().x);
    }

    private GraphLegend legend(Scene shown) {
        return new GraphLegend(shown, getSize().x, true);
    }

    private void paint(GC gc) {
        try (SwtSurface surface = new SwtSurface(gc, Palette.isDark(this))) {
            surface.fill(Ink.PAPER, new Box(0, 0, getSize().x, getSize().y), 0);
            if (scene != null) {
                scene.paint(viewport.onto(surface), pointedAt, found, hasty);
                GraphLegend legend = legend(scene);
                legend.paint(new Viewport(0, getSize().y - legend.height(), 1).onto(surface));
            }
            caption().paint(surface);
            surface.text(TextStyle.BODY.in(Ink.RED), searchOutcome, 8, caption().height() + 9);
        }
    }
}
