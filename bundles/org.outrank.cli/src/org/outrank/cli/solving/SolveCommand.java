package org.outrank.cli.solving;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Progress;
import org.outrank.base.Sheet;
import org.outrank.cli.options.ProblemInput;
import org.outrank.cli.options.SearchOptions;
import org.outrank.cli.terminal.Output;
import org.outrank.cli.terminal.OverwriteGuard;
import org.outrank.io.SheetFiles;
import org.outrank.model.Run;
import org.outrank.model.storage.StudyFiles;
import org.outrank.report.DispatchList;
import org.outrank.report.Timeline;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Problem;
import org.outrank.solver.SolverSettings;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.Vocabulary;
import org.outrank.study.solving.PendingRun;
import org.outrank.study.solving.Replay;
import org.outrank.study.solving.Runs;
import org.outrank.study.solving.SolveRequest;
import org.outrank.study.solving.SolveResult;
import org.outrank.study.validation.DayFindings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the schedule that suits the preferences best. */
@Command(name = "solve", sortOptions = false, description = "Finds the schedule that suits the preferences best.")
public final class SolveCommand implements Runnable {
    private static final List<String> FIXED_BY_A_RUN = List.of(
            "--preferences",
            "--objective",
            "--maximize",
            "--tasks",
            "--machines",
            "--downtimes",
            "--setups",
            "--limit",
            "--instance",
            "--algorithm",
            "--seed",
            "--seeds",
            "--time-limit",
            "--evaluations",
            "--set");

    @Mixin
    private ProblemInput input;

    @Mixin
    private SearchOptions search;

    @Option(names = "--run", paramLabel = "NAME", description = "For a study: repeat this run.")
    private @Nullable String replayed;

    @Option(names = "--save", description = "For a study: add the run to it.")
    private boolean save;

    @Option(names = "--export", paramLabel = "FILE", description = "Also write the tables to an xlsx or CSV file.")
    private @Nullable Path export;

    @Option(
            names = "--dispatch",
            paramLabel = "FILE",
            description = "Also write the best compromise as a dispatch list, from which replan can start.")
    private @Nullable Path dispatch;

    @Mixin
    private Output output;

    @Override
    public void run() {
        OverwriteGuard targets = input.targets();
        targets.claim("--export", export);
        targets.claim("--dispatch", dispatch);
        SolveResult outcome =
                replayed != null && StudyFiles.isStudy(input.file()) ? replay(replayed) : solve(input.read(output));
        Problem problem = outcome.launch().problem();
        if (problem.objectives().stream().anyMatch(objective -> objective.aggregate() == Aggregate.COST)) {
            DayFindings.doubtOfCost(
                            problem.instance().machines(), problem.instance().day(), Vocabulary.USUAL)
                    .ifPresent(output::notice);
        }
        // They come last, so that a file that cannot be written costs no other result.
        if (export != null) {
            SheetFiles.write(export, new SolveAnswer(outcome).sheets().toArray(Sheet[]::new));
        }
        if (dispatch != null) {
            SheetFiles.write(
                    dispatch,
                    DispatchList.handout(
                            new Timeline("", problem, outcome.schedules().get(0), "", Vocabulary.USUAL)));
        }
    }

    private SolveResult replay(String name) {
        OpenStudy open = OpenStudy.open(input.file());
        input.refuse(FIXED_BY_A_RUN, "--run repeats a run as it was");
        Run run = input.inFile(() -> Names.find(open.study().getRuns(), "run", name));
        Runs.whyOutOfDate(run).ifPresent(output::notice);
        return solve(open, input.inFile(() -> Replay.of(run, search.threads())));
    }

    private SolveResult solve(ProblemInput.Source source) {
        SolverSettings settings = search.settings(source.preferences().solverOptions());
        if (!save) {
            return solve(new SolveRequest(
                    source.problem(), source.preferences().preferences(), search.solver(), settings, search.seeds()));
        }
        ProblemInput.Stored stored = source.stored().orElseThrow();
        return solve(
                stored.open(),
                input.inFile(() -> new PendingRun(
                        stored.instance(), stored.parameters(), search.solver(), settings, search.seeds())));
    }

    private SolveResult solve(OpenStudy open, PendingRun pending) {
        SolveResult outcome = solve(pending.launch());
        if (save) {
            Run run = open.commit("Solve", output::notice, () -> pending.store(open.study(), outcome));
            output.notice("Saved as \"" + run.getName() + "\" in " + input.file() + ".");
        }
        return outcome;
    }

    private SolveResult solve(SolveRequest launch) {
        Progress progress = output.progress();
        SolveResult outcome = launch.execute(progress::report);
        new SolveAnswer(outcome).print(output);
        return outcome;
    }
}
