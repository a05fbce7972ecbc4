package org.outrank.solver.baselines;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Problem;
import org.outrank.solver.Solver;
import org.outrank.solver.SolverOption;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.published.FastRandom;
import org.outrank.solver.published.Guide;
import org.outrank.solver.published.Position;
import org.outrank.solver.published.PublishedSwarm;
import org.outrank.solver.published.SwarmOptions;

/**
 * The swarm of O-PSO with Pareto dominance in place of outranking, and a bounded archive in place of the elite. It
 * reconstructs the EDPSO of Wang et al. 2018 from section 3 of Rivera et al. 2022, which says that O-PSO is EDPSO with
 * preferences added. {@link PublishedSwarm} gives its cost.
 */
public final class Edpso implements Solver {
    @Override
    public String id() {
        return "edpso";
    }

    @Override
    public String description() {
        return "A baseline: the published swarm led by Pareto dominance, which looks for the whole front.";
    }

    @Override
    public List<SolverOption> options() {
        return Stream.concat(SwarmOptions.ALL.stream(), Stream.of(Front.CAPACITY))
                .toList();
    }

    @Override
    public SolverResult solve(
            Problem problem, Preferences preferences, SolverSettings settings, SolverProgress progress) {
        requireSupport(problem);
        Outranking outranking = new Outranking(preferences);
        Guide guide = new ParetoGuide(outranking, new Front<>(outranking, (int) Front.CAPACITY.in(settings)));
        return new PublishedSwarm(problem, preferences, guide, settings, progress).search();
    }

    private record ParetoGuide(Outranking outranking, Front<Position> archive) implements Guide {
        @Override
        public void admit(List<Position> candidates) {
            candidates.forEach(candidate -> archive.offer(candidate.values(), 0, candidate::copy));
            archive.trim();
        }

        @Override
        public List<Position> elite() {
            return archive.items();
        }

        @Override
        public boolean keeps(double[] personalBest, double[] current) {
            return outranking.dominates(personalBest, current);
        }

        /** Random weights spread the greedy starts along the front. */
        @Override
        public double[] greedyWeights(SplittableRandom random) {
            return FastRandom.weights(outranking.preferences().size(), random);
        }
    }
}
