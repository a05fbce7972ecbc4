package org.outrank.solver.plus;

import java.util.ArrayList;
import java.util.List;

/** The latest goals that an exhaustive search has shown to be out of reach. So is any goal that asks at least as much. */
record Fence(List<double[]> refuted) {
    static final Fence NONE = new Fence(List.of());

    private static final int CAPACITY = 500;

    boolean excludes(double[] goal) {
        for (double[] other : refuted) {
            if (asksAsMuch(goal, other)) {
                return true;
            }
        }
        return false;
    }

    Fence with(double[] goal) {
        if (excludes(goal)) {
            return this;
        }
        List<double[]> goals = new ArrayList<>(List.of(goal));
        for (double[] other : refuted) {
            if (goals.size() < CAPACITY && !asksAsMuch(other, goal)) {
                goals.add(other);
            }
        }
        return new Fence(goals);
    }

    private static boolean asksAsMuch(double[] goal, double[] other) {
        for (int k = 0; k < goal.length; k++) {
            if (goal[k] > other[k]) {
                return false;
            }
        }
        return true;
    }
}
