package org.outrank.solver;

import java.util.List;
import org.outrank.base.InputException;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Problem;

/** A search for the schedule that suits the preferences best. It keeps no state between calls. */
public interface Solver {
    /** The name on the command line and in a study. */
    String id();

    /** One sentence that helps an analyst choose. */
    String description();

    /** The settings that only this solver has. */
    List<SolverOption> options();

    /** Whether it can keep this problem's rules. Unless a solver says more, it knows no times, pins, caps or limits. */
    default boolean supports(Problem problem) {
        return problem.isPlain();
    }

    /** Throws an {@link InputException} unless it {@link #supports} the problem. */
    default void requireSupport(Problem problem) {
        if (!supports(problem)) {
            Day day = problem.instance().day();
            String feature = !day.precedence().isEmpty()
                    ? "tasks that follow others"
                    : day.restricts()
                            ? "the times, pins, caps or set-ups of this instance"
                            : problem.dependsOnOrder()
                                    ? "objectives that depend on the order of the tasks"
                                    : problem.limits().isEmpty() ? "this problem" : "hard limits";
            throw new InputException(
                    "Solver " + id() + " does not support " + feature + "; choose " + Solvers.DEFAULT_ID + ".");
        }
    }

    /**
     * Needs a problem that it supports, with the objectives in the order of the preferences' criteria. Returns at least one schedule, also
     * when cancelled at once. The same seed and evaluation limit give the same result with any number of threads.
     * With one thread it works on the caller's, whose processor time is then the search's.
     */
    SolverResult solve(Problem problem, Preferences preferences, SolverSettings settings, SolverProgress progress);
}
