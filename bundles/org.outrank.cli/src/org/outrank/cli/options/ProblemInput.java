package org.outrank.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.cli.terminal.Output;
import org.outrank.cli.terminal.OverwriteGuard;
import org.outrank.io.InstanceData;
import org.outrank.io.Measures;
import org.outrank.io.PreferenceData;
import org.outrank.io.PreferenceFiles;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.study.Names;
import org.outrank.study.OpenStudy;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Quantities;
import org.outrank.study.solving.PendingRun;
import org.outrank.study.solving.Settings;
import org.outrank.study.solving.SolveRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command's mixin for what is to be scheduled, from files or from a study, and by which preferences. */
public final class ProblemInput {
    /**
     * The problem, with its objectives in the order of the criteria.
     *
     * @param stored absent unless the objectives and the parameters are a study's own
     */
    public record Source(Problem problem, PreferenceData preferences, Optional<Stored> stored) {}

    /** @param instance with the options of a day, a variant that storing a run adds to the study */
    public record Stored(OpenStudy open, InstanceEntry instance, ParameterSet parameters) {}

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(
            paramLabel = "INSTANCE",
            description = "A list of orders, an instance in another layout, a folder of matrices, or a study.")
    private Path file;

    @Option(
            names = "--preferences",
            paramLabel = "P",
            description = "A JSON or OPSO.ini file; one objective needs none. For a study also the name of a parameter"
                    + " set; default: the active one.")
    private @Nullable String preferences;

    @Option(
            names = "--objective",
            paramLabel = "NAME=AGGREGATE(MEASURE)",
            description = "An objective in place of the usual ones; repeat it for each. The aggregates are makespan,"
                    + " median, max, sum, tardiness, late, setup, overtime, cost and containers(MEASURE,SIZE).")
    private List<String> formulas = new ArrayList<>();

    @Option(
            names = "--maximize",
            paramLabel = "NAME",
            description = "For one objective without preferences: more of it is better.")
    private @Nullable String maximized;

    @Mixin
    private DayOptions day;

    @Option(names = "--instance", paramLabel = "NAME", description = "For a study: its instance. Default: the newest.")
    private @Nullable String instance;

    @Mixin
    private ReadOptions options;

    public Path file() {
        return file;
    }

    public TableReader reader(Output output) {
        return options.reader(output);
    }

    /** The files that it reads, which no output may replace. */
    public OverwriteGuard targets() {
        return day.protect(OverwriteGuard.reading(file, preferences));
    }

    /** Refuses {@code --save} where a run could not be stored. */
    public Source read(Output output) {
        if (StudyFiles.isStudy(file)) {
            return read(OpenStudy.open(file), output);
        }
        refuse(List.of("--instance", "--run", "--save"), file + " is no study");
        Optional<PreferenceData> given =
                Optional.ofNullable(preferences).map(path -> PreferenceFiles.read(Path.of(path), reader(output)));
        List<Objective> asked = objectives();
        InstanceData data = day.propose(List.of(file), asked, reader(output)).require(output::notice);
        return source(inFile(() -> data.problem(asked)), given, problem -> day.withLimits(problem, reader(output)));
    }

    /** A study's problem with the day's tables, settings and limits that the options give. */
    public Problem withDay(Problem problem, InstanceEntry entry, Output output) {
        return day.apply(entry, problem, reader(output));
    }

    /** Lets a plan's dates count for the instance's start, and its columns for the roles. Call it before reading. */
    public void includePlan(Table plan) {
        day.includePlan(plan);
    }

    /** Throws if the command line has one of the options. */
    public void refuse(List<String> names, String reason) {
        for (String name : names) {
            if (command.commandLine().getParseResult().hasMatchedOption(name)) {
                throw new InputException(reason + "; leave out " + name + ".");
            }
        }
    }

    /** Names the file in a step's error. */
    public <T> T inFile(Supplier<T> step) {
        return inFile(file, step);
    }

    public static <T> T inFile(Path file, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw e.getMessage().startsWith(file.toString()) ? e : e.at(file);
        }
    }

    private Source read(OpenStudy open, Output output) {
        Study study = open.study();
        InstanceEntry entry = inFile(() -> instance(study, instance, output));
        UnaryOperator<Problem> timed = problem -> withDay(problem, entry, output);
        ParameterChoice choice = new ParameterChoice(study, preferences);
        Optional<Path> outside = choice.file();
        if (outside.isEmpty() && formulas.isEmpty()) {
            ParameterSet set = inFile(() -> preferences == null
                    ? PendingRun.usualParameters(study, entry).orElseGet(choice::set)
                    : choice.set());
            Quantities.of(entry).requireFit(set);
            Source source = source(inFile(() -> Instances.problem(entry)), Optional.of(inFile(() -> data(set))), timed);
            InstanceEntry solved = day.isEmpty() ? entry : PendingRun.variant(entry, source.problem());
            return new Source(source.problem(), source.preferences(), Optional.of(new Stored(open, solved, set)));
        }
        refuse(List.of("--save"), "A saved run needs objectives and parameters that are in the study");
        List<Objective> asked = objectives();
        Optional<PreferenceData> given = outside.map(path -> PreferenceFiles.read(path, reader(output)));
        if (given.isEmpty() && (preferences != null || asked.size() > 1 || weighsOnly(study, asked.get(0)))) {
            given = Optional.of(inFile(() -> data(choice.set())));
            Quantities.of(study, asked).misfit(choice.set()).ifPresent(output::notice);
        }
        return source(inFile(() -> asked.isEmpty() ? Instances.problem(entry) : problem(entry, asked)), given, timed);
    }

    private List<Objective> objectives() {
        return formulas.stream().map(Objective::parse).toList();
    }

    private Source source(Problem read, Optional<PreferenceData> stated, UnaryOperator<Problem> options) {
        stated.ifPresent(data -> refuse(List.of("--maximize"), "The preferences give the directions"));
        PreferenceData given = stated.orElseGet(() -> inFile(() -> alone(read)));
        List<String> criteria = given.preferences().names();
        Problem problem = inFile(() -> matched(read.renamed(Measures.namedAs(read.objectives(), criteria)), criteria));
        return new Source(options.apply(problem), given, Optional.empty());
    }

    private PreferenceData alone(Problem problem) {
        List<String> names = problem.objectiveNames();
        if (names.size() > 1) {
            throw new InputException("an instance needs preferences to weigh " + Texts.list(names)
                    + "; name their file with --preferences, or answer a few questions with outrank decide.");
        }
        String name = names.get(0);
        if (maximized != null && !Labels.spelling(names, maximized).equals(name)) {
            throw new InputException("--maximize " + maximized + " is no objective; the only one is " + name + ".");
        }
        Direction direction = maximized == null ? Measures.direction(name) : Direction.MAX;
        return new PreferenceData(SolveRequest.preferencesFor(new Criterion(name, direction)), Map.of());
    }

    /** The named instance, or else the newest. */
    public static InstanceEntry instance(Study study, @Nullable String instance, Output output) {
        if (instance != null) {
            return Names.find(study.getInstances(), "instance", instance);
        }
        InstanceEntry newest = study.getInstances().stream()
                .reduce((older, newer) -> newer)
                .orElseThrow(() -> new InputException("the study has no instance; add one with outrank import."));
        if (study.getInstances().size() > 1) {
            output.notice("Using the newest instance, \"" + newest.getName() + "\"; --instance chooses another.");
        }
        return newest;
    }

    private static boolean weighsOnly(Study study, Objective objective) {
        return ParameterSets.active(study)
                .map(ParameterSets::criteria)
                .filter(criteria ->
                        criteria.size() == 1 && criteria.get(0).getName().equalsIgnoreCase(objective.name()))
                .isPresent();
    }

    /** An objective that keeps its formula keeps its limits. */
    private static Problem problem(InstanceEntry entry, List<Objective> typed) {
        Instance instance = Instances.instance(entry);
        List<Objective> asked =
                typed.stream().map(objective -> objective.spelledFor(instance)).toList();
        List<String> kept = entry.getObjectives().stream()
                .map(objective -> Instances.objective(objective).spelledFor(instance))
                .filter(asked::contains)
                .map(Objective::name)
                .toList();
        return new Problem(
                instance,
                asked,
                Instances.limits(entry).stream()
                        .filter(limit -> kept.contains(limit.objective()))
                        .toList());
    }

    private static Problem matched(Problem problem, List<String> criteria) {
        try {
            return problem.orderedBy(criteria);
        } catch (InputException e) {
            throw new InputException(e.getMessage() + " Write each as --objective 'NAME=AGGREGATE(MEASURE)'.", e);
        }
    }

    private static PreferenceData data(ParameterSet set) {
        return new PreferenceData(ParameterSets.preferences(set), Settings.read(set.getSettings()));
    }
}
