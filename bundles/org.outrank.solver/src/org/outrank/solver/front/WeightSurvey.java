package org.outrank.solver.front;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.outrank.solver.Tuning;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Rates;
import org.outrank.solver.goal.Solution;

/**
 * Chooses the weighted sums by which a front is searched. They begin in its middle and spread evenly from there, by the
 * additive sequence of Roberts (2018). A few go for an end.
 */
final class WeightSurvey {
    private final Costs costs;
    private final double[] naturalRates;
    private final SplittableRandom random;
    private final double[] strides;
    private int asked;

    WeightSurvey(Costs costs, double[] naturalRates, SplittableRandom random) {
        this.costs = costs;
        this.naturalRates = naturalRates;
        this.random = random;
        double root = 2;
        for (int round = 0; round < 30; round++) {
            root = StrictMath.pow(1 + root, 1.0 / (costs.size() + 1));
        }
        strides = new double[costs.size()];
        for (int k = 0; k < strides.length; k++) {
            strides[k] = StrictMath.pow(root, -1 - k);
        }
    }

    Goal anywhere() {
        int number = asked++;
        if (number % Tuning.Weights.GOALS_PER_END == Tuning.Weights.GOALS_PER_END - 1) {
            int objective = number / Tuning.Weights.GOALS_PER_END % strides.length;
            return goal(Rates.tilted(naturalRates, objective, Tuning.Weights.END));
        }
        double[] rates = new double[strides.length];
        Arrays.setAll(
                rates,
                k -> naturalRates[k]
                        * StrictMath.pow(Tuning.Weights.WIDEST, 2 * ((0.5 + number * strides[k]) % 1) - 1));
        return goal(rates);
    }

    /** Rates near those at which the member was found. */
    Goal near(Solution member) {
        return goal(Rates.near(member.rates().length > 0 ? member.rates() : naturalRates, Tuning.Weights.NEAR, random));
    }

    private Goal goal(double[] rates) {
        return new Goal(0, costs.unbounded(), Goal.Care.BRIEF, costs.step(0), rates);
    }
}
