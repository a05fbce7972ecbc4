package org.outrank.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.experiment.ExperimentPlan.Run;
import org.outrank.io.SheetFiles;

/**
 * A plan in a folder of its own, which holds all that is needed to resume or repeat it: the plan, copies of the
 * instances, each finished run, and the tables. Every file is written atomically, so a kill loses only the runs under
 * way.
 */
public final class Experiment {
    private static final String RUNS = "runs";

    private final Path folder;
    private final ExperimentPlan plan;
    private final RunStore store;

    private Experiment(Path folder, ExperimentPlan plan) {
        this.folder = folder;
        this.plan = plan;
        store = new RunStore(folder.resolve(RUNS), plan);
    }

    /**
     * Puts the plan into a new folder, or in place of an earlier one. It may differ from that in its solvers, seeds and
     * cases, and uses the runs that they have in common.
     */
    public static Experiment prepare(Path folder, ExperimentPlan plan) {
        ExperimentFolders.create(folder);
        if (!Files.exists(PlanFile.in(folder))
                && ExperimentFolders.entries(folder).stream().anyMatch(entry -> !ExperimentFolders.isHidden(entry))) {
            throw new InputException(folder + ": holds other files; choose a new or empty folder for the experiment.");
        }
        if (holdsOnlyOtherCases(folder, plan)) {
            throw new InputException(folder + ": holds an experiment on other instances; choose a new folder.");
        }
        Experiment experiment = new Experiment(folder, plan);
        plan.runs().forEach(experiment.store::read);
        PlanFile.write(folder, plan);
        return experiment;
    }

    public static Experiment open(Path folder) {
        return new Experiment(folder, PlanFile.read(folder));
    }

    public Path folder() {
        return folder;
    }

    public ExperimentPlan plan() {
        return plan;
    }

    /** All tables and the plot, once they have been published. */
    public Path page() {
        return folder.resolve("report.html");
    }

    /** Makes the runs that are missing, so many at a time, and publishes the findings, also after cancelling. */
    public ExperimentFindings run(int threads, Progress progress) {
        List<Run> missing =
                plan.runs().stream().filter(run -> store.read(run).isEmpty()).toList();
        new ExperimentRunner(plan, store, missing, progress).run(threads);
        ExperimentFindings findings = findings();
        publish(findings);
        return findings;
    }

    /** A seed counts for a case once every solver has run it, so that none has had more tries than another. */
    public ExperimentFindings findings() {
        List<CaseResult> results = new ArrayList<>();
        for (Case subject : plan.cases()) {
            List<List<RunResult>> bySeed = new ArrayList<>();
            for (int seed = 0; seed < plan.seeds(); seed++) {
                List<RunResult> outcomes = plan.runs(subject, seed).stream()
                        .flatMap(run -> store.read(run).stream())
                        .toList();
                if (outcomes.size() == plan.solvers().size()) {
                    bySeed.add(outcomes);
                }
            }
            if (!bySeed.isEmpty()) {
                results.add(new CaseResult(subject, bySeed));
            }
        }
        return new ExperimentFindings(plan, results);
    }

    /** Writes the tables as CSV files and the page, and returns the page. */
    public Path publish(ExperimentFindings findings) {
        Path tables = ExperimentFolders.create(folder.resolve("tables"));
        // An earlier plan may have had other rivals or sizes.
        ExperimentFolders.entries(tables).stream()
                .filter(file -> String.valueOf(file.getFileName()).matches("against-.*\\.csv"))
                .forEach(ExperimentFolders::delete);
        for (ResultTable table : findings.tables()) {
            SheetFiles.write(tables.resolve(table.sheet().name() + ".csv"), table.sheet());
        }
        AtomicFiles.write(page(), findings.html());
        return page();
    }

    private static boolean holdsOnlyOtherCases(Path folder, ExperimentPlan plan) {
        Path runs = folder.resolve(RUNS);
        return Files.isDirectory(runs)
                && !ExperimentFolders.entries(runs).isEmpty()
                && plan.cases().stream()
                        .noneMatch(subject -> Files.exists(runs.resolve(ExperimentFolders.fileName(subject.name()))));
    }
}
