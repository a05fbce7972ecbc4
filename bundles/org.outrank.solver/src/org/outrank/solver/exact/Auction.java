package org.outrank.solver.exact;

import java.util.Arrays;
import java.util.List;
import org.outrank.solver.linear.Limit;
import org.outrank.solver.linear.Relaxation;

/**
 * The Lagrangian relaxation of "choose a batch for each machine so that each task is in one". Each task offers a
 * reward, each shared limit has a price, and each machine takes its most profitable batch. A batch's loss is how much
 * less it earns than that one, and the losses of a schedule within the limits add up to at most the gap. This is far
 * tighter than pricing pairs, since a batch has to fit as a whole.
 */
final class Auction {
    private static final int STEPS = 30;
    private static final double MOMENTUM = 0.7;
    /** Each step aims at a gap this share of the first one below zero. */
    private static final double OVERSHOOT = 0.1;

    private static final double SHRINK = 0.96;
    private static final double LENGTH = 0.35;

    private final double[] losses;
    private final Batches batches;
    private final int tasks;
    /** The rewards of the tasks, then the prices of the shared limits for an ordinary task's use. */
    private final double[] bids;
    /** For each bid, how fast the gap grows with it. */
    private final double[] slope;

    private final double[] caps;
    private final double[] perUse;

    Auction(Relaxation relaxation, List<Limit> shared, double[] prices, Batches batches) {
        this.batches = batches;
        tasks = relaxation.shortlist().tasks();
        losses = new double[batches.size];
        batches.losses = losses;
        bids = new double[tasks + shared.size()];
        slope = new double[bids.length];
        caps = new double[shared.size()];
        perUse = new double[caps.length];
        for (int task = 0; task < tasks; task++) {
            bids[task] = relaxation.leastCost(task);
        }
        for (int s = 0; s < caps.length; s++) {
            Limit limit = shared.get(s);
            for (double cap : limit.caps()) {
                caps[s] += cap;
            }
            perUse[s] = tasks / (limit.scale() * limit.caps().length);
            bids[tasks + s] = prices[s] / perUse[s];
        }
    }

    /** Narrows the gap by subgradient steps, dropping batches on the way. A negative gap rules every schedule out. */
    double narrow(Effort effort) {
        double gap = bid();
        double least = gap;
        double overshoot = OVERSHOOT * gap;
        double[] best = bids.clone();
        double[] heading = new double[bids.length];
        double length = LENGTH;
        for (int step = 0; step < STEPS && gap >= 0 && effort.spend(2 * batches.size + 8 * tasks); step++) {
            double square = 0;
            for (int i = 0; i < bids.length; i++) {
                heading[i] = MOMENTUM * heading[i] + slope[i];
                square += slope[i] * slope[i];
            }
            for (int i = 0; i < bids.length; i++) {
                bids[i] -= length * (gap + overshoot) / Math.max(square, 1) * heading[i];
                bids[i] = i < tasks ? bids[i] : Math.max(0, bids[i]);
            }
            length *= SHRINK;
            gap = bid();
            if (gap < least) {
                least = gap;
                System.arraycopy(bids, 0, best, 0, best.length);
            }
        }
        System.arraycopy(best, 0, bids, 0, best.length);
        return gap < 0 ? gap : bid();
    }

    private double bid() {
        double gap = Relaxation.ROUNDING;
        Arrays.fill(slope, -1);
        for (int task = 0; task < tasks; task++) {
            gap -= bids[task];
        }
        for (int s = 0; s < caps.length; s++) {
            slope[tasks + s] = caps[s] * perUse[s];
            gap += bids[tasks + s] * slope[tasks + s];
        }
        for (int machine = 0; machine < batches.machines(); machine++) {
            gap += choose(batches.first[machine], batches.first[machine + 1]);
        }
        batches.keep(gap);
        return gap;
    }

    /** Returns the greatest profit among one machine's batches. */
    private double choose(int from, int to) {
        double most = Double.NEGATIVE_INFINITY;
        int best = -1;
        for (int batch = from; batch < to; batch++) {
            double profit = profit(batch);
            losses[batch] = profit;
            if (profit > most) {
                most = profit;
                best = batch;
            }
        }
        for (int batch = from; batch < to; batch++) {
            losses[batch] = most - losses[batch];
        }
        if (best >= 0) {
            take(best);
        }
        return most;
    }

    private double profit(int batch) {
        double profit = 0;
        for (long rest = batches.tasks[batch]; rest != 0; rest &= rest - 1) {
            profit += bids[Long.numberOfTrailingZeros(rest)];
        }
        for (int s = 0; s < caps.length; s++) {
            profit -= bids[tasks + s] * perUse[s] * batches.use[batch * caps.length + s];
        }
        return profit;
    }

    private void take(int batch) {
        for (long rest = batches.tasks[batch]; rest != 0; rest &= rest - 1) {
            slope[Long.numberOfTrailingZeros(rest)]++;
        }
        for (int s = 0; s < caps.length; s++) {
            slope[tasks + s] -= perUse[s] * batches.use[batch * caps.length + s];
        }
    }
}
