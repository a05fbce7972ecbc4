package org.outrank.solver.published;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Random draws that a search makes by the million. */
public final class FastRandom {
    private FastRandom() {}

    /** The numbers below the size in random order. */
    public static int[] permutation(int size, SplittableRandom random) {
        int[] order = new int[size];
        Arrays.setAll(order, i -> i);
        shuffle(order.clone(), size, order, random);
        return order;
    }

    /** Weights that sum to 1, all such being equally likely. */
    public static double[] weights(int count, SplittableRandom random) {
        double[] weights = new double[count];
        Arrays.setAll(weights, k -> Double.MIN_NORMAL - Math.log(1 - random.nextDouble()));
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    /** Permutes the elements at the first so many of the places, by Fisher and Yates. One draw serves two steps. */
    static void shuffle(int[] places, int count, int[] elements, SplittableRandom random) {
        for (int last = count - 1; last > 0; last -= 2) {
            long bits = random.nextLong();
            swap(elements, places[last], places[(int) ((bits >>> 32) * (last + 1) >>> 32)]);
            swap(elements, places[last - 1], places[(int) ((bits & 0xFFFFFFFFL) * last >>> 32)]);
        }
    }

    /**
     * 64 bits, each set with the given probability. It compares 64 uniform numbers with the probability at once, binary
     * digit by binary digit, until all are decided.
     */
    static long bits(double probability, SplittableRandom random) {
        if (probability >= 1) {
            return -1;
        }
        long below = 0;
        long undecided = -1;
        double rest = probability;
        while (rest > 0 && undecided != 0) {
            long digits = random.nextLong();
            rest *= 2;
            if (rest >= 1) {
                rest--;
                below |= undecided & ~digits;
                undecided &= digits;
            } else {
                undecided &= ~digits;
            }
        }
        return below;
    }

    static void swap(int[] elements, int i, int j) {
        int element = elements[i];
        elements[i] = elements[j];
        elements[j] = element;
    }
}
