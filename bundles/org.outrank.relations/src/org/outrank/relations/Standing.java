package org.outrank.relations;

/**
 * One schedule's place in a set.
 *
 * @param strict |S|, the members strictly preferred to it
 * @param weak |W|, the members of NS with Q or K over it
 * @param flowRank |F|, the members of NS with a greater net flow
 */
public record Standing(int strict, int weak, int flowRank, double netFlow) {
    /** In NS: no member is strictly preferred to it. */
    public boolean inNs() {
        return strict == 0;
    }

    /** In NW: in NS, and not weakly outranked from there. */
    public boolean inNw() {
        return inNs() && weak == 0;
    }

    /** In NF: in NS, with the greatest net flow there. */
    public boolean inNf() {
        return inNs() && flowRank == 0;
    }

    boolean tiesWith(Standing other) {
        return strict == other.strict && weak == other.weak && flowRank == other.flowRank;
    }
}
