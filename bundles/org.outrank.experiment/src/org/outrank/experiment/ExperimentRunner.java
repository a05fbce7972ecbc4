package org.outrank.experiment;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.experiment.ExperimentPlan.Run;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.Solvers;

/** Does the runs that a folder lacks, one to a thread, and stores each as it ends. */
final class ExperimentRunner {
    private final ExperimentPlan plan;
    private final RunStore store;
    private final Progress progress;
    private final Queue<Run> waiting;
    private final TimeRemaining forecast;
    private volatile boolean failed;

    ExperimentRunner(ExperimentPlan plan, RunStore store, List<Run> missing, Progress progress) {
        this.plan = plan;
        this.store = store;
        this.progress = progress;
        waiting = new ConcurrentLinkedQueue<>(missing);
        forecast = new TimeRemaining(plan, missing);
    }

    /** Returns when all are done or, after cancelling, when those under way have been dropped. */
    void run(int threads) {
        long start = System.nanoTime();
        progress.report(forecast.fraction(), forecast.message(0));
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(() -> work(start), pool))
                            .limit(Math.min(threads, waiting.size()))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof InputException cause ? cause : e;
        } finally {
            pool.shutdown();
        }
    }

    private void work(long start) {
        try {
            for (Run run = waiting.poll(); run != null && !isStopped(); run = waiting.poll()) {
                if (search(run)) {
                    synchronized (forecast) {
                        forecast.done(run);
                        progress.report(forecast.fraction(), forecast.message((System.nanoTime() - start) / 1e9));
                    }
                }
            }
        } catch (RuntimeException | Error e) {
            failed = true;
            throw e;
        }
    }

    /** A cancelled run has had less than its limit, so it is not stored. */
    private boolean search(Run run) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long before = clock.getCurrentThreadCpuTime();
        SolverResult result = Solvers.named(run.solver())
                .solve(run.subject().problem(), run.subject().preferences(), plan.settingsOf(run), new Quiet());
        double cpuSeconds = (clock.getCurrentThreadCpuTime() - before) / 1e9;
        if (!result.cancelled()) {
            List<double[]> values =
                    result.schedules().stream().map(Schedule::values).toList();
            store.write(run, new RunResult(values, result.evaluations(), result.seconds(), cpuSeconds));
        }
        return !result.cancelled();
    }

    private boolean isStopped() {
        return failed || progress.isCancelled();
    }

    private final class Quiet implements SolverProgress {
        @Override
        public void report(double fraction, String message) {
            // The experiment reports whole runs.
        }

        @Override
        public boolean isCancelled() {
            return isStopped();
        }
    }
}
