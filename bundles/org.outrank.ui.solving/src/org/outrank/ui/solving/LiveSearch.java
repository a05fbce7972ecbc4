package org.outrank.ui.solving;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Progress;
import org.outrank.graph.Notation;
import org.outrank.solver.SolverProgress;
import org.outrank.study.OpenStudy;
import org.outrank.study.graph.Graphs;
import org.outrank.study.solving.PendingRun;
import org.outrank.study.solving.Runs;
import org.outrank.study.solving.SolveResult;
import org.outrank.ui.Background;
import org.outrank.ui.Errors;
import org.outrank.ui.Focus;
import org.outrank.ui.Views;
import org.outrank.ui.editor.StudyEditor;
import org.outrank.ui.editor.StudyEditors;

/** A launch as a job, with the trace that the Search view draws. The solver writes the trace and the UI reads it. */
final class LiveSearch implements SolverProgress {
    /** The best compromise from this moment on. */
    record Step(double seconds, double[] values) {}

    private static @Nullable LiveSearch latest;

    private final OpenStudy study;
    private final PendingRun pending;
    private final List<Step> steps = new CopyOnWriteArrayList<>();
    private final long startNanos = System.nanoTime();
    private final Consumer<Focus.Change> closeWatch =
            change -> Display.getCurrent().asyncExec(this::stopIfClosed);
    private volatile Progress job = Progress.NONE;
    private volatile double fraction;
    private volatile String message = "Starting";
    private volatile boolean stopped;
    private boolean running = true;
    private double seconds;

    private LiveSearch(OpenStudy study, PendingRun pending) {
        this.study = study;
        this.pending = pending;
    }

    static void start(OpenStudy study, PendingRun pending) {
        LiveSearch search = new LiveSearch(study, pending);
        latest = search;
        Focus.get().addListener(search.closeWatch);
        Background.run("Solving", search::execute, search::finish, search::fail);
        Views.show(Views.SEARCH);
        SearchView.watch();
    }

    static Optional<LiveSearch> latestOf(OpenStudy study) {
        return Optional.ofNullable(latest).filter(search -> search.study == study);
    }

    List<Notation> notations() {
        return Graphs.notations(
                pending.launch().problem(), pending.launch().preferences().plainCriteria());
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    double seconds() {
        return running ? (System.nanoTime() - startNanos) / 1e9 : seconds;
    }

    double fraction() {
        return running ? fraction : 1;
    }

    String message() {
        return message;
    }

    boolean isRunning() {
        return running;
    }

    void stop() {
        stopped = true;
    }

    @Override
    public void report(double newFraction, String newMessage) {
        fraction = newFraction;
        message = newMessage;
        job.report(newFraction, newMessage);
    }

    @Override
    public boolean isCancelled() {
        return stopped || job.isCancelled();
    }

    @Override
    public void leader(double atSeconds, long evaluations, double[] values) {
        steps.add(new Step(atSeconds, values));
    }

    private SolveResult execute(Progress progress) {
        job = progress;
        return pending.launch().execute(this);
    }

    private void stopIfClosed() {
        if (StudyEditors.all().stream()
                .noneMatch(shown -> shown.getEditor(false) instanceof StudyEditor editor
                        && editor.study().equals(Optional.of(study)))) {
            stop();
        }
    }

    private void finish(SolveResult outcome) {
        Focus.get().removeListener(closeWatch);
        running = false;
        seconds = outcome.pooling().result().seconds();
        message = outcome.pooling().result().cancelled() ? "Stopped; the best so far is kept" : "Finished";
        boolean stored =
                Errors.attempt("Solve", () -> study.edit("Solve", () -> pending.store(study.study(), outcome)));
        if (stored && Focus.get().study().filter(study::equals).isPresent()) {
            Focus.get().setRun(Runs.newest(study.study()));
            Views.show(Views.GRAPH);
            Views.show(Views.RESULTS);
        }
    }

    private void fail(Throwable failure) {
        Focus.get().removeListener(closeWatch);
        seconds = seconds();
        running = false;
        message = "Failed";
        Errors.show("Solve", failure);
    }
}
