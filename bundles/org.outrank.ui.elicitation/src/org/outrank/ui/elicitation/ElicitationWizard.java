package org.outrank.ui.elicitation;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.outrank.study.OpenStudy;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.ui.Commands;
import org.outrank.ui.Errors;

/** Leads from schedules through comparisons to a named parameter set, and on to Decide. Answers enter the study as they are given. */
final class ElicitationWizard extends Wizard {
    static final String TITLE = "Elicit Preferences";

    /** The page that is shown first. */
    enum Start {
        SCHEDULES,
        REVIEW
    }

    private final Start start;
    private final SchedulesPage schedules;
    private final ComparePage compare;
    private final LimitsPage limits;
    private final InferenceReviewPage review;

    ElicitationWizard(OpenStudy open, Start start) {
        this.start = start;
        schedules = new SchedulesPage(open);
        Supplier<StudyInferenceInput> sitting = () -> StudyInferenceInput.about(open.study(), schedules.chosen());
        compare = new ComparePage(open, schedules);
        limits = new LimitsPage(open, sitting);
        review = new InferenceReviewPage(open, sitting, start == Start.SCHEDULES);
        setWindowTitle(TITLE);
        setNeedsProgressMonitor(true);
    }

    void open(Shell shell) {
        WizardDialog dialog = new WizardDialog(shell, this) {
            @Override
            protected void createButtonsForButtonBar(Composite parent) {
                super.createButtonsForButtonBar(parent);
                Button close = getButton(IDialogConstants.CANCEL_ID);
                close.setText("Close");
                close.setToolTipText("The answers stay in the study");
            }

            @Override
            protected Point getInitialSize() {
                Rectangle screen = getShell().getMonitor().getClientArea();
                return new Point(Math.min(980, screen.width), Math.min(760, screen.height - 30));
            }
        };
        dialog.setHelpAvailable(false);
        if (dialog.open() == Window.OK && review.wantsToDecide()) {
            Commands.run("decide");
        }
    }

    @Override
    public void addPages() {
        List.of(schedules, compare, limits, review).forEach(this::addPage);
    }

    @Override
    public IWizardPage getStartingPage() {
        return switch (start) {
            case SCHEDULES -> schedules;
            case REVIEW -> review;
        };
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == review && review.isPageComplete();
    }

    @Override
    public boolean performFinish() {
        return Errors.attempt(TITLE, review::keep);
    }
}
