package org.outrank.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.cli.terminal.Output;
import org.outrank.cli.terminal.OverwriteGuard;
import org.outrank.io.KnownCriteria;
import org.outrank.io.PerformanceFiles;
import org.outrank.io.PreferenceFiles;
import org.outrank.io.ScheduleData;
import org.outrank.io.table.Labels;
import org.outrank.io.table.TableReader;
import org.outrank.model.CriterionEntry;
import org.outrank.model.DirectionKind;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.study.Comparison;
import org.outrank.study.Names;
import org.outrank.study.imports.Import;
import org.outrank.study.mapping.ParameterSets;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command's mixin for schedules under preferences: a table with a file of preferences, or a study. */
public final class TableInput {
    /** Which of a study's schedules a command takes, given the run if there is one. */
    public interface Choice {
        List<ScheduleEntry> schedules(Study study, @Nullable Run run);
    }

    @Parameters(
            index = "0",
            paramLabel = "TABLE",
            description = "A CSV, TSV or xlsx table with an id and a value for each criterion in each row, or a study.")
    private Path file;

    @Option(
            names = "--preferences",
            paramLabel = "P",
            description =
                    "A JSON or OPSO.ini file. For a study also the name of a parameter set; default: the run's, else the active one, or the weights in the table.")
    private @Nullable String preferences;

    @Option(
            names = "--run",
            paramLabel = "NAME",
            description =
                    "For a study: take this run's results. Default: the newest run, but relate takes the archive if there is one.")
    private @Nullable String run;

    @Mixin
    private ReadOptions options;

    /** The table's criteria are those of the preferences, in their order. For a plain table, there are no entries of a study. */
    public Comparison read(Output output) {
        return read(
                output,
                study -> !study.getArchive().isEmpty(),
                (study, chosen) -> chosen == null ? study.getArchive() : chosen.getResults());
    }

    /** The same with a choice of a study's schedules. Where no run is named, it is the newest unless none is wanted. */
    public Comparison read(Output output, Predicate<Study> wantsNoRun, Choice choice) {
        TableReader reader = options.reader(output);
        if (StudyFiles.isStudy(file)) {
            return read(StudyFiles.load(file), wantsNoRun, choice, reader);
        }
        if (run != null) {
            throw new InputException(file + " is no study, so it has no runs; leave out --run.");
        }
        if (preferences == null) {
            return withOwnPreferences(reader);
        }
        Preferences given = PreferenceFiles.read(Path.of(preferences), reader).preferences();
        List<Criterion> criteria = given.plainCriteria();
        return new Comparison(List.of(), PerformanceFiles.read(file, criteria, reader), given);
    }

    /** A plain table's words for this criterion, from least to most, or none. */
    public List<String> scale(Criterion criterion) {
        return options.shape().scale(criterion.name()).orElse(List.of());
    }

    public OverwriteGuard targets() {
        return OverwriteGuard.reading(file, preferences);
    }

    public Path file() {
        return file;
    }

    /** The table under the weights and thresholds that it states itself, on the criteria that have a weight. */
    private Comparison withOwnPreferences(TableReader reader) {
        ScheduleData data = PerformanceFiles.readAll(file, KnownCriteria.NONE, reader);
        Preferences stated = data.preferences()
                .orElseThrow(
                        () -> new InputException(
                                file
                                        + ": a table needs preferences; name their file with --preferences, or add rows of weights and directions."));
        PerformanceTable table = data.table();
        int[] places = stated.plainCriteria().stream()
                .mapToInt(table.criteria()::indexOf)
                .toArray();
        List<double[]> rows = table.rows().stream()
                .map(row -> Arrays.stream(places).mapToDouble(k -> row[k]).toArray())
                .toList();
        reader.notices().tell("The table's own preferences hold, for " + Import.describe(stated.plainCriteria()) + ".");
        return new Comparison(List.of(), new PerformanceTable(stated.plainCriteria(), table.ids(), rows), stated);
    }

    private Comparison read(Study study, Predicate<Study> wantsNoRun, Choice choice, TableReader reader) {
        try {
            Run chosen = run(study, wantsNoRun.test(study));
            List<ScheduleEntry> schedules = choice.schedules(study, chosen);
            Comparison comparison = Comparison.of(parameters(study, chosen, reader), schedules);
            if (comparison.schedules().isEmpty()) {
                throw new InputException("no schedule has a value for each of "
                        + Texts.list(comparison.preferences().names()) + "; import a table, or solve an instance.");
            }
            List<ScheduleEntry> incomplete = new ArrayList<>(schedules);
            incomplete.removeAll(Set.copyOf(comparison.schedules()));
            if (!incomplete.isEmpty()) {
                reader.notices().tell("Left out for want of a value: " + Texts.list(Names.of(incomplete)) + ".");
            }
            return comparison;
        } catch (InputException e) {
            throw e.at(file);
        }
    }

    private @Nullable Run run(Study study, boolean wantsNoRun) {
        List<Run> runs = study.getRuns();
        if (run != null) {
            return Names.find(runs, "run", run);
        }
        return !wantsNoRun && !runs.isEmpty() ? runs.get(runs.size() - 1) : null;
    }

    private ParameterSet parameters(Study study, @Nullable Run chosen, TableReader reader) {
        ParameterChoice choice = new ParameterChoice(study, preferences);
        if (preferences == null || choice.file().isEmpty()) {
            return preferences == null && chosen != null ? chosen.getParameters() : choice.set();
        }
        // The study is never saved here, so the set and its directions last for this command only.
        Preferences given = PreferenceFiles.read(Path.of(preferences), reader).preferences();
        for (CriterionPreference criterion : given.criteria()) {
            List<CriterionEntry> known = study.getCriteria();
            CriterionEntry entry = Names.find(known, "criterion", Labels.spelling(Names.of(known), criterion.name()));
            entry.setName(criterion.name());
            entry.setDirection(DirectionKind.valueOf(criterion.direction().name()));
        }
        return ParameterSets.add(study, preferences, given);
    }
}
