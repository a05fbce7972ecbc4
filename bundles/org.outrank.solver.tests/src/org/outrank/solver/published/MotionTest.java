package org.outrank.solver.published;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotionTest {
    private static final int TRIALS = 6000;

    private final SplittableRandom random = new SplittableRandom(1);

    /** Each of the 72 places has one of the eight patterns of last velocity and agreement with the two bests. */
    @ParameterizedTest
    @CsvSource({"0.5,0.5,0.5", "1,1,1", "0.2,0.9,0.65", "0,0.3,1"})
    void setsEachBitWithTheChanceThatEquations17To20Give(double mu, double c1, double c2) {
        int length = 72;
        int[] sequence = IntStream.range(0, length).toArray();
        int[] personal = IntStream.range(0, length)
                .map(j -> (j & 2) != 0 ? j : Position.STAR)
                .toArray();
        int[] global =
                IntStream.range(0, length).map(j -> (j & 4) != 0 ? j : j + 1).toArray();
        Motion motion = new Motion(length, mu, c1, c2);
        double[] frequency = new double[length];
        for (int trial = 0; trial < TRIALS; trial++) {
            long[] velocity = {0xAAAAAAAAAAAAAAAAL, 0xAAL};
            motion.accelerate(velocity, sequence, personal, global, random);
            Arrays.setAll(frequency, j -> frequency[j] + (velocity[j / 64] >>> j % 64 & 1) / (double) TRIALS);
        }
        for (int j = 0; j < length; j++) {
            double a = (j & 1) != 0 ? mu : 1 - mu;
            double b = (j & 2) != 0 ? c1 : 1 - c1;
            double c = (j & 4) != 0 ? c2 : 1 - c2;
            assertEquals((a * b * c + 1 - (1 - a) * (1 - b) * (1 - c)) / 2, frequency[j], 0.025, "place " + j);
        }
    }

    @Test
    void permutesOnlyThePlacesWithBitZeroAndAllOrdersAlike() {
        Motion motion = new Motion(6, 0.5, 0.5, 0.5);
        Map<String, Integer> orders = new HashMap<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            int[] sequence = {0, 1, 2, 3, 4, 5};
            motion.move(sequence, new long[] {0b010010}, random);
            assertEquals(1, sequence[1]);
            assertEquals(4, sequence[4]);
            orders.merge(Arrays.toString(sequence), 1, Integer::sum);
        }
        assertEquals(24, orders.size());
        orders.values().forEach(count -> assertEquals(TRIALS / 24.0, count, 60));
    }

    @ParameterizedTest
    @CsvSource({"1,0", "2,1", "4,2", "39,5", "63,5", "64,6", "514,9"})
    void makesTheLogarithmOfTheLengthInDisjointSwaps(int length, int swaps) {
        int[] sequence = IntStream.range(0, length).toArray();
        int[] copy = new Motion(length, 0.5, 0.5, 0.5).swapped(sequence, random);
        assertEquals(
                2 * swaps, Arrays.stream(sequence).filter(j -> copy[j] != j).count());
        assertArrayEquals(sequence, Arrays.stream(copy).map(j -> copy[j]).toArray());
    }
}
