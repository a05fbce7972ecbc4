package org.outrank.solver.plus;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Problem;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;

/**
 * One run of the swarm, in rounds. In a round each particle makes a set number of evaluations, seeing only the elite
 * as it was, and then their finds are merged in a fixed order. Neither the threads nor the limits have a say in what a
 * particle does, so any run is the beginning of every longer run with its seed.
 */
final class Swarm {
    private static final int PARTICLES = 8;
    private static final int SHORTEST_SPAN = 400;
    private static final int LONGEST_SPAN = (int) Tune.of("span", 8000);
    /** A round adds about this share to the evaluations so far. */
    private static final double GROWTH = Tune.of("growth", 0.08);

    private final SolverSettings settings;
    private final SolverProgress progress;
    private final Deadline deadline;
    private final StopRule stopRule;
    private final Elite elite;
    private final List<Particle> particles = new ArrayList<>();
    private final int tasks;
    private long evaluations;
    private double[] announced = {};

    Swarm(Problem problem, Preferences preferences, SolverSettings settings, SolverProgress progress) {
        this.settings = settings;
        this.progress = progress;
        deadline = new Deadline(settings, progress);
        tasks = problem.instance().taskCount();
        Goals goals = new Goals(problem, preferences);
        Meter meter = new Meter(left(), deadline);
        List<Find> starts = Starts.of(goals, preferences, meter);
        evaluations = Math.max(1, meter.used());
        Outranking outranking = new Outranking(preferences);
        Yardstick yardstick = new Yardstick(preferences, goals, starts);
        elite = new Elite(outranking, yardstick, starts);
        stopRule = new StopRule(problem.instance(), settings, yardstick, elite.leader());
        Aim.Source aims = new Aim.Source(goals, preferences, yardstick);
        SplittableRandom random = new SplittableRandom(settings.seed());
        boolean audited = OpsoPlus.ASSERT.in(settings) > 0;
        for (int i = 0; i < PARTICLES; i++) {
            particles.add(new Particle(aims, outranking, starts.get(0), random.split(), new Audit(audited)));
        }
    }

    SolverResult run() {
        int most = (int) OpsoPlus.ALTERNATIVES.in(settings);
        ExecutorService threads = Executors.newFixedThreadPool(Math.min(settings.threads(), PARTICLES));
        try {
            announce();
            while (!stopRule.isMet(evaluations) && !deadline.getAsBoolean()) {
                round(threads);
                announce();
            }
        } finally {
            threads.shutdown();
        }
        return new SolverResult(elite.alternatives(most), evaluations, deadline.seconds(), progress.isCancelled());
    }

    private void round(ExecutorService threads) {
        int span = (int) Math.min(LONGEST_SPAN, SHORTEST_SPAN + evaluations * GROWTH / PARTICLES) + tasks / 2;
        double scouting = 0.1 + 0.8 / (1 + evaluations / (20.0 * (SHORTEST_SPAN + tasks)));
        List<Meter> meters = new ArrayList<>();
        List<CompletableFuture<Void>> flights = new ArrayList<>();
        long left = left();
        for (int i = 0; i < PARTICLES && left > 0; i++, left -= span) {
            Particle particle = particles.get(i);
            Meter meter = new Meter(Math.min(span, left), deadline);
            meters.add(meter);
            flights.add(CompletableFuture.runAsync(() -> particle.fly(elite, meter, span, scouting), threads));
        }
        CompletableFuture.allOf(flights.toArray(CompletableFuture<?>[]::new)).join();
        double before = deadline.seconds();
        merge(meters);
        deadline.reserve(2 * (deadline.seconds() - before));
    }

    /** What comes after an interrupted particle is dropped, as it would not be there under an evaluation limit. */
    private void merge(List<Meter> meters) {
        List<Find> finds = new ArrayList<>();
        for (int i = 0; i < meters.size(); i++) {
            evaluations += meters.get(i).used();
            finds.addAll(particles.get(i).finds());
            for (Particle.Effort effort : particles.get(i).efforts()) {
                effort.anchor().scrutiny += effort.evaluations();
            }
            if (meters.get(i).wasInterrupted()) {
                break;
            }
        }
        finds.forEach(elite::offer);
        elite.rank(evaluations);
        stopRule.note(elite.leader(), evaluations);
    }

    private void announce() {
        double[] values = elite.leader().values();
        if (announced.length == 0 || !Tolerance.same(values, announced)) {
            announced = values;
            progress.leader(deadline.seconds(), evaluations, values);
        }
        double share = Math.max(deadline.share(), stopRule.share(evaluations));
        progress.report(Math.min(1, share), "Searching: " + Texts.number(evaluations) + " evaluations");
    }

    private long left() {
        return settings.evaluations().orElse(Long.MAX_VALUE) - evaluations;
    }
}
