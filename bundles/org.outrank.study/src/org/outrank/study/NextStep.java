package org.outrank.study;

import java.util.List;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.study.solving.Runs;

/** What an analyst would sensibly do next with a study. */
public enum NextStep {
    MEND("Mend the errors listed below. A double click on one leads to its field."),
    BRING_DATA("Bring in the tasks and machines to schedule, from a file or from your trip history."),
    ASK("Ask the decision maker to compare schedules, so that the parameters can be inferred."),
    INFER("Go on with the questions, and infer parameters from the answers."),
    SOLVE("Solve an instance with the parameters at hand, or first ask the decision maker for their own."),
    SOLVE_AGAIN("The data or the parameters have changed since the last run. Solve again."),
    DECIDE("Look at the recommendation and the reasons for it, then export the schedule or a report.");

    private final String advice;

    NextStep(String advice) {
        this.advice = advice;
    }

    public static NextStep of(Study study, List<Finding> findings) {
        if (findings.stream().anyMatch(Finding::isError)) {
            return MEND;
        }
        if (study.getInstances().isEmpty() && study.getArchive().size() < 2) {
            return BRING_DATA;
        }
        if (study.getParameterSets().isEmpty()) {
            return study.getJudgements().isEmpty() ? ASK : INFER;
        }
        if (study.getRuns().isEmpty()) {
            boolean inferred = study.getParameterSets().stream().anyMatch(set -> set.getEvidence() != null);
            if (!inferred && !study.getJudgements().isEmpty()) {
                return INFER;
            }
            return study.getInstances().isEmpty() ? BRING_DATA : SOLVE;
        }
        Run last = Runs.newest(study);
        boolean otherParameters =
                last.getParameterSource() != ParameterSets.active(study).orElseThrow();
        return otherParameters || Runs.isOutOfDate(last) ? SOLVE_AGAIN : DECIDE;
    }

    public String advice() {
        return advice;
    }
}
