package org.outrank.experiment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.inference.MannWhitneyUTest;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.stat.ranking.TiesStrategy;

/** The Wilcoxon rank-sum test, by Hipparchus, and Holm's correction for many tests. */
final class Statistics {
    /** The paper's level of significance. */
    static final double LEVEL = 0.05;

    /** The time of Hipparchus's exact test grows exponentially with the two samples' size together. */
    private static final int MOST_FOR_EXACT = 20;

    /** Shares that differ by less are ties, whatever rounding has done to them. */
    private static final double GRAIN = 1e-9;

    /**
     * @param p two-sided
     * @param firstHigher whether the first sample has the higher mean rank
     */
    record Difference(double p, boolean firstHigher) {
        boolean isSignificant() {
            return p <= LEVEL;
        }
    }

    private Statistics() {}

    /** Exact for small samples without ties; else the normal approximation, corrected for ties and for continuity. */
    static Difference rankSum(double[] first, double[] second) {
        double[] x = coarse(first);
        double[] y = coarse(second);
        double[] both = DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).toArray();
        double[] ranks = new NaturalRanking(TiesStrategy.AVERAGE).rank(both);
        double excess = Arrays.stream(ranks, 0, x.length).sum() - x.length * (both.length + 1) / 2.0;
        if (excess == 0) {
            // Here the exact test of Hipparchus 4.0.2 can give less than 1, such as 1/3 for {1, 4} and {2, 3}.
            return new Difference(1, false);
        }
        boolean exact =
                both.length <= MOST_FOR_EXACT && Arrays.stream(both).distinct().count() == both.length;
        return new Difference(Math.min(1, new MannWhitneyUTest().mannWhitneyUTest(x, y, exact)), excess > 0);
    }

    /** The same tests, with p raised so that the chance of any false finding among them stays within the level. */
    static List<Difference> holm(List<Difference> tests) {
        Difference[] corrected = new Difference[tests.size()];
        List<Integer> rising = IntStream.range(0, tests.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> tests.get(i).p()))
                .toList();
        double p = 0;
        int left = tests.size();
        for (int i : rising) {
            p = Math.max(p, Math.min(1, left-- * tests.get(i).p()));
            corrected[i] = new Difference(p, tests.get(i).firstHigher());
        }
        return List.of(corrected);
    }

    private static double[] coarse(double[] sample) {
        return Arrays.stream(sample).map(value -> Math.rint(value / GRAIN)).toArray();
    }
}
