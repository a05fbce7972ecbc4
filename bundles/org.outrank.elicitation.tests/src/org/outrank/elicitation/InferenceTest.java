package org.outrank.elicitation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.elicitation.diagnosis.Conflict;
import org.outrank.elicitation.diagnosis.Consistency;
import org.outrank.elicitation.diagnosis.CrossValidation;
import org.outrank.elicitation.diagnosis.InferenceFindings;
import org.outrank.elicitation.diagnosis.ParameterRange;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.Judgement;
import org.outrank.relations.Parameter;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;

class InferenceTest {
    @Property(tries = 5, seed = "1")
    void consistentAnswersAreRestoredAndBringNoWarning(@ForAll long seed) {
        InferenceInput interview = ElicitationSamples.consistent(seed);
        Inference inference = ElicitationSamples.infer(interview);
        assertEquals(List.of(), interview.unrestored(inference.recommended()));
        assertFalse(Consistency.isPoor(interview, inference.ensemble()));
        assertTrue(inference.settled() > 0.75);
        assertTrue(inference.ensemble().stream().distinct().count() > 100);
    }

    @Test
    void predictsUnseenPairsInReadableFigures() {
        Preferences inferred =
                ElicitationSamples.infer(ElicitationSamples.consistent(1)).recommended();
        PerformanceTable unseen = ElicitationSamples.table(30, 2);
        InferenceInput truth =
                new InferenceInput(unseen, ElicitationSamples.answers(unseen, ElicitationSamples.HIDDEN));
        assertTrue(truth.unrestored(inferred).size() < 0.15 * truth.judgements().size());
        for (Parameter parameter : Parameter.values()) {
            for (int k = 0; k < inferred.size(); k++) {
                double value = parameter.in(inferred, k);
                assertTrue(
                        Double.isInfinite(value)
                                || BigDecimal.valueOf(value)
                                                .stripTrailingZeros()
                                                .precision()
                                        <= 3,
                        parameter + " is " + value);
            }
        }
    }

    @Test
    void sameSeedGivesSameResult() {
        assertEquals(
                ElicitationSamples.infer(ElicitationSamples.erratic(12, 3)),
                ElicitationSamples.infer(ElicitationSamples.erratic(12, 3)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e12})
    void unitsDoNotMatter(double factor) {
        InferenceInput interview = ElicitationSamples.consistent(4);
        InferenceInput scaled = new InferenceInput(
                ElicitationSamples.table(interview.table().rows().stream()
                        .map(row ->
                                Arrays.stream(row).map(value -> value * factor).toArray())
                        .toArray(double[][]::new)),
                interview.judgements());
        assertEquals(
                List.of(), scaled.unrestored(ElicitationSamples.infer(scaled).recommended()));
    }

    @Property(tries = 12, seed = "2")
    void anInsistedAnswerIsRestoredUnlessDominanceForbidsIt(@ForAll long seed) {
        InferenceInput interview = ElicitationSamples.erratic(14, seed);
        List<Judgement> answers = new ArrayList<>(interview.judgements());
        Judgement first = answers.get(0);
        answers.set(0, new Judgement(first.a(), first.relation(), first.b(), true));
        Optional<Conflict> conflict =
                ElicitationSamples.findings(interview.with(answers)).conflict(0);
        conflict.ifPresent(found -> assertEquals(Conflict.Kind.DOMINANCE, found.kind(), found.reason()));
    }

    @Test
    void withoutAnswersEverythingIsOpen() {
        InferenceFindings findings = ElicitationSamples.findings(ElicitationSamples.erratic(0, 1));
        assertTrue(findings.summary().contains("no answers"));
        assertTrue(findings.ranges().stream().allMatch(range -> range.status() == ParameterRange.Status.OPEN));
    }

    @Test
    void oneAnswerIsRestoredWithACaution() {
        InferenceInput all = ElicitationSamples.consistent(1);
        InferenceFindings findings =
                ElicitationSamples.findings(all.with(all.judgements().subList(0, 1)));
        assertEquals(1, findings.restored());
        assertTrue(findings.cautions().get(0).contains("only 1 answer"));
    }

    @Test
    void nothingButCannotCompareIsRestoredWithACaution() {
        PerformanceTable table = ElicitationSamples.table(IntStream.range(0, 6)
                .mapToObj(i -> ElicitationSamples.row(400 + 20 * i, 430 + 5 * i, 10 - i))
                .toArray(double[][]::new));
        InferenceFindings findings = ElicitationSamples.findings(new InferenceInput(
                table,
                ElicitationSamples.answers(table, ElicitationSamples.HIDDEN).stream()
                        .map(answer -> new Judgement(answer.a(), Relation.R, answer.b()))
                        .toList()));
        assertEquals(findings.total(), findings.restored());
        assertTrue(findings.cautions().stream().anyMatch(caution -> caution.contains("cannot compare")));
    }

    @Test
    void aConstantCriterionGetsNoThresholdsAndIsMarked() {
        PerformanceTable table = ElicitationSamples.table(ElicitationSamples.table(10, 5).rows().stream()
                .map(row -> ElicitationSamples.row(row[0], 450, row[2]))
                .toArray(double[][]::new));
        InferenceFindings findings = ElicitationSamples.findings(
                new InferenceInput(table, ElicitationSamples.answers(table, ElicitationSamples.HIDDEN)));
        assertEquals(findings.total(), findings.restored());
        assertFalse(findings.preferences().get(1).hasVeto());
        assertTrue(findings.cautions().stream().anyMatch(caution -> caution.contains("equal on \"reliability\"")));
        assertEquals(
                ParameterRange.Status.OPEN,
                range(findings, "veto v of reliability").status());
    }

    @Test
    void aVetoNeverApproachedIsOpenAndAnIndifferenceOftenMetIsNot() {
        PerformanceTable table = ElicitationSamples.table(ElicitationSamples.table(12, 6).rows().stream()
                .map(row -> ElicitationSamples.row(400 + row[0] % 40, row[1], row[2]))
                .toArray(double[][]::new));
        InferenceFindings findings = ElicitationSamples.findings(
                new InferenceInput(table, ElicitationSamples.answers(table, ElicitationSamples.HIDDEN)));
        assertEquals(
                ParameterRange.Status.OPEN, range(findings, "veto v of time").status());
        ParameterRange indifference = range(findings, "indifference u of time");
        assertEquals(ParameterRange.Status.DETERMINED, indifference.status());
        assertTrue(indifference.least() <= 12 && indifference.most() >= 11);
    }

    @Test
    void aSingleCriterionHasTheWholeWeight() {
        PerformanceTable table = new PerformanceTable(
                List.of(new Criterion("cost", Direction.MIN)),
                List.of("a", "b", "c"),
                List.of(ElicitationSamples.row(10), ElicitationSamples.row(11), ElicitationSamples.row(30)));
        InferenceFindings findings = ElicitationSamples.findings(
                new InferenceInput(table, List.of(new Judgement(0, Relation.I, 1), new Judgement(1, Relation.P, 2))));
        assertEquals(2, findings.restored());
        assertEquals(1, findings.preferences().get(0).weight());
    }

    @Test
    void crossValidationTellsASteadyPersonFromAnErraticOne() {
        assertTrue(CrossValidation.predictedShare(ElicitationSamples.consistent(1), 1, Progress.NONE)
                        .orElseThrow()
                > 0.75);
        assertTrue(CrossValidation.predictedShare(ElicitationSamples.erratic(30, 1), 1, Progress.NONE)
                        .orElseThrow()
                < 0.5);
        assertTrue(CrossValidation.predictedShare(ElicitationSamples.erratic(4, 1), 1, Progress.NONE)
                .isEmpty());
    }

    @Test
    void valuesThatWouldOverflowAreRefused() {
        PerformanceTable table =
                ElicitationSamples.table(ElicitationSamples.row(1e308, 1, 1), ElicitationSamples.row(-1e308, 2, 2));
        assertThrows(InputException.class, () -> ElicitationSamples.infer(new InferenceInput(table, List.of())));
    }

    @Test
    void stopsWhenCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction, String message) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(CancellationException.class, () -> Inference.of(ElicitationSamples.consistent(1), 1, cancelled));
    }

    private static ParameterRange range(InferenceFindings findings, String label) {
        return findings.ranges().stream()
                .filter(range -> range.label().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
