package org.outrank.solver;

import org.outrank.solver.annealing.AnnealingSolver;
import org.outrank.solver.assignment.AssignmentSearch;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.GoalSolver;
import org.outrank.solver.jobshop.JobShopSolver;
import org.outrank.solver.sequence.SequenceSolver;
import org.outrank.solver.steps.StepSolver;

/** Chooses the method that solves a problem's goals. */
public final class GoalSolvers {
    private GoalSolvers() {}

    /** @param audited whether to check each incremental value against full evaluation */
    public static GoalSolver of(Costs costs, boolean audited) {
        if (costs.problem().hasFilters()) {
            return new StepSolver(costs, audited);
        }
        if (JobShopSolver.supports(costs)) {
            return new JobShopSolver(costs, audited);
        }
        if (AssignmentSearch.supports(costs.problem())) {
            return new AssignmentSearch(costs, audited);
        }
        if (!costs.problem().instance().day().precedence().isEmpty()) {
            return new StepSolver(costs, audited);
        }
        SequenceSolver sequences = new SequenceSolver(costs, audited);
        return AnnealingSolver.supports(costs) ? new AnnealingSolver(costs, sequences, audited) : sequences;
    }
}
