package org.outrank.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.drawing.HtmlPage;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.solver.Solvers;
import org.outrank.study.mapping.Instances;
import org.outrank.study.solving.Runs;

/** The report's chapter on the settings and the seed that reproduce a run. */
final class RepeatChapter {
    private RepeatChapter() {}

    static void write(HtmlPage page, Run run) {
        InstanceEntry instance = run.getInstance();
        List<List<Object>> rows = new ArrayList<>();
        add(rows, "Run", run.getName());
        add(rows, "Started", run.getStarted().replace('T', ' ').replace("Z", " UTC"));
        add(rows, "Instance", Report.withoutFolders(instance.getName()));
        add(rows, "Source of the data", Report.withoutFolders(instance.getSource()));

        add(
                rows,
                "Objectives",
                instance.getObjectives().stream()
                        .map(objective -> Instances.objective(objective).formula())
                        .collect(Collectors.joining(", ")));
        add(rows, "Parameters", Report.withoutFolders(run.getParameters().getName()));
        add(rows, "Solver", run.getSolver());
        run.getSettings()
                .forEach(setting -> add(rows, "Setting " + setting.getKey(), Texts.number(setting.getValue())));
        add(rows, "Seed", run.getSeed());
        add(rows, "Searches pooled", run.getSeedCount() > 1 ? run.getSeedCount() + ", counting up from the seed" : "");
        add(rows, "Time limit", run.isSetTimeLimit() ? Texts.quantity(run.getTimeLimit(), "s") : "");
        add(rows, "Evaluation limit", run.isSetEvaluationLimit() ? run.getEvaluationLimit() : "");
        // Nothing was searched for a plan that was made by hand.
        if (run.getThreads() > 0) {
            add(rows, "Evaluations made", run.getEvaluations());
            add(
                    rows,
                    "Search time",
                    Texts.quantity(run.getSeconds(), "s") + " on " + Texts.count(run.getThreads(), "thread"));
        }
        page.heading("How to reproduce it").table(new Sheet("Settings", List.of("Setting", "Value"), rows));
        if (Solvers.all().stream().noneMatch(solver -> solver.id().equals(run.getSolver()))) {
            page.paragraph("It rests on answers, events or edits, so no single command repeats it.");
            return;
        }
        page.paragraph(
                        Runs.isOutOfDate(run)
                                ? "The study has changed since this run. This command solves the instance as it is"
                                        + " now, with the parameters, settings and seed of the run:"
                                : "This command repeats the search, with the study's file in place of STUDY.outrank:")
                .code(Runs.commandLine(run));
    }

    /** A setting that the run does not have gets no row. */
    private static void add(List<List<Object>> rows, String name, Object value) {
        if (!value.toString().isBlank()) {
            rows.add(List.of(name, value.toString()));
        }
    }
}
