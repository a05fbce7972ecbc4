package org.outrank.sirius.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.outrank.drawing.Ink;
import org.outrank.graph.RelationStyles;
import org.outrank.model.CriterionValue;
import org.outrank.model.JudgementEntry;
import org.outrank.relations.Relation;
import org.outrank.study.mapping.Judgements;

/** The look of the built-in graph view. A colour is its red, green and blue, for the white paper that Sirius draws on. */
public final class StyleServices {
    public List<Integer> inkColour(EObject any, String ink) {
        return channels(Ink.valueOf(ink));
    }

    public List<Integer> relationColour(EObject any, String relation) {
        return channels(RelationStyles.ink(Relation.valueOf(relation)));
    }

    /** Sirius has no double line, so a wide one stands in for it. */
    public int relationWidth(EObject any, String relation) {
        return RelationStyles.isDoubled(Relation.valueOf(relation)) ? 2 : 1;
    }

    public List<Integer> judgementColour(JudgementEntry judgement) {
        return channels(fails(judgement) ? Ink.RED : RelationStyles.ink(Judgements.relation(judgement)));
    }

    public int judgementWidth(JudgementEntry judgement) {
        return fails(judgement)
                ? 4
                : 1 + relationWidth(judgement, judgement.getRelation().getName());
    }

    public String valueLabel(CriterionValue value) {
        return StudyLabels.of(value);
    }

    private static boolean fails(JudgementEntry judgement) {
        return new JudgementServices().isUnrestored(judgement);
    }

    private static List<Integer> channels(Ink ink) {
        int rgb = ink.rgb(false);
        return List.of(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
