package org.outrank.internal.api;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.outrank.api.Criterion;
import org.outrank.api.SolverPlugin;
import org.outrank.base.InputException;
import org.outrank.io.Measures;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Problem;
import org.outrank.solver.Solver;
import org.outrank.solver.SolverOption;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;

/**
 * A plug-in as one of the product's solvers. Whatever goes wrong in it becomes an error that names it.
 *
 * @param origin its jar or bundle
 */
record PluginSolver(String id, String description, String origin, ClassLoader loader, SolverPlugin plugin)
        implements Solver {
    @Override
    public List<SolverOption> options() {
        return List.of();
    }

    @Override
    public boolean supports(Problem problem) {
        List<Criterion> usual = problem.objectiveNames().stream()
                .map(name -> new Criterion(name, Measures.direction(name) == Direction.MAX))
                .toList();
        try {
            return ContextLoader.call(loader, () -> plugin.supports(new ProblemView(problem, usual, () -> {})));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw blame(failure(e), e);
        }
    }

    @Override
    public SolverResult solve(
            Problem problem, Preferences preferences, SolverSettings settings, SolverProgress progress) {
        requireSupport(problem);
        CheckedRun run = new CheckedRun(problem, preferences, settings, progress);
        try {
            ContextLoader.run(loader, () -> plugin.solve(run));
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            if (run.flaw() == null && !(e instanceof CancellationException && run.isOver())) {
                throw blame(failure(e), e);
            }
        }
        String flaw = run.flaw();
        if (flaw != null) {
            throw blame(flaw, null);
        }
        SolverResult result = run.result();
        if (result.schedules().isEmpty()) {
            throw blame("offered no schedule.", null);
        }
        progress.leader(
                result.seconds(),
                result.evaluations(),
                result.schedules().get(0).values());
        return result;
    }

    private String failure(Throwable thrown) {
        String own = plugin.getClass().getPackageName();
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getClassName().startsWith(own)) {
                return "failed at " + frame.getFileName() + ":" + frame.getLineNumber() + " with " + thrown + ".";
            }
        }
        return "failed with " + thrown + ".";
    }

    private InputException blame(String what, @Nullable Throwable cause) {
        String message = "Solver " + id + " (" + origin + ") " + what + " Tell its author, or choose another solver.";
        return cause == null ? new InputException(message) : new InputException(message, cause);
    }
}
