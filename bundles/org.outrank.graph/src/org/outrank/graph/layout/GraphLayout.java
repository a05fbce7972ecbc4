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
    private static final double MOST_EXTRA_GAP = 44;

    /** A group of schedules that were indifferent to one another when the layout was made. */
    public record Frame(List<Integer> members, Box box) {}

    private final Map<Integer, Box> boxes = new LinkedHashMap<>();
    private final Map<Integer, Integer> rows = new HashMap<>();
    private final List<Frame> frames = new ArrayList<>();
    private final Map<List<Integer>, double[]> waypoints = new HashMap<>();
    private final boolean detailed;
    private final boolean sideways;
    private final Size size;

    private GraphLayout() {
        detailed = false;
        sideways = false;
        size = new Size(1, 1);
    }

    private GraphLayout(Plan plan, ElkPlacement placement) {
        detailed = plan.detailed();
        sideways = plan.sideways();
        Map<ElkPlacement.Span, double[]> lanes = placement.lanes();
        DoubleSummaryStatistics tight = extent(plan, placement, lanes, 1);
        double tightWidth = tight.getMax() - tight.getMin() + 2 * Plan.MARGIN;
        double shrinking = Math.max(
                1,
                Math.max(
                        tightWidth / plan.room().width(),
                        plan.height() / plan.room().height()));
        double spread = Math.min(MOST_SPREAD, shrinking * plan.room().width() / tightWidth);
        DoubleSummaryStatistics extent = extent(plan, placement, lanes, spread);
        double left = Plan.MARGIN - extent.getMin();
        double[] tops = rowTops(plan, shrinking * plan.room().height());
        for (int index = 0; index < plan.blocks().size(); index++) {
            Block block = plan.blocks().get(index);
            int row = placement.rowOf(index);
            block.members().forEach(member -> rows.put(member, row));
            place(
                    block,
                    left + spread * placement.centreX(index) - block.width() / 2,
                    tops[row] + (plan.rowHeight(row) - block.height()) / 2);
        }
        lanes.forEach((span, xs) -> {
            double[] points = new double[4 * xs.length];
            for (int i = 0; i < xs.length; i++) {
                int row = placement.rowOf(span.upper()) + 1 + i;
                setPoint(points, 4 * i, left + spread * xs[i], tops[row]);
                setPoint(points, 4 * i + 2, left + spread * xs[i], tops[row] + plan.rowHeight(row));
            }
            List<Integer> ends = new ArrayList<>(plan.blocks().get(span.upper()).members());
            ends.addAll(plan.blocks().get(span.lower()).members());
            if (ends.size() == 2 && points.length > 0) {
                waypoints.put(ends, points);
            }
        });
        int last = plan.rows().size() - 1;
        Size upright = new Size(left + extent.getMax() + Plan.MARGIN, tops[last] + plan.rowHeight(last) + Plan.MARGIN);
        size = sideways ? upright.transposed() : upright;
    }

    /** The layout is no larger than the room if the nodes fit, and otherwise about its shape. */
    public static GraphLayout of(Excerpt excerpt, NodeSizes sizes, Size room) {
        Precedence precedence = new Precedence(excerpt);
        if (precedence.blocks().isEmpty()) {
            return new GraphLayout();
        }
        Plan plan = Plan.best(precedence, sizes, room);
        // A whole graph is laid out for the default filter, so that no node moves when a relation is switched.
        List<Edge> edges = excerpt.centre().isPresent()
                ? excerpt.edges()
                : excerpt.unfilteredEdges().stream()
                        .filter(EdgeFilter.DEFAULT::shows)
                        .toList();
        return new GraphLayout(plan, new ElkPlacement(plan, precedence, edges));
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

    /** The points that lead an edge past the nodes between its ends, if it was given a lane in this direction. */
    public Optional<double[]> waypoints(int from, int to) {
        return Optional.ofNullable(waypoints.get(List.of(from, to))).map(double[]::clone);
    }

    private static DoubleSummaryStatistics extent(
            Plan plan, ElkPlacement placement, Map<ElkPlacement.Span, double[]> lanes, double spread) {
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

    private static double[] rowTops(Plan plan, double roomHeight) {
        double[] tops = new double[plan.rows().size()];
        double extra = Math.min(MOST_EXTRA_GAP, (roomHeight - plan.height()) / Math.max(1, tops.length - 1));
        tops[0] = Plan.MARGIN;
        for (int row = 1; row < tops.length; row++) {
            tops[row] = tops[row - 1] + plan.rowHeight(row - 1) + Plan.ROW_GAP + extra;
        }
        return tops;
    }

    private void place(Block block, double x, double y) {
        for (int i = 0; i < block.members().size(); i++) {
            Box place = block.places().get(i);
            boxes.put(block.members().get(i), turned(x + place.x(), y + place.y(), place.width(), place.height()));
        }
        if (block.members().size() > 1) {
            frames.add(new Frame(block.members(), turned(x, y, block.width(), block.height())));
        }
    }

    private Box turned(double x, double y, double width, double height) {
        return sideways ? new Box(y, x, height, width) : new Box(x, y, width, height);
    }

    private void setPoint(double[] points, int at, double x, double y) {
        points[at] = sideways ? y : x;
        points[at + 1] = sideways ? x : y;
    }
}
