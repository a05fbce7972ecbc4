package org.outrank.study.plans;

import java.util.function.Consumer;
import org.outrank.base.Progress;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.solver.replan.Ladder;
import org.outrank.solver.replan.LadderSearch;
import org.outrank.study.solving.SolveRequest;
import org.outrank.study.solving.SolveResult;

/** A disrupted day with its ladder of repairs, which are also the outcome's schedules. It holds nothing of the model. */
public record Repair(Disruption disruption, Ladder ladder, SolveResult outcome) {
    /** What a stored repair has for its solver. */
    public static final String SOLVER = "re-plan";

    /** The same with another rung as the outcome's choice. */
    public Repair taking(int rung, Progress progress) {
        return new Repair(
                disruption,
                ladder,
                SolveResult.of(outcome.launch(), outcome.pooling().result(), rung, progress));
    }

    /** The rung that the outcome speaks of: the recommended one, unless another was taken. */
    public int taken() {
        return outcome.chosen().orElseThrow();
    }

    /** The problem's objectives are in the order of the preferences' criteria. Cancelling keeps the rungs so far. */
    public static Repair of(
            Disruption disruption, Preferences preferences, SolverSettings settings, Progress progress) {
        return of(disruption, preferences, settings, progress, first -> {});
    }

    /** @param first is told a ladder of one rung as soon as there is one, on the calling thread */
    public static Repair of(
            Disruption disruption,
            Preferences preferences,
            SolverSettings settings,
            Progress progress,
            Consumer<Ladder> first) {
        SolveRequest launch =
                new SolveRequest(disruption.problem(), preferences, Solvers.named(Solvers.DEFAULT_ID), settings, 1);
        long started = System.nanoTime();
        Ladder ladder = new LadderSearch(disruption, preferences, settings, progress.part(0, 0.95)).run(first);
        SolverResult result = new SolverResult(
                ladder.rungs().stream().map(Ladder.Rung::schedule).toList(),
                ladder.evaluations(),
                (System.nanoTime() - started) / 1e9,
                progress.isCancelled());
        return new Repair(
                disruption, ladder, SolveResult.of(launch, result, ladder.recommended(), progress.part(0.95, 1)));
    }
}
