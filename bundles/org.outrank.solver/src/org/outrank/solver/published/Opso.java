package org.outrank.solver.published;

import java.util.List;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Problem;
import org.outrank.solver.Solver;
import org.outrank.solver.SolverOption;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;

/**
 * Outranking-based particle swarm optimisation for unrelated parallel machines, as published: Algorithms 1-4 and Eqs.
 * 11-22 of Rivera et al. 2022, doi 10.1016/j.engappai.2021.104556. {@link PublishedSwarm} gives its cost.
 */
public final class Opso implements Solver {
    @Override
    public String id() {
        return "opso";
    }

    @Override
    public String description() {
        return "O-PSO as published, for repeating the paper; it seldom gets far beyond its greedy start.";
    }

    @Override
    public List<SolverOption> options() {
        return SwarmOptions.ALL;
    }

    @Override
    public SolverResult solve(
            Problem problem, Preferences preferences, SolverSettings settings, SolverProgress progress) {
        requireSupport(problem);
        Guide guide = new OutrankingGuide(new Outranking(preferences));
        return new PublishedSwarm(problem, preferences, guide, settings, progress).search();
    }
}
