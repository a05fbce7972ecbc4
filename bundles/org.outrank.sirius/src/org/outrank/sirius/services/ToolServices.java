package org.outrank.sirius.services;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.outrank.model.JudgementEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.relations.Relation;
import org.outrank.study.mapping.Judgements;

/** What the judgement diagram's tools do. Sirius calls them inside a command, so each is one step to undo. */
public final class ToolServices {
    public boolean isJudgement(EObject any) {
        return any instanceof JudgementEntry;
    }

    /** Whether these are two different schedules of one archive. */
    public boolean canJudge(EObject a, EObject b) {
        return a != b
                && a.eContainer() instanceof Study study
                && study.getArchive().containsAll(List.of(a, b));
    }

    /** A pair has one answer: drawing over a judgement changes it, and keeps its notes. */
    public JudgementEntry judge(ScheduleEntry a, String relation, ScheduleEntry b) {
        Study study = (Study) a.eContainer();
        JudgementEntry judgement =
                between(a, b).orElseGet(() -> Judgements.add(study, a, Relation.valueOf(relation), b));
        judgement.setA(a);
        judgement.setB(b);
        return changeRelation(judgement, relation);
    }

    /** Takes a relation's letter or its words, in any case. Other text changes nothing. */
    public JudgementEntry changeRelation(JudgementEntry judgement, String text) {
        String typed = text.strip();
        Arrays.stream(Relation.values())
                .filter(relation -> typed.equalsIgnoreCase(relation.name()) || typed.equalsIgnoreCase(relation.words()))
                .forEach(relation -> judgement.setRelation(Judgements.kind(relation)));
        return judgement;
    }

    public JudgementEntry reverseJudgement(JudgementEntry judgement) {
        ScheduleEntry a = judgement.getA();
        judgement.setA(judgement.getB());
        judgement.setB(a);
        return judgement;
    }

    public JudgementEntry toggleInsisted(JudgementEntry judgement) {
        judgement.setInsisted(!judgement.isInsisted());
        return judgement;
    }

    /** An end cannot go where the judgement would be about one schedule, or about a pair that has an answer. */
    public boolean canMoveEnd(JudgementEntry judgement, EObject from, EObject to) {
        ScheduleEntry staying = judgement.getA() == from ? judgement.getB() : judgement.getA();
        return canJudge(staying, to)
                && (from == to || between(staying, (ScheduleEntry) to).isEmpty());
    }

    public JudgementEntry moveEnd(JudgementEntry judgement, ScheduleEntry from, ScheduleEntry to) {
        if (judgement.getA() == from) {
            judgement.setA(to);
        } else {
            judgement.setB(to);
        }
        return judgement;
    }

    private static Optional<JudgementEntry> between(ScheduleEntry a, ScheduleEntry b) {
        return Judgements.among((Study) a.eContainer(), List.of(a, b)).stream().findFirst();
    }
}
