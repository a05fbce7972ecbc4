package org.outrank.cli.experiment;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.cli.options.ReadOptions;
import org.outrank.cli.terminal.Output;
import org.outrank.experiment.Case;
import org.outrank.experiment.CaseFiles;
import org.outrank.experiment.Experiment;
import org.outrank.experiment.ExperimentFindings;
import org.outrank.experiment.ExperimentPlan;
import org.outrank.experiment.ResultTable;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Objective;
import org.outrank.study.solving.StudyCases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares solvers on a set of instances. */
@Command(
        name = "experiment",
        sortOptions = false,
        description = {
            "Compares solvers over instances and seeds, and writes the paper's tables as CSV and HTML.",
            "Each run is stored as it ends. The same command, or --out alone, resumes."
        })
public final class ExperimentCommand implements Runnable {
    @Parameters(paramLabel = "INSTANCE", description = "Instance files, folders of them, or studies.")
    private List<Path> sources = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "Keeps the plan, the runs and the tables (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of("experiment");

    @Option(
            names = "--preferences",
            paramLabel = "P",
            description = "For all instances. By default each has its NAME.preferences.json, or else the"
                    + " preferences.json beside it; a study has its active parameters.")
    private @Nullable Path preferences;

    @Option(
            names = "--objective",
            paramLabel = "NAME=AGGREGATE(MEASURE)",
            description = "An objective in place of the usual ones; repeat it for each.")
    private List<String> formulas = new ArrayList<>();

    @Mixin
    private ExperimentOptions planOptions;

    @Option(names = "--threads", paramLabel = "N", description = "Runs at a time (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--tables-only", description = "Make no run; write the tables of those that are finished.")
    private boolean tablesOnly;

    @Mixin
    private ReadOptions readOptions;

    @Mixin
    private Output output;

    @Override
    public void run() {
        if (threads < 1) {
            throw new InputException("The number of threads is " + threads + "; choose 1 or more.");
        }
        Experiment experiment = Experiment.prepare(folder, planOptions.applyTo(startingPlan()));
        ExperimentFindings findings = tablesOnly ? experiment.findings() : experiment.run(threads, output.progress());
        if (tablesOnly) {
            experiment.publish(findings);
        }
        if (output.isJson()) {
            output.json(json(experiment, findings));
        } else {
            print(experiment, findings);
        }
    }

    private ExperimentPlan startingPlan() {
        if (!sources.isEmpty()) {
            return ExperimentPlan.usual(
                    sources.stream().flatMap(source -> cases(source).stream()).toList());
        }
        if (preferences != null || !formulas.isEmpty()) {
            throw new InputException("--preferences and --objective need instances; name their files or folder.");
        }
        return Experiment.open(folder).plan();
    }

    private List<Case> cases(Path source) {
        List<Objective> objectives = formulas.stream().map(Objective::parse).toList();
        CaseFiles files = new CaseFiles(Optional.ofNullable(preferences), objectives, readOptions.reader(output));
        if (!StudyFiles.isStudy(source)) {
            return files.read(source);
        }
        Study study = StudyFiles.load(source);
        try {
            return StudyCases.of(study, files.commonPreferences(), objectives, output::notice);
        } catch (InputException e) {
            throw e.at(source);
        }
    }

    private void print(Experiment experiment, ExperimentFindings findings) {
        output.line(findings.heading());
        output.line("");
        for (ResultTable table : findings.mainTables()) {
            output.line(table.title());
            output.table(table.sheet());
        }
        findings.summary().forEach(output::line);
        output.line("All tables, with notes on reading them: " + experiment.page());
    }

    private static JsonObject json(Experiment experiment, ExperimentFindings findings) {
        JsonObject tables = new JsonObject();
        findings.tables().forEach(table -> tables.add(table.sheet().name(), rows(table.sheet())));
        JsonObject document = new JsonObject();
        document.addProperty("complete", findings.isComplete());
        document.addProperty("runs", findings.runCount());
        document.addProperty("planned", experiment.plan().runCount());
        document.addProperty("page", experiment.page().toString());
        document.add("winners", new Gson().toJsonTree(findings.winners()));
        document.add("tables", tables);
        return document;
    }

    private static JsonArray rows(Sheet sheet) {
        JsonArray rows = new JsonArray();
        for (List<Object> cells : sheet.rows()) {
            JsonObject row = new JsonObject();
            for (int column = 0; column < cells.size(); column++) {
                Object cell = cells.get(column);
                row.add(
                        sheet.header().get(column),
                        cell instanceof Number number
                                ? Output.number(number.doubleValue())
                                : new JsonPrimitive(cell.toString()));
            }
            rows.add(row);
        }
        return rows;
    }
}
