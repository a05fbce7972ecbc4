package org.outrank.ui.experiment;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Progress;
import org.outrank.experiment.Experiment;
import org.outrank.experiment.ExperimentFindings;
import org.outrank.experiment.ResultTable;
import org.outrank.ui.Background;
import org.outrank.ui.Errors;
import org.outrank.ui.SheetExport;
import org.outrank.ui.WidgetText;

/** Runs one experiment and shows what it found. Closing the view stops it, and it can be resumed. */
public final class ExperimentView extends ViewPart {
    private static final String HINT = "An experiment runs several solvers on the same instances and tests which does"
            + " better. Choose New to plan one, or Open to see or resume an earlier one.";
    private static final int BAR_STEPS = 1000;

    private final AtomicBoolean stopping = new AtomicBoolean();
    private Composite root;
    private Button create;
    private Button open;
    private Button resume;
    private Button stop;
    private Button export;
    private Button page;
    private ProgressBar bar;
    private Label status;
    private FindingsPanel panel;
    private @Nullable Shown shown;
    private boolean busy;

    private record Shown(Experiment experiment, ExperimentFindings findings) {
        static Shown in(Path folder) {
            Experiment experiment = Experiment.open(folder);
            return new Shown(experiment, experiment.findings());
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        root = parent;
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(parent);
        Composite buttons = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(false).spacing(5).applyTo(buttons);
        create = button(buttons, "New...", "Plan and start an experiment", this::plan);
        open = button(buttons, "Open...", "Show the experiment in a folder", this::chooseFolder);
        resume = button(
                buttons, "Resume", "Make the runs that are missing", () -> withShown(s -> start(s.experiment())));
        stop = button(buttons, "Stop", "Keep the finished runs, and resume later", () -> stopping.set(true));
        export = button(buttons, "Export...", "Save all tables as xlsx or CSV", () -> withShown(this::export));
        page = button(buttons, "Web Page", "Open all tables in a browser", () -> withShown(this::browse));
        bar = new ProgressBar(parent, SWT.SMOOTH);
        bar.setMaximum(BAR_STEPS);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(bar);
        status = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().span(2, 1).hint(200, SWT.DEFAULT).applyTo(status);
        panel = new FindingsPanel(parent);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(panel);
        parent.addDisposeListener(event -> stopping.set(true));
        show(null);
        LastExperiment.folder().ifPresent(this::restore);
    }

    @Override
    public void setFocus() {
        root.setFocus();
    }

    /** Opens the wizard, and runs what it plans. */
    void plan() {
        if (busy) {
            MessageDialog.openInformation(
                    root.getShell(),
                    ExperimentWizard.TITLE,
                    "An experiment is running. Wait for it, or stop it first.");
        } else {
            new WizardDialog(root.getShell(), new ExperimentWizard(this::start)).open();
        }
    }

    /** Gives way to whatever the user has begun meanwhile. A folder that has gone is no fault. */
    private void restore(Path folder) {
        Consumer<Shown> unlessInUse = last -> {
            if (!busy && shown == null) {
                show(last);
            }
        };
        Background.run("Open the last experiment", progress -> Shown.in(folder), unlessInUse, failure -> {});
    }

    private void chooseFolder() {
        DirectoryDialog dialog = new DirectoryDialog(root.getShell());
        dialog.setText("Open the folder of an experiment");
        dialog.setFilterPath(LastExperiment.folder().map(Path::toString).orElse(System.getProperty("user.home")));
        String folder = dialog.open();
        if (folder != null) {
            work("Open experiment", "Reading " + folder, progress -> Shown.in(Path.of(folder)));
        }
    }

    private void start(Experiment experiment) {
        LastExperiment.remember(experiment.folder());
        int cores = Runtime.getRuntime().availableProcessors();
        work(ExperimentWizard.TITLE, "Starting", progress -> new Shown(experiment, experiment.run(cores, progress)));
    }

    private void work(String name, String firstStatus, Function<Progress, Shown> work) {
        busy = true;
        stopping.set(false);
        panel.show(Optional.empty());
        bar.setSelection(0);
        update(firstStatus);
        Display display = root.getDisplay();
        Background.run(name, progress -> work.apply(new Relay(progress, display)), this::show, failure -> {
            show(shown);
            Errors.show(name, failure);
        });
    }

    private void show(@Nullable Shown next) {
        if (!root.isDisposed()) {
            shown = next;
            busy = false;
            withShown(current -> LastExperiment.remember(current.experiment().folder()));
            panel.show(Optional.ofNullable(next).map(Shown::findings));
            update(
                    next == null
                            ? HINT
                            : next.findings().heading() + " Kept in "
                                    + next.experiment().folder());
        }
    }

    private void update(String text) {
        Optional<ExperimentFindings> findings =
                Optional.ofNullable(shown).filter(s -> !busy).map(Shown::findings);
        create.setEnabled(!busy);
        open.setEnabled(!busy);
        resume.setEnabled(findings.filter(f -> !f.isComplete()).isPresent());
        stop.setEnabled(busy);
        page.setEnabled(findings.filter(f -> f.runCount() > 0).isPresent());
        export.setEnabled(page.getEnabled());
        bar.setVisible(busy);
        status.setText(WidgetText.literal(text));
        root.layout();
    }

    private void withShown(Consumer<Shown> action) {
        Optional.ofNullable(shown).ifPresent(action);
    }

    private void export(Shown current) {
        SheetExport.ask(
                root.getShell(),
                current.findings().tables().stream().map(ResultTable::sheet).toList());
    }

    /** After a kill the page on the disk is older than the runs, so it is written first. */
    private void browse(Shown current) {
        Background.run(
                "Write the experiment's tables",
                progress -> current.experiment().publish(current.findings()),
                file -> {
                    if (!Program.launch(file.toString()) && !root.isDisposed()) {
                        update("No browser was found. The page is " + file);
                    }
                });
    }

    private static Button button(Composite parent, String text, String tip, Runnable action) {
        return WidgetFactory.button(SWT.PUSH)
                .text(text)
                .tooltip(tip)
                .onSelect(event -> action.run())
                .create(parent);
    }

    /** Shows a job's progress in the view as well, and lets the view stop it. */
    private final class Relay implements Progress {
        private final Progress job;
        private final Display display;

        Relay(Progress job, Display display) {
            this.job = job;
            this.display = display;
        }

        @Override
        public void report(double fraction, String message) {
            job.report(fraction, message);
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!bar.isDisposed()) {
                        bar.setSelection((int) (fraction * BAR_STEPS));
                        status.setText(WidgetText.literal(message));
                    }
                });
            }
        }

        @Override
        public boolean isCancelled() {
            return stopping.get() || job.isCancelled();
        }
    }
}
