package org.outrank.experiment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outrank.experiment.Statistics.Difference;

class StatisticsTest {
    /**
     * The first sample's mean ranks are 1, 3, 3, 5.5 and 9, so U = 21.5 - 15 = 6.5 against an expected 15. Ties of 3, 2
     * and 2 lower the variance from 30 to 30 / 12 * (12 - 36 / 110) = 29.18, so z = (8.5 - 0.5) / 5.402 = 1.481. SciPy
     * 1.17 gives the same p; without the correction for ties it would be 0.1441.
     */
    @Test
    void correctsForTies() {
        Difference test = Statistics.rankSum(new double[] {1, 2, 2, 3, 5}, new double[] {2, 3, 4, 4, 6, 7});
        assertEquals(0.13862587988, test.p(), 1e-10);
        assertFalse(test.firstHigher());
    }

    @Test
    void separatesSamplesThatAreEachOneValue() {
        Difference test = Statistics.rankSum(new double[] {1, 1, 1, 1, 1}, new double[5]);
        assertEquals(0.00397675171, test.p(), 1e-10);
        assertTrue(test.firstHigher() && test.isSignificant());
    }

    @Test
    void findsNoDifferenceWhereAllIsTiedUpToRounding() {
        assertEquals(
                1,
                Statistics.rankSum(new double[] {0.3, 0.3, 0.3}, new double[] {0.1 + 0.2, 0.1 + 0.2})
                        .p());
    }

    /** Every way of splitting up to nine ranks into two samples, against a count of the splits as extreme. */
    @Test
    void isExactForSmallSamplesWithoutTies() {
        for (int n = 2; n <= 9; n++) {
            int size = n;
            for (int s = 1; s < (1 << size) - 1; s++) {
                int split = s;
                int[] alike = IntStream.range(0, 1 << size)
                        .filter(other -> Integer.bitCount(other) == Integer.bitCount(split))
                        .toArray();
                long asExtreme = IntStream.of(alike)
                        .filter(other -> distance(other, size) >= distance(split, size))
                        .count();
                double p = Statistics.rankSum(ranks(split, size), ranks(~split, size))
                        .p();
                assertEquals((double) asExtreme / alike.length, p, 1e-12, Integer.toBinaryString(split));
            }
        }
    }

    @Test
    void approximatesForThePapersThirtyRuns() {
        double[] low = IntStream.range(0, 30).mapToDouble(i -> i).toArray();
        double[] high = IntStream.range(0, 30).mapToDouble(i -> i + 5.5).toArray();
        assertEquals(0.02708631839, Statistics.rankSum(low, high).p(), 1e-9);
    }

    /** In rising order: 4 x 0.005, 3 x 0.01, 2 x 0.03, and 1 x 0.04 raised to the one before it. */
    @Test
    void holmStepsDown() {
        List<Difference> tests = Stream.of(0.01, 0.04, 0.03, 0.005)
                .map(p -> new Difference(p, true))
                .toList();
        double[] corrected =
                Statistics.holm(tests).stream().mapToDouble(Difference::p).toArray();
        assertArrayEquals(new double[] {0.03, 0.06, 0.06, 0.02}, corrected, 1e-12);
    }

    private static double[] ranks(int members, int size) {
        return IntStream.rangeClosed(1, size)
                .filter(rank -> (members >> rank - 1 & 1) == 1)
                .asDoubleStream()
                .toArray();
    }

    private static double distance(int members, int size) {
        return Math.abs(Arrays.stream(ranks(members, size)).sum() - Integer.bitCount(members) * (size + 1) / 2.0);
    }
}
