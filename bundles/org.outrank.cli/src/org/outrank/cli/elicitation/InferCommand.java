package org.outrank.cli.elicitation;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.cli.terminal.Output;
import org.outrank.cli.terminal.OverwriteGuard;
import org.outrank.elicitation.diagnosis.Conflict;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.io.PerformanceFiles;
import org.outrank.io.PreferenceFiles;
import org.outrank.model.ParameterSet;
import org.outrank.model.Study;
import org.outrank.relations.PerformanceTable;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.elicitation.Inferred;
import org.outrank.study.elicitation.RobustChoice;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.study.mapping.Schedules;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Infers outranking parameters from judgements. */
@Command(name = "infer", description = "Finds the parameters that restore a decision maker's judgements.")
public final class InferCommand implements Runnable {
    @Mixin
    private JudgementOptions input;

    @Mixin
    private Output output;

    @Option(
            names = "--results",
            paramLabel = "TABLE|RUN",
            description = "Schedules to choose among: a table, or the name of a study's run. Adds how often each is the"
                    + " best compromise under the plausible parameter sets.")
    private @Nullable String results;

    @Option(names = "--output", paramLabel = "FILE", description = "Also write the preferences to a JSON file.")
    private @Nullable Path preferencesFile;

    @Option(
            names = "--save",
            paramLabel = "NAME",
            description = "Keep the parameters in the study under this name, with any limits and --insist given.")
    private @Nullable String name;

    @Override
    public void run() {
        JudgementOptions.Source source = input.read(output);
        if (name != null) {
            input.checkSavable();
        }
        OverwriteGuard targets = new OverwriteGuard();
        input.files().forEach(targets::protect);
        Optional.ofNullable(results).map(Path::of).ifPresent(targets::protect);
        targets.claim("--output", preferencesFile);
        Optional<PerformanceTable> rivals = Optional.ofNullable(results).map(given -> rivals(source, given));
        long start = System.nanoTime();
        Inferred inferred = Inferred.from(source.interview(), input.seed(), output.progress());
        double seconds = (System.nanoTime() - start) / 1e9;
        InferenceFindings findings = inferred.findings();
        Optional<RobustChoice> choice = rivals.map(table -> RobustChoice.of(
                table, findings.preferences(), inferred.inference().ensemble(), output.progress()));
        findings.cautions().forEach(output::notice);
        if (preferencesFile != null) {
            PreferenceFiles.write(preferencesFile, findings.preferences());
        }
        if (name != null) {
            save(source.study().orElseThrow(), name, inferred);
        }
        if (output.isJson()) {
            JsonObject document = InferenceJson.of(inferred);
            choice.ifPresent(robust -> document.add("robustChoice", InferenceJson.of(robust)));
            document.add("seconds", Output.number(Math.round(1000 * seconds) / 1000.0));
            output.json(document);
        } else {
            print(findings, choice);
            output.line("Settled: " + Math.round(100 * inferred.inference().settled()) + "%.");
        }
    }

    private static PerformanceTable rivals(JudgementOptions.Source source, String given) {
        Optional<Study> study = source.study().map(OpenStudy::study);
        if (study.isPresent() && Files.notExists(Path.of(given))) {
            return Schedules.table(
                    StudyInferenceInput.of(study.get()).criteria(),
                    Names.find(study.get().getRuns(), "run", given).getResults());
        }
        return PerformanceFiles.read(Path.of(given), source.interview().table().criteria(), source.reader());
    }

    private void save(OpenStudy open, String wanted, Inferred inferred) {
        if (wanted.isBlank()) {
            throw new InputException("--save: give the parameter set a name.");
        }
        StudyInferenceInput sitting = StudyInferenceInput.of(open.study());
        ParameterSet set = open.commit(
                "Keep parameters", output::notice, () -> sitting.keep(open.study(), wanted.strip(), inferred));
        output.notice("Saved as the parameter set \"" + set.getName() + "\".");
    }

    private void print(InferenceFindings findings, Optional<RobustChoice> choice) {
        output.table(findings.rangeSheet());
        for (Conflict conflict : findings.conflicts()) {
            output.line("Not restored: "
                    + findings.explanation(conflict.judgement()).replace("\n", "\n  "));
            output.line("");
        }
        choice.ifPresent(robust -> {
            output.table(robust.bestSheet());
            output.line(robust.summary());
        });
        output.line(findings.summary());
    }
}
