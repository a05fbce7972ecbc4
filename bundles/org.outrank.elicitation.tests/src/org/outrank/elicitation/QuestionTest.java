package org.outrank.elicitation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.outrank.base.Progress;
import org.outrank.elicitation.diagnosis.Robustness;
import org.outrank.relations.Judgement;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Relation;

class QuestionTest {
    @Property(tries = 3, seed = "1")
    void asksEachPairOnceWithDominatedOnesLastAndSidesVaried(@ForAll long seed) {
        InferenceInput interview = new InferenceInput(ElicitationSamples.table(6, seed), List.of());
        List<Pair> asked = new ArrayList<>();
        List<Pair> skipped = new ArrayList<>();
        List<Judgement> answers = new ArrayList<>();
        boolean dominatedSeen = false;
        for (int left = 15; left > 0; left--) {
            Question question = next(interview.with(answers), AllowedQuestions.of(interview, skipped));
            Pair pair = question.pair().orElseThrow();
            assertEquals(left, question.pairsLeft());
            boolean dominated = interview.isNowhereWorse(pair.left(), pair.right())
                    || interview.isNowhereWorse(pair.right(), pair.left());
            assertTrue(dominated || !dominatedSeen);
            dominatedSeen |= dominated;
            asked.add(pair);
            if (left % 4 == 0) {
                skipped.add(pair);
            } else {
                answers.add(new Judgement(pair.right(), Relation.P, pair.left()));
            }
        }
        assertEquals(15, asked.stream().map(Pair::unordered).distinct().count());
        assertEquals(
                2,
                asked.stream()
                        .map(pair -> pair.left() < pair.right())
                        .distinct()
                        .count());
        Question last = next(interview.with(answers), AllowedQuestions.of(interview, skipped));
        assertEquals(Optional.empty(), last.pair());
        assertFalse(last.worthAsking());
    }

    @Test
    void answersSettleTheModelUntilQuestionsAddLittle() {
        PerformanceTable table = ElicitationSamples.table(16, 1);
        List<Judgement> answers = ElicitationSamples.answers(table, ElicitationSamples.HIDDEN);
        InferenceInput blank = new InferenceInput(table, List.of());
        Question first = next(blank, AllowedQuestions.of(blank, List.of()));
        Question late =
                next(blank.with(answers.subList(1, answers.size())), new AllowedQuestions(List.of(0, 1), List.of()));
        assertTrue(first.worthAsking());
        assertTrue(late.settled() > first.settled() + 0.2);
        assertFalse(late.worthAsking());
    }

    @Test
    void aPersonWhoOnlyPicksSidesGetsAPairWhoseAnswerSeemsCertain() {
        PerformanceTable table = ElicitationSamples.table(14, 1);
        InferenceInput told = new InferenceInput(
                table,
                ElicitationSamples.answers(table, ElicitationSamples.HIDDEN).stream()
                        .filter(answer -> !answer.relation().isSymmetric())
                        .map(answer -> new Judgement(answer.a(), Relation.BETTER, answer.b()))
                        .limit(8)
                        .toList());
        Pair pair = next(told, AllowedQuestions.of(told, List.of())).pair().orElseThrow();
        Robustness shares = new Robustness(ElicitationSamples.infer(told).ensemble(), table.rows(), Progress.NONE);
        assertFalse(told.dominates(pair.left(), pair.right()) || told.dominates(pair.right(), pair.left()));
        assertTrue(shares.share(pair.left(), Relation.BETTER, pair.right()) > 0.85
                || shares.share(pair.right(), Relation.BETTER, pair.left()) > 0.85);
    }

    @Test
    void keepsToTheChosenRows() {
        Question question = next(ElicitationSamples.erratic(0, 1), new AllowedQuestions(List.of(2, 5), List.of()));
        assertEquals(Optional.of(new Pair(2, 5)), question.pair().map(Pair::unordered));
        assertEquals(1, question.pairsLeft());
    }

    @Test
    void oneScheduleGivesNoQuestion() {
        InferenceInput interview = new InferenceInput(ElicitationSamples.table(1, 1), List.of());
        assertEquals(
                Optional.empty(),
                next(interview, AllowedQuestions.of(interview, List.of())).pair());
    }

    private static Question next(InferenceInput interview, AllowedQuestions agenda) {
        return Question.next(interview, agenda, Inference.DEFAULT_SEED, Progress.NONE);
    }
}
