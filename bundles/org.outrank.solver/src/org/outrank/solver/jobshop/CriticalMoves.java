package org.outrank.solver.jobshop;

import static org.outrank.solver.jobshop.JobShop.later;

import java.util.SplittableRandom;

/**
 * The moves of the tasks on one longest path, to any machine and place where they surely close no circle. A move's value
 * is estimated by the longest path through the tasks that it shifts, from the present times of all others (Balas and
 * Vazacopoulos 1998; Mastrolilli and Gambardella 2000).
 */
final class CriticalMoves {
    /** Is told of each move. */
    interface Listener {
        /** @param before the task that it would stand behind, or {@link JobShop#none} */
        void offer(int task, int machine, int before, double estimate);
    }

    private final JobShop shop;
    private final SolutionGraph graph;
    private final SplittableRandom random;
    private final Listener listener;
    private final int none;

    /** From its last task back to its first. */
    private final int[] path;

    private int length;

    CriticalMoves(JobShop shop, SolutionGraph graph, SplittableRandom random, Listener listener) {
        this.shop = shop;
        this.graph = graph;
        this.random = random;
        this.listener = listener;
        none = shop.none();
        path = new int[shop.tasks];
    }

    /** The number of tasks on the path that was last drawn. */
    int pathLength() {
        return length;
    }

    /** Draws a longest path, and offers its moves. A block is a run of its tasks on one machine. */
    void offerAll() {
        drawPath();
        int blockEnd = 0;
        while (blockEnd < length) {
            int blockStart = blockEnd;
            while (blockStart + 1 < length && graph.previous[path[blockStart]] == path[blockStart + 1]) {
                blockStart++;
            }
            int head = path[blockStart];
            int tail = path[blockEnd];
            // But for set-ups, the path gets shorter only if a block gets another task at an end where it waits.
            boolean newHead = graph.start[head] > graph.free(head);
            boolean newTail = blockEnd > 0;
            for (int at = blockEnd; at <= blockStart; at++) {
                int task = path[at];
                offerOtherMachines(task);
                if (task != tail && (shop.hasSetups || newTail || (newHead && task == head))) {
                    offerLater(task, tail, shop.hasSetups || (newHead && task == head));
                }
                if (task != head && (shop.hasSetups || newHead || (newTail && task == tail))) {
                    offerSooner(task, head, shop.hasSetups || (newTail && task == tail));
                }
            }
            blockEnd = blockStart + 1;
        }
    }

    private void drawPath() {
        int task = none;
        int ties = 0;
        for (int other : graph.last) {
            if (other != none && graph.end[other] == graph.makespan && isDrawn(++ties)) {
                task = other;
            }
        }
        length = 0;
        while (task != none) {
            path[length++] = task;
            int cause = graph.free(task) == graph.start[task] ? graph.previous[task] : none;
            ties = cause == none ? 0 : 1;
            for (int other : shop.ahead[task]) {
                if (graph.end[other] + shop.waiting[task] == graph.start[task] && isDrawn(++ties)) {
                    cause = other;
                }
            }
            task = cause;
        }
        graph.work += length;
    }

    private boolean isDrawn(int ties) {
        return ties == 1 || random.nextInt(ties) == 0;
    }

    /** Offers the best place on each. */
    private void offerOtherMachines(int task) {
        double ready = graph.ready[task];
        double needed = graph.needed[task];
        for (int machine : shop.choices[task]) {
            if (machine == graph.machineOf[task]) {
                continue;
            }
            double least = Double.POSITIVE_INFINITY;
            int best = none;
            int ties = 0;
            int before = none;
            int behind = graph.first[machine];
            while (true) {
                graph.work++;
                // Without set-ups, nothing is gained by going ahead of a task that ends before this one is ready.
                if (behind == none || shop.hasSetups || graph.end[behind] >= ready) {
                    double rest = shop.setup(machine, task, behind) + graph.remaining[behind];
                    double around =
                            later(ready, shop.free(machine, before, graph.end[before], task)) + later(needed, rest);
                    if (around <= least && mayPrecede(task, behind) && mayFollow(task, before)) {
                        ties = around < least ? 1 : ties + 1;
                        least = around;
                        best = isDrawn(ties) ? before : best;
                    }
                    if (behind == none || graph.end[behind] + needed > least) {
                        break;
                    }
                }
                before = behind;
                behind = graph.next[behind];
            }
            if (ties > 0) {
                listener.offer(task, machine, best, least + shop.timing.duration(task, machine));
            }
        }
    }

    /** @param within whether to offer the places inside the block as well as that behind its tail */
    private void offerLater(int task, int tail, boolean within) {
        int machine = graph.machineOf[task];
        int before = graph.previous[task];
        double end = graph.end[before];
        double longest = 0;
        while (before != tail) {
            int passed = graph.next[before == graph.previous[task] ? task : before];
            graph.work += 2;
            if (!mayFollow(task, passed)) {
                return;
            }
            end = later(graph.ready[passed], shop.free(machine, before, end, passed)) + graph.duration[passed];
            longest = later(longest, end + graph.needed[passed]);
            before = passed;
            if (within || passed == tail) {
                int behind = graph.next[passed];
                double through = through(task, passed, end, behind, graph.remaining[behind]);
                listener.offer(task, machine, passed, later(longest, through));
            }
        }
    }

    private void offerSooner(int task, int head, boolean within) {
        int machine = graph.machineOf[task];
        int behind = graph.next[task];
        double remaining = graph.remaining[behind];
        double longest = 0;
        while (behind != head) {
            int passed = graph.previous[behind == graph.next[task] ? task : behind];
            graph.work += 2;
            if (!mayPrecede(task, passed)) {
                return;
            }
            remaining = graph.duration[passed]
                    + later(graph.needed[passed], shop.setup(machine, passed, behind) + remaining);
            longest = later(longest, graph.ready[passed] + remaining);
            behind = passed;
            if (within || passed == head) {
                int before = graph.previous[passed];
                double through = through(task, before, graph.end[before], passed, remaining);
                listener.offer(task, machine, before, later(longest, through));
            }
        }
    }

    /** The longest path through the task, between these two on its own machine. */
    private double through(int task, int before, double end, int behind, double remaining) {
        int machine = graph.machineOf[task];
        return later(graph.ready[task], shop.free(machine, before, end, task))
                + graph.duration[task]
                + later(graph.needed[task], shop.setup(machine, task, behind) + remaining);
    }

    private boolean mayFollow(int task, int other) {
        for (int follower : shop.followers[task]) {
            if (mayLead(follower, other)) {
                return false;
            }
        }
        return true;
    }

    private boolean mayPrecede(int task, int other) {
        for (int step : shop.ahead[task]) {
            if (mayLead(other, step)) {
                return false;
            }
        }
        return true;
    }

    /** False only if there is no path from one to the other. Each test holds on a path, with zero durations too. */
    private boolean mayLead(int from, int to) {
        return from == to
                || (from != none
                        && to != none
                        && graph.rank[from] < graph.rank[to]
                        && graph.end[from] <= graph.start[to]
                        && graph.remaining[from] >= graph.duration[from] + graph.remaining[to]);
    }
}
