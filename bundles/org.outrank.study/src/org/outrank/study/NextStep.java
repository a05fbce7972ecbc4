package org.outrank.study;

import java.util.List;
import java.util.Optional;
import org.outrank.model.InstanceEntry;
import org.outrank.model.MachineRuleEntry;
import org.outrank.model.Run;
import org.outrank.model.Study;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.solving.DayPlans;
import org.outrank.study.solving.Runs;
import org.outrank.study.validation.Finding;

/** What an analyst would sensibly do next with a study. */
public enum NextStep {
    MEND("Mend the errors listed below. A double click on one leads to its field."),
    BRING_DATA("Bring in the %s and %s to schedule: from a file, copied cells or your trip history."),
    ASK("Ask the decision maker to compare the archived schedules, or bring in %s and %s to schedule."),
    DECIDE("Let the decision maker choose a schedule. It takes about a dozen questions."),
    DECIDE_AGAIN("The data or the parameters have changed since this plan was made. Decide again, or re-plan."),
    DISPATCH("Hand out the plan as a dispatch list or a report. If something changes, re-plan."),
    FOLLOW("This plan has been handed out. If something changes, re-plan.");

    private final String advice;

    NextStep(String advice) {
        this.advice = advice;
    }

    /** The plan is the run that the analyst is looking at, if the instance has one. */
    public static NextStep of(Study study, List<Finding> findings, Optional<Run> plan) {
        if (findings.stream().anyMatch(Finding::isError)) {
            return MEND;
        }
        if (study.getInstances().isEmpty()) {
            return study.getArchive().size() > 1 && study.getParameterSets().isEmpty() ? ASK : BRING_DATA;
        }
        return plan.map(run -> Runs.isOutOfDate(run) ? DECIDE_AGAIN : DayPlans.isHandedOut(run) ? FOLLOW : DISPATCH)
                .orElse(DECIDE);
    }

    /** What to say before a decision on an instance that has dates, but nothing on when its machines work. */
    public Optional<String> reminder(InstanceEntry instance, Vocabulary words) {
        boolean unbounded = instance.getShifts().isEmpty()
                && instance.getMachineRules().stream().noneMatch(MachineRuleEntry::isSetUntil);
        return this == DECIDE && unbounded && DayEntries.clock(instance).isDated()
                ? Optional.of(
                        "No working times are given, so the " + words.machines()
                                + " work day and night, weekends too. If they do not, first enter their shifts under Instances > Shifts.")
                : Optional.empty();
    }

    public String advice(Vocabulary words) {
        return advice.formatted(words.tasks(), words.machines());
    }
}
