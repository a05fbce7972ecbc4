package org.outrank.solver.plus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Problem;
import org.outrank.solver.GoalSolvers;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Tuning;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.EvaluationCounter;
import org.outrank.solver.goal.GoalSolver;
import org.outrank.solver.goal.Solution;

/**
 * One run of the swarm. The particles fly side by side but land in turn: each hands in its finds, looks at the elite
 * and takes off again. Neither the threads nor the limits have a say in what a particle does, so any run is the
 * beginning of every longer run with its seed.
 */
final class Swarm {
    private static final double SECONDS_BETWEEN_REPORTS = 0.1;

    private record RunningRound(Particle particle, CompletableFuture<SearchRound> round) {}

    private final SolverSettings settings;
    private final SolverProgress progress;
    private final Deadline deadline;
    private final StopRule stopRule;
    private final Elite elite;
    private final Costs costs;
    private final GoalSolver solver;
    private final ObjectiveScale scale;
    private final Outranking outranking;
    private final Queue<RunningRound> running = new ArrayDeque<>();
    private long evaluations;
    private double[] announced = {};
    private double reportDue;

    Swarm(Problem problem, Preferences preferences, SolverSettings settings, SolverProgress progress) {
        this.settings = settings;
        this.progress = progress;
        deadline = new Deadline(settings, progress);
        costs = Costs.of(problem, preferences);
        solver = GoalSolvers.of(costs, OpsoPlus.ASSERT.in(settings) > 0);
        List<Solution> extremes = new ArrayList<>();
        for (int k = 0; k < costs.size(); k++) {
            extremes.add(solver.extreme(k));
        }
        scale = new ObjectiveScale(preferences, costs, extremes);
        List<Solution> starts = new ArrayList<>(solver.greedy(scale.rates()));
        starts.addAll(extremes);
        evaluations = Math.min(starts.size(), left());
        outranking = new Outranking(preferences);
        elite = new Elite(outranking, scale, starts.subList(0, (int) evaluations));
        stopRule = new StopRule(costs, outranking, settings, scale, deadline);
    }

    SolverResult run() {
        int most = (int) OpsoPlus.ALTERNATIVES.in(settings);

        SplittableRandom random = new SplittableRandom(settings.seed());
        Queue<Particle> resting = new ArrayDeque<>();
        while (resting.size() < Tuning.Rounds.PARTICLES) {
            GoalSampler sampler = new GoalSampler(costs, outranking, scale, random.split());
            resting.add(new Particle(sampler, elite.leader(), solver));
        }
        ExecutorService threads = Executors.newFixedThreadPool(Math.min(settings.threads(), Tuning.Rounds.PARTICLES));
        // On one thread, each round waits for the caller to make it just before it is collected.
        Queue<Runnable> waiting = new ArrayDeque<>();
        Executor executor = settings.threads() == 1 ? waiting::add : threads;
        try {
            announce();
            do {
                while (running.size()
                        < Math.min(
                                Math.min(Tuning.Rounds.PARTICLES, solver.parallelGoals()),
                                Tuning.Rounds.FIRST_RUNNING + evaluations / Tuning.Rounds.EVALUATIONS_PER_RUNNING)) {
                    launch(resting.remove(), executor);
                }
                resting.add(running.element().particle());
                if (!waiting.isEmpty()) {
                    waiting.remove().run();
                }
            } while (collect(running.remove().round().join()) && !stopRule.isMet(elite, evaluations));
        } finally {
            deadline.expire();
            threads.shutdownNow();
        }
        Elite.Selection selection = elite.alternatives(most);
        return new SolverResult(
                selection.schedules(), evaluations, deadline.seconds(), progress.isCancelled(), selection.withheld());
    }

    private void launch(Particle particle, Executor threads) {
        EliteSnapshot guides = elite.guides();
        EvaluationCounter meter = new EvaluationCounter(left(), deadline);
        SearchPhase phase =
                SearchPhase.after(evaluations, costs.problem().instance().taskCount());
        running.add(new RunningRound(
                particle, CompletableFuture.supplyAsync(() -> particle.search(guides, phase, meter), threads)));
    }

    /** Tells whether the round was whole. Those behind a broken one are dropped, as under an evaluation limit. */
    private boolean collect(SearchRound round) {
        long counted = Math.min(round.log.meter().used(), left());
        if (counted > 0) {
            round.report(elite, counted);
            evaluations += counted;
            elite.rank();
            announce();
        }
        return !round.log.meter().isStopped() && left() > 0;
    }

    private void announce() {
        double[] values = elite.leader().values();
        double seconds = deadline.seconds();
        if (announced.length == 0 || !Tolerance.same(values, announced)) {
            announced = values;
            progress.leader(seconds, evaluations, values);
        }
        if (seconds >= reportDue) {
            reportDue = seconds + Math.min(seconds / 4, SECONDS_BETWEEN_REPORTS);
            double share = Math.max(deadline.share(), stopRule.share(evaluations));
            progress.report(Math.min(1, share), "Searching: " + Texts.number(evaluations) + " evaluations");
        }
    }

    private long left() {
        return settings.evaluations().orElse(Long.MAX_VALUE) - evaluations;
    }
}
