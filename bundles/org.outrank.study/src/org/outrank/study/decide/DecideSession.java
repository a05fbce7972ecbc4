package org.outrank.study.decide;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.decide.Advice;
import org.outrank.elicitation.decide.Answer;
import org.outrank.elicitation.decide.PreferenceLearner;
import org.outrank.elicitation.decide.Statement;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Schedule;
import org.outrank.study.solving.Guarantees;

/**
 * The questions of one decision, from the first to the choice. It holds nothing of the model, and its steps take a
 * moment, so they are not for the UI thread. For one thread at a time.
 */
public final class DecideSession implements AutoCloseable {
    /** So many further questions are allowed each time that the person asks to go on. */
    private static final int FURTHER_QUESTIONS = 4;

    /** So many schedules enter the run, and so many must not clearly beat the choice under its parameters. */
    private static final int RESULTS = 40;

    private static final int RIVALS = 400;

    private static final int SHOWN_CHALLENGERS = 4;

    /** If the closing search turns up rivals that raise the doubt above this, the questions go on. */
    private static final double REOPENING_DOUBT = 0.07;

    private record Exchange(Turn turn, Statement statement) {}

    /** How things stood before an objection or a stop, for going back. */
    private record Checkpoint(
            Terms terms, Candidates candidates, Turn turn, int mostQuestions, List<Objective> objections) {}

    private final Deque<Checkpoint> checkpoints = new ArrayDeque<>();
    private final boolean unhurried;
    private final Instant started = Instant.now();
    private final List<Exchange> exchanges = new ArrayList<>();
    private Terms terms;
    private volatile Candidates candidates;
    private List<Objective> objections = List.of();
    private PreferenceLearner learner;
    private int leastQuestions;
    private int mostQuestions;
    private Turn turn;

    /**
     * Finds the first turn.
     *
     * @param candidates under the same terms
     * @param unhurried whether the search goes on for as long as the person thinks; if not, the seed repeats the dialogue
     */
    public DecideSession(Terms terms, Candidates candidates, int mostQuestions, boolean unhurried, Progress progress) {
        if (mostQuestions < 0) {
            throw new InputException("The number of questions is " + mostQuestions + "; choose 0 or more.");
        }
        candidates.aimAt(terms.targets());
        this.terms = terms.completed(candidates.ranges(terms.criteria()));
        this.candidates = candidates;
        this.mostQuestions = mostQuestions;
        this.unhurried = unhurried;
        learner = deliberate();
        turn = advance(progress);
    }

    public Turn turn() {
        return turn;
    }

    /** With the objections so far. */
    public Terms terms() {
        return terms;
    }

    /** The objectives that this dialogue's objections have limited to 0. */
    public List<Objective> objections() {
        return objections;
    }

    /** Takes the answer to the present question. */
    public Turn answer(Answer answer, Progress progress) {
        Turn.Question question = turn.question().orElseThrow();
        Statement statement =
                new Statement(question.a().values(), answer, question.b().values());
        exchanges.add(new Exchange(turn, statement));
        learner.hear(statement);
        turn = advance(progress);
        return turn;
    }

    /** Goes on among the schedules that keep the objection, or else come nearest to it. The answers so far still count. */
    public Turn object(Objection objection, Progress progress) {
        Terms stricter = terms.with(objection);
        Candidates found = candidates.widenedTo(stricter, progress);
        found.aimAt(stricter.targets());
        remember();
        objections = Stream.concat(objections.stream(), Stream.of(objection.objectiveFor(stricter.problem())))
                .toList();
        candidates = found;
        terms = stricter.completed(found.ranges(stricter.criteria()));
        learner = deliberate();
        turn = advance(progress);
        return turn;
    }

    public boolean canGoBack() {
        return !exchanges.isEmpty() || !checkpoints.isEmpty();
    }

    /** Whether {@link #back} would withdraw an answer, and not an objection or a stop. */
    public boolean isAfterAnswer() {
        return exchanges.size()
                > (checkpoints.isEmpty() ? 0 : checkpoints.element().turn().asked());
    }

    /** Withdraws the last answer, objection or stop, and shows the turn before it again. */
    public Turn back() {
        if (isAfterAnswer()) {
            turn = exchanges.remove(exchanges.size() - 1).turn();
        } else {
            Checkpoint before = checkpoints.pop();
            if (candidates != before.candidates()) {
                candidates.close();
            }
            terms = before.terms();
            candidates = before.candidates();
            turn = before.turn();
            mostQuestions = before.mostQuestions();
            objections = before.objections();
        }
        turn = withPresentRanges(turn);
        learner = deliberate();
        return turn;
    }

    /** "Like this one, but sooner": sets the favourite against the most similar schedule that is better there, if any. */
    public Turn wish(int objective, Progress progress) {
        Schedule favourite = turn.favourite();
        learner.likeButBetter(favourite.values(), objective, values(candidates.schedules()))
                .ifPresent(near -> candidates.searchNear(near, progress));
        List<Schedule> front = candidates.schedules();
        learner.likeButBetter(favourite.values(), objective, values(front)).ifPresent(better -> {
            mostQuestions = Math.max(mostQuestions, exchanges.size() + 1);
            candidates.keepWished(find(front, better));
            turn = turn.asking(new Turn.Question(favourite, find(front, better), Turn.Purpose.WISH));
        });
        turn = withPresentRanges(turn);
        return turn;
    }

    /** Asks a few more questions after the end, if the day has any. */
    public Turn goOn(Progress progress) {
        leastQuestions = exchanges.size() + FURTHER_QUESTIONS / 2;
        mostQuestions = exchanges.size() + FURTHER_QUESTIONS;
        turn = advance(progress);
        return turn;
    }

    /** Asks nothing more, and settles on a favourite. */
    public Turn stop(Progress progress) {
        remember();
        mostQuestions = exchanges.size();
        turn = advance(progress);
        return turn;
    }

    /** Takes the very favourite that the turn shows, and infers the parameters that go with it. */
    public DecideResult conclude(Progress progress) {
        Schedule chosen = turn.favourite();
        List<Schedule> front = new ArrayList<>(candidates.worthShowing());
        front.replaceAll(other -> Arrays.equals(other.values(), chosen.values()) ? chosen : other);
        if (!front.contains(chosen)) {
            front.add(chosen);
        }
        learner.favour(chosen.values());
        List<Schedule> results = learner.spread(values(front), RESULTS).stream()
                .map(values -> find(front, values))
                .toList();
        ChoiceModel model = ChoiceModel.of(
                interview(),
                values(results),
                learner.spread(values(front), RIVALS),
                candidates.seed(),
                progress.part(0, 0.9));
        List<Direction> directions =
                terms.criteria().stream().map(Criterion::direction).toList();
        return new DecideResult(
                terms,
                results,
                turn.doubt(),
                exchanges.size(),
                model,
                Guarantees.of(terms.problem(), directions, chosen, progress.part(0.9, 1)),
                new DecideResult.Effort(started, Instant.now(), candidates.seed(), candidates.evaluations()));
    }

    /** Ends the search in the background. Any thread may call it. */
    @Override
    public void close() {
        candidates.close();
    }

    private void remember() {
        checkpoints.push(new Checkpoint(terms, candidates, turn, mostQuestions, objections));
    }

    /** An answer from before an objection was given without its objective, so its pair is equal there. */
    private List<Statement> statements() {
        int size = terms.notations().size();
        return exchanges.stream()
                .map(Exchange::statement)
                .map(said ->
                        new Statement(Terms.padded(said.a(), size, 0), said.answer(), Terms.padded(said.b(), size, 0)))
                .toList();
    }

    /** The search has gone on since the turn was made, and "at best" must hold for all that is known. */
    private Turn withPresentRanges(Turn earlier) {
        List<Schedule> inView = new ArrayList<>(List.of(earlier.favourite()));
        earlier.question().ifPresent(question -> inView.addAll(List.of(question.a(), question.b())));
        return earlier.with(candidates.ranges(terms.criteria(), inView));
    }

    private PreferenceLearner deliberate() {
        List<double[]> rows = terms.earlier().table().rows();
        List<Statement> earlier = terms.earlier().judgements().stream()
                .map(j -> new Statement(rows.get(j.a()), Answer.of(j.relation(), false), rows.get(j.b())))
                .toList();
        PreferenceLearner fresh = new PreferenceLearner(
                terms.criteria(), values(candidates.worthShowing()), terms.targets(), earlier, candidates.seed());
        statements().forEach(fresh::hear);
        return fresh;
    }

    private Turn advance(Progress progress) {
        int left = mostQuestions - exchanges.size();
        Turn next = advise(left, exchanges.size() < leastQuestions);
        if (next.question().isEmpty()) {
            candidates.searchThoroughly(next, progress);
            next = advise(0, false);
            if (left > 0 && next.doubt() - next.doubtOfSearch() > REOPENING_DOUBT) {
                next = advise(left, false);
            }
        }
        if (next.question().isPresent()) {
            candidates.searchMeanwhile(next, unhurried);
            return next;
        }
        // The last polish comes before the plan is shown, so that it is taken as it was seen.
        return withPresentRanges(next.favouring(candidates.polish(next.favourite(), progress), terms.notations()));
    }

    private Turn advise(int questionsLeft, boolean insistent) {
        List<Schedule> front = candidates.worthShowing();
        learner.allowFor(candidates.likelyGains());
        Advice advice = learner.advise(values(front), questionsLeft, insistent);
        return new Turn(
                exchanges.size(),
                find(front, advice.favourite()),
                terms.earlier().judgements().isEmpty()
                        && exchanges.stream().allMatch(said -> said.statement().answer() == Answer.SKIP),
                advice.doubt(),
                advice.doubtOfSearch(),
                advice.challengers().stream()
                        .limit(SHOWN_CHALLENGERS)
                        .map(values -> find(front, values))
                        .toList(),
                advice.question()
                        .map(pair -> new Turn.Question(
                                find(front, pair.a()),
                                find(front, pair.b()),
                                pair.challenge() ? Turn.Purpose.CHALLENGE : Turn.Purpose.LEARNING)),
                candidates.ranges(terms.criteria()));
    }

    /** The earlier answers and today's. */
    private InferenceInput interview() {
        Terms all = terms;
        for (Statement said : statements()) {
            all = all.recalling(said);
        }
        return all.earlier();
    }

    private static List<double[]> values(List<Schedule> schedules) {
        return schedules.stream().map(Schedule::values).toList();
    }

    private static Schedule find(List<Schedule> front, double[] values) {
        return front.stream()
                .filter(schedule -> Arrays.equals(schedule.values(), values))
                .findFirst()
                .orElseThrow();
    }
}
