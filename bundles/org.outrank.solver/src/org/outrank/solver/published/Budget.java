package org.outrank.solver.published;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.outrank.relations.Outranking;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;

/** What one search may spend and has spent, and its reports on that. Any thread may spend and ask for the time. */
public final class Budget {
    /** The rest of a time limit is left for the step under way and for ranking the result. */
    private static final double USABLE_SHARE = 0.96;

    private static final double SECONDS_BETWEEN_REPORTS = 0.1;

    private final long start = System.nanoTime();
    private final AtomicLong spent = new AtomicLong();
    private final Outranking outranking;
    private final SolverProgress progress;
    private final long mostEvaluations;
    private final double mostSeconds;
    private double nextReport;
    private double[] leader = {};

    public Budget(SolverSettings settings, Outranking outranking, SolverProgress progress) {
        this.outranking = outranking;
        this.progress = progress;
        mostEvaluations = settings.evaluations().orElse(Long.MAX_VALUE);
        mostSeconds = USABLE_SHARE * settings.timeLimit().orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether the settings say when to stop. */
    public static boolean isLimited(SolverSettings settings) {
        return settings.evaluations().isPresent() || settings.timeLimit().isPresent();
    }

    public void spend(int evaluations) {
        spent.addAndGet(evaluations);
    }

    /** As many of the wanted evaluations as the limit leaves. */
    public int affordable(int wanted) {
        return (int) Math.min(wanted, mostEvaluations - spent.get());
    }

    /** Whether the time is up or the user has cancelled. */
    public boolean isInterrupted() {
        return progress.isCancelled() || (Double.isFinite(mostSeconds) && seconds() >= mostSeconds);
    }

    public boolean isOver() {
        return affordable(1) == 0 || isInterrupted();
    }

    /**
     * Reports the progress and the best compromise of the values, unless it has just done so.
     *
     * @param ownFraction how far the search is by a stopping rule of its own
     */
    public void report(double ownFraction, Supplier<List<double[]>> values) {
        double seconds = seconds();
        if (seconds < nextReport) {
            return;
        }
        nextReport = seconds + SECONDS_BETWEEN_REPORTS;
        double fraction = Math.max(seconds / mostSeconds, (double) spent.get() / mostEvaluations);
        progress.report(Math.min(1, Math.max(ownFraction, fraction)), spent.get() + " schedules evaluated");
        List<double[]> members = values.get();
        announce(members.get(BestCompromise.of(outranking, members)[0]));
    }

    /** Ends the search with these assignments, evaluated afresh. */
    public SolverResult result(Problem problem, List<int[]> assignments) {
        List<Schedule> front = SolverResult.rankedFront(
                outranking, assignments.stream().map(problem::schedule).toList());
        announce(front.get(0).values());
        return new SolverResult(front, spent.get(), seconds(), progress.isCancelled());
    }

    private void announce(double[] values) {
        if (!Arrays.equals(values, leader)) {
            leader = values.clone();
            progress.leader(seconds(), spent.get(), leader);
        }
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }
}
