package org.outrank.graph.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.outrank.drawing.Box;
import org.outrank.graph.Edge;
import org.outrank.graph.EdgeFilter;
import org.outrank.graph.Excerpt;

/**
 * A place for each node, better ones higher up or further left, whichever reads better in the given room. The same
 * input gives the same layout. Immutable.
 */
public final class GraphLayout {
    private static final double MOST_SPREAD = 2.2;
    private static final double MOST_EXTRA_GAP = 60;
    private static final double LEAST_ARC_ROOM = 44;
    private static final double MOST_ARC_ROOM = 170;

    /** A group of schedules that were indifferent to one another when the layout was made. */
    public record Frame(List<Integer> members, Box box) {}

    private final Map<Integer, Box> boxes = new LinkedHashMap<>();
    private final Map<Integer, Integer> rows = new HashMap<>();
    private final Map<Integer, Integer> blocks = new HashMap<>();
    private final List<List<Box>> blocksByRow = new ArrayList<>();
    private final List<Frame> frames = new ArrayList<>();
    private final Map<ElkPlacement.Span, double[]> lanes = new HashMap<>();
    private final boolean detailed;
    private final boolean sideways;
    private final Size size;

    private GraphLayout(Size size) {
        detailed = false;
        sideways = false;
        this.size = size;
    }

    private GraphLayout(LayerAssignment plan, ElkPlacement placement) {
        detailed = plan.detailed();
        sideways = plan.sideways();
        lanes.putAll(placement.lanes());
        DoubleSummaryStatistics tight = extent(plan, placement, lanes, 1);
        double tightWidth = tight.getMax() - tight.getMin() + 2 * LayerAssignment.MARGIN;
        double shrinking = Math.max(
                1,
                Math.max(
                        tightWidth / plan.room().width(),
                        plan.height() / plan.room().height()));
        double spread = Math.min(MOST_SPREAD, shrinking * plan.room().width() / tightWidth);
        DoubleSummaryStatistics extent = extent(plan, placement, lanes, spread);
        double left = LayerAssignment.MARGIN - extent.getMin();
        double[] tops = rowTops(plan, shrinking * plan.room().height());
        plan.rows().forEach(row -> blocksByRow.add(new ArrayList<>()));
        for (int index = 0; index < plan.blocks().size(); index++) {
            Block block = plan.blocks().get(index);
            int row = placement.rowOf(index);
            for (int member : block.members()) {
                rows.put(member, row);
                blocks.put(member, index);
            }
            blocksByRow
                    .get(row)
                    .add(place(
                            block,
                            left + spread * placement.centreX(index) - block.width() / 2,
                            tops[row] + (plan.rowHeight(row) - block.height()) / 2));
        }
        lanes.replaceAll(
                (span, xs) -> Arrays.stream(xs).map(x -> left + spread * x).toArray());
        int last = plan.rows().size() - 1;
        Size upright = new Size(
                left + extent.getMax() + LayerAssignment.MARGIN,
                tops[last] + plan.rowHeight(last) + LayerAssignment.MARGIN);
        size = sideways ? upright.transposed() : upright;
    }

    /** The layout is no larger than the room if the nodes fit, and otherwise about its shape. */
    public static GraphLayout of(Excerpt excerpt, NodeSizes sizes, Size room) {
        if (excerpt.nodes().isEmpty()) {
            return new GraphLayout(new Size(1, 1));
        }
        Precedence precedence = new Precedence(excerpt);
        LayerAssignment plan = LayerAssignment.best(precedence, excerpt.centre().isPresent(), sizes, room);
        // A whole graph is laid out for the default filter, so that no node moves when a relation is switched.
        List<Edge> edges = excerpt.centre().isPresent()
                ? excerpt.edges()
                : excerpt.unfilteredEdges().stream()
                        .filter(EdgeFilter.DEFAULT::shows)
                        .toList();
        return new GraphLayout(plan, new ElkPlacement(plan, precedence, edges));
    }

    /** The nodes side by side at one size, from a left margin on, with room for arcs above and below them. */
    public static GraphLayout inOneRow(List<Integer> nodes, Size node, double left, double gap, double height) {
        double arcs = Math.max(LEAST_ARC_ROOM, Math.min(MOST_ARC_ROOM, (height - node.height()) / 2));
        GraphLayout layout =
                new GraphLayout(new Size(left + nodes.size() * (node.width() + gap), node.height() + 2 * arcs));
        for (int place = 0; place < nodes.size(); place++) {
            layout.boxes.put(
                    nodes.get(place), new Box(left + place * (node.width() + gap), arcs, node.width(), node.height()));
        }
        return layout;
    }

    public Size size() {
        return size;
    }

    /** Whether the nodes were given their detailed size. */
    public boolean isDetailed() {
        return detailed;
    }

    public boolean contains(int node) {
        return boxes.containsKey(node);
    }

    public List<Integer> nodes() {
        return List.copyOf(boxes.keySet());
    }

    public Box box(int node) {
        return Objects.requireNonNull(boxes.get(node));
    }

    /** The row that a node lies in, counted from that of the best. */
    public int row(int node) {
        return rows.getOrDefault(node, 0);
    }

    public List<Frame> frames() {
        return List.copyOf(frames);
    }

    /** Whether the rows stand upright, with the best on the left. */
    public boolean isSideways() {
        return sideways;
    }

    /** A number that the members of a frame share, and no other node. */
    public int block(int node) {
        return blocks.getOrDefault(node, -1);
    }

    /** The boxes of the frames, and of the nodes outside any. */
    public List<List<Box>> blocksByRow() {
        return blocksByRow.stream().map(List::copyOf).toList();
    }

    /** Where an edge crosses each row between its ends, measured along the row, if it was given a lane. */
    public Optional<double[]> lanes(int upper, int lower) {
        return Optional.ofNullable(lanes.get(new ElkPlacement.Span(block(upper), block(lower))))
                .map(double[]::clone);
    }

    private static DoubleSummaryStatistics extent(
            LayerAssignment plan, ElkPlacement placement, Map<ElkPlacement.Span, double[]> lanes, double spread) {
        DoubleSummaryStatistics extent = lanes.values().stream()
                .flatMapToDouble(Arrays::stream)
                .map(x -> spread * x)
                .summaryStatistics();
        for (int block = 0; block < plan.blocks().size(); block++) {
            double half = plan.blocks().get(block).width() / 2;
            extent.accept(spread * placement.centreX(block) - half);
            extent.accept(spread * placement.centreX(block) + half);
        }
        return extent;
    }

    private static double[] rowTops(LayerAssignment plan, double roomHeight) {
        double[] tops = new double[plan.rows().size()];
        double extra = Math.min(MOST_EXTRA_GAP, (roomHeight - plan.height()) / Math.max(1, tops.length - 1));
        tops[0] = LayerAssignment.MARGIN;
        for (int row = 1; row < tops.length; row++) {
            tops[row] = tops[row - 1] + plan.rowHeight(row - 1) + plan.rowGap() + extra;
        }
        return tops;
    }

    private Box place(Block block, double x, double y) {
        for (int i = 0; i < block.members().size(); i++) {
            Box place = block.places().get(i);
            boxes.put(block.members().get(i), turned(x + place.x(), y + place.y(), place.width(), place.height()));
        }
        Box whole = turned(x, y, block.width(), block.height());
        if (block.members().size() > 1) {
            frames.add(new Frame(block.members(), whole));
        }
        return whole;
    }

    private Box turned(double x, double y, double width, double height) {
        return sideways ? new Box(y, x, height, width) : new Box(x, y, width, height);
    }
}
