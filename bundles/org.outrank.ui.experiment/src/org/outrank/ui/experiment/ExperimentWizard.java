package org.outrank.ui.experiment;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.experiment.Case;
import org.outrank.experiment.Experiment;
import org.outrank.experiment.ExperimentPlan;
import org.outrank.solver.SolverSettings;
import org.outrank.ui.Errors;
import org.outrank.ui.WidgetText;

/** Plans an experiment and prepares its folder. It stays open if that fails, so that the choices are not lost. */
final class ExperimentWizard extends Wizard {
    static final String TITLE = "Compare Solvers";

    private static final int MOST_NOTICES = 6;

    private final ExperimentInstancesPage instances = new ExperimentInstancesPage();
    private final ExperimentRunsPage runs = new ExperimentRunsPage();
    private final Consumer<Experiment> whenPrepared;

    ExperimentWizard(Consumer<Experiment> whenPrepared) {
        this.whenPrepared = whenPrepared;
        setWindowTitle(TITLE);
        setNeedsProgressMonitor(true);
    }

    /** Shows on the page what the reading of its fields objects to. */
    static void check(WizardPage page, Runnable reading) {
        try {
            reading.run();
            page.setMessage(null);
            page.setPageComplete(true);
        } catch (InputException e) {
            page.setMessage(WidgetText.literal(e.getMessage()), IMessageProvider.WARNING);
            page.setPageComplete(false);
        }
    }

    @Override
    public void addPages() {
        addPage(instances);
        addPage(runs);
    }

    /** Finishing writes a folder, which the user should have seen. */
    @Override
    public boolean canFinish() {
        return super.canFinish() && getContainer().getCurrentPage() == runs;
    }

    @Override
    public boolean performFinish() {
        List<String> notices = new ArrayList<>();
        Supplier<List<Case>> cases = instances.cases(Notices.asText(notices::add));
        List<String> solvers = runs.solvers();
        int seeds = runs.seeds();
        SolverSettings settings = runs.settings();
        Path folder = runs.folder();
        AtomicReference<Experiment> prepared = new AtomicReference<>();
        try {
            getContainer().run(true, false, monitor -> {
                monitor.beginTask("Reading the instances", IProgressMonitor.UNKNOWN);
                prepared.set(Experiment.prepare(folder, new ExperimentPlan(cases.get(), solvers, seeds, settings)));
            });
        } catch (InvocationTargetException e) {
            Errors.show(TITLE, e.getTargetException());
            return false;
        } catch (InterruptedException e) {
            return false;
        }
        if (!notices.isEmpty() && !MessageDialog.openConfirm(getShell(), TITLE, asQuestion(notices))) {
            return false;
        }
        whenPrepared.accept(prepared.get());
        return true;
    }

    private static String asQuestion(List<String> notices) {
        String shown = String.join("\n", notices.subList(0, Math.min(notices.size(), MOST_NOTICES)));
        String rest = notices.size() > MOST_NOTICES ? "\nand " + (notices.size() - MOST_NOTICES) + " more" : "";
        return WidgetText.literal(shown + rest) + "\n\nStart the experiment?";
    }
}
