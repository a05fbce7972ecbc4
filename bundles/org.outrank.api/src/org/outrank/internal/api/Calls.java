package org.outrank.internal.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.outrank.api.Criterion;
import org.outrank.api.Decision;
import org.outrank.api.DecisionMaker;
import org.outrank.api.Inference;
import org.outrank.api.Judgement;
import org.outrank.api.OutrankException;
import org.outrank.api.Preferences;
import org.outrank.api.Problem;
import org.outrank.api.Schedule;
import org.outrank.api.Search;
import org.outrank.api.Verdict;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.decide.Answer;
import org.outrank.io.PreferenceFiles;
import org.outrank.io.table.TableReader;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.solver.Solver;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Solvers;
import org.outrank.study.decide.Candidates;
import org.outrank.study.decide.DecideSession;
import org.outrank.study.decide.Terms;
import org.outrank.study.decide.Turn;
import org.outrank.study.solving.SolveRequest;

/** The calls of {@link org.outrank.api.Outrank}, each passed on to the use case that the command line calls too. */
public final class Calls {
    private Calls() {}

    /** Keeps the internal exception out of callers' code. */
    public static <T> T guarded(Supplier<T> call) {
        try {
            return call.get();
        } catch (InputException e) {
            throw new OutrankException(e.getMessage(), e);
        }
    }

    public static Verdict relate(Preferences given, Map<String, Double> a, Map<String, Double> b) {
        var preferences = Translation.inward(given);
        var shown = new Outranking(preferences)
                .verdict(Translation.row(preferences.names(), a), Translation.row(preferences.names(), b));
        return Translation.outward(Answer.of(shown.relation(), shown.reversed()));
    }

    public static Inference infer(List<Criterion> criteria, List<Judgement> judgements, long seed) {
        List<String> names = criteria.stream().map(Criterion::name).toList();
        List<Judgement> said =
                judgements.stream().filter(j -> j.verdict() != Verdict.NONE).toList();
        if (names.isEmpty() || said.isEmpty()) {
            throw new InputException("There is nothing to infer from; give at least one criterion and one judgement.");
        }
        List<Map<String, Double>> schedules = new ArrayList<>();
        List<org.outrank.relations.Judgement> pairs = new ArrayList<>();
        for (Judgement judgement : said) {
            Answer answer = Translation.inward(judgement.verdict());
            int a = place(schedules, judgement.a());
            int b = place(schedules, judgement.b());
            pairs.add(new org.outrank.relations.Judgement(
                    answer.favoursB() ? b : a, answer.relation().orElseThrow(), answer.favoursB() ? a : b));
        }
        PerformanceTable table = new PerformanceTable(
                criteria.stream().map(Translation::inward).toList(),
                schedules.stream().map(Map::toString).toList(),
                schedules.stream().map(values -> Translation.row(names, values)).toList());
        InferenceInput interview = new InferenceInput(table, pairs);
        var found = org.outrank.elicitation.Inference.of(interview, seed, Progress.NONE)
                .recommended();
        return new Inference(
                Translation.outward(found),
                interview.unrestored(found).stream().map(said::get).toList());
    }

    public static Decision decide(Problem problem, DecisionMaker person, int questions, long seed) {
        ProblemView view = ProblemView.of(problem);
        Terms terms = Terms.of(
                view.problem(),
                view.criteria().stream().map(Translation::inward).toList());
        Candidates candidates = Candidates.survey(terms, seed, Progress.NONE);
        try (DecideSession dialogue = new DecideSession(terms, candidates, questions, false, Progress.NONE)) {
            while (dialogue.turn().question().isPresent()) {
                Turn.Question question = dialogue.turn().question().get();
                Optional<Verdict> verdict = person.compare(view.show(question.a()), view.show(question.b()));
                if (verdict.isEmpty()) {
                    dialogue.stop(Progress.NONE);
                    break;
                }
                dialogue.answer(Translation.inward(verdict.get()), Progress.NONE);
            }
            var end = dialogue.conclude(Progress.NONE);
            return new Decision(
                    view.show(end.chosen()),
                    Translation.outward(end.model().preferences()),
                    end.questions(),
                    end.doubt());
        }
    }

    public static List<Schedule> solve(Problem problem, Preferences preferences, Search search) {
        Plugins.enable();
        int cores = Runtime.getRuntime().availableProcessors();
        SolveRequest launch = new SolveRequest(
                ProblemView.of(problem).problem(),
                Translation.inward(preferences),
                Solvers.named(search.solver()),
                new SolverSettings(search.seed(), cores, search.seconds(), search.evaluations(), Map.of()),
                1);
        return launch
                .solver()
                .solve(
                        launch.problem(),
                        launch.preferences(),
                        launch.settings(),
                        new Interruptible(Thread.currentThread()))
                .schedules()
                .stream()
                .<Schedule>map(schedule -> new ScheduleView(launch.problem(), schedule))
                .toList();
    }

    public static List<String> solvers() {
        Plugins.enable();
        return Solvers.usable().stream().map(Solver::id).toList();
    }

    public static Preferences preferences(Path file) {
        return Translation.outward(PreferenceFiles.read(file, reader()).preferences());
    }

    static TableReader reader() {
        return new TableReader(
                notice -> System.getLogger("org.outrank.api").log(System.Logger.Level.INFO, notice.withOptions()));
    }

    private static <T> int place(List<T> known, T item) {
        if (!known.contains(item)) {
            known.add(item);
        }
        return known.indexOf(item);
    }

    private record Interruptible(Thread caller) implements SolverProgress {
        @Override
        public void report(double fraction, String message) {
            // The API has no progress.
        }

        @Override
        public boolean isCancelled() {
            return caller.isInterrupted();
        }
    }
}
