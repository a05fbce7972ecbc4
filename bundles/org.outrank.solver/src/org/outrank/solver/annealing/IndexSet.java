package org.outrank.solver.annealing;

/** Small numbers in the order of their adding. Clearing takes as long as it has members. */
final class IndexSet {
    private final boolean[] contains;
    private final int[] members;
    private int size;

    IndexSet(int capacity) {
        contains = new boolean[capacity];
        members = new int[capacity];
    }

    /** Tells whether it is new. */
    boolean add(int index) {
        if (contains[index]) {
            return false;
        }
        contains[index] = true;
        members[size++] = index;
        return true;
    }

    int size() {
        return size;
    }

    int get(int at) {
        return members[at];
    }

    void clear() {
        while (size > 0) {
            contains[members[--size]] = false;
        }
    }
}
