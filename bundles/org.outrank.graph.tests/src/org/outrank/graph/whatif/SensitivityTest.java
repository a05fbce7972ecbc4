package org.outrank.graph.whatif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.graph.GraphSamples;
import org.outrank.graph.RelationGraph;
import org.outrank.relations.Outranking;
import org.outrank.relations.Parameter;
import org.outrank.relations.Preferences;
import org.outrank.relations.Ranking;

class SensitivityTest {
    private static final Preferences TWO = new Preferences(
            List.of(GraphSamples.criterion("a", 0.7, 2), GraphSamples.criterion("b", 0.3, 0)), 0.6, 0.1, 0.05);
    private static final List<double[]> OPPOSITES = List.of(new double[] {0, 5}, new double[] {12, 0});

    @Test
    void aThresholdMayRiseUntilItSwallowsTheLead() {
        Sensitivity.StabilityInterval interval =
                stabilityInterval(OPPOSITES, TWO, new FreeParameter(Parameter.INDIFFERENCE, 0), Progress.NONE);
        assertEquals("u < 12", interval.inWords("u"));
        assertEquals(OptionalInt.of(1), interval.upper().successor());
    }

    @Test
    void aWeightMayFallUntilTheOtherCriterionOutweighsIt() {
        assertEquals(
                "w ≥ 0.5",
                stabilityInterval(OPPOSITES, TWO, new FreeParameter(Parameter.WEIGHT, 0), Progress.NONE)
                        .inWords("w"));
        assertEquals(
                "whole range",
                stabilityInterval(OPPOSITES, TWO, new FreeParameter(Parameter.EPSILON, -1), Progress.NONE)
                        .inWords("ε"));
    }

    @Property(tries = 25, seed = "8")
    void theRecommendationHoldsThroughoutTheStabilityInterval(@ForAll long seed) {
        RelationGraph graph = GraphSamples.random(seed, 7);
        Preferences saved = graph.outranking().preferences();
        List<double[]> rows = graph.table().rows();
        for (FreeParameter parameter : FreeParameter.of(saved)) {
            Sensitivity.StabilityInterval interval = stabilityInterval(rows, saved, parameter, Progress.NONE);
            double width = interval.upper().value() - interval.lower().value();
            for (double share = 0.0317; share < 1 && width > 0.01; share += 0.0731) {
                Preferences trial = parameter.moved(saved, interval.lower().value() + share * width);
                assertEquals(
                        interval.best(),
                        new Ranking(new Outranking(trial), rows).order().get(0),
                        parameter.toString());
            }
        }
    }

    @Property(tries = 100, seed = "9")
    void bothEndsOfEveryRangeAreValidAndMoveOnlyThatFreeParameter(@ForAll long seed) {
        RelationGraph graph = GraphSamples.random(seed, 4);
        Preferences saved = graph.outranking().preferences();
        for (FreeParameter parameter : FreeParameter.of(saved)) {
            FreeParameter.Range range =
                    parameter.range(saved, saved, graph.table().rows());
            for (double end : new double[] {range.least(), range.most()}) {
                Preferences moved = parameter.moved(saved, end);
                assertEquals(end, parameter.valueIn(moved), 1e-9);
                assertTrue(FreeParameter.areSame(saved, parameter.moved(moved, parameter.valueIn(saved))));
            }
        }
    }

    @Test
    void refusesAValueThatBreaksTheSet() {
        assertThrows(InputException.class, () -> new FreeParameter(Parameter.WEIGHT, 0).moved(TWO, 1));
        assertThrows(InputException.class, () -> new FreeParameter(Parameter.EPSILON, -1).moved(TWO, 0.2));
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
        assertThrows(
                CancellationException.class,
                () -> stabilityInterval(OPPOSITES, TWO, new FreeParameter(Parameter.WEIGHT, 0), cancelled));
    }

    private static Sensitivity.StabilityInterval stabilityInterval(
            List<double[]> rows, Preferences preferences, FreeParameter parameter, Progress progress) {
        return new Sensitivity(rows, preferences)
                .stabilityInterval(parameter, parameter.range(preferences, preferences, rows), progress);
    }
}
