package org.outrank.solver.exact;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrank.scheduling.Instance;
import org.outrank.solver.linear.Limit;
import org.outrank.solver.linear.Limit.Scope;
import org.outrank.solver.linear.Relaxation;

/**
 * Finds a schedule within linear limits or shows that there is none, as a set partitioning problem: it lists the
 * batches of tasks that each machine could take, rules most out by Lagrangian relaxation, and tries the rest.
 */
public final class ExhaustiveSearch {
    /** A set of tasks is held in the bits of a long. */
    public static final int MOST_TASKS = Long.SIZE;

    /** The search goes as deep as there are machines. */
    private static final int MOST_MACHINES = 200;

    private ExhaustiveSearch() {}

    public static boolean takes(Instance instance) {
        return instance.taskCount() <= MOST_TASKS && instance.machineCount() <= MOST_MACHINES;
    }

    /**
     * The answer is final unless the effort is spent.
     *
     * @param relaxation with all pairs on its shortlist
     * @param lowered one of the limits on each machine, whose greatest load shall be as low as can be
     * @return a machine for each task; null if there is no such schedule
     */
    public static int @Nullable [] run(
            Instance instance, List<Limit> limits, Relaxation relaxation, @Nullable Limit lowered, Effort effort) {
        List<Limit> shared = new ArrayList<>();
        double[] prices = new double[relaxation.shortlist().limits()];
        for (int l = 0; l < prices.length; l++) {
            if (limits.get(l).scope() != Scope.MACHINE) {
                prices[shared.size()] = relaxation.price(l, 0);
                shared.add(limits.get(l));
            }
        }
        Batches batches = new Batches(instance.machineCount(), shared.size());
        for (int machine = 0; machine < batches.machines() && !effort.isSpent(); machine++) {
            new BatchLister(relaxation, limits, machine, batches).list(effort);
        }
        Auction auction = new Auction(relaxation, shared, prices, batches);
        int[] best = null;
        while (!effort.isSpent()) {
            double gap = auction.narrow(effort);
            int[] found = gap < 0 ? null : new Partition(batches, instance.taskCount(), shared, effort).find(gap);
            if (found == null || lowered == null) {
                return found == null ? best : found;
            }
            best = found;
            batches.keepBelow(lowered, found);
        }
        return best;
    }
}
