package org.outrank.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Schedule;

class PoolingTest {
    private static final SampleProblem SAMPLE = SampleProblem.plain(30, 5, Aggregate.MAKESPAN, Aggregate.CONTAINERS);
    private static final SolverSettings SETTINGS = SolverSettings.seeded(5).withEvaluations(700);
    private static final Solver SOLVER = Solvers.named("ripg");

    @Test
    void poolsTheSearchesThatTheSeedsGiveAlone() {
        Pooling pool = pool(3, SolverProgress.SILENT);
        assertEquals(
                List.of(5L, 6L, 7L),
                pool.searches().stream().map(Pooling.Search::seed).toList());
        List<Schedule> found = new ArrayList<>();
        for (Pooling.Search search : pool.searches()) {
            assertEquals(
                    SAMPLE.solve(SOLVER, SETTINGS.withSeed(search.seed())).schedules(),
                    search.result().schedules());
            found.addAll(search.result().schedules());
        }
        assertEquals(
                SolverResult.rankedFront(SAMPLE.outranking(), found),
                pool.result().schedules());
        assertEquals(2100, pool.result().evaluations());
    }

    @Test
    void cancellingKeepsWhatWasFoundAndStartsNoMore() {
        SolverProgress untilSecond = new SolverProgress() {
            private boolean cancelled;

            @Override
            public void report(double fraction, String message) {
                cancelled |= message.startsWith("Search 2 of 4");
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };
        Pooling pool = pool(4, untilSecond);
        assertEquals(2, pool.searches().size());
        assertTrue(pool.result().cancelled());
    }

    @Test
    void refusesNoSeedsAndAnUnknownSolver() {
        assertThrows(InputException.class, () -> pool(0, SolverProgress.SILENT));
        assertTrue(assertThrows(InputException.class, () -> Solvers.named("pso"))
                .getMessage()
                .contains("edpso"));
    }

    private static Pooling pool(int seeds, SolverProgress progress) {
        return Pooling.solve(SOLVER, SAMPLE.problem(), SAMPLE.preferences(), SETTINGS, seeds, progress);
    }
}
