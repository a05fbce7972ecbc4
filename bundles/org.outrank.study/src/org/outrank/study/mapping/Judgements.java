package org.outrank.study.mapping;

import java.util.List;
import org.outrank.model.CriterionEntry;
import org.outrank.model.JudgementEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.ParameterSet;
import org.outrank.model.RelationKind;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.relations.Judgement;
import org.outrank.relations.Outranking;
import org.outrank.relations.Relation;

/** Judgements, between the model and the engines. */
public final class Judgements {
    private Judgements() {}

    public static Relation relation(JudgementEntry entry) {
        return Relation.valueOf(entry.getRelation().getName());
    }

    public static RelationKind kind(Relation relation) {
        return RelationKind.valueOf(relation.name());
    }

    public static JudgementEntry add(Study study, ScheduleEntry a, Relation relation, ScheduleEntry b) {
        JudgementEntry entry = OutrankFactory.eINSTANCE.createJudgementEntry();
        entry.setA(a);
        entry.setRelation(kind(relation));
        entry.setB(b);
        study.getJudgements().add(entry);
        return entry;
    }

    /** The study's judgements whose schedules are both among these. */
    public static List<JudgementEntry> among(Study study, List<ScheduleEntry> schedules) {
        return study.getJudgements().stream()
                .filter(entry -> schedules.contains(entry.getA()) && schedules.contains(entry.getB()))
                .toList();
    }

    /** Throws an {@code InputException} if the set is not valid, or a schedule lacks one of its quantities. */
    public static boolean isRestored(JudgementEntry entry, ParameterSet set) {
        List<CriterionEntry> criteria = ParameterSets.criteria(set);
        Quantities.of(entry.getA()).requireFit(set);
        Quantities.of(entry.getB()).requireFit(set);
        return new Outranking(ParameterSets.preferences(set))
                .holds(
                        relation(entry),
                        Schedules.values(entry.getA(), criteria),
                        Schedules.values(entry.getB(), criteria));
    }

    /** The judgement on a table whose rows are these schedules. */
    public static Judgement of(JudgementEntry entry, List<ScheduleEntry> rows) {
        return new Judgement(
                rows.indexOf(entry.getA()), relation(entry), rows.indexOf(entry.getB()), entry.isInsisted());
    }
}
