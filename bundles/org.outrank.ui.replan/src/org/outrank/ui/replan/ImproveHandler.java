package org.outrank.ui.replan;

import org.eclipse.swt.widgets.Shell;
import org.outrank.study.OpenStudy;
import org.outrank.study.plans.HandEdit;
import org.outrank.ui.Focus;
import org.outrank.ui.StudyHandler;

/** Solves again around the pins of the selected schedule. */
public final class ImproveHandler extends StudyHandler {
    @Override
    protected boolean appliesTo(OpenStudy study) {
        return Focus.get().selection().stream().limit(1).anyMatch(HandEdit::isPossible);
    }

    @Override
    protected void execute(Shell shell, OpenStudy study) {
        ReplanWizard.improve(shell, study, Focus.get().selection().get(0));
    }
}
