package org.outrank.elicitation.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Systematic resampling, as in TensorFlow Probability's sequential Monte Carlo. Weights are given as logarithms. */
final class Resampling {
    private Resampling() {}

    /** So many draws, in the items' order. An item's copies differ from its due by less than one. */
    static <T> List<T> draw(List<T> items, double[] logWeights, int count, SplittableRandom random) {
        double total = logSum(logWeights);
        double offset = random.nextDouble();
        List<T> drawn = new ArrayList<>();
        double reached = Math.exp(logWeights[0] - total);
        for (int item = 0; drawn.size() < count; ) {
            if ((drawn.size() + offset) / count < reached || item == logWeights.length - 1) {
                drawn.add(items.get(item));
            } else {
                reached += Math.exp(logWeights[++item] - total);
            }
        }
        return drawn;
    }

    /** The logarithm of the sum of the weights. */
    static double logSum(double... logWeights) {
        double largest = Arrays.stream(logWeights).max().orElseThrow();
        return largest
                + Math.log(Arrays.stream(logWeights)
                        .map(weight -> Math.exp(weight - largest))
                        .sum());
    }
}
