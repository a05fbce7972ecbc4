package org.outrank.solver.annealing;

/** Tasks by their least key, each at most once. Unlike a priority queue, it allocates nothing. */
final class TaskHeap {
    private final boolean[] contains;
    private final int[] tasks;
    private final double[] keys;
    private int size;

    TaskHeap(int capacity) {
        contains = new boolean[capacity];
        tasks = new int[capacity];
        keys = new double[capacity];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int task, double key) {
        if (contains[task]) {
            return;
        }
        contains[task] = true;
        int at = size++;
        for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
            put(at, (at - 1) / 2);
        }
        tasks[at] = task;
        keys[at] = key;
    }

    int remove() {
        int first = tasks[0];
        contains[first] = false;
        int at = 0;
        size--;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= keys[size]) {
                break;
            }
            put(at, child);
            at = child;
        }
        put(at, size);
        return first;
    }

    void clear() {
        while (size > 0) {
            contains[tasks[--size]] = false;
        }
    }

    private void put(int at, int from) {
        tasks[at] = tasks[from];
        keys[at] = keys[from];
    }
}
