package org.outrank.solver.published;

import java.util.List;
import org.outrank.base.InputException;
import org.outrank.solver.SolverOption;
import org.outrank.solver.SolverSettings;

/**
 * The settings of the published swarm.
 *
 * @param fullGreedy the number of particles that start by Algorithm 1, the paper's n2
 * @param partialGreedy those that start by Algorithm 2, n3; the other n1 start at random
 */
public record SwarmOptions(
        int particles, long iterations, double mu, double c1, double c2, int fullGreedy, int partialGreedy) {
    private static final int MOST_PARTICLES = 20_000;
    private static final SolverOption PARTICLES =
            new SolverOption("particles", "Size of the swarm", 1000, 1, MOST_PARTICLES, true);
    private static final SolverOption ITERATIONS =
            new SolverOption("iterations", "Moves of the swarm; a limit replaces the default", 500, 0, 1e9, true);
    private static final SolverOption MU =
            new SolverOption("mu", "Chance that a bit of the last velocity is kept", 0.5, 0, 1, false);
    private static final SolverOption C1 =
            new SolverOption("c1", "Chance that a bit learnt from the personal best is kept", 0.5, 0, 1, false);
    private static final SolverOption C2 =
            new SolverOption("c2", "Chance that a bit learnt from the global best is kept", 0.5, 0, 1, false);
    private static final SolverOption N1 = part("n1", "Random starts");
    private static final SolverOption N2 = part("n2", "Starts greedy on all objectives");
    private static final SolverOption N3 = part("n3", "Starts greedy on one objective");

    public static final List<SolverOption> ALL = List.of(PARTICLES, ITERATIONS, MU, C1, C2, N1, N2, N3);

    static SwarmOptions in(SolverSettings settings) {
        double particles = PARTICLES.in(settings);
        double parts = N1.in(settings) + N2.in(settings) + N3.in(settings);
        if (parts == 0) {
            throw new InputException("Settings n1, n2 and n3 are all 0; make at least one of them greater.");
        }
        int fullGreedy = (int) Math.round(particles * N2.in(settings) / parts);
        int greedy = (int) Math.round(particles * (N2.in(settings) + N3.in(settings)) / parts);
        boolean runsToLimit = Budget.isLimited(settings) && !settings.options().containsKey(ITERATIONS.key());
        return new SwarmOptions(
                (int) particles,
                runsToLimit ? Long.MAX_VALUE : (long) ITERATIONS.in(settings),
                MU.in(settings),
                C1.in(settings),
                C2.in(settings),
                fullGreedy,
                greedy - fullGreedy);
    }

    private static SolverOption part(String key, String kind) {
        return new SolverOption(key, kind + ", in the ratio n1 : n2 : n3", 1, 0, MOST_PARTICLES, false);
    }
}
