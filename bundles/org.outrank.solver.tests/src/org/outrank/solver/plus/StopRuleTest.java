package org.outrank.solver.plus;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.SampleProblem;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Solution;

/** Thirty tasks get at least 120,000 evaluations. Differences of 1 go unnoticed. */
class StopRuleTest {
    private final SampleProblem sample = SampleProblem.plain(30, 10, Aggregate.MAKESPAN, Aggregate.SUM);
    private final Costs costs = Costs.of(sample.problem(), sample.preferences());
    private final ObjectiveScale scale = new ObjectiveScale(sample.preferences(), costs, List.of(find(400, 900)));
    private final StopRule rule =
            new StopRule(costs, sample.outranking(), SolverSettings.seeded(1), scale, () -> false);

    @Test
    void aLeadThatPassesBetweenEqualsDoesNotProlongTheRun() {
        assertFalse(isMet(find(400, 900), 1000));
        assertFalse(isMet(find(401, 899), 90_000));
        assertFalse(isMet(find(400, 900), 100_000));
        assertTrue(isMet(find(401, 899), 120_000));
    }

    @Test
    void aLateGainDoes() {
        assertFalse(isMet(find(400, 900), 1000));
        assertFalse(isMet(find(399, 900), 90_000));
        assertFalse(isMet(find(399, 900), 170_000));
        assertTrue(isMet(find(399, 900), 180_000));
    }

    private boolean isMet(Solution leader, long evaluations) {
        return rule.isMet(new Elite(sample.outranking(), scale, List.of(leader)), evaluations);
    }

    private Solution find(double... values) {
        return costs.find(new Schedule(new int[10][0], new int[30], values));
    }
}
