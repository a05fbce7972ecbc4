package org.outrank.study.elicitation;

import java.util.ArrayList;
import java.util.List;
import org.outrank.base.Tolerance;
import org.outrank.elicitation.Variety;
import org.outrank.model.CriterionEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.study.Comparison;
import org.outrank.study.Schedules;

/** Brings a run's results into the archive, so that the decision maker can judge them. */
public final class ResultsToJudge {
    private static final int LEADERS = 24;
    private static final int PROPOSED = 8;

    private ResultsToJudge() {}

    /** The best compromise, and varied ones among its closest rivals. */
    public static List<ScheduleEntry> proposal(Run run) {
        Comparison comparison = Comparison.of(run);
        List<Integer> leaders =
                comparison.rank().order().stream().limit(LEADERS).toList();
        return Variety.pick(leaders.stream().map(comparison.table().rows()::get).toList(), PROPOSED).stream()
                .map(place -> comparison.schedules().get(leaders.get(place)))
                .toList();
    }

    /** The archived schedules that stand for these. One whose values are in the archive already is not added again. */
    public static List<ScheduleEntry> archive(Study study, List<ScheduleEntry> results) {
        List<ScheduleEntry> archived = new ArrayList<>();
        for (ScheduleEntry result : results) {
            List<CriterionEntry> criteria = Sitting.judgedCriteria(study, List.of(result));
            archived.add(study.getArchive().stream()
                    .filter(old -> Schedules.isComplete(old, criteria)
                            && Tolerance.same(Schedules.values(old, criteria), Schedules.values(result, criteria)))
                    .findFirst()
                    .orElseGet(() -> Schedules.archive(study, result)));
        }
        return archived.stream().distinct().toList();
    }
}
