package org.outrank.graph.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Which block lies in which row, better ones in earlier rows. A plan always runs downwards; a sideways one is made of
 * transposed sizes, and transposed back in the end.
 *
 * @param room what the plan should fit in, transposed for a sideways plan
 */
record LayerAssignment(List<Block> blocks, List<List<Integer>> rows, Size room, boolean sideways, boolean detailed) {
    static final double BLOCK_GAP = 13;
    static final double MARGIN = 14;

    private static final double ROW_GAP = 32;
    private static final double DETAILED_ROW_GAP = 46;
    private static final Size MEMBER_GAP = new Size(4, 8);
    private static final int MOST_DETAILED = 24;
    private static final double WORTH_OF_DETAIL = 1.3;

    /** Small nodes read best in columns, and wide ones, which show their values, in rows. */
    private static final double WORTH_OF_ODD_DIRECTION = 0.95;

    private static final double WORTH_OF_STRICT_LEVELS = 0.92;
    private static final double WORTH_OF_FULL_ROWS = 0.68;

    /** Blocks in runs, each of which starts a row, and how well that reads at full size. */
    private record Layering(List<List<Integer>> runs, double worth) {}

    private record Rated(LayerAssignment plan, double worth) {}

    /**
     * The plan that reads best in the room. A row for each level of preference is clearest, but a long chain would
     * shrink the names past reading; then rows are filled in order of preference instead.
     */
    static LayerAssignment best(Precedence precedence, boolean neighbourhood, NodeSizes sizes, Size room) {
        List<Layering> layerings = neighbourhood
                ? List.of(new Layering(precedence.aroundSubject(), 1))
                : List.of(
                        new Layering(precedence.levels(false), 1),
                        new Layering(precedence.levels(true), WORTH_OF_STRICT_LEVELS),
                        new Layering(precedence.runs(), WORTH_OF_FULL_ROWS));
        boolean few = precedence.blocks().stream().mapToInt(List::size).sum() <= MOST_DETAILED;
        List<Rated> plans = new ArrayList<>();
        for (boolean detailed : few ? List.of(true, false) : List.of(false)) {
            for (boolean sideways : List.of(false, true)) {
                IntFunction<Size> turned = turned(sizes, detailed, sideways);
                Size turnedRoom = sideways ? room.transposed() : room;
                Size gap = sideways ? MEMBER_GAP.transposed() : MEMBER_GAP;
                double worth = (detailed ? WORTH_OF_DETAIL : 1) * (sideways == detailed ? WORTH_OF_ODD_DIRECTION : 1);
                for (double width = turnedRoom.width() / 2; width < 8 * turnedRoom.width(); width *= 1.07) {
                    List<Block> blocks = new ArrayList<>();
                    for (List<Integer> members : precedence.blocks()) {
                        blocks.add(Block.of(members, turned, gap, width - 2 * MARGIN));
                    }
                    for (Layering layering : layerings) {
                        LayerAssignment plan = new LayerAssignment(
                                blocks, wrapped(layering.runs(), blocks, width), turnedRoom, sideways, detailed);
                        plans.add(new Rated(plan, worth * layering.worth() * plan.scale()));
                    }
                }
            }
        }
        return plans.stream()
                .max(Comparator.comparingDouble(Rated::worth)
                        .thenComparingInt(rated -> -rated.plan().rows().size()))
                .orElseThrow()
                .plan();
    }

    /** Leaves room for arrows to bend. Detailed nodes are few, and all their lines are drawn. */
    double rowGap() {
        return detailed ? DETAILED_ROW_GAP : ROW_GAP;
    }

    double rowHeight(int row) {
        double height = 0;
        for (int block : rows.get(row)) {
            height = Math.max(height, blocks.get(block).height());
        }
        return height;
    }

    double height() {
        double height = 2 * MARGIN - rowGap();
        for (int row = 0; row < rows.size(); row++) {
            height += rowHeight(row) + rowGap();
        }
        return height;
    }

    private double width() {
        double widest = 0;
        for (List<Integer> row : rows) {
            double width = 2 * MARGIN - BLOCK_GAP;
            for (int block : row) {
                width += blocks.get(block).width() + BLOCK_GAP;
            }
            widest = Math.max(widest, width);
        }
        return widest;
    }

    private double scale() {
        return Math.min(1, Math.min(room.width() / width(), room.height() / height()));
    }

    private static IntFunction<Size> turned(NodeSizes sizes, boolean detailed, boolean sideways) {
        Map<Integer, Size> known = new HashMap<>();
        return node -> known.computeIfAbsent(node, unknown -> {
            Size size = sizes.of(node, detailed, sideways);
            return sideways ? size.transposed() : size;
        });
    }

    /** Each run of blocks starts a row, and wraps at the given width. */
    private static List<List<Integer>> wrapped(List<List<Integer>> runs, List<Block> blocks, double width) {
        List<List<Integer>> rows = new ArrayList<>();
        for (List<Integer> run : runs) {
            double x = Double.POSITIVE_INFINITY;
            for (int block : run) {
                if (x + blocks.get(block).width() + MARGIN > width) {
                    rows.add(new ArrayList<>());
                    x = MARGIN;
                }
                rows.get(rows.size() - 1).add(block);
                x += blocks.get(block).width() + BLOCK_GAP;
            }
        }
        return rows;
    }
}
