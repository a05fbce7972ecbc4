package org.outrank.graph.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.outrank.drawing.Box;
import org.outrank.drawing.Surface;
import org.outrank.graph.Edge;
import org.outrank.graph.Excerpt;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.layout.GraphLayout;
import org.outrank.graph.layout.Size;
import org.outrank.graph.picture.Link.Emphasis;
import org.outrank.relations.Relation;

/**
 * A laid-out graph as it is drawn for one selection. Immutable; coordinates are the layout's.
 */
public final class Scene {
    /** Up to this many lines can all be followed by eye. */
    private static final int FEW_LINES = 45;
    /** More faint lines than this only darken the background; the longest wait until one of their ends is selected. */
    private static final int MOST_FAINT_LINES = 900;

    private static final double[] BOWS = {0, 14, -14, 26, -26, 44, -44};
    private static final double SHORTEST_LINE = 14;

    private final Excerpt excerpt;
    private final GraphLayout layout;
    private final List<Integer> selection;
    private final List<GraphLayout.Frame> frames;
    private final List<Box> obstacles;
    private final List<Link> links = new ArrayList<>();
    private int undrawn;

    /** The layout may stem from other parameters; it then keeps the nodes still while their relations change. */
    public Scene(Excerpt excerpt, GraphLayout layout, List<Integer> selection) {
        this.excerpt = excerpt;
        this.layout = layout;
        this.selection = selection.stream().filter(layout::contains).toList();
        frames = layout.frames().stream()
                .filter(frame -> excerpt.filter().shows(Relation.I) && graph().allIndifferent(frame.members()))
                .toList();
        obstacles = layout.nodes().stream().map(layout::box).toList();
        connect();
    }

    /** Lays the excerpt out for the room, which is the slow part of drawing it. */
    public static GraphLayout arrange(Excerpt excerpt, Size room) {
        return GraphLayout.of(excerpt, NodePainter.sizes(excerpt), room);
    }

    public Excerpt excerpt() {
        return excerpt;
    }

    public RelationGraph graph() {
        return excerpt.graph();
    }

    public GraphLayout layout() {
        return layout;
    }

    public List<Integer> selection() {
        return selection;
    }

    public Optional<Integer> nodeAt(double x, double y) {
        return layout.nodes().stream()
                .filter(node -> layout.box(node).grown(1).contains(x, y))
                .findFirst();
    }

    /** The edges of the line within reach of the point: the most prominent, and of those the nearest. */
    public List<Edge> edgesAt(double x, double y, double reach) {
        Curve.Point point = new Curve.Point(x, y);
        return links.stream()
                .filter(link -> link.curve().distanceTo(point) <= reach)
                .min(Comparator.comparingDouble((Link link) ->
                        link.curve().distanceTo(point) + (link.emphasis() == Emphasis.FAINT ? reach / 2 : 0)))
                .map(Link::edges)
                .orElse(List.of());
    }

    /**
     * Draws the graph.
     *
     * @param pointedAt the edges under the mouse, which stand out
     * @param found the nodes that a search has found, which get a ring
     * @param hasty whether to skip the faint lines, as while the picture is being dragged
     */
    public void paint(Surface surface, List<Edge> pointedAt, List<Integer> found, boolean hasty) {
        boolean crowded = links.size() > FEW_LINES;
        if (!(hasty && crowded)) {
            links.stream()
                    .filter(link -> link.emphasis() == Emphasis.FAINT)
                    .forEach(link -> LinkPainter.paint(surface, link, crowded, false));
        }
        frames.forEach(frame -> LinkPainter.paintFrame(surface, frame.box()));
        links.stream()
                .filter(link -> link.emphasis() != Emphasis.FAINT)
                .forEach(link -> LinkPainter.paint(
                        surface, link, crowded, graph().isOnCycle(link.edges().get(0))));
        links.stream()
                .filter(link -> link.edges().equals(pointedAt))
                .forEach(link ->
                        LinkPainter.paint(surface, new Link(pointedAt, Emphasis.STRONG, link.curve()), crowded, false));
        NodePainter painter = new NodePainter(graph(), layout.isDetailed());
        for (int node : layout.nodes()) {
            painter.paint(surface, node, layout.box(node), selection.contains(node), found.contains(node));
        }
    }

    List<GraphLayout.Frame> frames() {
        return frames;
    }

    List<Link> links() {
        return links;
    }

    /** How many relations that are switched on have no line for want of room. */
    int undrawn() {
        return undrawn;
    }

    private void connect() {
        Optional<Edge> pair =
                selection.size() == 2 ? graph().edge(selection.get(0), selection.get(1)) : Optional.empty();
        Set<Integer> anchors = Prominence.anchors(graph(), selection);
        List<Edge> edges = excerpt.edges().stream()
                .filter(edge -> layout.contains(edge.from()) && layout.contains(edge.to()))
                .toList();
        Map<Bundle, List<Edge>> bundles = Bundle.gather(graph(), layout, frames, edges, anchors);
        List<Bundle> shortestFirst = bundles.keySet().stream()
                .sorted(Comparator.comparingDouble(Bundle::span))
                .toList();
        Prominence prominence = new Prominence(graph(), layout, selection, bundles.size() <= FEW_LINES);
        int faint = 0;
        for (Bundle bundle : shortestFirst) {
            List<Edge> members = bundles.getOrDefault(bundle, List.of());
            Emphasis emphasis = prominence.next(bundle, members.get(0));
            if (pair.filter(members::contains).isPresent()) {
                links.add(new Link(members, Emphasis.STRONG, route(bundle, true)));
            } else if (emphasis == Emphasis.FAINT && faint++ >= MOST_FAINT_LINES) {
                undrawn += members.size();
            } else {
                boolean careful = emphasis != Emphasis.FAINT || bundles.size() <= 3 * FEW_LINES;
                links.add(new Link(members, emphasis, route(bundle, careful)));
            }
        }
        // A selected pair gets its line even if the filter or a frame hides it.
        pair.filter(edge -> links.stream().noneMatch(link -> link.edges().contains(edge)))
                .ifPresent(edge -> Bundle.gather(graph(), layout, List.of(), List.of(edge), Set.of())
                        .forEach((bundle, members) ->
                                links.add(new Link(members, Emphasis.STRONG, route(bundle, true)))));
        links.sort(Comparator.comparing(Link::emphasis));
    }

    /** Takes the edge's lane if it has one, and otherwise the arc that passes behind the fewest nodes. */
    private Curve route(Bundle bundle, boolean careful) {
        Box from = bundle.from().box();
        Box to = bundle.to().box();
        if (!careful) {
            return Curve.arc(from, to, Math.min(24, 0.12 * bundle.span()));
        }
        int source = bundle.from().members().get(0);
        int target = bundle.to().members().get(0);
        Optional<Curve> inLane = layout.waypoints(source, target)
                .map(points -> Curve.through(from, to, points))
                .or(() -> layout.waypoints(target, source)
                        .map(points -> Curve.through(to, from, points).reversed()));
        return inLane.filter(curve -> bundle.isSingle()).orElseGet(() -> clearestArc(from, to));
    }

    private Curve clearestArc(Box from, Box to) {
        Box bounds = new Box(0, 0, layout.size().width(), layout.size().height());
        Curve best = Curve.arc(from, to, 0);
        double leastCost = Double.POSITIVE_INFINITY;
        for (int i = 0; i < BOWS.length && leastCost > Math.abs(BOWS[i]) / 2; i++) {
            Curve curve = Curve.arc(from, to, BOWS[i]);
            double cost = curve.hiddenLength(obstacles, bounds)
                    + Math.abs(BOWS[i]) / 2
                    + 10 * Math.max(0, SHORTEST_LINE - curve.length());
            if (cost < leastCost) {
                leastCost = cost;
                best = curve;
            }
        }
        return best;
    }
}
