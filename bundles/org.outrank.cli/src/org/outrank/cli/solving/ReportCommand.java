package org.outrank.cli.solving;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;
import org.outrank.cli.terminal.Output;
import org.outrank.cli.terminal.OverwriteGuard;
import org.outrank.io.SheetFiles;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.report.DispatchList;
import org.outrank.report.Report;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.HandedOutPlans;
import org.outrank.study.solving.Recommendation;
import org.outrank.study.solving.Runs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the report or the dispatch list of a run. */
@Command(
        name = "report",
        description = "Writes a study's report as one printable HTML file, and the dispatch list of its schedule.")
public final class ReportCommand implements Runnable {
    @Parameters(paramLabel = "STUDY", description = "The .outrank file.")
    private Path file;

    @Option(names = "--run", paramLabel = "NAME", description = "The run to report on. Default: the newest.")
    private @Nullable String runName;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The HTML file. Without it or --dispatch, the report goes to standard output.")
    private @Nullable Path page;

    @Option(names = "--no-appendix", description = "Leave out the appendix for the analyst.")
    private boolean noAppendix;

    @Option(names = "--dispatch", paramLabel = "FILE", description = "Write the dispatch list as CSV or xlsx.")
    private @Nullable Path dispatch;

    @Option(
            names = "--schedule",
            paramLabel = "ID",
            description = "The result to dispatch. Default: the chosen one, or else the best compromise.")
    private @Nullable String scheduleName;

    @Option(
            names = "--save",
            description =
                    "With --dispatch: note in the study that this plan is handed out, so that later changes are told against it.")
    private boolean save;

    @Mixin
    private Output output;

    @Override
    public void run() {
        checkArguments();
        OpenStudy open = OpenStudy.open(file);
        Study study = open.study();
        Optional<Run> run = study.getRuns().isEmpty() && runName == null && dispatch == null
                ? Optional.empty()
                : Optional.of(runName == null ? Runs.newest(study) : Names.find(study.getRuns(), "run", runName));
        run.flatMap(Runs::whyOutOfDate).ifPresent(output::notice);
        if (run.isEmpty()) {
            output.notice("The study has no run yet, so the report recommends nothing.");
        }
        JsonObject document = new JsonObject();
        document.addProperty("run", run.map(Run::getName).orElse(null));
        if (dispatch != null) {
            ScheduleEntry schedule = toDispatch(run.orElseThrow());
            SheetFiles.write(dispatch, DispatchList.handout(schedule));
            document.addProperty("schedule", schedule.getName());
            document.addProperty("dispatch", dispatch.toString());
            say("Wrote the dispatch list of " + Schedules.fullName(schedule) + " to " + dispatch + ".");
            if (save) {
                open.commit("Hand Out", output::notice, () -> {
                    HandedOutPlans.record(schedule);
                    return schedule;
                });
            }
        }
        if (page != null) {
            AtomicFiles.write(page, Report.html(study, run, !noAppendix, output.progress()));
            document.addProperty("report", page.toString());
            say("Wrote the report to " + page + ".");
        } else if (dispatch == null) {
            String html = Report.html(study, run, !noAppendix, output.progress());
            document.addProperty("html", html);
            say(html.stripTrailing());
        }
        if (output.isJson()) {
            output.json(document);
        }
    }

    private void checkArguments() {
        if (scheduleName != null && dispatch == null) {
            throw new InputException("--schedule chooses what to dispatch; also name a file (--dispatch FILE).");
        }
        if (save && dispatch == null) {
            throw new InputException(
                    "--save notes that a dispatch list is handed out; also name its file (--dispatch FILE).");
        }
        if (page != null && StudyFiles.isStudy(page)) {
            throw new InputException("--output: " + page + " is the name of a study; choose one that ends in .html.");
        }
        OverwriteGuard targets = new OverwriteGuard();
        targets.protect(file);
        targets.claim("--output", page);
        targets.claim("--dispatch", dispatch);
    }

    private ScheduleEntry toDispatch(Run run) {
        return scheduleName == null
                ? Recommendation.of(run).taken()
                : Names.find(Graphs.schedules(run, List.of(), List.of()), "result", scheduleName);
    }

    private void say(String text) {
        if (!output.isJson()) {
            output.line(text);
        }
    }
}
