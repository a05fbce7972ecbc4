package org.outrank.graph.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outrank.drawing.Box;
import org.outrank.drawing.Svg;
import org.outrank.graph.Edge;
import org.outrank.graph.EdgeFilter;
import org.outrank.graph.Excerpt;
import org.outrank.graph.GraphSamples;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.layout.GraphLayout;
import org.outrank.graph.layout.Size;
import org.outrank.relations.Relation;

class SceneTest {
    private static final Size VIEW = new Size(786, 440);

    @Property(tries = 40, seed = "6")
    void placesEveryNodeInsideTheLayoutAndApartFromTheOthers(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 60) int size,
            @ForAll @IntRange(min = 150, max = 1800) int width,
            @ForAll boolean neighbourhood) {
        Excerpt excerpt = new Excerpt(
                GraphSamples.random(seed, size),
                EdgeFilter.DEFAULT,
                neighbourhood ? OptionalInt.of(0) : OptionalInt.empty());
        GraphLayout layout = Scene.arrange(excerpt, new Size(width, 400));
        assertEquals(Set.copyOf(excerpt.nodes()), Set.copyOf(layout.nodes()));
        Box whole = new Box(0, 0, layout.size().width(), layout.size().height());
        for (int node : layout.nodes()) {
            Box box = layout.box(node);
            assertTrue(whole.contains(box.x(), box.y()) && whole.contains(box.right(), box.bottom()));
            assertEquals(
                    1,
                    layout.nodes().stream()
                            .map(layout::box)
                            .filter(box::intersects)
                            .count());
        }
        GraphFigure figure = new GraphFigure(new Scene(excerpt, layout, List.of(0)), List.of());
        assertFalse(Svg.of("Graph", figure, figure.width(), figure.height()).contains("NaN"));
    }

    @Property(tries = 30, seed = "7")
    void drawsEveryStrictEdgeThatNoPathImpliesAndCountsWhatItLeavesOut(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 60) int size) {
        Scene scene = scene(Excerpt.of(GraphSamples.random(seed, size)), List.of());
        List<Edge> missing = missing(scene);
        assertEquals(scene.undrawn(), missing.size());
        assertTrue(missing.stream().noneMatch(edge -> edge.relation() == Relation.P));
    }

    @Test
    void aSelectedScheduleShowsAllItsLinesAndEveryLineCanBeAskedFor() {
        RelationGraph graph = GraphSamples.front(60);
        assertTrue(missing(scene(Excerpt.of(graph), List.of())).stream().anyMatch(edge -> edge.touches(7)));
        assertTrue(missing(scene(Excerpt.of(graph), List.of(7))).stream().noneMatch(edge -> edge.touches(7)));
        Excerpt all = new Excerpt(graph, EdgeFilter.DEFAULT.everyLineToggled(), OptionalInt.empty());
        assertEquals(List.of(), missing(scene(all, List.of())));
    }

    @Test
    void switchingARelationOnOrOffChangesItsLinesEvenInACrowd() {
        RelationGraph graph = GraphSamples.front(60);
        for (Relation relation : List.of(Relation.P, Relation.Q, Relation.K, Relation.R)) {
            for (EdgeFilter filter : List.of(EdgeFilter.DEFAULT, EdgeFilter.DEFAULT.toggled(relation))) {
                Scene scene = scene(new Excerpt(graph, filter, OptionalInt.empty()), List.of());
                assertEquals(
                        filter.shows(relation),
                        scene.links().stream().anyMatch(link -> link.relation() == relation),
                        relation.name());
            }
        }
    }

    @Test
    void sixtyCloseResultsFitASmallViewWithTheRecommendationFirstAndNoLineBehindANode() {
        Scene scene = scene(Excerpt.of(GraphSamples.front(60)), List.of());
        GraphLayout layout = scene.layout();
        assertTrue(0.85 * layout.size().width() <= VIEW.width()
                && 0.85 * layout.size().height() <= VIEW.height());
        assertEquals(0, layout.row(scene.graph().marks().recommended().get(0)));
        for (Link link : scene.links()) {
            if (link.emphasis() != Link.Emphasis.FAINT) {
                link.curve()
                        .points()
                        .forEach(point -> assertEquals(Optional.empty(), scene.nodeAt(point.x(), point.y())));
            }
        }
    }

    @Test
    void aClickFindsTheNodeOrTheEdgeUnderIt() {
        Scene scene = scene(Excerpt.of(GraphSamples.ring()), List.of());
        Box box = scene.layout().box(2);
        assertEquals(Optional.of(2), scene.nodeAt(box.centreX(), box.centreY()));
        for (Link link : scene.links()) {
            Curve.Point middle = link.curve().points().get(link.curve().points().size() / 2);
            assertEquals(link.edges(), scene.edgesAt(middle.x(), middle.y(), 2));
        }
    }

    @Test
    void aSelectedPairGetsItsLineThoughAPathImpliesIt() {
        RelationGraph graph = GraphSamples.ring();
        Edge implied = graph.edges().stream().filter(Edge::implied).findFirst().orElseThrow();
        List<Link> links =
                scene(Excerpt.of(graph), List.of(implied.to(), implied.from())).links();
        assertEquals(List.of(implied), links.get(links.size() - 1).edges());
    }

    @Test
    void theHeatMapFindsThePairOfACellAndExportsItsCredibility() {
        RelationGraph graph = GraphSamples.front(12);
        HeatMap map = new HeatMap(graph, List.of());
        Box cell = map.cell(2, 5, VIEW);
        List<Integer> pair = List.of(graph.nodes().get(2), graph.nodes().get(5));
        assertEquals(Optional.of(pair), map.pairAt(cell.centreX(), cell.centreY(), VIEW));
        assertEquals(
                graph.sigma(pair.get(0), pair.get(1)), map.sheet().rows().get(2).get(6));
        assertEquals(Optional.empty(), map.pairAt(1, 1, VIEW));
    }

    private static Scene scene(Excerpt excerpt, List<Integer> selection) {
        return new Scene(excerpt, Scene.arrange(excerpt, VIEW), selection);
    }

    /** The edges that are switched on, but for which neither a line nor a frame stands. */
    private static List<Edge> missing(Scene scene) {
        Set<Edge> drawn =
                scene.links().stream().flatMap(link -> link.edges().stream()).collect(Collectors.toSet());
        return scene.excerpt().edges().stream()
                .filter(edge -> !drawn.contains(edge))
                .filter(edge -> scene.frames().stream()
                        .noneMatch(frame -> frame.members().containsAll(List.of(edge.from(), edge.to()))))
                .toList();
    }
}
