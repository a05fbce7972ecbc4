package org.outrank.study.elicitation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Progress;
import org.outrank.elicitation.AllowedQuestions;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.Pair;
import org.outrank.elicitation.Question;
import org.outrank.model.JudgementEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.ScheduleEntry;
import org.outrank.study.OpenStudy;
import org.outrank.study.mapping.Judgements;

/** The pairs put to the decision maker, with back and skip. Each answer enters the study at once. */
public final class ComparisonSequence {
    /** A pair as it was shown. */
    public static final class Turn {
        private final ScheduleEntry left;
        private final ScheduleEntry right;
        private @Nullable JudgementEntry answer;

        private Turn(ScheduleEntry left, ScheduleEntry right, @Nullable JudgementEntry answer) {
            this.left = left;
            this.right = right;
            this.answer = answer;
        }

        public ScheduleEntry left() {
            return left;
        }

        public ScheduleEntry right() {
            return right;
        }

        public Optional<Reply> reply() {
            return answer().map(entry -> Reply.of(entry, left));
        }

        /** An answer that has been dropped since counts as a skip. */
        private Optional<JudgementEntry> answer() {
            return Optional.ofNullable(answer).filter(entry -> entry.eContainer() != null);
        }
    }

    private final OpenStudy open;
    private final List<Turn> turns = new ArrayList<>();
    private List<ScheduleEntry> chosen = List.of();
    private int position;
    private boolean lastIsWaiting;

    public ComparisonSequence(OpenStudy open) {
        this.open = open;
    }

    /** Goes on after the last answer, about these archived schedules. Answers of earlier sittings can be revisited. */
    public void resume(List<ScheduleEntry> schedules) {
        withdrawWaiting();
        chosen = List.copyOf(schedules);
        turns.removeIf(turn -> !chosen.contains(turn.left) || !chosen.contains(turn.right));
        List<Turn> earlier = new ArrayList<>();
        for (JudgementEntry entry : Judgements.among(open.study(), chosen)) {
            if (turns.stream().noneMatch(turn -> turn.answer == entry)) {
                earlier.add(
                        earlier.size() % 2 == 0
                                ? new Turn(entry.getA(), entry.getB(), entry)
                                : new Turn(entry.getB(), entry.getA(), entry));
            }
        }
        turns.addAll(0, earlier);
        position = turns.size();
    }

    public StudyInferenceInput sitting() {
        return StudyInferenceInput.about(open.study(), chosen);
    }

    /** Empty when it is time to {@link #pose} a new question. */
    public Optional<Turn> current() {
        return position < turns.size() ? Optional.of(turns.get(position)) : Optional.empty();
    }

    /** The place of the current pair, from 1. */
    public int number() {
        return position + 1;
    }

    /** The pairs that have been answered or skipped, and the one that waits for an answer. */
    public int length() {
        return turns.size();
    }

    /** The search for the next question, as a snapshot that any thread may run. */
    public Function<Progress, Question> nextQuestion() {
        StudyInferenceInput sitting = sitting();
        List<ScheduleEntry> rows = sitting.schedules();
        AllowedQuestions agenda = new AllowedQuestions(
                chosen.stream().map(rows::indexOf).filter(row -> row >= 0).toList(),
                turns.stream()
                        .filter(turn -> turn.answer().isEmpty())
                        .map(turn -> new Pair(rows.indexOf(turn.left), rows.indexOf(turn.right)))
                        .toList());
        InferenceInput interview = sitting.interview().withSoundLimits();
        return progress -> Question.next(interview, agenda, Inference.DEFAULT_SEED, progress);
    }

    /** Makes the pair that {@link #nextQuestion} found the current one. */
    public void pose(Question question) {
        List<ScheduleEntry> rows = sitting().schedules();
        question.pair().ifPresent(pair -> {
            turns.add(new Turn(rows.get(pair.left()), rows.get(pair.right()), null));
            lastIsWaiting = true;
        });
    }

    /** Replaces any earlier answer to the current pair, and moves on. */
    public void answer(Reply reply) {
        Turn turn = current().orElseThrow();
        JudgementEntry entry = turn.answer().orElseGet(OutrankFactory.eINSTANCE::createJudgementEntry);
        open.edit("Answer", () -> {
            reply.write(entry, turn.left, turn.right);
            if (entry.eContainer() == null) {
                open.study().getJudgements().add(entry);
            }
        });
        turn.answer = entry;
        skip();
    }

    /** Moves on, and leaves the current pair as it is. */
    public void skip() {
        position++;
        lastIsWaiting &= position < turns.size();
    }

    public boolean canGoBack() {
        return position > 0;
    }

    /** The waiting question is withdrawn, since a changed answer may call for another. */
    public void back() {
        withdrawWaiting();
        position--;
    }

    private void withdrawWaiting() {
        if (lastIsWaiting) {
            turns.remove(turns.size() - 1);
            lastIsWaiting = false;
        }
    }
}
