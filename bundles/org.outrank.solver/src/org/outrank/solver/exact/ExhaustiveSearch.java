package org.outrank.solver.exact;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrank.scheduling.Instance;
import org.outrank.solver.linear.Constraint;
import org.outrank.solver.linear.Constraint.Scope;
import org.outrank.solver.linear.Relaxation;

/**
 * Finds a schedule within linear constraints or shows that there is none, as a set partitioning problem (Barnhart et
 * al., "Branch-and-price: column generation for solving huge integer programs", with the columns enumerated rather than
 * generated): it lists the columns, which are the sets of tasks that each machine could take, rules most out by
 * Lagrangian relaxation, and tries the rest.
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
     * @param relaxation with all pairs on its candidate list
     * @param lowered one of the constraints on each machine, whose greatest load shall be as low as can be
     * @return a machine for each task; null if there is no such schedule
     */
    public static int @Nullable [] run(
            Instance instance,
            List<Constraint> constraints,
            Relaxation relaxation,
            @Nullable Constraint lowered,
            Effort effort) {
        List<Constraint> shared = new ArrayList<>();
        double[] prices = new double[relaxation.candidates().constraints()];
        for (int l = 0; l < prices.length; l++) {
            if (constraints.get(l).scope() != Scope.MACHINE) {
                prices[shared.size()] = relaxation.price(l, 0);
                shared.add(constraints.get(l));
            }
        }
        ColumnPool columns = new ColumnPool(instance.machineCount(), shared.size());
        for (int machine = 0; machine < columns.machines() && !effort.isSpent(); machine++) {
            new ColumnEnumerator(relaxation, constraints, machine, columns).list(effort);
        }
        PartitioningRelaxation partitioning = new PartitioningRelaxation(relaxation, shared, prices, columns);
        int[] best = null;
        while (!effort.isSpent()) {
            double gap = partitioning.narrow(effort);
            int[] found = gap < 0 ? null : new BranchAndBound(columns, instance.taskCount(), shared, effort).find(gap);
            if (found == null || lowered == null) {
                return found == null ? best : found;
            }
            best = found;
            columns.keepBelow(lowered, found);
        }
        return best;
    }
}
