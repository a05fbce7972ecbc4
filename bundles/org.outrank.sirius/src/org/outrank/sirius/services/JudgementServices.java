package org.outrank.sirius.services;

import java.util.List;
import java.util.Optional;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.graph.Explanation;
import org.outrank.model.JudgementEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.relations.Relation;
import org.outrank.study.Comparison;
import org.outrank.study.mapping.Judgements;
import org.outrank.study.mapping.ParameterSets;

/** What the judgement diagram shows: the decision maker's answers, checked against the study's active parameters. */
public final class JudgementServices {
    /** False also where the judgement cannot be checked. */
    public boolean isUnrestored(JudgementEntry judgement) {
        return pair(judgement)
                .filter(pair -> !Judgements.of(judgement, pair.schedules()).isRestored(pair.outranking(), pair.table()))
                .isPresent();
    }

    /** Whether there are valid parameters, and both schedules have the values that they need. */
    public boolean isCheckable(JudgementEntry judgement) {
        return pair(judgement).isPresent();
    }

    public String judgementLabel(JudgementEntry judgement) {
        return Judgements.relation(judgement).symbol()
                + (judgement.isInsisted() ? ", insisted" : "")
                + (isUnrestored(judgement) ? " ✗ not restored" : "");
    }

    /** The judgement, and what the parameters say instead. */
    public String whyUnrestored(JudgementEntry judgement) {
        return pair(judgement)
                .map(pair -> statement(judgement) + " is not restored. The parameters say: "
                        + Explanation.of(pair.table(), pair.preferences(), 0, 1).sentence())
                .orElse("");
    }

    public String whyUncheckable(JudgementEntry judgement) {
        String cause = judgement.eContainer() instanceof Study study ? fault(study) : "";
        return statement(judgement) + " cannot be checked. "
                + (cause.isEmpty() ? "It needs two schedules with a value for each criterion." : cause);
    }

    public String judgementCaption(Study study) {
        String fault = fault(study);
        if (!fault.isEmpty()) {
            return "Judgements\n" + fault;
        }
        long restored = study.getJudgements().stream()
                .filter(judgement -> isCheckable(judgement) && !isUnrestored(judgement))
                .count();
        String name = ParameterSets.active(study).orElseThrow().getName();
        return "\"" + name + "\" restores " + restored + " of "
                + Texts.count(study.getJudgements().size(), "judgement")
                + ".\nTo add one, take a relation from the palette and click the better schedule, then the other.";
    }

    private static String statement(JudgementEntry judgement) {
        if (judgement.getA() == null || judgement.getB() == null) {
            return "A judgement";
        }
        if (Judgements.relation(judgement) == Relation.BETTER) {
            return "\"" + judgement.getA().getName() + " is better than "
                    + judgement.getB().getName() + "\"";
        }
        return "\"" + judgement.getA().getName() + " " + judgement.getRelation() + " "
                + judgement.getB().getName() + "\" ("
                + Judgements.relation(judgement).words() + ")";
    }

    /** Why no judgement of the study can be checked, or nothing. */
    private static String fault(Study study) {
        try {
            return ParameterSets.active(study)
                    .map(ParameterSets::preferences)
                    .map(valid -> "")
                    .orElse("The study has no parameters yet; infer or enter some in the study editor.");
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    private static Optional<Comparison> pair(JudgementEntry judgement) {
        ScheduleEntry a = judgement.getA();
        ScheduleEntry b = judgement.getB();
        if (a == null
                || b == null
                || !(judgement.eContainer() instanceof Study study)
                || !fault(study).isEmpty()) {
            return Optional.empty();
        }
        ParameterSet set = ParameterSets.active(study).orElseThrow();
        return Optional.of(Comparison.of(set, List.of(a, b)))
                .filter(pair -> pair.schedules().size() == 2);
    }
}
