package org.outrank.solver.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Problem;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;

/**
 * The main loop of O-PSO, Algorithm 4 of Rivera et al. 2022, with the choice of the best left to a {@link Guide}. An
 * iteration takes time linear in particles x (tasks + machines) x objectives, and the guide's. Each particle draws from
 * a random stream of its own, so the number of threads does not change the result.
 */
public final class PublishedSwarm {
    /** With fewer elements to move in an iteration, waking a thread costs more than it saves. */
    private static final int ELEMENTS_A_THREAD = 50_000;

    private static final int PARTICLES_A_BATCH = 32;

    private final Problem problem;
    private final Guide guide;
    private final SwarmOptions options;
    private final Budget budget;
    private final SplittableRandom random;
    private final List<Tools> tools;

    private record Tools(InitialPositions starts, Motion motion, Evaluator evaluator) {}

    private record Particle(Position position, Position best, long[] velocity, SplittableRandom random) {}

    public PublishedSwarm(
            Problem problem, Preferences preferences, Guide guide, SolverSettings settings, SolverProgress progress) {
        this.problem = problem;
        this.guide = guide;
        budget = new Budget(settings, new Outranking(preferences), progress);
        random = new SplittableRandom(settings.seed());
        SwarmOptions chosen = SwarmOptions.in(settings);
        options = chosen;
        int length = problem.instance().taskCount() + problem.instance().machineCount() - 1;
        long elements = (long) chosen.particles() * length;
        if (2 * Integer.BYTES * elements > Runtime.getRuntime().maxMemory() / 2) {
            throw new InputException(
                    chosen.particles() + " particles do not fit into memory with this instance; choose fewer.");
        }
        tools = Stream.generate(() -> new Tools(
                        new InitialPositions(problem, preferences),
                        new Motion(length, chosen.mu(), chosen.c1(), chosen.c2()),
                        new Evaluator(problem)))
                .limit(Math.min(settings.threads(), Math.max(1, elements / ELEMENTS_A_THREAD)))
                .toList();
    }

    /** Searches, and returns the last elite. */
    public SolverResult search() {
        try (WorkerPool<Tools> workers = new WorkerPool<>(tools, budget)) {
            List<Particle> particles = start(workers);
            List<Position> cloud = particles.stream().map(Particle::position).toList();
            updateElite(cloud);
            for (long iteration = 0; iteration < options.iterations() && !budget.isOver(); iteration++) {
                List<Position> elite = guide.elite();
                budget.report(
                        (double) iteration / options.iterations(),
                        () -> elite.stream().map(Position::values).toList());
                Position globalBest = elite.get(random.nextInt(elite.size()));
                // A search that is cut short must end as one that was limited to the same count of evaluations.
                if (workers.evaluate(
                        0, cloud.size(), PARTICLES_A_BATCH, (own, i) -> fly(own, particles.get(i), globalBest))) {
                    updateElite(cloud);
                }
            }
        }
        int tasks = problem.instance().taskCount();
        return budget.result(
                problem,
                guide.elite().stream().map(member -> member.machineOf(tasks)).toList());
    }

    /** The first particle is made whatever the budget says, so that there is an answer. */
    private List<Particle> start(WorkerPool<Tools> workers) {
        List<SplittableRandom> streams =
                Stream.generate(random::split).limit(options.particles()).toList();
        Particle[] particles = new Particle[streams.size()];
        particles[0] = create(tools.get(0), 0, streams.get(0));
        budget.spend(1);
        workers.evaluate(1, particles.length, 1, (own, i) -> particles[i] = create(own, i, streams.get(i)));
        return Arrays.stream(particles).filter(Objects::nonNull).toList();
    }

    /** The greedy starts come first, as a small budget may not reach the others. */
    private Particle create(Tools own, int index, SplittableRandom stream) {
        int[] sequence;
        if (index < options.fullGreedy()) {
            sequence = own.starts().fullGreedy(guide.greedyWeights(stream), stream);
        } else if (index < options.fullGreedy() + options.partialGreedy()) {
            sequence = own.starts().partialGreedy(index % problem.objectives().size(), stream);
        } else {
            sequence = own.starts().atRandom(stream);
        }
        Position position = own.evaluator().evaluated(sequence, stream);
        return new Particle(position, position.copy(), own.motion().rest(), stream);
    }

    private void fly(Tools own, Particle particle, Position globalBest) {
        Position position = particle.position();
        Position best = particle.best();
        long[] velocity = particle.velocity();
        own.motion()
                .accelerate(velocity, position.sequence(), best.sequence(), globalBest.sequence(), particle.random());
        own.motion().move(position.sequence(), velocity, particle.random());
        own.evaluator().evaluate(position, particle.random());
        if (!guide.keeps(best.values(), position.values())) {
            best.copyFrom(position);
        }
    }

    /** Lines 13 to 15: the choice of the elite, and Algorithm 3. */
    private void updateElite(List<Position> cloud) {
        guide.admit(cloud);
        Tools own = tools.get(0);
        List<Position> elite = guide.elite();
        List<Position> copies = new ArrayList<>();
        while (copies.size() < elite.size() && !budget.isOver()) {
            int[] swapped = own.motion().swapped(elite.get(copies.size()).sequence(), random);
            copies.add(own.evaluator().evaluated(swapped, random));
            budget.spend(1);
        }
        if (!copies.isEmpty()) {
            guide.admit(copies);
        }
    }
}
