package org.outrank.elicitation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrank.base.InputException;
import org.outrank.elicitation.diagnosis.ParameterRange;
import org.outrank.elicitation.diagnosis.ParameterRanges;
import org.outrank.relations.Parameter;
import org.outrank.relations.Preferences;

class ParameterConstraintsTest {
    private static final int NONE = Parameter.NO_CRITERION;

    @Test
    void everyMemberKeepsTheLimits() {
        List<ParameterConstraints.Bound> bounds = List.of(
                ParameterConstraints.Bound.parse(Parameter.WEIGHT, 0, "0.333"),
                ParameterConstraints.Bound.parse(Parameter.VETO, 0, "1000..1200"),
                ParameterConstraints.Bound.parse(Parameter.INDIFFERENCE, 2, "0"),
                ParameterConstraints.Bound.parse(Parameter.LAMBDA, NONE, "0.8.."),
                ParameterConstraints.Bound.parse(Parameter.BETA, NONE, "..0.05"));
        InferenceInput interview =
                limited(new ParameterConstraints(bounds, List.of(new ParameterConstraints.Order(1, 2)), List.of(1)));
        Inference inference = ElicitationSamples.infer(interview);
        Stream.concat(Stream.of(inference.recommended()), inference.ensemble().stream())
                .forEach(member -> {
                    for (ParameterConstraints.Bound bound : bounds) {
                        double value = bound.parameter().in(member, bound.criterion());
                        assertTrue(value >= bound.least() && value <= bound.most(), bound + " got " + value);
                    }
                    assertTrue(member.get(1).weight() >= member.get(2).weight());
                    assertFalse(member.get(1).hasVeto());
                });
        assertEquals(
                List.of(
                        "weight w of time",
                        "pre-veto s of reliability",
                        "veto v of reliability",
                        "indifference u of risk"),
                ParameterRanges.of(interview, inference.recommended(), inference.ensemble(), false).stream()
                        .filter(range -> range.status() == ParameterRange.Status.FIXED)
                        .map(ParameterRange::label)
                        .toList());
    }

    @Test
    void fixingEverythingGivesThatSet() {
        List<ParameterConstraints.Bound> bounds = new ArrayList<>();
        for (Parameter parameter : Parameter.values()) {
            for (int k : Parameter.LEVELS.contains(parameter) ? List.of(NONE) : List.of(0, 1, 2)) {
                double value = parameter.in(ElicitationSamples.HIDDEN, k);
                bounds.add(new ParameterConstraints.Bound(parameter, k, value, value));
            }
        }
        assertEquals(
                ElicitationSamples.HIDDEN,
                ElicitationSamples.infer(limited(new ParameterConstraints(bounds, List.of(), List.of())))
                        .recommended());
    }

    @Test
    void ordersBothWaysMakeWeightsEqual() {
        List<ParameterConstraints.Order> orders =
                List.of(new ParameterConstraints.Order(0, 1), new ParameterConstraints.Order(1, 0));
        Preferences inferred = ElicitationSamples.infer(limited(new ParameterConstraints(List.of(), orders, List.of())))
                .recommended();
        assertEquals(inferred.get(0).weight(), inferred.get(1).weight());
    }

    @ParameterizedTest
    @CsvSource({
        "WEIGHT, 0, 0.7.., WEIGHT, 1, 0.4.., sum to 1",
        "WEIGHT, 0, 0, WEIGHT, 1, 0.4, above 0",
        "INDIFFERENCE, 0, 50, VETO, 0, ..50, indifference below the veto",
        "LAMBDA, -1, 0.4, BETA, -1, 0.1, from 0.5 to 1",
        "EPSILON, -1, 0.3, BETA, -1, ..0.2, epsilon <= beta",
        "VETO, 2, ..9, BETA, -1, 0.1, no veto"
    })
    void limitsThatClashAreExplained(
            Parameter one, int k, String range, Parameter other, int l, String otherRange, String cause) {
        InferenceInput interview = limited(new ParameterConstraints(
                List.of(
                        ParameterConstraints.Bound.parse(one, k, range),
                        ParameterConstraints.Bound.parse(other, l, otherRange)),
                List.of(),
                List.of(2)));
        String message =
                assertThrows(InputException.class, interview::checkLimits).getMessage();
        assertTrue(message.contains(cause), message);
        assertTrue(interview.withSoundLimits().limits().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"5", "0.25..8", "5..", "..0.5"})
    void aBoundIsWrittenAsItWasRead(String text) {
        assertEquals(
                text, ParameterConstraints.Bound.parse(Parameter.VETO, 0, text).text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "..", "x", "0,3", "8..5", "1...5", "NaN", "1e999", "1..2..3"})
    void anUnreadableBoundIsRefused(String text) {
        assertThrows(InputException.class, () -> ParameterConstraints.Bound.parse(Parameter.VETO, 0, text));
    }

    private static InferenceInput limited(ParameterConstraints limits) {
        InferenceInput interview = ElicitationSamples.consistent(1);
        return new InferenceInput(interview.table(), interview.judgements(), limits);
    }
}
