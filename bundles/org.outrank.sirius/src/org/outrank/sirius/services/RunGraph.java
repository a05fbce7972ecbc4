package org.outrank.sirius.services;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrank.base.InputException;
import org.outrank.graph.Edge;
import org.outrank.graph.Origin;
import org.outrank.graph.RelationGraph;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.study.Comparison;

/** The relation graph of a run's results and its current policy, addressed by schedule and not by row. */
final class RunGraph {
    private final List<ScheduleEntry> schedules;
    private final Map<ScheduleEntry, Integer> rows = new HashMap<>();
    private final RelationGraph graph;

    /** Throws an {@link InputException} if the run's parameters are missing or not valid. */
    RunGraph(Run run) {
        if (run.getParameters() == null) {
            throw new InputException("The run has no parameters; solve again.");
        }
        List<ScheduleEntry> all = new ArrayList<>(run.getResults());
        Optional.ofNullable(run.getReference()).ifPresent(all::add);
        Comparison comparison = Comparison.of(run.getParameters(), all);
        schedules = comparison.schedules();
        List<Origin> origins = schedules.stream()
                .map(schedule -> schedule == run.getReference() ? Origin.POLICY : Origin.CANDIDATE)
                .toList();
        graph = RelationGraph.of(comparison.table(), comparison.preferences(), origins);
        graph.nodes().forEach(row -> rows.put(schedules.get(row), row));
    }

    RelationGraph graph() {
        return graph;
    }

    ScheduleEntry schedule(int row) {
        return schedules.get(row);
    }

    Optional<Integer> row(ScheduleEntry schedule) {
        return Optional.ofNullable(rows.get(schedule));
    }

    List<Edge> edgesFrom(ScheduleEntry schedule) {
        return row(schedule).stream()
                .flatMap(row -> graph.edgesOf(row).stream().filter(edge -> edge.from() == row))
                .toList();
    }

    Optional<Edge> edge(ScheduleEntry one, ScheduleEntry other) {
        return row(one).flatMap(a -> row(other).flatMap(b -> graph.edge(a, b)));
    }
}
