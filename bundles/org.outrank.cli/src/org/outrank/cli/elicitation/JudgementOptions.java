package org.outrank.cli.elicitation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.cli.options.ReadOptions;
import org.outrank.cli.terminal.Output;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.ParameterConstraints;
import org.outrank.io.JudgementFiles;
import org.outrank.io.KnownCriteria;
import org.outrank.io.PerformanceFiles;
import org.outrank.io.table.TableReader;
import org.outrank.model.DirectionKind;
import org.outrank.model.JudgementEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Direction;
import org.outrank.relations.Judgement;
import org.outrank.relations.PerformanceTable;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.elicitation.StudyInferenceInput;
import org.outrank.study.elicitation.StudyLimits;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.Schedules;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command's mixin for what inference goes by: a table with a file of judgements, or a study. */
final class JudgementOptions {
    @Parameters(
            index = "0",
            paramLabel = "TABLE",
            description = "A CSV, TSV or xlsx table with an id and a value for each criterion in each row, or a study.")
    private Path file;

    @Option(
            names = "--judgements",
            paramLabel = "J",
            description = "A table with the columns a, relation (P, Q, I, R or K) and b. Default for a study: its own.")
    private @Nullable Path judgements;

    @Option(
            names = "--maximize",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Criteria of which more is better. The others are as the table or study says, else minimised, but for reliability.")
    private List<String> maximized = new ArrayList<>();

    @Option(names = "--minimize", paramLabel = "NAME", split = ",", description = "Criteria of which less is better.")
    private List<String> minimized = new ArrayList<>();

    @Option(
            names = "--insist",
            paramLabel = "N",
            split = ",",
            description = "Judgements to restore ahead of all others, counted from 1.")
    private List<Integer> insisted = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the search. Default: ${DEFAULT-VALUE}.")
    private long seed = Inference.DEFAULT_SEED;

    @Mixin
    private LimitOptions limits;

    @Mixin
    private ReadOptions options;

    /** A study is changed in memory to agree with the options, so that it can be saved with what was inferred. */
    record Source(InferenceInput interview, Optional<OpenStudy> study, TableReader reader) {}

    List<Path> files() {
        return judgements == null ? List.of(file) : List.of(file, judgements);
    }

    long seed() {
        return seed;
    }

    Source read(Output output) {
        TableReader reader = options.reader(output);
        if (StudyFiles.isStudy(file)) {
            OpenStudy open = OpenStudy.open(file);
            open.edit("Apply the options", () -> applyOptions(open.study(), reader));
            return new Source(StudyInferenceInput.of(open.study()).interview(), Optional.of(open), reader);
        }
        if (judgements == null) {
            throw new InputException(file + ": a table needs judgements; name their file with --judgements.");
        }
        PerformanceTable table =
                PerformanceFiles.readAll(file, directions(), reader).table();
        List<Judgement> answers = new ArrayList<>(JudgementFiles.read(judgements, table.ids(), reader));
        for (int j : insistedAmong(answers.size())) {
            Judgement answer = answers.get(j);
            answers.set(j, new Judgement(answer.a(), answer.relation(), answer.b(), true));
        }
        return new Source(
                new InferenceInput(table, answers, limits.added(ParameterConstraints.NONE, table.criteria())),
                Optional.empty(),
                reader);
    }

    /** Refuses to save a study whose own judgements or directions the options have replaced. */
    void checkSavable() {
        if (!StudyFiles.isStudy(file)
                || judgements != null
                || !directions().chosen().isEmpty()) {
            throw new InputException("--save needs a study with its own judgements and directions; import them first,"
                    + " or write the preferences to a file with --output.");
        }
    }

    private KnownCriteria directions() {
        return KnownCriteria.NONE.directed(maximized, minimized);
    }

    private void applyOptions(Study study, TableReader reader) {
        if (StudyInferenceInput.judgedCriteria(study, study.getArchive()).isEmpty()
                || study.getArchive().isEmpty()) {
            throw new InputException(file + ": the archive has no schedules with values; import a table, or make"
                    + " schedules from an instance in the wizard.");
        }
        StudyInferenceInput own = StudyInferenceInput.of(study);
        List<ScheduleEntry> rows = own.schedules();
        PerformanceTable table = own.interview().table();
        own.setAside().ifPresent(reader.notices()::tell);
        List<ScheduleEntry> incomplete = study.getArchive().stream()
                .filter(s -> !Schedules.isComplete(s, own.criteria()))
                .toList();
        if (!incomplete.isEmpty()) {
            reader.notices().tell("Left out for want of a value: " + Texts.list(Names.of(incomplete)) + ".");
        }
        directions()
                .chosen()
                .forEach((name, direction) -> own.criteria()
                        .get(LimitOptions.criterion(
                                table.criteria(), name, direction == Direction.MAX ? "--maximize" : "--minimize"))
                        .setDirection(DirectionKind.valueOf(direction.name())));
        if (judgements != null) {
            study.getJudgements().clear();
            JudgementFiles.read(judgements, table.ids(), reader)
                    .forEach(j -> Judgements.add(study, rows.get(j.a()), j.relation(), rows.get(j.b())));
        }
        List<JudgementEntry> answers = Judgements.among(study, rows);
        insistedAmong(answers.size()).forEach(j -> answers.get(j).setInsisted(true));
        StudyLimits.set(study, own, limits.added(own.interview().limits(), table.criteria()));
    }

    private List<Integer> insistedAmong(int count) {
        for (int number : insisted) {
            if (number < 1 || number > count) {
                throw new InputException("--insist: there is no judgement " + number + " among the " + count
                        + " given; count them from 1.");
            }
        }
        return insisted.stream().map(number -> number - 1).toList();
    }
}
