package org.outrank.cli.decide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.cli.elicitation.LimitOptions;
import org.outrank.cli.options.DayOptions;
import org.outrank.cli.options.ProblemInput;
import org.outrank.cli.options.ReadOptions;
import org.outrank.cli.terminal.Output;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.decide.PreferenceLearner;
import org.outrank.io.InstanceData;
import org.outrank.io.JudgementFiles;
import org.outrank.io.KnownCriteria;
import org.outrank.io.PerformanceFiles;
import org.outrank.io.reading.Proposal;
import org.outrank.io.table.TableReader;
import org.outrank.model.CriterionEntry;
import org.outrank.model.DirectionKind;
import org.outrank.model.InstanceEntry;
import org.outrank.model.storage.StudyFiles;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.study.OpenStudy;
import org.outrank.study.decide.Candidates;
import org.outrank.study.decide.DecideResult;
import org.outrank.study.decide.DecideSession;
import org.outrank.study.decide.StudyDecision;
import org.outrank.study.decide.Terms;
import org.outrank.study.decide.Turn;
import org.outrank.study.mapping.Criteria;
import org.outrank.study.mapping.Instances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Asks about the schedules of an instance until one is chosen. */
@Command(
        name = "decide",
        sortOptions = false,
        description = "Asks about a dozen questions, and ends with the schedule that you would choose.")
public final class DecideCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "INSTANCE",
            description = "A list of orders, an instance in another layout, a folder of matrices, or a study.")
    private Path file;

    @Option(
            names = "--maximize",
            paramLabel = "NAME",
            split = ",",
            description = "Objectives of which more is better, besides reliability or what the study says.")
    private List<String> maximized = new ArrayList<>();

    @Option(
            names = "--objective",
            paramLabel = "NAME=AGGREGATE(MEASURE)",
            description = "An objective in place of the usual ones, as for solve; repeat it for each.")
    private List<String> formulas = new ArrayList<>();

    @Mixin
    private DayOptions day;

    @Option(names = "--archive", paramLabel = "TABLE", description = "Schedules that were judged before.")
    private @Nullable Path archive;

    @Option(
            names = "--judgements",
            paramLabel = "J",
            description = "Earlier answers on the archive. A study's own answers always count.")
    private @Nullable Path judgements;

    @Option(names = "--questions", paramLabel = "N", description = "The most to ask. Default: ${DEFAULT-VALUE}.")
    private int questions = PreferenceLearner.USUAL_QUESTIONS;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all searches. Default: ${DEFAULT-VALUE}.")
    private long seed = Inference.DEFAULT_SEED;

    @Option(names = "--json-lines", description = "For programs: each question and the result as one line of JSON.")
    private boolean jsonLines;

    @Option(names = "--instance", paramLabel = "NAME", description = "For a study: its instance. Default: the newest.")
    private @Nullable String instance;

    @Option(
            names = "--no-save",
            description = "For a study: leave it as it is. Otherwise each answer is saved at once.")
    private boolean unsaved;

    @Mixin
    private ReadOptions options;

    @Mixin
    private Output output;

    @Override
    public void run() {
        if (questions < 0) {
            throw new InputException("--questions is " + questions + "; choose 0 or more.");
        }
        TableReader reader = options.reader(output);
        ReplyReader lines = new ReplyReader(command.commandLine().getOut());
        DecidePresenter presenter =
                jsonLines || output.isJson() ? new JsonPresenter(lines, output) : new TerminalPresenter(lines, output);
        if (StudyFiles.isStudy(file)) {
            decideOnStudy(reader, presenter);
        } else if (instance != null) {
            throw new InputException(file + " is no study; leave out --instance.");
        } else {
            Proposal proposal = day.propose(List.of(file), objectives(), reader);
            InstanceData data = proposal.require(output::notice);
            // A list has only its finish as a usual objective, and that leaves nothing to decide.
            List<Objective> asked = formulas.isEmpty()
                            && proposal.reading().isList()
                            && data.objectives().size() < 2
                    ? proposal.proposedObjectives()
                    : objectives();
            Problem problem = day.withLimits(inFile(() -> data.problem(asked)), reader);
            decide(
                    recalling(Terms.of(problem, criteria(problem, data)), reader),
                    List.of(),
                    presenter,
                    AnswerRecorder.NONE);
        }
    }

    private void decideOnStudy(TableReader reader, DecidePresenter presenter) {
        OpenStudy open = OpenStudy.open(file);
        InstanceEntry entry = inFile(() -> ProblemInput.instance(open.study(), instance, output));
        boolean altered = !formulas.isEmpty();
        if (altered) {
            Instance own = Instances.instance(entry);
            entry = Instances.add(
                    open.study(), entry.getName(), own, new InstanceData(own, Map.of()).objectives(objectives()));
        }
        List<CriterionEntry> criteria = Instances.criteria(entry);
        for (String name : maximized) {
            CriterionEntry criterion = criteria.get(LimitOptions.criterion(Criteria.of(criteria), name, "--maximize"));
            altered |= criterion.getDirection() != DirectionKind.MAX;
            criterion.setDirection(DirectionKind.MAX);
        }
        if (altered && !unsaved) {
            output.notice("The objectives are not the study's own, so nothing is saved in it.");
        }
        StudyDecision kept = new StudyDecision(open, entry);
        Terms own = inFile(kept::terms);
        kept.setAside().ifPresent(output::notice);
        Terms terms = recalling(own.with(day.apply(entry, own.problem(), reader)), reader);
        decide(
                terms,
                kept.knownSchedules(terms.problem()),
                presenter,
                altered || unsaved
                        ? AnswerRecorder.NONE
                        : new AnswerRecorder.InStudy(open, kept, !day.isEmpty(), output));
    }

    private void decide(Terms given, List<Schedule> known, DecidePresenter presenter, AnswerRecorder recorder) {
        Progress progress = output.progress();
        Candidates surveyed = Candidates.survey(given, known, seed, progress);
        Terms terms = presenter.takeLimits(given, surveyed.ranges(given.criteria()));
        recorder.begin(terms);
        Candidates candidates = surveyed.under(terms, output.progress());
        try (DecideSession dialogue =
                new DecideSession(terms, candidates, questions, presenter.isPerson(), output.progress())) {
            converse(dialogue, presenter, recorder);
            DecideResult decision = dialogue.conclude(output.progress());
            presenter.announce(decision);
            recorder.close(decision);
        }
    }

    private void converse(DecideSession dialogue, DecidePresenter presenter, AnswerRecorder recorder) {
        for (Turn turn = dialogue.turn(); ; turn = dialogue.turn()) {
            ReplyLine request = presenter.ask(dialogue.terms(), turn);
            Progress progress = output.progress();
            if (request instanceof ReplyLine.Say say) {
                recorder.record(turn, say.answer());
                dialogue.answer(say.answer(), progress);
            } else if (request instanceof ReplyLine.Wish wish) {
                if (dialogue.wish(wish.objective(), progress).equals(turn)) {
                    output.notice("No other schedule was found that is better there.");
                }
            } else if (request instanceof ReplyLine.Demand demand) {
                Turn next = dialogue.object(demand.objection(), progress);
                recorder.follow(dialogue.objections());
                if (!presenter.isPerson()) {
                    dialogue.terms().warnings(next.favourite()).forEach(output::notice);
                }
            } else if (request == ReplyLine.Step.BACK) {
                back(dialogue, recorder);
            } else if (request == ReplyLine.Step.MORE) {
                dialogue.goOn(progress);
            } else {
                if (turn.question().isPresent()) {
                    dialogue.stop(progress);
                }
                if (request != ReplyLine.Step.SHOW) {
                    return;
                }
            }
        }
    }

    private void back(DecideSession dialogue, AnswerRecorder recorder) {
        if (!dialogue.canGoBack()) {
            output.notice("\"back\" is no answer here, since nothing has been said yet.");
            return;
        }
        if (dialogue.isAfterAnswer()) {
            recorder.retract();
        }
        dialogue.back();
        recorder.follow(dialogue.objections());
    }

    private List<Objective> objectives() {
        return formulas.stream().map(Objective::parse).toList();
    }

    private List<Criterion> criteria(Problem problem, InstanceData data) {
        List<Criterion> criteria = new ArrayList<>();
        for (Objective objective : problem.objectives()) {
            Direction usual = KnownCriteria.usualDirection(objective.name(), data.scale(objective));
            criteria.add(new Criterion(objective.name(), data.unit(objective), usual));
        }
        for (String name : maximized) {
            int k = LimitOptions.criterion(criteria, name, "--maximize");
            criteria.set(
                    k, new Criterion(criteria.get(k).name(), criteria.get(k).unit(), Direction.MAX));
        }
        return criteria;
    }

    private Terms recalling(Terms terms, TableReader reader) {
        PerformanceTable table = archive == null
                ? terms.earlier().table()
                : PerformanceFiles.read(archive, terms.criteria(), reader.forCompanion());
        if (judgements == null) {
            if (archive != null) {
                output.notice("An archive says nothing of your preferences without --judgements.");
            }
            return terms;
        }
        if (archive == null && table.size() == 0) {
            throw new InputException(judgements + ": judgements need their schedules; name that table with --archive.");
        }
        return terms.recalling(table, JudgementFiles.read(judgements, table.ids(), reader.forCompanion()));
    }

    private <T> T inFile(Supplier<T> step) {
        return ProblemInput.inFile(file, step);
    }
}
