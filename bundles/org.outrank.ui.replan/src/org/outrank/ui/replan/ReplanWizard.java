package org.outrank.ui.replan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.study.OpenStudy;
import org.outrank.study.plans.Replanning;
import org.outrank.ui.Errors;
import org.outrank.ui.Focus;
import org.outrank.ui.Views;

/** From a plan to its repair. The study changes only on Finish, in one step that can be undone. */
final class ReplanWizard extends Wizard {
    private static final int WIDTH = 1180;
    private static final int HEIGHT = 470;

    private final OpenStudy open;
    private final LadderPage ladder;

    private ReplanWizard(OpenStudy open, String title, LadderPage ladder) {
        this.open = open;
        this.ladder = ladder;
        setWindowTitle(title);
        setNeedsProgressMonitor(true);
    }

    static void replan(Shell shell, OpenStudy open, Optional<ScheduleEntry> plan) {
        EventsPage events = new EventsPage(open, plan);
        ReplanWizard wizard = new ReplanWizard(open, "Re-plan", new LadderPage(events::replanning, events::disruption));
        wizard.addPage(events);
        wizard.open(shell);
    }

    /** A repair without events: it keeps the pins, mends broken rules, and offers what further moves would gain. */
    static void improve(Shell shell, OpenStudy open, ScheduleEntry plan) {
        Replanning replanning = Replanning.of(plan);
        Disruption day =
                replanning.disrupt(replanning.problem().instance().day().now(), List.of());
        new ReplanWizard(open, "Improve", new LadderPage(() -> replanning, () -> day)).open(shell);
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == ladder && ladder.isPageComplete();
    }

    @Override
    public boolean performFinish() {
        List<Run> added = new ArrayList<>();
        Errors.attempt(
                getWindowTitle(), () -> open.edit(getWindowTitle(), () -> added.add(ladder.store(open.study()))));
        added.forEach(Focus.get()::setRun);
        return !added.isEmpty();
    }

    private void open(Shell shell) {
        addPage(ladder);
        WizardDialog dialog = new WizardDialog(shell, this);
        dialog.setPageSize(Math.min(WIDTH, shell.getMonitor().getClientArea().width - 60), HEIGHT);
        dialog.setHelpAvailable(false);
        if (dialog.open() == Window.OK) {
            Views.show(Views.GANTT);
        }
    }
}
