package org.outrank.solver.annealing;

import java.util.Arrays;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;

/** Checks what the annealing has worked out move by move against a full evaluation. */
final class AnnealingAudit {
    private AnnealingAudit() {}

    static void check(CostTerms terms, PricedSequence[] sequences, double[] costs) {
        Problem problem = terms.data.problem;
        Schedule schedule = problem.schedule(PricedSequence.snapshots(sequences));
        double[] full = terms.costs.signed(schedule.values());
        for (int k = 0; k < costs.length; k++) {
            if (!(Math.abs(costs[k] - full[k]) <= 1e-9 * (terms.moveSizes[k] + Math.abs(full[k])))) {
                throw new AssertionError("Costs " + Arrays.toString(costs) + " should be " + Arrays.toString(full));
            }
        }
        if (!problem.timetable(schedule).violations().isEmpty()) {
            throw new AssertionError(
                    "A move breaks " + problem.timetable(schedule).violations());
        }
    }
}
