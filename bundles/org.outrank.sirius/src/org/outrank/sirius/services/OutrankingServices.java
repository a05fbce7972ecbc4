package org.outrank.sirius.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.outrank.base.Texts;
import org.outrank.graph.Edge;
import org.outrank.graph.Marks;
import org.outrank.graph.RelationGraph;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.relations.Relation;
import org.outrank.study.solving.Results;
import org.outrank.study.solving.Runs;

/** The outranking diagram: a run's results and its current policy, under the parameters that the run used. */
public final class OutrankingServices {
    /** Best first. */
    public List<ScheduleEntry> shownSchedules(Run run) {
        return RunGraphs.of(run).stream()
                .flatMap(graph -> graph.graph().nodes().stream().map(graph::schedule))
                .toList();
    }

    /** The far ends of the schedule's edges of one relation. A pair has one edge, also for I and R. */
    public List<ScheduleEntry> related(ScheduleEntry schedule, String relation) {
        Relation wanted = Relation.valueOf(relation);
        return graphOf(schedule).stream()
                .flatMap(graph -> graph.edgesFrom(schedule).stream()
                        .filter(edge -> edge.relation() == wanted)
                        .map(edge -> graph.schedule(edge.to())))
                .toList();
    }

    /** The relation and both credibilities, that of the edge's own direction first. */
    public String edgeLabel(ScheduleEntry from, ScheduleEntry to) {
        return edge(from, to)
                .map(edge -> edge.relation() + " " + Labels.credibilities(edge.sigma(), edge.reverseSigma()))
                .orElse("");
    }

    public boolean isImplied(ScheduleEntry from, ScheduleEntry to) {
        return edge(from, to).filter(Edge::implied).isPresent();
    }

    public boolean isBestCompromise(ScheduleEntry schedule) {
        return isMarked(schedule, (marks, row) -> marks.recommended().contains(row));
    }

    public boolean isInRegionOfInterest(ScheduleEntry schedule) {
        return isMarked(schedule, (marks, row) -> marks.regionOfInterest().contains(row));
    }

    public boolean isInNs(ScheduleEntry schedule) {
        return isMarked(schedule, (marks, row) -> marks.sets(row).contains("NS"));
    }

    /** The name, with the marks in words so that colour is not needed. */
    public String resultTitle(ScheduleEntry schedule) {
        if (isBestCompromise(schedule)) {
            return "★ " + schedule.getName() + "\nbest compromise";
        }
        return schedule.getName() + (isInRegionOfInterest(schedule) ? "\nregion of interest" : "");
    }

    /** Those of NS, NW and NF that the schedule belongs to. */
    public String setsOf(ScheduleEntry schedule) {
        return graphOf(schedule)
                .flatMap(graph -> graph.row(schedule).map(graph.graph().marks()::sets))
                .filter(sets -> !sets.isEmpty())
                .map(sets -> "In " + Texts.list(sets))
                .orElse("Another schedule is clearly better");
    }

    /** How to read the diagram, and whatever the analyst should be warned of. */
    public String runCaption(Run run) {
        List<String> lines = new ArrayList<>(List.of(run.getName()));
        RunGraphs.of(run)
                .map(RunGraph::graph)
                .ifPresentOrElse(
                        graph -> {
                            lines.add(
                                    "An arrow leaves the preferred schedule. Its figures are the credibilities along it and against it.");
                            lines.addAll(notices(graph));
                            Runs.whyOutOfDate(run).ifPresent(why -> lines.add("Out of date: " + why));
                        },
                        () -> lines.add(RunGraphs.fault(run)));
        return String.join("\n", lines);
    }

    private static List<String> notices(RelationGraph graph) {
        List<String> notices = new ArrayList<>();
        if (graph.nodes().size() < graph.table().size()) {
            notices.add("Only the best " + graph.nodes().size() + " of "
                    + graph.table().size() + " are drawn.");
        }
        if (graph.marks().isCyclic()) {
            notices.add(Results.CYCLE);
        }
        return notices;
    }

    private static boolean isMarked(ScheduleEntry schedule, BiPredicate<Marks, Integer> test) {
        return graphOf(schedule)
                .flatMap(graph -> graph.row(schedule)
                        .filter(row -> test.test(graph.graph().marks(), row)))
                .isPresent();
    }

    private static Optional<Edge> edge(ScheduleEntry from, ScheduleEntry to) {
        return graphOf(from).flatMap(graph -> graph.edge(from, to));
    }

    private static Optional<RunGraph> graphOf(ScheduleEntry schedule) {
        return schedule.eContainer() instanceof Run run ? RunGraphs.of(run) : Optional.empty();
    }
}
