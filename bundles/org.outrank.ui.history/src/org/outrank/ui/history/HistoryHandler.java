package org.outrank.ui.history;

import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.outrank.study.OpenStudy;
import org.outrank.ui.StudyHandler;

/** Opens the history wizard. */
public final class HistoryHandler extends StudyHandler {
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 440;

    @Override
    protected void execute(Shell shell, OpenStudy study) {
        WizardDialog dialog = new WizardDialog(shell, new HistoryWizard(study));
        dialog.setPageSize(WIDTH, HEIGHT);
        dialog.setHelpAvailable(false);
        dialog.addPageChangingListener(event -> {
            if (event.getCurrentPage() instanceof HistoryPage page && event.getTargetPage() == page.getNextPage()) {
                event.doit = page.leave();
            }
        });
        dialog.open();
    }
}
