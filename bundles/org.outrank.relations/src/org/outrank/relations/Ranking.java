package org.outrank.relations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best compromise of a set: the members with the least (|S|, |W|, |F|), compared in that order. Members are known
 * by their index in the given list. Takes time quadratic and memory linear in the size of the set.
 */
public final class Ranking {
    private final Outranking outranking;
    private final List<double[]> members;
    private final List<Standing> standings;
    private final List<Integer> order;

    public Ranking(Outranking outranking, List<double[]> members) {
        this.outranking = outranking;
        this.members = List.copyOf(members);
        standings = computeStandings();
        order = IntStream.range(0, members.size())
                .boxed()
                .sorted(Comparator.comparing(
                        standings::get,
                        Comparator.comparingInt(Standing::strict)
                                .thenComparingInt(Standing::weak)
                                .thenComparingInt(Standing::flowRank)
                                .thenComparingLong(s -> -Math.round(s.netFlow() / Relation.TOLERANCE))))
                .toList();
    }

    public Standing standing(int member) {
        return standings.get(member);
    }

    /** All members, best first; ties are listed by net flow. */
    public List<Integer> order() {
        return order;
    }

    /** The best compromise and whatever ties with it. Empty only for an empty set. */
    public List<Integer> best() {
        return order.stream()
                .takeWhile(i -> standing(i).tiesWith(standing(order.get(0))))
                .toList();
    }

    /** The best compromise and the members indifferent to it, best first. */
    public List<Integer> regionOfInterest() {
        List<Integer> best = best();
        return order.stream()
                .filter(i -> best.stream().anyMatch(b -> outranking.holds(Relation.I, members.get(b), members.get(i))))
                .toList();
    }

    /** Whether a cycle of strict preferences leaves NS empty, which the user should be told. */
    public boolean isCyclic() {
        return !order.isEmpty() && !standing(order.get(0)).inNs();
    }

    private List<Standing> computeStandings() {
        int size = members.size();
        int[] strict = new int[size];
        double[] flow = new double[size];
        for (int i = 0; i < size; i++) {
            double[] x = members.get(i);
            for (int j = i + 1; j < size; j++) {
                double[] y = members.get(j);
                double a = outranking.sigma(x, y);
                double b = outranking.sigma(y, x);
                flow[i] += a - b;
                flow[j] += b - a;
                if (outranking.holds(Relation.P, a, b, outranking.dominates(x, y))) {
                    strict[j]++;
                } else if (outranking.holds(Relation.P, b, a, outranking.dominates(y, x))) {
                    strict[i]++;
                }
            }
        }
        int[] ns = IntStream.range(0, size).filter(i -> strict[i] == 0).toArray();
        List<Standing> result = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            int weak = 0;
            int flowRank = 0;
            for (int j : ns) {
                weak += j != i && weaklyOutranks(members.get(j), members.get(i)) ? 1 : 0;
                flowRank += flow[j] > flow[i] + Relation.TOLERANCE ? 1 : 0;
            }
            result.add(new Standing(strict[i], weak, flowRank, flow[i]));
        }
        return result;
    }

    private boolean weaklyOutranks(double[] x, double[] y) {
        double a = outranking.sigma(x, y);
        double b = outranking.sigma(y, x);
        boolean dominates = outranking.dominates(x, y);
        return outranking.holds(Relation.Q, a, b, dominates) || outranking.holds(Relation.K, a, b, dominates);
    }
}
