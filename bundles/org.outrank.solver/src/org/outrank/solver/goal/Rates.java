package org.outrank.solver.goal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** The weights of a sum of costs. */
public final class Rates {
    private Rates() {}

    public static double sum(double[] rates, double[] costs) {
        double sum = 0;
        for (int k = 0; k < rates.length; k++) {
            sum += rates[k] * costs[k];
        }
        return sum;
    }

    public static double sum(double[] rates, Solution find) {
        return sum(rates, find.costs());
    }

    /** The first with the least sum. */
    public static Solution best(double[] rates, List<Solution> finds) {
        return Collections.min(finds, Comparator.comparingDouble(find -> sum(rates, find)));
    }

    /** The same, but for one objective that counts so many times more. */
    public static double[] tilted(double[] rates, int objective, double factor) {
        double[] tilted = rates.clone();
        tilted[objective] *= factor;
        return tilted;
    }

    /** Each changed at random, by at most that factor. */
    public static double[] near(double[] rates, double factor, SplittableRandom random) {
        return Arrays.stream(rates)
                .map(rate -> rate * StrictMath.pow(factor, random.nextDouble(-1, 1)))
                .toArray();
    }
}
