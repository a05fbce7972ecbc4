package org.outrank.graph.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Which block lies in which row, better ones in earlier rows. A plan always runs downwards; a sideways one is made of
 * transposed sizes, and transposed back in the end.
 *
 * @param room what the plan should fit in, transposed for a sideways plan
 */
record Plan(List<Block> blocks, List<List<Integer>> rows, Size room, boolean sideways, boolean detailed) {
    /** Leaves room for an arrow, and for the tags on top of a node. */
    static final double ROW_GAP = 28;

    static final double BLOCK_GAP = 16;
    static final double MARGIN = 14;

    private static final Size MEMBER_GAP = new Size(4, 11);
    private static final int MOST_DETAILED = 24;
    private static final double WORTH_OF_DETAIL = 1.25;
    private static final double WORTH_SIDEWAYS = 0.9;
    private static final double WORTH_OF_STRICT_LEVELS = 0.9;
    private static final double WORTH_OF_FULL_ROWS = 0.72;

    private record Rated(Plan plan, double worth) {}

    /**
     * The plan that reads best in the room. A row for each level of preference is clearest, but a long chain would
     * shrink the names past reading; then rows are filled in order of preference instead.
     */
    static Plan best(Precedence precedence, NodeSizes sizes, Size room) {
        List<Integer> order = precedence.order();
        List<List<Integer>> levels = precedence.levels(false);
        List<List<Integer>> strictLevels = precedence.levels(true);
        List<List<Integer>> headAndRest = List.of(order.subList(0, 1), order.subList(1, order.size()));
        boolean few = precedence.blocks().stream().mapToInt(List::size).sum() <= MOST_DETAILED;
        List<Rated> plans = new ArrayList<>();
        for (boolean detailed : few ? List.of(true, false) : List.of(false)) {
            for (boolean sideways : List.of(false, true)) {
                double worth = (detailed ? WORTH_OF_DETAIL : 1) * (sideways ? WORTH_SIDEWAYS : 1);
                for (double share = 0.5; share < 12; share *= 1.06) {
                    Plan empty = withoutRows(precedence, sizes, room, share, sideways, detailed);
                    plans.add(empty.filled(levels, share).rated(worth));
                    plans.add(empty.filled(strictLevels, share).rated(worth * WORTH_OF_STRICT_LEVELS));
                    plans.add(empty.filled(headAndRest, share).rated(worth * WORTH_OF_FULL_ROWS));
                }
            }
        }
        return plans.stream()
                .max(Comparator.comparingDouble(Rated::worth)
                        .thenComparingInt(rated -> -rated.plan().rows().size()))
                .orElseThrow()
                .plan();
    }

    double rowHeight(int row) {
        return rows.get(row).stream()
                .mapToDouble(block -> blocks.get(block).height())
                .max()
                .orElse(0);
    }

    double height() {
        double height = 2 * MARGIN - ROW_GAP;
        for (int row = 0; row < rows.size(); row++) {
            height += rowHeight(row) + ROW_GAP;
        }
        return height;
    }

    private double width() {
        return rows.stream()
                        .mapToDouble(row -> row.stream()
                                .mapToDouble(block -> blocks.get(block).width() + BLOCK_GAP)
                                .sum())
                        .max()
                        .orElse(0)
                + 2 * MARGIN
                - BLOCK_GAP;
    }

    private static Plan withoutRows(
            Precedence precedence, NodeSizes sizes, Size room, double share, boolean sideways, boolean detailed) {
        IntFunction<Size> turned = node -> sideways ? sizes.of(node, detailed).transposed() : sizes.of(node, detailed);
        Size turnedRoom = sideways ? room.transposed() : room;
        Size gap = sideways ? MEMBER_GAP.transposed() : MEMBER_GAP;
        List<Block> blocks = precedence.blocks().stream()
                .map(members -> Block.of(members, turned, gap, share * turnedRoom.width() - 2 * MARGIN))
                .toList();
        return new Plan(blocks, List.of(), turnedRoom, sideways, detailed);
    }

    /** Each run of blocks starts a row, and wraps at the given share of the room's width. */
    private Plan filled(List<List<Integer>> runs, double share) {
        List<List<Integer>> filled = new ArrayList<>();
        for (List<Integer> run : runs) {
            double x = Double.POSITIVE_INFINITY;
            for (int block : run) {
                if (x + blocks.get(block).width() + MARGIN > share * room.width()) {
                    filled.add(new ArrayList<>());
                    x = MARGIN;
                }
                filled.get(filled.size() - 1).add(block);
                x += blocks.get(block).width() + BLOCK_GAP;
            }
        }
        return new Plan(blocks, filled, room, sideways, detailed);
    }

    private Rated rated(double worth) {
        return new Rated(this, worth * Math.min(1, Math.min(room.width() / width(), room.height() / height())));
    }
}
