package org.outrank.solver.jobshop;

import static org.outrank.solver.jobshop.JobShop.later;

import java.util.Arrays;

/**
 * A schedule under search: each task is linked to its neighbours on its machine, and knows the longest path up to its
 * start and from there to the last end. A move renews only the part of the topological order that it upsets.
 */
final class SolutionGraph {
    final int[] machineOf;
    final int[] previous;
    final int[] next;
    final int[] first;
    final double[] duration;

    /** The place of each task in the topological order. */
    final int[] rank;

    /** {@link JobShop#ready} and {@link JobShop#needed}: the paths that do not use the task's machine. */
    final double[] ready;

    final double[] needed;
    final double[] start;
    final double[] end;

    /** The longest path from the task's start on. */
    final double[] remaining;

    final int[] last;
    double makespan;

    /** How many tasks and places have been looked at. */
    long work;

    private final JobShop shop;
    private final int none;
    private final int[] order;
    private final int[] carried;
    private final boolean[] isCarried;

    /** The set-up before each task. */
    private final double[] setup;

    SolutionGraph(JobShop shop) {
        this.shop = shop;
        none = shop.none();
        machineOf = new int[none];
        order = new int[none];
        carried = new int[none];
        first = new int[shop.machines];
        last = new int[shop.machines];
        previous = new int[none + 1];
        next = new int[none + 1];
        rank = new int[none + 1];
        isCarried = new boolean[none + 1];
        duration = new double[none + 1];
        setup = new double[none + 1];
        ready = new double[none + 1];
        needed = new double[none + 1];
        start = new double[none + 1];
        end = new double[none + 1];
        remaining = new double[none + 1];
    }

    void load(TaskList list) {
        Arrays.fill(first, none);
        Arrays.fill(last, none);
        for (int at = 0; at < none; at++) {
            int task = list.order()[at];
            int machine = list.machineOf()[task];
            put(task, at);
            insert(task, machine, last[machine]);
        }
        renewTimes(0, none - 1);
    }

    TaskList toList() {
        return new TaskList(order.clone(), machineOf.clone(), Arrays.copyOf(start, none), makespan);
    }

    /** The soonest start that its machine allows the task. */
    double free(int task) {
        return (previous[task] == none ? shop.timing.opening(machineOf[task]) : end[previous[task]]) + setup[task];
    }

    /** Puts the task behind another, or first on the machine. That must close no circle. */
    void move(int task, int machine, int before) {
        int from = rank[task];
        link(machineOf[task], previous[task], next[task]);
        insert(task, machine, before);
        int to = from;
        if (before != none && rank[before] > from) {
            to = rank[before];
            carry(task, to, 1, previous, shop.ahead);
        } else if (next[task] != none && rank[next[task]] < from) {
            to = rank[next[task]];
            carry(task, to, -1, next, shop.followers);
        }
        renewTimes(Math.min(from, to), Math.max(from, to));
    }

    private void insert(int task, int machine, int before) {
        int behind = before == none ? first[machine] : next[before];
        machineOf[task] = machine;
        duration[task] = shop.timing.duration(task, machine);
        link(machine, before, task);
        link(machine, task, behind);
    }

    private void link(int machine, int before, int behind) {
        next[before] = behind;
        previous[behind] = before;
        setup[behind] = shop.setup(machine, before, behind);
        first[machine] = before == none ? behind : first[machine];
        last[machine] = behind == none ? before : last[machine];
    }

    /** Takes the task past that rank in the order, with the tasks on its way that are linked to it, directly or not. */
    private void carry(int task, int to, int direction, int[] neighbour, int[][] linked) {
        int count = 0;
        int vacant = rank[task];
        for (int at = vacant; at != to + direction; at += direction) {
            int other = order[at];
            boolean goes = other == task || isCarried[neighbour[other]];
            for (int step : linked[other]) {
                goes |= isCarried[step];
            }
            if (goes) {
                isCarried[other] = true;
                carried[count++] = other;
            } else {
                put(other, vacant);
                vacant += direction;
            }
        }
        for (int at = 0; at < count; at++) {
            isCarried[carried[at]] = false;
            put(carried[at], vacant + at * direction);
        }
    }

    private void put(int task, int at) {
        order[at] = task;
        rank[task] = at;
    }

    /** No start has changed before the lower rank, and no remaining time behind the upper. */
    private void renewTimes(int lower, int upper) {
        for (int at = lower; at < none; at++) {
            int task = order[at];
            ready[task] = shop.ready(task, end);
            start[task] = later(ready[task], free(task));
            end[task] = start[task] + duration[task];
        }
        for (int at = upper; at >= 0; at--) {
            int task = order[at];
            needed[task] = shop.needed(task, remaining);
            remaining[task] = duration[task] + later(needed[task], setup[next[task]] + remaining[next[task]]);
        }
        makespan = 0;
        for (int task : last) {
            makespan = later(makespan, end[task]);
        }
        work += none - lower + upper + shop.machines;
    }
}
