package org.outrank.cli.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.cli.options.TableInput;
import org.outrank.cli.terminal.Output;
import org.outrank.cli.terminal.OverwriteGuard;
import org.outrank.graph.DecisionContext;
import org.outrank.graph.Notation;
import org.outrank.graph.RelationGraph;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.study.Comparison;
import org.outrank.study.Names;
import org.outrank.study.graph.Graphs;
import org.outrank.study.solving.Runs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command's mixin for the schedules of a graph: a table, or what the workbench's Graph view shows of a study. */
final class GraphInput {
    @Mixin
    private TableInput input;

    @Option(
            names = "--with-run",
            paramLabel = "NAME",
            description = "For a study: add this run's results. May be repeated.")
    private List<String> otherRuns = new ArrayList<>();

    @Option(names = "--no-archive", description = "For a study: leave out the archived schedules.")
    private boolean noArchive;

    @Option(names = "--archive-only", description = "For a study: take the archived schedules alone.")
    private boolean archiveOnly;

    private @Nullable Run run;

    /** With the choice and the answers of a study if they are wanted; else the parameters alone speak. */
    RelationGraph read(Output output, boolean withAnswers) {
        Comparison comparison = input.read(output, study -> archiveOnly, this::schedules);
        if (comparison.schedules().isEmpty()) {
            if (noArchive || archiveOnly || !otherRuns.isEmpty()) {
                throw new InputException(
                        input.file() + " is no study; leave out --with-run, --no-archive and --archive-only.");
            }
            List<Notation> notations = comparison.table().criteria().stream()
                    .map(criterion -> input.scale(criterion).isEmpty()
                            ? Notation.of(criterion)
                            : Notation.graded(criterion, input.scale(criterion)))
                    .toList();
            return RelationGraph.of(
                    comparison.table(),
                    comparison.preferences(),
                    DecisionContext.of(comparison.table()).with(notations));
        }
        warnings().forEach(output::notice);
        DecisionContext context = Graphs.context(comparison, run);
        return RelationGraph.of(
                comparison.table(), comparison.preferences(), withAnswers ? context : context.unspoken());
    }

    OverwriteGuard targets() {
        return input.targets();
    }

    /** That the run which was read is out of date, if it is. */
    List<String> warnings() {
        return run == null ? List.of() : Runs.whyOutOfDate(run).stream().toList();
    }

    /** The row of the named schedule. */
    int row(RelationGraph graph, String name) {
        try {
            return graph.table().indexOf(name);
        } catch (InputException e) {
            throw e.at(input.file());
        }
    }

    private List<ScheduleEntry> schedules(Study study, @Nullable Run chosen) {
        if (archiveOnly && (noArchive || chosen != null || !otherRuns.isEmpty())) {
            throw new InputException(
                    "--archive-only does not go with --run, --with-run or --no-archive; leave one out.");
        }
        run = chosen;
        return Graphs.schedules(
                chosen,
                otherRuns.stream()
                        .map(name -> Names.find(study.getRuns(), "run", name))
                        .toList(),
                noArchive ? List.of() : study.getArchive());
    }
}
