package org.outrank.sirius.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrank.model.JudgementEntry;
import org.outrank.model.RelationKind;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.Schedules;

class JudgementServicesTest {
    private final JudgementServices services = new JudgementServices();
    private final ToolServices tools = new ToolServices();
    private final StyleServices styles = new StyleServices();
    private final Study study = ExampleStudy.create();
    private final ScheduleEntry good = archive("good", 400, 450, 5);
    private final ScheduleEntry near = archive("near", 405, 450, 5);
    private final ScheduleEntry poor = archive("poor", 600, 400, 20);

    @Test
    void aRestoredJudgementLooksLikeItsRelation() {
        JudgementEntry judgement = tools.judge(good, "P", poor);
        assertFalse(services.isUnrestored(judgement));
        assertEquals("P", services.judgementLabel(judgement));
        assertEquals(styles.relationColour(study, "P"), styles.judgementColour(judgement));
    }

    @Test
    void aRelationThatHoldsIsRestoredThoughThePairShowsAnother() {
        assertFalse(services.isUnrestored(tools.judge(good, "I", near)));
        assertFalse(services.isUnrestored(tools.judge(good, "P", near)));
    }

    @Test
    void anUnrestoredJudgementStandsOutByWordWidthAndColour() {
        JudgementEntry judgement = tools.judge(good, "P", poor);
        int usualWidth = styles.judgementWidth(judgement);
        tools.reverseJudgement(judgement);
        assertTrue(services.isUnrestored(judgement));
        assertTrue(services.judgementLabel(judgement).endsWith("not restored"));
        assertTrue(styles.judgementWidth(judgement) > usualWidth);
        assertNotEquals(styles.relationColour(study, "P"), styles.judgementColour(judgement));
        assertTrue(services.whyUnrestored(judgement).contains("good is clearly better"));
        assertTrue(services.judgementCaption(study).contains("restores 0 of 1 judgement."));
    }

    @Test
    void whatCannotBeCheckedIsNeitherRestoredNorUnrestored() {
        JudgementEntry judgement = tools.judge(poor, "P", good);
        poor.getValues().remove(0);
        assertFalse(services.isCheckable(judgement) || services.isUnrestored(judgement));
        assertTrue(services.whyUncheckable(judgement).contains("a value for each criterion"));
        study.getActiveParameters().setLambda(7);
        assertTrue(services.judgementCaption(study).contains("Parameter set"));
        study.setActiveParameters(null);
        study.getParameterSets().clear();
        assertTrue(services.whyUncheckable(judgement).contains("no parameters"));
    }

    @Test
    void drawingOverAJudgementChangesIt() {
        JudgementEntry first = tools.judge(good, "P", poor);
        assertSame(first, tools.judge(poor, "K", good));
        assertEquals(List.of(first), study.getJudgements());
        assertEquals(List.of(poor, RelationKind.K, good), List.of(first.getA(), first.getRelation(), first.getB()));
    }

    @Test
    void aRelationIsTypedAsItsLetterOrItsWords() {
        JudgementEntry judgement = tools.judge(good, "P", poor);
        assertEquals(
                RelationKind.BETTER, tools.changeRelation(judgement, "better").getRelation());
        assertTrue(new JudgementServices().judgementLabel(judgement).startsWith("better"));
        assertEquals(RelationKind.Q, tools.changeRelation(judgement, " q ").getRelation());
        assertEquals(
                RelationKind.R,
                tools.changeRelation(judgement, "Cannot compare").getRelation());
        assertEquals(RelationKind.R, tools.changeRelation(judgement, "perhaps").getRelation());
    }

    @Test
    void onlyTwoDifferentArchivedSchedulesAreJudged() {
        assertTrue(tools.canJudge(good, poor));
        assertFalse(tools.canJudge(good, good));
        assertFalse(tools.canJudge(good, study) || tools.canJudge(study, good));
    }

    @Test
    void anEndMovesOnlyToAPairWithoutAnAnswer() {
        JudgementEntry judgement = tools.judge(good, "P", poor);
        tools.judge(near, "I", good);
        assertFalse(tools.canMoveEnd(judgement, poor, near));
        assertFalse(tools.canMoveEnd(judgement, poor, good));
        assertTrue(tools.canMoveEnd(judgement, good, near));
        assertSame(near, tools.moveEnd(judgement, good, near).getA());
        assertSame(poor, judgement.getB());
    }

    @Test
    void insistingShowsInTheLabel() {
        JudgementEntry judgement = tools.toggleInsisted(tools.judge(good, "P", poor));
        assertEquals("P, insisted", services.judgementLabel(judgement));
    }

    @Test
    void valuesCarryTheirUnit() {
        assertEquals(
                List.of("time 400 min", "reliability 450 trips", "risk 5%"),
                good.getValues().stream().map(styles::valueLabel).toList());
    }

    private ScheduleEntry archive(String name, double... values) {
        ScheduleEntry entry = Schedules.entry(name, ScheduleOrigin.ENTERED, study.getCriteria(), values);
        study.getArchive().add(entry);
        return entry;
    }
}
