package org.outrank.elicitation.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.outrank.base.Progress;
import org.outrank.elicitation.ElicitationSamples;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.ParameterConstraints;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Judgement;
import org.outrank.relations.Parameter;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;

class ConflictsTest {
    /** Each is better than the next on two criteria; the last is dominated by all. */
    private static final PerformanceTable TABLE = ElicitationSamples.table(
            ElicitationSamples.row(400, 460, 9),
            ElicitationSamples.row(420, 440, 3),
            ElicitationSamples.row(440, 470, 6),
            ElicitationSamples.row(600, 400, 20));

    @Test
    void preferringADominatedScheduleIsNamed() {
        Conflict conflict = only(new Judgement(3, Relation.P, 0));
        assertEquals(Conflict.Kind.DOMINANCE, conflict.kind());
        assertTrue(conflict.reason().contains("dominated"));
    }

    @Test
    void aPairAnsweredTwiceClashesWithItsOtherAnswer() {
        Conflict conflict = only(new Judgement(0, Relation.P, 1), new Judgement(1, Relation.Q, 0));
        assertEquals(Conflict.Kind.REPEATED, conflict.kind());
        assertEquals(List.of(1 - conflict.judgement()), conflict.clashes());
    }

    @Test
    void aCycleListsItsOtherLinks() {
        PerformanceTable table = ElicitationSamples.table(
                ElicitationSamples.row(400, 450, 5),
                ElicitationSamples.row(410, 455, 5),
                ElicitationSamples.row(420, 460, 5));
        InferenceInput interview = new InferenceInput(
                table,
                List.of(
                        new Judgement(0, Relation.P, 1),
                        new Judgement(1, Relation.P, 2),
                        new Judgement(2, Relation.P, 0)));
        Preferences timeFirst = new Preferences(
                List.of(
                        new CriterionPreference(table.criteria().get(0), 0.8, 0, 100, 200),
                        ElicitationSamples.HIDDEN.get(1).withWeight(0.1),
                        ElicitationSamples.HIDDEN.get(2).withWeight(0.1)),
                0.67,
                0.13,
                0.08);
        assertEquals(
                List.of(new Conflict(
                        2,
                        Conflict.Kind.CYCLE,
                        "The preferences run in a circle: s2 over s0 over s1 over s2.",
                        List.of(0, 1))),
                Conflicts.of(interview, timeFirst, Progress.NONE));
    }

    @Test
    void aWeakerAnswerForAGreaterAdvantageIsAReversal() {
        PerformanceTable table = ElicitationSamples.table(
                ElicitationSamples.row(400, 450, 5),
                ElicitationSamples.row(420, 455, 5),
                ElicitationSamples.row(480, 453, 5));
        List<Judgement> answers = List.of(new Judgement(0, Relation.P, 1), new Judgement(0, Relation.R, 2));
        List<Conflict> conflicts =
                ElicitationSamples.findings(new InferenceInput(table, answers)).conflicts();
        assertEquals(
                List.of(Conflict.Kind.REVERSAL),
                conflicts.stream().map(Conflict::kind).toList());
    }

    @Test
    void anAnswerThatTheLimitsRuleOutIsUnreachable() {
        ParameterConstraints generous = new ParameterConstraints(
                IntStream.range(0, 3)
                        .mapToObj(k -> ParameterConstraints.Bound.parse(Parameter.INDIFFERENCE, k, "500"))
                        .toList(),
                List.of(),
                List.of());
        InferenceFindings findings = ElicitationSamples.findings(
                new InferenceInput(TABLE, List.of(new Judgement(0, Relation.R, 1)), generous));
        assertEquals(Conflict.Kind.UNREACHABLE, findings.conflicts().get(0).kind());
    }

    @Property(tries = 10, seed = "1")
    void withoutLimitsEveryConflictHasACauseAmongTheAnswersOrInDominance(@ForAll long seed) {
        InferenceInput interview = ElicitationSamples.erratic(16, seed);
        InferenceFindings findings = ElicitationSamples.findings(interview);
        assertEquals(
                interview.unrestored(findings.preferences()),
                findings.conflicts().stream().map(Conflict::judgement).toList());
        for (Conflict conflict : findings.conflicts()) {
            assertNotEquals(Conflict.Kind.UNREACHABLE, conflict.kind(), findings.explanation(conflict.judgement()));
            assertFalse(conflict.clashes().contains(conflict.judgement()));
        }
    }

    @Test
    void aSlipAmongSoundAnswersIsTheOneFlagged() {
        InferenceInput sound = ElicitationSamples.consistent(1);
        List<Judgement> answers = new ArrayList<>(sound.judgements());
        int slip = answers.indexOf(answers.stream()
                .filter(j -> j.relation() == Relation.P && !sound.dominates(j.a(), j.b()))
                .findFirst()
                .orElseThrow());
        answers.set(
                slip,
                new Judgement(
                        answers.get(slip).b(), Relation.P, answers.get(slip).a()));
        InferenceInput careless = sound.with(answers);
        assertEquals(
                List.of(slip),
                careless.unrestored(ElicitationSamples.infer(careless).recommended()));
    }

    private static Conflict only(Judgement... answers) {
        List<Conflict> conflicts = ElicitationSamples.findings(new InferenceInput(TABLE, List.of(answers)))
                .conflicts();
        assertEquals(1, conflicts.size());
        return conflicts.get(0);
    }
}
