package org.outrank.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.outrank.api.OutrankException;
import org.outrank.api.SolverRun;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.goal.Shortfall;

/** A plug-in's search: counts its evaluations, holds it to the limits, and checks and keeps what it offers. */
final class CheckedRun implements SolverRun {
    private static final double SECONDS_BETWEEN_REPORTS = 0.1;

    private final ProblemView view;
    private final Outranking outranking;
    private final SolverSettings settings;
    private final SolverProgress progress;
    private final long started = System.nanoTime();
    private final List<Schedule> front = new ArrayList<>();
    private long evaluations;
    private double lastReport;

    /** Kept, since the plug-in may catch what its offer throws. */
    private @Nullable String flaw;

    CheckedRun(Problem problem, Preferences preferences, SolverSettings settings, SolverProgress progress) {
        view = new ProblemView(
                problem,
                preferences.plainCriteria().stream().map(Translation::outward).toList(),
                this::count);
        outranking = new Outranking(preferences);
        this.settings = settings;
        this.progress = progress;
    }

    @Override
    public org.outrank.api.Problem problem() {
        return view;
    }

    @Override
    public org.outrank.api.Preferences preferences() {
        return Translation.outward(outranking.preferences());
    }

    @Override
    public long seed() {
        return settings.seed();
    }

    @Override
    public boolean isLimited() {
        return settings.timeLimit().isPresent() || settings.evaluations().isPresent();
    }

    @Override
    public synchronized boolean isOver() {
        return flaw != null || (!front.isEmpty() && (progress.isCancelled() || spent() >= 1));
    }

    @Override
    public synchronized ScheduleView offer(int[][] sequences) {
        count();
        try {
            ScheduleView offered = view.show(view.schedule(sequences));
            requireSound(offered);
            keep(offered.schedule());
            return offered;
        } catch (InputException e) {
            flaw = "offered a schedule that cannot be used: " + e.getMessage();
            throw new OutrankException(flaw, e);
        }
    }

    /** What the plug-in has done wrong so far, or null. */
    synchronized @Nullable String flaw() {
        return flaw;
    }

    synchronized SolverResult result() {
        List<Schedule> ranked = front.isEmpty() ? List.of() : SolverResult.rankedFront(outranking, front);
        return new SolverResult(ranked, evaluations, seconds(), progress.isCancelled());
    }

    private void requireSound(ScheduleView offered) {
        List<String> broken = offered.violations();
        if (!broken.isEmpty()) {
            throw new InputException(broken.get(0) + ".");
        }
        // It would otherwise win every comparison by doing less.
        if (!view.problem().instance().day().with(Precedence.NONE).restricts()
                && offered.schedule().leftOut().length > 0) {
            throw new InputException(
                    "it leaves out " + Texts.list(offered.unassigned().keySet()) + ", though no rule is in the way.");
        }
    }

    private void keep(Schedule offered) {
        Problem problem = view.problem();
        int order = front.isEmpty() ? 0 : Shortfall.of(problem, offered).compareTo(Shortfall.of(problem, front.get(0)));
        if (order < 0) {
            front.clear();
        }
        double[] values = offered.values();
        if (order <= 0
                && front.stream()
                        .noneMatch(
                                s -> Tolerance.same(s.values(), values) || outranking.dominates(s.values(), values))) {
            front.removeIf(s -> outranking.dominates(values, s.values()));
            front.add(offered);
        }
    }

    private synchronized void count() {
        if (isOver()) {
            throw new CancellationException("The run is over");
        }
        evaluations++;
        if (seconds() - lastReport > SECONDS_BETWEEN_REPORTS) {
            lastReport = seconds();
            progress.report(Math.min(1, spent()), Texts.count(evaluations, "evaluation"));
        }
    }

    /** The share of the nearer limit that is used up. */
    private double spent() {
        return Math.max(
                seconds() / settings.timeLimit().orElse(Double.POSITIVE_INFINITY),
                (double) evaluations / settings.evaluations().orElse(Long.MAX_VALUE));
    }

    private double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }
}
