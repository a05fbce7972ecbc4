package org.outrank.graph.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrank.graph.Edge;
import org.outrank.graph.Excerpt;
import org.outrank.relations.Relation;

/**
 * Which blocks (groups, and nodes outside any) should come before which. Preferences can run in cycles, so the order is
 * greedy: next comes the block with the fewest better ones still to place, and of those the best ranked. Without a
 * cycle that is a topological order. Takes time quadratic in the number of blocks.
 */
final class Precedence {
    private static final int WEAK = 1;
    private static final int STRICT = 1000;

    private final List<List<Integer>> blocks = new ArrayList<>();
    private final Map<Integer, Integer> blockOfNode = new HashMap<>();
    private final int[][] strength;
    private final List<Integer> order = new ArrayList<>();

    Precedence(Excerpt excerpt) {
        List<List<Integer>> groups = excerpt.groups();
        for (int node : excerpt.nodes()) {
            if (!blockOfNode.containsKey(node)) {
                List<Integer> members = groups.stream()
                        .filter(group -> group.contains(node))
                        .findFirst()
                        .orElse(List.of(node));
                members.forEach(member -> blockOfNode.put(member, blocks.size()));
                blocks.add(members);
            }
        }
        strength = new int[blocks.size()][blocks.size()];
        for (Edge edge : excerpt.centre().isPresent() ? excerpt.edges() : excerpt.unfilteredEdges()) {
            if (!edge.relation().isSymmetric()) {
                int[] row = strength[blockOf(edge.from())];
                int to = blockOf(edge.to());
                row[to] = Math.max(row[to], edge.relation() == Relation.P ? STRICT : WEAK);
            }
        }
        sort();
    }

    /** The members of each block, which is known by its index here. */
    List<List<Integer>> blocks() {
        return blocks;
    }

    int blockOf(int node) {
        return blockOfNode.getOrDefault(node, -1);
    }

    List<Integer> order() {
        return order;
    }

    /** The blocks by the length of the longest chain of preferences above them: of P alone, or of Q and K too. */
    List<List<Integer>> levels(boolean strictOnly) {
        int[] depth = new int[blocks.size()];
        List<List<Integer>> levels = new ArrayList<>();
        for (int i = 0; i < order.size(); i++) {
            int block = order.get(i);
            for (int above : order.subList(0, i)) {
                if (strength[above][block] >= (strictOnly ? STRICT : WEAK)) {
                    depth[block] = Math.max(depth[block], depth[above] + 1);
                }
            }
            if (depth[block] == levels.size()) {
                levels.add(new ArrayList<>());
            }
            levels.get(depth[block]).add(block);
        }
        return levels;
    }

    private void sort() {
        int[] waitsFor = new int[blocks.size()];
        for (int[] row : strength) {
            for (int block = 0; block < row.length; block++) {
                waitsFor[block] += row[block];
            }
        }
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, blocks.size()).boxed().toList());
        while (!left.isEmpty()) {
            Integer next = left.stream()
                    .min(Comparator.comparingInt(block -> waitsFor[block]))
                    .orElseThrow();
            left.remove(next);
            order.add(next);
            left.forEach(block -> waitsFor[block] -= strength[next][block]);
        }
    }
}
