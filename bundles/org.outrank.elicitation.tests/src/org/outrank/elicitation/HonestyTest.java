package org.outrank.elicitation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outrank.base.Progress;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.elicitation.diagnosis.ParameterRange;
import org.outrank.elicitation.posterior.ModelAverage;
import org.outrank.elicitation.posterior.PairOutcome;
import org.outrank.elicitation.posterior.ParameterSpace;
import org.outrank.elicitation.posterior.PopulationAnnealing;
import org.outrank.relations.Judgement;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Relation;

/** People who slip, give no grades, or are no outrankers. */
class HonestyTest {
    @Property(tries = 4, seed = "1")
    void randomAnswersSettleNothingAndBringAWarning(@ForAll long seed) {
        InferenceInput interview = ElicitationSamples.erratic(15, seed);
        InferenceFindings findings = ElicitationSamples.findings(interview);
        assertTrue(findings.cautions().get(0).contains("inconsistent"));
        assertTrue(findings.ranges().stream().allMatch(range -> range.status() == ParameterRange.Status.OPEN));
        Question question = Question.next(interview, AllowedQuestions.of(interview, List.of()), 1, Progress.NONE);
        assertTrue(question.settled() < 0.45 && question.advice().contains("inconsistent"));
    }

    @Test
    void slipsRaiseTheInferredRateAndWidenTheRanges() {
        InferenceInput sound = ElicitationSamples.consistent(1);
        List<Judgement> answers = new ArrayList<>(sound.judgements());
        for (int j = 0; j < answers.size(); j += 4) {
            Judgement meant = answers.get(j);
            answers.set(
                    j, new Judgement(meant.b(), meant.relation() == Relation.Q ? Relation.R : Relation.Q, meant.a()));
        }
        InferenceInput careless = sound.with(answers);
        assertTrue(average(sound).outranking.slipRate() < 0.05);
        assertEquals(0.28, average(careless).outranking.slipRate(), 0.12);
        assertTrue(open(careless) > open(sound));
    }

    @Test
    void ungradedAnswersAreRestoredAndClashWithNoGrade() {
        InferenceInput graded = ElicitationSamples.consistent(2);
        List<Judgement> answers = new ArrayList<>(graded.judgements().subList(0, 10));
        graded.judgements().stream()
                .map(j -> j.relation().isSymmetric() ? j : new Judgement(j.a(), Relation.BETTER, j.b()))
                .forEach(answers::add);
        InferenceFindings findings = ElicitationSamples.findings(graded.with(answers));
        assertEquals(List.of(), findings.conflicts());
        assertFalse(findings.inconsistent());
    }

    @Test
    void aPersonWhoAddsUpCostsIsRecognisedAndForeseen() {
        PerformanceTable table = ElicitationSamples.table(60, 3);
        List<Judgement> choices = new ArrayList<>();
        for (int pair = 0; pair < 330; pair++) {
            int a = pair % 60;
            int b = (a + 1 + pair / 60) % 60;
            boolean first = cost(table.rows().get(a)) < cost(table.rows().get(b));
            choices.add(new Judgement(first ? a : b, Relation.P, first ? b : a));
        }
        InferenceInput told = new InferenceInput(table, choices.subList(0, 30));
        assertTrue(average(told).tradingChance > 0.9);
        assertTrue(average(ElicitationSamples.consistent(1)).tradingChance < 0.1);
        Outranking model = new Outranking(ElicitationSamples.infer(told).recommended());
        long right = choices.stream()
                .skip(30)
                .map(j -> List.of(table.rows().get(j.a()), table.rows().get(j.b())))
                .filter(pair -> model.sigma(pair.get(0), pair.get(1)) > model.sigma(pair.get(1), pair.get(0)))
                .count();
        assertTrue(right > 0.85 * 300, right + " of 300");
    }

    /** In twentieths, so that many values sit on a threshold. */
    @Property(tries = 3000, seed = "1")
    void theQuickVerdictIsThatOfTheRelations(
            @ForAll @IntRange(max = 20) int a,
            @ForAll @IntRange(max = 20) int b,
            @ForAll @IntRange(min = 10, max = 20) int lambda,
            @ForAll @IntRange(max = 10) int beta,
            @ForAll @IntRange(max = 10) int epsilon) {
        double[] levels = {0.05 * lambda, 0.05 * beta, 0.05 * Math.min(beta, epsilon)};
        int shown = PairOutcome.shown(0.05 * a, 0.05 * b, levels[0], levels[1], levels[2]);
        for (Relation relation : Relation.values()) {
            assertEquals(
                    relation.holds(0.05 * a, 0.05 * b, false, levels[0], levels[1], levels[2]),
                    shown != PairOutcome.NONE && PairOutcome.at(shown).restores(relation));
        }
    }

    private static double cost(double[] row) {
        return row[0] - 3 * row[1] + 8 * row[2];
    }

    private static long open(InferenceInput interview) {
        return ElicitationSamples.findings(interview).ranges().stream()
                .filter(range -> range.status() == ParameterRange.Status.OPEN)
                .count();
    }

    private static ModelAverage average(InferenceInput interview) {
        return new ModelAverage(
                interview,
                new ParameterSpace(interview),
                new PopulationAnnealing.Effort(48, 100),
                100,
                new SplittableRandom(1),
                Progress.NONE);
    }
}
