package org.outrank.study;

import java.util.List;
import org.outrank.model.CriterionEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.relations.Ranking;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Quantities;
import org.outrank.study.mapping.Schedules;

/**
 * Schedules of a study under one set of preferences. Row i of the table is schedule i. The table and the preferences
 * are a snapshot, which any thread may use.
 */
public record Comparison(List<ScheduleEntry> schedules, PerformanceTable table, Preferences preferences) {
    /** Leaves out the schedules that lack a value for one of the set's criteria, or have it of another quantity. */
    public static Comparison of(ParameterSet set, List<ScheduleEntry> schedules) {
        List<CriterionEntry> criteria = ParameterSets.criteria(set);
        Quantities quantities = Quantities.of(set);
        List<ScheduleEntry> complete = schedules.stream()
                .filter(s -> Schedules.isComplete(s, criteria))
                .filter(s -> (s.eContainer() instanceof Run run && run.getParameters() == set)
                        || quantities.fit(Quantities.of(s)))
                .toList();
        return new Comparison(complete, Schedules.table(criteria, complete), ParameterSets.preferences(set));
    }

    /** A run's results under the parameters that it used. */
    public static Comparison of(Run run) {
        return of(run.getParameters(), run.getResults());
    }

    public Comparison under(Preferences other) {
        return new Comparison(schedules, table, other);
    }

    public Outranking outranking() {
        return new Outranking(preferences);
    }

    public Ranking rank() {
        return new Ranking(outranking(), table.rows());
    }
}
