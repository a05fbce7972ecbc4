package org.outrank.study.elicitation;

import java.util.Arrays;
import org.outrank.elicitation.decide.Answer;
import org.outrank.model.JudgementEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.relations.Relation;
import org.outrank.study.mapping.Judgements;

/** What a decision maker can say of two schedules that stand side by side. The grades are optional. */
public enum Reply {
    LEFT_CLEARLY("Left is clearly better", Relation.P, false),
    LEFT_SLIGHTLY("Left is slightly better", Relation.Q, false),
    LEFT_DOUBTFULLY("Left is better, but hard to compare", Relation.K, false),
    SAME("About the same", Relation.I, false),
    INCOMPARABLE("Cannot compare", Relation.R, false),
    RIGHT_DOUBTFULLY("Right is better, but hard to compare", Relation.K, true),
    RIGHT_SLIGHTLY("Right is slightly better", Relation.Q, true),
    RIGHT_CLEARLY("Right is clearly better", Relation.P, true),
    LEFT("Left is better", Relation.BETTER, false),
    RIGHT("Right is better", Relation.BETTER, true);

    private final String words;
    private final Relation relation;
    private final boolean favoursRight;

    Reply(String words, Relation relation, boolean favoursRight) {
        this.words = words;
        this.relation = relation;
        this.favoursRight = favoursRight;
    }

    /** The reply behind a judgement, when the given one of its schedules stands on the left. */
    public static Reply of(JudgementEntry entry, ScheduleEntry left) {
        Relation relation = Judgements.relation(entry);
        boolean favoursRight = !relation.isSymmetric() && entry.getA() != left;
        return Arrays.stream(values())
                .filter(reply -> reply.relation == relation && reply.favoursRight == favoursRight)
                .findFirst()
                .orElseThrow();
    }

    public String words() {
        return words;
    }

    /** The same, with the left schedule as a. */
    public Answer answer() {
        return Answer.of(relation, favoursRight);
    }

    /** Makes the judgement say this. */
    public void write(JudgementEntry entry, ScheduleEntry left, ScheduleEntry right) {
        entry.setA(favoursRight ? right : left);
        entry.setRelation(Judgements.kind(relation));
        entry.setB(favoursRight ? left : right);
    }
}
