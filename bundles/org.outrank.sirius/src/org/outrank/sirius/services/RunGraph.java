package org.outrank.sirius.services;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.outrank.base.InputException;
import org.outrank.graph.DecisionContext;
import org.outrank.graph.Edge;
import org.outrank.graph.Notation;
import org.outrank.graph.Origin;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.Shortlist;
import org.outrank.model.CriterionEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.study.Comparison;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.ParameterSets;

/** The relation graph of a run's results and its current policy, addressed by schedule and not by row. */
final class RunGraph {
    private final List<ScheduleEntry> schedules;
    private final Map<EObject, Integer> rows = new HashMap<>();
    private final RelationGraph graph;
    private final Shortlist shortlist;
    private final List<CriterionEntry> criteria;

    /** A filter asks about the same part once for each edge. */
    private volatile RelationGraph lastPart;

    /** Throws an {@link InputException} if the run's parameters are missing or not valid. */
    RunGraph(Run run) {
        if (run.getParameters() == null) {
            throw new InputException("The run has no parameters; solve again.");
        }
        Comparison comparison = Comparison.of(run.getParameters(), Graphs.schedules(run, List.of(), List.of()));
        schedules = comparison.schedules();
        DecisionContext context = Graphs.context(comparison, run);
        // The diagram is the analyst's, and draws the relations that the parameters give.
        graph = RelationGraph.of(comparison.table(), comparison.preferences(), context.unspoken());
        shortlist = Shortlist.of(comparison.table(), comparison.preferences(), context);
        criteria = ParameterSets.criteria(run.getParameters());
        lastPart = graph;
        graph.nodes().forEach(row -> rows.put(schedules.get(row), row));
    }

    RelationGraph graph() {
        return graph;
    }

    /** The results as they rank among themselves, which the policy must not sway, and then the policy. */
    List<ScheduleEntry> ranked() {
        return Stream.concat(graph.marks().contenders().stream(), graph.nodes().stream())
                .distinct()
                .filter(graph::contains)
                .map(this::schedule)
                .toList();
    }

    boolean isShortlisted(ScheduleEntry schedule) {
        return row(schedule).filter(shortlist.rows()::contains).isPresent();
    }

    /** What the shortlist calls a result, such as "soonest"; empty for any other schedule. */
    String character(ScheduleEntry schedule) {
        return row(schedule)
                .filter(row -> graph.origin(row) == Origin.CANDIDATE)
                .map(shortlist::name)
                .orElse("");
    }

    Optional<Notation> notation(CriterionEntry criterion) {
        int k = criteria.indexOf(criterion);
        return k < 0
                ? Optional.empty()
                : Optional.of(graph.context().notations().get(k));
    }

    ScheduleEntry schedule(int row) {
        return schedules.get(row);
    }

    Optional<Integer> row(EObject schedule) {
        return Optional.ofNullable(rows.get(schedule));
    }

    /** The graph of those of the objects that are its schedules. */
    RelationGraph among(List<EObject> objects) {
        Set<Integer> wanted =
                objects.stream().flatMap(object -> row(object).stream()).collect(Collectors.toSet());
        RelationGraph part = lastPart;
        if (part.nodes().size() != wanted.size() || !wanted.containsAll(part.nodes())) {
            part = graph.among(wanted);
            lastPart = part;
        }
        return part;
    }

    List<Edge> edgesFrom(ScheduleEntry schedule) {
        return row(schedule).stream()
                .flatMap(row -> graph.edgesOf(row).stream().filter(edge -> edge.from() == row))
                .toList();
    }

    Optional<Edge> edge(RelationGraph part, ScheduleEntry one, ScheduleEntry other) {
        return row(one).flatMap(a -> row(other).flatMap(b -> part.edge(a, b)));
    }
}
