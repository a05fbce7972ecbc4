package org.outrank.solver;

import java.util.List;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Problem;

/** A search for the schedule that suits the preferences best. It keeps no state between calls. */
public interface Solver {
    /** The name on the command line and in a study. */
    String id();

    /** One sentence that helps an analyst choose. */
    String description();

    /** The settings that only this solver has. */
    List<SolverOption> options();

    /**
     * Needs the problem's objectives in the order of the preferences' criteria. Returns at least one schedule, also
     * when cancelled at once. The same seed and evaluation limit give the same result with any number of threads.
     * With one thread it works on the caller's, whose processor time is then the search's.
     */
    SolverResult solve(Problem problem, Preferences preferences, SolverSettings settings, SolverProgress progress);
}
