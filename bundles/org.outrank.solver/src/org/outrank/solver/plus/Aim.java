package org.outrank.solver.plus;

/**
 * What a particle sets out to do: meet a goal, and then improve one objective as far as it can.
 *
 * @param goal the greatest cost of each objective
 */
record Aim(int focus, double[] goal, Care care) {
    /** How hard an aim is pursued. */
    enum Care {
        /** Only to learn what lies there: to within a unit of the yardstick. */
        ROUGH,
        /** For an alternative: to the last step, but with little patience. */
        BRIEF,
        /** Success would bear on the best compromise, so a long search pays. */
        THOROUGH
    }

    /** The goal with another cost for the focus. */
    double[] goalAt(double cost) {
        double[] moved = goal.clone();
        moved[focus] = cost;
        return moved;
    }
}
