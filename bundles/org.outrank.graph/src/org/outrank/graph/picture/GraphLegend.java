package org.outrank.graph.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.outrank.drawing.Box;
import org.outrank.drawing.Ink;
import org.outrank.drawing.Pen;
import org.outrank.drawing.Surface;
import org.outrank.drawing.TextStyle;
import org.outrank.graph.EdgeFilter;
import org.outrank.graph.Marks;
import org.outrank.graph.Origin;
import org.outrank.graph.RelationStyles;
import org.outrank.relations.Relation;

/** Explains every line and mark that a scene uses, and says what it hides. Its entries flow over the given width. */
public final class GraphLegend {
    private static final double LINE = 16;
    private static final double MARGIN = 8;
    private static final double GAP = 6;
    private static final double SAMPLE = 24;
    private static final double MARK = 14;
    private static final TextStyle LABEL = TextStyle.SMALL.in(Ink.TEXT);

    /**
     * One thing explained.
     *
     * @param help a longer explanation
     * @param toggle what a click on the entry does to the filter
     */
    public record Entry(String label, String help, UnaryOperator<EdgeFilter> toggle) {}

    private record Placed(Entry entry, Box box, double sampleWidth, BiConsumer<Surface, Box> sample, boolean on) {}

    private final Scene scene;
    private final double width;
    private final List<Placed> entries = new ArrayList<>();
    private double x = MARGIN;
    private double y = MARGIN / 2;

    /** In a file or on paper nothing can be selected, so only a legend on the screen speaks of that. */
    public GraphLegend(Scene scene, double width, boolean onScreen) {
        this.scene = scene;
        this.width = width;
        List.of(Relation.BETTER, Relation.P, Relation.Q, Relation.I, Relation.K, Relation.R)
                .forEach(this::addRelation);
        if (scene.excerpt().shortlisted()) {
            place(
                    new Entry("Arrows leave the better one.", "Click a line to see why.", UnaryOperator.identity()),
                    0,
                    (surface, box) -> {},
                    false);
            return;
        }
        addMarks();
        addOrigins();
        addHidden(onScreen);
        place(
                new Entry(
                        scene.layout().isSideways() ? "← better" : "↑ better",
                        "Better schedules come first, as far as cycles of preferences and the room allow.",
                        UnaryOperator.identity()),
                0,
                (surface, box) -> {},
                false);
    }

    public double height() {
        return y + LINE + MARGIN / 2;
    }

    public Optional<Entry> entryAt(double pointX, double pointY) {
        return entries.stream()
                .filter(placed -> placed.box().contains(pointX, pointY))
                .map(Placed::entry)
                .findFirst();
    }

    public void paint(Surface surface) {
        surface.fill(Ink.PAPER, new Box(0, 0, width, height()), 0);
        surface.line(new Pen(Ink.GRID, 1), 0, 0.5, width, 0.5);
        for (Placed placed : entries) {
            Box box = placed.box();
            placed.sample().accept(surface, new Box(box.x(), box.y() + 2, placed.sampleWidth(), LINE - 4));
            double left = box.x() + placed.sampleWidth() + 4;
            String label = surface.fitted(LABEL, placed.entry().label(), width - left);
            surface.text(placed.on() ? LABEL : TextStyle.SMALL, label, left, box.centreY());
        }
    }

    private void addRelation(Relation relation) {
        boolean on = scene.excerpt().filter().shows(relation);
        long count = scene.excerpt().unfilteredEdges().stream()
                .filter(edge -> edge.relation() == relation)
                .count();
        boolean plain = scene.excerpt().shortlisted() || relation == Relation.BETTER;
        if (plain && count == 0) {
            return;
        }
        String words = relation == Relation.BETTER ? "your own word" : relation.words();
        String help = relation.symbol() + ": " + words + "; pairs that show it: " + count + "."
                + (relation.isSymmetric() ? "" : " The arrow points from the better schedule to the worse.");
        place(
                new Entry(
                        (plain ? "" : relation + " ") + words + (on ? "" : " (off)"),
                        help,
                        old -> plain ? old : old.toggled(relation)),
                SAMPLE,
                (surface, box) -> LinkPainter.paint(
                        surface,
                        relation,
                        new Curve(List.of(
                                new Curve.Point(box.x(), box.centreY()), new Curve.Point(box.right(), box.centreY()))),
                        RelationStyles.ink(relation),
                        1.4),
                on);
    }

    private void addHidden(boolean onScreen) {
        EdgeFilter filter = scene.excerpt().filter();
        long implied = scene.excerpt().impliedCount();
        if (implied > 0 && filter.shows(Relation.P)) {
            Entry entry = new Entry(
                    implied + " P implied by a path: " + (filter.withImplied() ? "shown" : "hidden"),
                    "A P arrow is hidden only where a path of P arrows joins the same two schedules. P is not"
                            + " transitive: a path does not prove that its ends are in P.",
                    EdgeFilter::impliedToggled);
            place(entry, 0, (surface, box) -> {}, filter.withImplied());
        }
        if (scene.undrawn() > 0 || filter.everyLine()) {
            Entry entry = new Entry(
                    filter.everyLine()
                            ? "every line: shown"
                            : scene.undrawn()
                                    + (onScreen ? " more lines show on selecting" : " more lines left out for room"),
                    "There is no room for all lines at once. A selected schedule shows all of its own.",
                    EdgeFilter::everyLineToggled);
            place(entry, 0, (surface, box) -> {}, filter.everyLine());
        }
    }

    private void addMarks() {
        Marks marks = scene.graph().marks();
        if (!scene.frames().isEmpty()) {
            add(
                    "all alike",
                    "Every two schedules in a frame are about the same (I). A line that ends at the frame holds for"
                            + " all of them.",
                    LinkPainter::paintFrame);
        }
        boolean chosen = scene.graph().context().chosen().isPresent();
        add(
                chosen ? "your choice" : "best compromise",
                chosen ? "The schedule that you chose." : "The recommended schedule.",
                (surface, box) -> Symbols.leader(surface, chosen, box.centreX(), box.centreY(), 7));
        if (!chosen && !marks.bestInstead().isEmpty()) {
            add(
                    "first of all",
                    "The best compromise if the schedules from outside the run are counted too.",
                    (surface, box) -> Symbols.hollowStar(surface, box.centreX(), box.centreY(), 7));
        }
        if (!chosen
                && any(node -> marks.regionOfInterest().contains(node)
                        && !marks.recommended().contains(node))) {
            add(
                    "region of interest",
                    "Schedules that are about the same as the best compromise.",
                    (surface, box) -> Symbols.diamond(surface, box.centreX(), box.centreY(), 5));
        }
        if (!scene.graph().cycles().isEmpty()) {
            add(
                    "in a P cycle",
                    "Clear preferences lead from this schedule back to itself.",
                    (surface, box) -> Symbols.loop(surface, box.centreX(), box.centreY(), 4));
        }
    }

    private void addOrigins() {
        for (Origin origin : List.of(Origin.ARCHIVE, Origin.OTHER_RUN)) {
            if (any(node -> scene.graph().origin(node) == origin)) {
                place(
                        new Entry(
                                origin.words(),
                                "Schedules of this shape: " + origin.words() + ".",
                                UnaryOperator.identity()),
                        20,
                        (surface, box) ->
                                Symbols.body(surface, origin, box, Symbols.fill(origin), new Pen(Ink.MUTED, 1)),
                        true);
            }
        }
    }

    private boolean any(IntPredicate test) {
        return scene.layout().nodes().stream().anyMatch(test::test);
    }

    private void add(String label, String help, BiConsumer<Surface, Box> sample) {
        place(new Entry(label, help, UnaryOperator.identity()), MARK, sample, true);
    }

    private void place(Entry entry, double sampleWidth, BiConsumer<Surface, Box> sample, boolean on) {
        double needed = sampleWidth + 4 + LABEL.estimateWidth(entry.label());
        if (x > MARGIN && x + needed > width) {
            x = MARGIN;
            y += LINE;
        }
        entries.add(new Placed(entry, new Box(x, y, needed, LINE), sampleWidth, sample, on));
        x += needed + GAP;
    }
}
