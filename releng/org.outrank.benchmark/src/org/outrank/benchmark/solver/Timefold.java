package org.outrank.benchmark.solver;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Timefold with its default phases (construction, then late acceptance over changes and swaps) and an incremental score.
 * The open edition searches on one thread, so each core gets a solver with a seed of its own. Timefold needs it public.
 */
public final class Timefold implements IncrementalScoreCalculator<TimefoldSolution, HardMediumSoftLongScore> {
    private @Nullable RunningScore running;

    /** Building the solvers is not timed. */
    static Trace solve(Target target, double seconds, int cores) {
        List<Solver<TimefoldSolution>> solvers = LongStream.range(0, cores)
                .mapToObj(seed -> SolverFactory.<TimefoldSolution>create(new SolverConfig()
                                .withSolutionClass(TimefoldSolution.class)
                                .withEntityClasses(TimefoldSolution.Task.class)
                                .withScoreDirectorFactory(new ScoreDirectorFactoryConfig()
                                        .withIncrementalScoreCalculatorClass(Timefold.class))
                                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                                .withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()))
                                .withRandomSeed(seed)
                                .withTerminationSpentLimit(Duration.ofMillis((long) (1000 * seconds))))
                        .buildSolver())
                .toList();
        Trace trace = new Trace(target);
        solvers.stream()
                .map(solver ->
                        CompletableFuture.runAsync(() -> run(solver, target, trace), work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
        return trace;
    }

    private static void run(Solver<TimefoldSolution> solver, Target target, Trace trace) {
        solver.addEventListener(event -> {
            if (event.isNewBestSolutionInitialized() && event.getNewBestScore().isFeasible()) {
                trace.add(event.getNewBestSolution().machineOf());
            }
        });
        solver.solve(TimefoldSolution.of(target));
    }

    @Override
    public void resetWorkingSolution(TimefoldSolution plan) {
        running = new RunningScore(Objects.requireNonNull(plan.target));
        plan.tasks.forEach(task -> count(task, 1));
    }

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {
        count(entity, 1);
    }

    @Override
    public void beforeVariableChanged(Object entity, String variable) {
        count(entity, -1);
    }

    @Override
    public void afterVariableChanged(Object entity, String variable) {
        count(entity, 1);
    }

    @Override
    public void beforeEntityRemoved(Object entity) {
        count(entity, -1);
    }

    @Override
    public void afterEntityRemoved(Object entity) {}

    @Override
    public HardMediumSoftLongScore calculateScore() {
        return Objects.requireNonNull(running).score();
    }

    private void count(Object entity, int sign) {
        if (entity instanceof TimefoldSolution.Task task && task.machine != null) {
            Objects.requireNonNull(running).count(task.index, task.machine, sign);
        }
    }
}
