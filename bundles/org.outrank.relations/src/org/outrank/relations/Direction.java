package org.outrank.relations;

/** Whether less or more of a criterion is better. */
public enum Direction {
    MIN,
    MAX;

    /** The factor that turns a value into a cost, of which less is better. */
    public int sign() {
        return this == MIN ? 1 : -1;
    }
}
