package org.outrank.solver.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.relations.Outranking;
import org.outrank.relations.Relation;

/**
 * Finds the members of a set with the least (|S|, |W|, |F|), as Eq. 11 of Rivera et al. 2022 asks, without comparing all
 * pairs.
 *
 * <p>A member is dropped once its |S| passes the least so far, and whoever beat it is tried first on the next. Only
 * the members that tie on |S| need their |W|, and only those that tie again their net flow. A swarm that a few members
 * beat takes linear time; the worst case stays quadratic.
 */
public final class BestCompromise {
    private final Outranking outranking;
    private final double[][] members;
    private final int[] challengers;

    private BestCompromise(Outranking outranking, List<double[]> members) {
        this.outranking = outranking;
        this.members = members.toArray(double[][]::new);
        challengers = new int[members.size()];
        Arrays.setAll(challengers, i -> i);
    }

    /** The indices of the best members in rising order; of those with the same values, only the first. */
    public static int[] of(Outranking outranking, List<double[]> members) {
        return new BestCompromise(outranking, members).find();
    }

    private int[] find() {
        int least = Integer.MAX_VALUE;
        int[] leastBeaten = new int[members.length];
        int count = 0;
        for (int member = 0; member < members.length; member++) {
            int strict = countStrict(members[member], least);
            if (strict < least) {
                least = strict;
                count = 0;
            }
            if (strict == least) {
                leastBeaten[count++] = member;
            }
        }
        int[] tied = Arrays.copyOf(leastBeaten, count);
        int[] distinct = distinct(tied);
        if (least > 0) {
            // A cycle leaves NS empty, and with it every W and F.
            return distinct;
        }
        int[] leastWeak = keepLeast(distinct, member -> countWeak(members[member], tied));
        return keepLeast(leastWeak, member -> -netFlow(members[member]));
    }

    /** |S|, or some number above the bound if it is above it. */
    private int countStrict(double[] x, int bound) {
        int count = 0;
        for (int place = 0; place < challengers.length && count <= bound; place++) {
            int challenger = challengers[place];
            if (isStrictlyPreferred(members[challenger], x)) {
                System.arraycopy(challengers, count, challengers, count + 1, place - count);
                challengers[count++] = challenger;
            }
        }
        return count;
    }

    private boolean isStrictlyPreferred(double[] x, double[] y) {
        if (outranking.dominates(x, y)) {
            return true;
        }
        double credibility = outranking.sigma(x, y);
        // If even the best case, no credibility at all the other way, gives no P, that way need not be computed.
        return outranking.holds(Relation.P, credibility, 0, false)
                && outranking.holds(Relation.P, credibility, outranking.sigma(y, x), false);
    }

    private int countWeak(double[] x, int[] ns) {
        int count = 0;
        for (int other : ns) {
            double a = outranking.sigma(members[other], x);
            double b = outranking.sigma(x, members[other]);
            count += outranking.holds(Relation.Q, a, b, false) || outranking.holds(Relation.K, a, b, false) ? 1 : 0;
        }
        return count;
    }

    private double netFlow(double[] x) {
        double flow = 0;
        for (double[] y : members) {
            flow += outranking.sigma(x, y) - outranking.sigma(y, x);
        }
        return flow;
    }

    private int[] distinct(int[] indices) {
        List<Integer> kept = new ArrayList<>();
        for (int index : indices) {
            if (kept.stream().noneMatch(other -> Tolerance.same(members[other], members[index]))) {
                kept.add(index);
            }
        }
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    private static int[] keepLeast(int[] candidates, IntToDoubleFunction score) {
        if (candidates.length < 2) {
            return candidates;
        }
        double[] scores = Arrays.stream(candidates).mapToDouble(score).toArray();
        double least = Arrays.stream(scores).min().orElseThrow();
        return IntStream.range(0, candidates.length)
                .filter(i -> scores[i] <= least + Relation.TOLERANCE)
                .map(i -> candidates[i])
                .toArray();
    }
}
