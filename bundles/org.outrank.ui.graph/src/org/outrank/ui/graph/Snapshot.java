package org.outrank.ui.graph;

import java.util.List;
import java.util.Optional;
import org.outrank.base.InputException;
import org.outrank.graph.Origin;
import org.outrank.graph.RelationGraph;
import org.outrank.model.ParameterSet;
import org.outrank.model.ScheduleEntry;
import org.outrank.relations.Preferences;
import org.outrank.study.Comparison;
import org.outrank.study.graph.Graphs;
import org.outrank.ui.Focus;

/**
 * Schedules as they were when a view asked for them, so that a background job can relate them.
 *
 * @param comparison under the saved parameters
 */
record Snapshot(Comparison comparison, List<Origin> origins) {
    /** Throws an {@link InputException} that says what to do next if there is nothing to relate. */
    static Snapshot of(Focus focus, List<ScheduleEntry> schedules) {
        if (schedules.isEmpty()) {
            throw new InputException("There are no schedules yet. Import past schedules (File > Import), or solve an"
                    + " instance (Study menu).");
        }
        ParameterSet parameters = focus.parameters()
                .orElseThrow(() -> new InputException("There are no parameters to compare schedules by. Elicit the"
                        + " preferences (Study menu), or enter a parameter set in the study."));
        Comparison comparison = Comparison.of(parameters, schedules);
        if (comparison.schedules().isEmpty()) {
            throw new InputException("No schedule has a value for every criterion of the parameters \""
                    + parameters.getName() + "\". Enter the missing values, or choose other parameters.");
        }
        return new Snapshot(comparison, Graphs.origins(comparison, focus.run().orElse(null)));
    }

    RelationGraph graph(Optional<Preferences> trial) {
        return RelationGraph.of(comparison.table(), trial.orElse(comparison.preferences()), origins);
    }

    /** The rows of those schedules that are here. */
    List<Integer> rows(List<ScheduleEntry> schedules) {
        return schedules.stream()
                .map(comparison.schedules()::indexOf)
                .filter(row -> row >= 0)
                .distinct()
                .toList();
    }

    void select(List<Integer> rows) {
        Focus.get().select(rows.stream().map(comparison.schedules()::get).toList());
    }
}
