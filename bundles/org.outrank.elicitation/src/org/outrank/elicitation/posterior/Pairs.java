package org.outrank.elicitation.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.elicitation.InferenceInput;

/**
 * Pairs of schedules, laid out so that credibilities can be updated quickly. Pair j = (x, y) has two sides: side 2j is
 * the claim that x is at least as good as y, and side 2j + 1 the reverse.
 */
public final class Pairs {
    public final int count;

    /** For each side and criterion, how much worse the claimant is. */
    final double[][] shortfalls;

    /** For each criterion, the sides with a positive shortfall, the largest first. */
    final int[][] sides;

    /** The shortfalls of {@link #sides}. */
    final double[][] sizes;

    /** For each criterion, how far rounding may have moved a shortfall. */
    final double[] slack;

    /** Each pair is given by how much worse x is than y on the interview's criteria. */
    public Pairs(InferenceInput interview, List<double[]> pairs) {
        int criteria = interview.table().criteria().size();
        count = pairs.size();
        shortfalls = new double[2 * count][criteria];
        for (int pair = 0; pair < count; pair++) {
            for (int k = 0; k < criteria; k++) {
                shortfalls[2 * pair][k] = pairs.get(pair)[k];
                shortfalls[2 * pair + 1][k] = -pairs.get(pair)[k];
            }
        }
        sides = new int[criteria][];
        sizes = new double[criteria][];
        slack = new double[criteria];
        for (int k = 0; k < criteria; k++) {
            index(k);
            for (double value : interview.column(k)) {
                slack[k] = Math.max(slack[k], Tolerance.slack(value, value));
            }
        }
    }

    private void index(int k) {
        sides[k] = IntStream.range(0, 2 * count)
                .filter(side -> shortfalls[side][k] > 0)
                .boxed()
                .sorted((one, other) -> Double.compare(shortfalls[other][k], shortfalls[one][k]))
                .mapToInt(Integer::intValue)
                .toArray();
        sizes[k] =
                Arrays.stream(sides[k]).mapToDouble(side -> shortfalls[side][k]).toArray();
    }
}
