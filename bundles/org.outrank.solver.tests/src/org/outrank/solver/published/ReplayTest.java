package org.outrank.solver.published;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.scheduling.Aggregate;
import org.outrank.solver.SampleProblem;
import org.outrank.solver.Solver;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;

class ReplayTest {
    /** Answers no so many times when asked whether it is cancelled. */
    private record Countdown(AtomicInteger left) implements SolverProgress {
        @Override
        public void report(double fraction, String message) {}

        @Override
        public boolean isCancelled() {
            return left.getAndDecrement() <= 0;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"opso", "edpso", "ripg"})
    void aSearchCutShortAnywhereIsRepeatedByItsCountOfEvaluations(String id) {
        Solver solver = Solvers.named(id);
        SampleProblem sample = SampleProblem.plain(12, 3, Aggregate.MAKESPAN, Aggregate.SUM, Aggregate.MEDIAN);
        Map<String, Double> small = Map.of("particles", 40.0, "starts", 5.0, "tries", 3.0, "stagnation", 2.0);
        for (int seed = 1; seed <= 4; seed++) {
            SolverSettings settings = SolverSettings.seeded(seed).withOptions(small);
            for (int questions = 0; questions < 120; questions++) {
                SolverResult cut = solver.solve(
                        sample.problem(), sample.preferences(), settings, new Countdown(new AtomicInteger(questions)));
                SolverResult again = sample.solve(solver, settings.withEvaluations(cut.evaluations()));
                assertEquals(cut.schedules(), again.schedules(), "seed " + seed + ", cut at " + questions);
            }
        }
    }
}
