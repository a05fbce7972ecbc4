package org.outrank.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outrank.model.CriterionEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.Recommendation;
import org.outrank.study.solving.Runs;
import org.outrank.ui.Focus;

/** What the charts are about: the study in focus and, if it has a run with results, what that run recommends. */
record Subject(Study study, Optional<Recommendation> recommendation) {
    /** The recommendation follows the what-if values while there are some. */
    static Subject of(Focus focus) {
        return new Subject(
                focus.study().orElseThrow().study(),
                focus.run()
                        .flatMap(run -> focus.compare(run.getResults())
                                .filter(results -> !results.schedules().isEmpty())
                                .map(results -> Recommendation.of(run, results))));
    }

    /** What to say behind the name of a schedule whose run no longer matches the study. */
    static String staleness(ScheduleEntry schedule) {
        return schedule.eContainer() instanceof Run run && Runs.isOutOfDate(run) ? ", out of date" : "";
    }

    Optional<ScheduleEntry> taken() {
        return recommendation.map(Recommendation::taken);
    }

    List<CriterionEntry> criteria() {
        return recommendation
                .map(found -> ParameterSets.criteria(found.run().getParameters()))
                .orElseGet(() -> StudyInferenceInput.judgedCriteria(study, study.getArchive()));
    }

    /** The current policy, the results with the best first, and the archive if it is wanted. */
    List<ScheduleEntry> schedules(boolean withArchive) {
        List<ScheduleEntry> schedules = new ArrayList<>();
        recommendation.ifPresent(found -> {
            found.policy().ifPresent(schedules::add);
            schedules.addAll(found.ranked());
        });
        if (withArchive) {
            schedules.addAll(study.getArchive());
        }
        return schedules;
    }

    String title(ScheduleEntry schedule) {
        return recommendation
                .filter(found -> found.run() == schedule.eContainer())
                .map(found -> found.title(schedule))
                .orElseGet(() -> Schedules.fullName(schedule));
    }
}
