package org.outrank.cli.imports;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.cli.options.DayOptions;
import org.outrank.cli.options.ProblemInput;
import org.outrank.cli.options.ReadOptions;
import org.outrank.cli.terminal.Output;
import org.outrank.io.JudgementFiles;
import org.outrank.io.KnownCriteria;
import org.outrank.io.PerformanceFiles;
import org.outrank.io.PreferenceFiles;
import org.outrank.io.ScheduleData;
import org.outrank.io.reading.InstanceReading;
import org.outrank.io.reading.KeptReading;
import org.outrank.io.reading.Proposal;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.TableReader;
import org.outrank.io.xmcda.XmcdaFiles;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Objective;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.imports.EarlierInstance;
import org.outrank.study.imports.Import;
import org.outrank.study.imports.InstanceSnapshot;
import org.outrank.study.mapping.Instances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Adds files to a study. */
@Command(
        name = "import",
        description =
                "Adds tables, judgements, instances, preferences or XMCDA to a study. If any file is bad, the study stays as it was.")
public final class ImportCommand implements Runnable {
    @Parameters(paramLabel = "STUDY", description = "The .outrank file, which is made if there is none.")
    private Path file;

    @Option(
            names = "--table",
            paramLabel = "FILE",
            description =
                    "Schedules for the archive: an id and a value for each criterion in each row. Rows of weights and thresholds become a parameter set.")
    private @Nullable Path table;

    @Option(
            names = "--maximize",
            paramLabel = "NAME",
            split = ",",
            description = "The criteria of the table or of XMCDA of which more is better.")
    private List<String> maximized = new ArrayList<>();

    @Option(
            names = "--minimize",
            paramLabel = "NAME",
            split = ",",
            description = "Those of which less is better, whatever the file or the name says.")
    private List<String> minimized = new ArrayList<>();

    @Option(
            names = "--judgements",
            paramLabel = "FILE",
            description = "The columns a, relation and b, on archived schedules.")
    private @Nullable Path judgements;

    @Option(
            names = "--instance",
            paramLabel = "FILE",
            arity = "1..*",
            description = "An instance in any layout. Several files, or a folder, hold a matrix for each measure.")
    private List<Path> instance = new ArrayList<>();

    @Option(
            names = "--objective",
            paramLabel = "NAME=AGGREGATE(MEASURE)",
            description = "An objective of the instance, in place of the usual ones.")
    private List<String> objectives = new ArrayList<>();

    @Option(
            names = "--like",
            paramLabel = "INSTANCE",
            description =
                    "Reads the file as this instance of the study was read, with its objectives, limits and other tables.")
    private @Nullable String like;

    @Option(
            names = "--renamed",
            paramLabel = "OLD=NEW",
            description = "With --like: a heading that has changed. Without NEW, the column is gone.")
    private List<String> renamed = new ArrayList<>();

    @Option(names = "--preferences", paramLabel = "FILE", description = "A parameter set, as JSON or OPSO.ini.")
    private @Nullable Path preferences;

    @Option(
            names = "--xmcda",
            paramLabel = "FILE",
            arity = "1..*",
            description = "The XMCDA files of one problem, or their folder.")
    private List<Path> xmcda = new ArrayList<>();

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The name of the instance or parameter set. Default: that of its file.")
    private @Nullable String name;

    @Mixin
    private DayOptions day;

    @Mixin
    private ReadOptions options;

    @Mixin
    private Output output;

    private final List<String> imported = new ArrayList<>();

    @Override
    public void run() {
        checkArguments();
        OpenStudy open = OpenStudy.openOrCreate(file);
        print(open.commit("Import", output::notice, () -> importInto(open.study())));
    }

    private Study importInto(Study study) {
        TableReader reader = options.reader(output);
        if (!xmcda.isEmpty()) {
            apply(Import.of(name(xmcda.get(0)), XmcdaFiles.read(xmcda, known(study), reader)), study);
        }
        if (preferences != null) {
            apply(Import.of(name(preferences), PreferenceFiles.read(preferences, reader)), study);
        }
        if (table != null) {
            importTable(table, study, reader);
        }
        if (judgements != null) {
            List<String> all = Names.of(study.getArchive());
            apply(Import.of(JudgementFiles.read(judgements, all, reader), all), study);
        }
        if (!instance.isEmpty()) {
            importInstance(study, known(study).informing(reader));
        }
        if (!day.isEmpty()) {
            importDay(study, reader);
        }
        return study;
    }

    private void importInstance(Study study, TableReader reader) {
        List<Objective> asked = objectives.stream().map(Objective::parse).toList();
        Optional<EarlierInstance> earlier = Optional.ofNullable(like)
                .map(other -> ProblemInput.inFile(
                        file, () -> EarlierInstance.of(Names.find(study.getInstances(), "instance", other))));
        Proposal proposal = earlier.map(other -> proposeLike(other.kept(), asked, reader))
                .orElseGet(() -> day.propose(instance, asked, reader));
        proposal.require(output::notice);
        List<Objective> proposed = proposal.proposedObjectives();
        if (proposal.reading().isList() && proposal.reading().objectives().isEmpty() && proposed.size() > 1) {
            output.notice("The data allows more objectives. To weigh them, import with "
                    + proposed.stream()
                            .map(objective -> new Remedy("", "objective", objective.formula()).asOption())
                            .collect(Collectors.joining(" "))
                    + ".");
        }
        apply(Import.of(name(instance.get(0)), Texts.list(instance), proposal, earlier), study);
    }

    private Proposal proposeLike(KeptReading kept, List<Objective> asked, TableReader reader) {
        InstanceReading given = day.settled(asked, reader);
        ReadSettings settings = kept.reading().overriddenBy(given).file();
        KeptReading.Applied applied = (given.machineCount() > 0
                        ? kept.with(kept.reading().withMachineCount(given.machineCount()))
                        : kept)
                .apply(day.open(instance, new TableReader(settings, reader.notices(), reader.progress())));
        InstanceReading reading = applied.settled();
        for (String headings : renamed) {
            reading = reading.with(new Remedy("", "renamed", headings));
        }
        return Proposal.of(applied.tables(), reading.overriddenBy(given));
    }

    private KnownCriteria known(Study study) {
        return Import.known(study).directed(maximized, minimized);
    }

    private void importTable(Path source, Study study, TableReader reader) {
        int before = study.getArchive().size();
        ScheduleData data = PerformanceFiles.readAll(source, known(study), reader);
        if (preferences != null && data.preferences().isPresent()) {
            output.notice(source + ": the preferences that were given hold, not those in the table.");
            data = new ScheduleData(data.table(), Optional.empty(), data.scales());
        }
        apply(Import.of(name(source), data), study);
        List<String> added =
                Names.of(study.getArchive()).subList(before, study.getArchive().size());
        if (judgements != null && !Set.copyOf(data.table().ids()).containsAll(added)) {
            throw new InputException(
                    source
                            + ": the archive has other schedules of the same ids, so it is unclear which the judgements mean; rename them, or import into a new study.");
        }
    }

    /** The day is that of the instance that came with it, else of the named one, else of the newest. */
    private void importDay(Study study, TableReader reader) {
        List<InstanceEntry> all = study.getInstances();
        if (all.isEmpty()) {
            throw new InputException(file + ": a day's tables and limits need an instance; give it with --instance.");
        }
        InstanceEntry entry =
                instance.isEmpty() && name != null ? Names.find(all, "instance", name) : all.get(all.size() - 1);
        if (instance.isEmpty() && day.changesDay()) {
            apply(
                    Import.ofDay(
                            entry.getName(),
                            InstanceSnapshot.of(entry),
                            day.tables(reader),
                            day.settings(reader),
                            output::notice),
                    study);
        }
        if (day.hasLimits()) {
            Instances.setLimits(
                    entry, day.withLimits(Instances.problem(entry), reader).limits());
            imported.add("the limits of " + Labels.quote(entry.getName()));
        }
    }

    private void checkArguments() {
        if (!StudyFiles.isStudy(file)) {
            throw new InputException(file + " is no study; name a file that ends in ." + StudyFiles.EXTENSION
                    + " first, as in: outrank import my.outrank --table schedules.csv");
        }
        if ((like != null && instance.isEmpty()) || (like == null && !renamed.isEmpty())) {
            throw new InputException("--like needs --instance, and --renamed needs --like.");
        }
        if (instance.isEmpty()) {
            day.refuseWithoutFile();
        }
        if (table == null
                && judgements == null
                && preferences == null
                && instance.isEmpty()
                && xmcda.isEmpty()
                && day.isEmpty()) {
            throw new InputException(
                    "There is nothing to import; give --table, --judgements, --instance, --preferences or --xmcda.");
        }
        if ((table == null && xmcda.isEmpty() && maximized.size() + minimized.size() > 0)
                || (instance.isEmpty() && !objectives.isEmpty())) {
            throw new InputException(
                    "--maximize and --minimize need --table or --xmcda, and --objective needs --instance.");
        }
    }

    private String name(Path source) {
        return name == null || name.isBlank() ? TableReader.stem(source) : name;
    }

    private void apply(Import data, Study study) {
        try {
            data.change().apply(study, output::notice);
        } catch (InputException e) {
            throw e.at(file);
        }
        imported.add(data.summary());
    }

    private void print(Study study) {
        if (!output.isJson()) {
            imported.forEach(summary -> output.line("Imported " + summary + "."));
            output.line("Saved " + file + ".");
            return;
        }
        JsonObject document = new JsonObject();
        document.addProperty("study", file.toString());
        document.add("imported", array(imported));
        document.add("criteria", array(Names.of(study.getCriteria())));
        document.add("archive", array(Names.of(study.getArchive())));
        document.addProperty("judgements", study.getJudgements().size());
        document.add("instances", array(Names.of(study.getInstances())));
        document.add("parameterSets", array(Names.of(study.getParameterSets())));
        output.json(document);
    }

    private static JsonArray array(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }
}
