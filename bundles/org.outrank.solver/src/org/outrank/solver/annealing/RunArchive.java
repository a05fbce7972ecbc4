package org.outrank.solver.annealing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Rates;
import org.outrank.solver.goal.Shortfall;

/**
 * What one annealing meets on its way. Its record misses the hard limits least, then the goal's bounds, and then has
 * the least weighted sum. Beside it are the other trade-offs, at most one in each cell of a grid (Laumanns et al. 2002).
 */
final class RunArchive {
    /** @param sum of the costs at the goal's weights */
    record Entry(int[][] sequences, double[] costs, double[] cell, double excess, double miss, double sum) {}

    private final CostTerms terms;
    private final double[] weights;
    private final double[] bounds;
    private final double[] cellSizes;
    private final double[] cell;
    private final List<Entry> members = new ArrayList<>();
    private Entry record;

    RunArchive(CostTerms terms, double[] weights, double[] bounds, int[][] start, double[] startCosts) {
        this.terms = terms;
        this.weights = weights;
        this.bounds = bounds;
        cell = new double[weights.length];
        cellSizes = new double[weights.length];
        for (int k = 0; k < weights.length; k++) {
            cellSizes[k] = AnnealingTuning.GRID * terms.data.tasks * terms.moveSizes[k];
        }
        record = new Entry(
                start, startCosts, cell, excess(startCosts), miss(startCosts), Rates.sum(weights, startCosts));
    }

    void offer(double[] costs, PricedSequence[] sequences) {
        double excess = excess(costs);
        if (excess > record.excess) {
            return;
        }
        if (excess < record.excess) {
            members.clear();
        }
        double miss = miss(costs);
        double sum = Rates.sum(weights, costs);
        for (int k = 0; k < cell.length; k++) {
            cell[k] = Math.floor(costs[k] / cellSizes[k]);
        }
        boolean isRecord = excess < record.excess || miss < record.miss || (miss == record.miss && sum < record.sum);
        boolean isMember = !isCovered(sum);
        if (isRecord || isMember) {
            Entry entry =
                    new Entry(PricedSequence.snapshots(sequences), costs.clone(), cell.clone(), excess, miss, sum);
            record = isRecord ? entry : record;
            if (isMember) {
                members.removeIf(member -> covers(cell, member.cell));
                members.add(entry);
            }
        }
    }

    /** The record, and then new members that lie far from it and from each other, by farthest-point sampling. */
    List<Entry> spread(int most, Predicate<double[]> isNew) {
        List<Entry> chosen = new ArrayList<>(List.of(record));
        List<Entry> open = new ArrayList<>(members);
        open.removeIf(member -> covers(record.costs, member.costs) || !isNew.test(member.costs));
        while (chosen.size() < most && !open.isEmpty()) {
            Entry farthest = Collections.max(open, Comparator.comparingDouble(member -> distance(member, chosen)));
            open.remove(farthest);
            chosen.add(farthest);
        }
        return chosen;
    }

    /** Whether a member's cell is nowhere worse. The next plan is much like this one, so that member is asked first. */
    private boolean isCovered(double sum) {
        for (int at = members.size() - 1; at >= 0; at--) {
            Entry member = members.get(at);
            if (covers(member.cell, cell) && (member.sum <= sum || !covers(cell, member.cell))) {
                Collections.swap(members, at, members.size() - 1);
                return true;
            }
        }
        return false;
    }

    private double distance(Entry entry, List<Entry> others) {
        double least = Double.POSITIVE_INFINITY;
        for (Entry other : others) {
            double distance = 0;
            for (int k = 0; k < cellSizes.length; k++) {
                distance += Math.abs(entry.costs[k] - other.costs[k]) / cellSizes[k];
            }
            least = Math.min(least, distance);
        }
        return least;
    }

    static boolean covers(double[] one, double[] other) {
        for (int k = 0; k < one.length; k++) {
            if (one[k] > other[k]) {
                return false;
            }
        }
        return true;
    }

    private double excess(double[] costs) {
        Costs all = terms.costs;
        double excess = 0;
        for (int k = 0; k < costs.length; k++) {
            if (!all.meets(k, costs[k], all.ceiling(k)) || !all.meets(k, -costs[k], -all.floor(k))) {
                for (ObjectiveLimit limit : all.problem().limits()) {
                    excess += all.problem().indexOf(limit) == k ? Shortfall.excess(limit, all.sign(k) * costs[k]) : 0;
                }
            }
        }
        return excess;
    }

    private double miss(double[] costs) {
        double miss = 0;
        for (int k = 0; k < costs.length; k++) {
            miss += terms.costs.meets(k, costs[k], bounds[k]) ? 0 : (costs[k] - bounds[k]) / terms.moveSizes[k];
        }
        return miss;
    }
}
