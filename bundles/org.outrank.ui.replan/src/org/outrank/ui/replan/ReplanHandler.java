package org.outrank.ui.replan;

import org.eclipse.swt.widgets.Shell;
import org.outrank.study.OpenStudy;
import org.outrank.study.plans.HandEdit;
import org.outrank.study.solving.Recommendation;
import org.outrank.ui.Focus;
import org.outrank.ui.StudyHandler;

/** Re-plans the day from the chosen schedule of the run in focus. */
public final class ReplanHandler extends StudyHandler {
    @Override
    protected boolean appliesTo(OpenStudy study) {
        return !study.study().getInstances().isEmpty();
    }

    @Override
    protected void execute(Shell shell, OpenStudy study) {
        ReplanWizard.replan(
                shell,
                study,
                Focus.get().run().map(run -> Recommendation.of(run).taken()).filter(HandEdit::isPossible));
    }
}
