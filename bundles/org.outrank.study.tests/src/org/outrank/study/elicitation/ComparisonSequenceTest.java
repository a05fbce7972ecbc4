package org.outrank.study.elicitation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outrank.base.Progress;
import org.outrank.model.JudgementEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.relations.Relation;
import org.outrank.study.OpenStudy;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.Judgements;

class ComparisonSequenceTest {
    private final OpenStudy open = new OpenStudy(ExampleStudy.create());
    private final List<JudgementEntry> answers = open.study().getJudgements();
    private final ComparisonSequence conversation = new ComparisonSequence(open);

    @ParameterizedTest
    @EnumSource(Reply.class)
    void aReplyEntersTheStudyAtOnceAndIsShownAgainAsGiven(Reply reply) {
        conversation.resume(open.study().getArchive());
        ComparisonSequence.Turn turn = ask();
        conversation.answer(reply);
        assertEquals(
                reply.words().startsWith("Right") ? turn.right() : turn.left(),
                answers.get(0).getA());
        conversation.back();
        assertEquals(Optional.of(reply), conversation.current().orElseThrow().reply());
        open.undo();
        assertEquals(List.of(), answers);
    }

    @Test
    void goingBackReplacesAnAnswerAndLosesNoPair() {
        conversation.resume(open.study().getArchive().subList(0, 3));
        ComparisonSequence.Turn first = ask();
        conversation.answer(Reply.SAME);
        ask();
        conversation.back();
        assertSame(first, ask());
        conversation.answer(Reply.INCOMPARABLE);
        ask();
        conversation.skip();
        ask();
        conversation.answer(Reply.LEFT_CLEARLY);
        assertEquals(
                List.of(Relation.R, Relation.P),
                answers.stream().map(Judgements::relation).toList());
        assertEquals(
                Optional.empty(),
                conversation.nextQuestion().apply(Progress.NONE).pair());
    }

    @Test
    void aLaterSittingCanRevisitEarlierAnswers() {
        List<ScheduleEntry> archive = open.study().getArchive();
        Judgements.add(open.study(), archive.get(1), Relation.Q, archive.get(0));
        conversation.resume(archive);
        assertEquals(2, conversation.number());
        conversation.back();
        conversation.answer(Reply.SAME);
        assertEquals(
                List.of(Relation.I), answers.stream().map(Judgements::relation).toList());
    }

    private ComparisonSequence.Turn ask() {
        if (conversation.current().isEmpty()) {
            conversation.pose(conversation.nextQuestion().apply(Progress.NONE));
        }
        return conversation.current().orElseThrow();
    }
}
