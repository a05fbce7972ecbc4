package org.outrank.study.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrank.graph.Origin;
import org.outrank.graph.RelationGraph;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.study.Comparison;

/** Which of a study's schedules a graph shows, and as what. */
public final class Graphs {
    private Graphs() {}

    /** The run's results, the current policy and the archive, under the parameters that the run used. */
    public static RelationGraph of(Run run) {
        List<ScheduleEntry> archive = run.eContainer() instanceof Study study ? study.getArchive() : List.of();
        Comparison comparison = Comparison.of(run.getParameters(), schedules(run, List.of(), archive));
        return RelationGraph.of(comparison.table(), comparison.preferences(), origins(comparison, run));
    }

    /** The run's results and current policy, then the results of the other runs, then the archived schedules. */
    public static List<ScheduleEntry> schedules(@Nullable Run run, List<Run> otherRuns, List<ScheduleEntry> archived) {
        List<ScheduleEntry> schedules = new ArrayList<>();
        if (run != null) {
            schedules.addAll(run.getResults());
            if (run.getReference() != null) {
                schedules.add(run.getReference());
            }
        }
        otherRuns.stream()
                .distinct()
                .filter(other -> other != run)
                .forEach(other -> schedules.addAll(other.getResults()));
        schedules.addAll(archived);
        return schedules;
    }

    /** An origin for each row. The given run's results are those among which the recommendation is made. */
    public static List<Origin> origins(Comparison comparison, @Nullable Run run) {
        return comparison.schedules().stream()
                .map(schedule -> origin(schedule, run))
                .toList();
    }

    private static Origin origin(ScheduleEntry schedule, @Nullable Run run) {
        if (schedule.eContainer() instanceof Run owner) {
            if (schedule == owner.getReference()) {
                return Origin.POLICY;
            }
            return owner == run ? Origin.CANDIDATE : Origin.OTHER_RUN;
        }
        return Origin.ARCHIVE;
    }
}
