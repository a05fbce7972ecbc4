package org.outrank.ui.elicitation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.outrank.base.InputException;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.study.OpenStudy;
import org.outrank.study.elicitation.ResultsToJudge;
import org.outrank.ui.Focus;
import org.outrank.ui.StudyHandler;

/** Opens the wizard on the selected schedules, or else on the leading results of the run in the focus. */
public final class JudgeResultsHandler extends StudyHandler {
    @Override
    protected boolean appliesTo(OpenStudy study) {
        return !study.study().getRuns().isEmpty();
    }

    @Override
    protected void execute(Shell shell, OpenStudy study) {
        Run run = Focus.get().run().orElseThrow();
        List<ScheduleEntry> selected = Focus.get().selection();
        List<ScheduleEntry> results = selected.size() > 1 ? selected : ResultsToJudge.proposal(run);
        if (results.size() < 2) {
            throw new InputException("\"" + run.getName() + "\" has only one result, so there is no pair to judge.");
        }
        List<ScheduleEntry> archived = new ArrayList<>();
        study.edit("Archive results", () -> archived.addAll(ResultsToJudge.archive(study.study(), results)));
        new ElicitationWizard(study, archived, ElicitationWizard.Start.QUESTIONS).open(shell);
    }
}
