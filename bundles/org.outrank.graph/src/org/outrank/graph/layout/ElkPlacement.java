package org.outrank.graph.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.outrank.graph.Edge;

/**
 * Orders and places the blocks within the rows of a plan with ELK Layered (the method of Sugiyama, Tagawa and Toda
 * 1981; see ELK's reference), so that few edges cross.
 *
 * <p>The method reserves a lane for an edge in each row that it passes, and the relations are nearly complete, so lanes
 * for all would take quadratic room. Only a small graph gets them. A larger one is laid out on a backbone: each block's
 * first few edges from the row above.
 */
final class ElkPlacement {
    private static final int MOST_ROUTED = 45;
    private static final int BACKBONE_DEGREE = 2;
    private static final double LANE_GAP = 9;
    private static final double ELK_ROW_PITCH = 10_000;

    static {
        // Under OSGi, ELK's own search for its algorithms finds nothing.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    /** Two blocks in different rows. */
    record Span(int upper, int lower) {}

    private final LayerAssignment plan;
    private final int[] rowOf;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final List<ElkNode> nodes = new ArrayList<>();
    private final Map<Span, ElkEdge> edges = new LinkedHashMap<>();

    ElkPlacement(LayerAssignment plan, Precedence precedence, List<Edge> relations) {
        this.plan = plan;
        rowOf = new int[plan.blocks().size()];
        for (Block block : plan.blocks()) {
            ElkNode node = ElkGraphUtil.createNode(root);
            node.setDimensions(block.width(), block.height());
            nodes.add(node);
        }
        for (int row = 0; row < plan.rows().size(); row++) {
            for (int block : plan.rows().get(row)) {
                rowOf[block] = row;
                nodes.get(block).setY(row * ELK_ROW_PITCH);
            }
        }
        boolean routed = relations.size() <= MOST_ROUTED;
        List<Span> spans = relations.stream()
                .filter(edge -> routed || !edge.relation().isSymmetric())
                .sorted(Comparator.comparing(Edge::relation))
                .map(edge -> span(precedence.blockOf(edge.from()), precedence.blockOf(edge.to())))
                .filter(span -> rowOf[span.upper()] < rowOf[span.lower()])
                .distinct()
                .toList();

        for (Span span : routed ? spans : backbone(spans)) {
            edges.put(span, ElkGraphUtil.createSimpleEdge(nodes.get(span.upper()), nodes.get(span.lower())));
        }
        configure();
        new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    }

    int rowOf(int block) {
        return rowOf[block];
    }

    double centreX(int block) {
        return nodes.get(block).getX() + nodes.get(block).getWidth() / 2;
    }

    /** For each edge that was given lanes, their x in the rows between its ends. */
    Map<Span, double[]> lanes() {
        Map<Span, double[]> lanes = new LinkedHashMap<>();
        edges.forEach((span, edge) -> {
            List<KVector> route = ElkUtil.createVectorChain(edge.getSections().get(0));
            double[] xs = new double[rowOf[span.lower()] - rowOf[span.upper()] - 1];
            for (int i = 0; i < xs.length; i++) {
                ElkNode inRow =
                        nodes.get(plan.rows().get(rowOf[span.upper()] + 1 + i).get(0));
                xs[i] = crossing(route, inRow.getY() + inRow.getHeight() / 2);
            }
            lanes.put(span, xs);
        });
        return lanes;
    }

    private static double crossing(List<KVector> route, double y) {
        KVector before = route.get(0);
        for (KVector point : route) {
            if (point.y > y && before.y <= y) {
                return before.x + (point.x - before.x) * (y - before.y) / (point.y - before.y);
            }
            before = point;
        }
        return before.x;
    }

    private Span span(int one, int other) {
        return rowOf[one] <= rowOf[other] ? new Span(one, other) : new Span(other, one);
    }

    private List<Span> backbone(List<Span> spans) {
        int[] degree = new int[rowOf.length];
        List<Span> backbone = new ArrayList<>();
        for (Span span : spans) {
            if (rowOf[span.lower()] - rowOf[span.upper()] == 1 && degree[span.lower()]++ < BACKBONE_DEGREE) {
                backbone.add(span);
            }
        }
        return backbone;
    }

    private void configure() {
        root.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        // The interactive strategy reads the rows from the nodes' positions.
        root.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, LayerAssignment.BLOCK_GAP);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, LANE_GAP);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, LANE_GAP);
        root.setProperty(LayeredOptions.RANDOM_SEED, 1);
    }
}
