package org.outrank.solver.goal;

/**
 * A subproblem of the epsilon-constraint method (Haimes, Lasdon and Wismer 1971): the least cost of one objective, the
 * focus, subject to a greatest cost of each.
 *
 * @param greatest for each objective, the focus included; infinite where anything will do. Nobody writes to it.
 * @param unit a difference in the focus that is just worth noticing
 * @param rates empty, or the weights of a sum of the costs to lower in the focus's place. Only a solver that has
 *     {@link GoalSolver#naturalRates} heeds them.
 */
public record Goal(int focus, double[] greatest, Care care, double unit, double[] rates) {
    public Goal(int focus, double[] greatest, Care care, double unit) {
        this(focus, greatest, care, unit, new double[0]);
    }

    /** How hard a goal is pursued. */
    public enum Care {
        /** Only to learn what lies there: to within a unit. */
        ROUGH,
        /** For an alternative: to the last step, but with little patience. */
        BRIEF,
        /** Success would bear on the choice, so a long search pays. */
        THOROUGH
    }

    /** The greatest costs, with another for the focus. */
    public double[] at(double cost) {
        double[] moved = greatest.clone();
        moved[focus] = cost;
        return moved;
    }

    public Goal with(double[] others) {
        return new Goal(focus, others, care, unit, rates);
    }
}
