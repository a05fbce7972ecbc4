package org.outrank.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.outrank.drawing.Svg;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;

class ExplanationTest {
    @Test
    void explainsThePapersExampleWhicheverWayItIsAsked() {
        Explanation explanation = freight(new double[] {720, 470, 8}, new double[] {388, 474, 7});
        assertEquals(
                "S2 is clearly better than S1: it finishes 332 min sooner (beyond your veto of 145 min) and its reliability is higher by 4 trips. It is worse on nothing.",
                explanation.sentence());
        assertEquals(0.36, explanation.backward().concordance(), 1e-12);
        assertEquals(0, explanation.backward().sigma());
        assertTrue(explanation.details().get(1).contains("vetoed by time"));
    }

    @Test
    void namesWhatSpeaksForEachSide() {
        assertEquals(
                "S1 and S2 cannot be compared. S1 finishes 145 min sooner (just at your veto of 145 min). In return, its risk is higher by 9 points (nearing your veto of 12 points).",
                freight(new double[] {400, 460, 14}, new double[] {545, 460, 5}).sentence());
    }

    @Test
    void saysWhenAScheduleDominatesByAHair() {
        String sentence =
                freight(new double[] {400, 461, 5}, new double[] {400, 460, 5}).sentence();
        assertTrue(
                sentence.startsWith("S1 is better than S2 by a hair: its reliability is higher by 1 trip."), sentence);
    }

    @Test
    void equalSchedulesAreCalledEqual() {
        assertEquals(
                "S1 and S2 are about the same: they are equal on every criterion.",
                freight(new double[] {400, 460, 5}, new double[] {400, 460, 5}).sentence());
    }

    @Test
    void followsTheGrammarOfOtherCriteriaAndSubtractsInDecimals() {
        Preferences preferences = new Preferences(
                List.of(GraphSamples.criterion("containers", 2, 0), GraphSamples.criterion("lateness", 1, 0)),
                0.7,
                0.2,
                0.1);
        PerformanceTable table = GraphSamples.table(preferences, new double[] {4, 0.8}, new double[] {7, 1.1});
        assertEquals(
                "S1 is clearly better than S2: its containers are lower by 3 and its lateness is lower by 0.3.",
                Explanation.of(table, preferences, 0, 1).sentence());
    }

    @Test
    void aDifferenceJustPastAThresholdDoesNotLookEqualToIt() {
        String sentence = freight(new double[] {400, 460, 5}, new double[] {545.001, 460, 5})
                .sentence();
        assertTrue(sentence.contains("145.001 min sooner (beyond your veto of 145 min)"), sentence);
    }

    @Property(tries = 1500, seed = "5")
    void everyPairGetsWholeSentencesThatAgreeWithItsRelation(@ForAll long seed) {
        RelationGraph graph = GraphSamples.random(seed, 2);
        Explanation explanation =
                Explanation.of(graph.table(), graph.outranking().preferences(), 0, 1);
        String sentence = explanation.sentence();
        assertTrue(sentence.matches("[SI].*\\w\\)?\\.") && !sentence.matches(".*([:.] [.,]|  ).*"), sentence);
        String verdict = graph.edge(0, 1)
                .map(edge -> switch (edge.relation()) {
                    case P, BETTER ->
                        graph.name(edge.from()) + (explanation.isByAHair() ? " is better" : " is clearly better");
                    case Q -> graph.name(edge.from()) + " is slightly better";
                    case K -> graph.name(edge.from()) + " is better than " + graph.name(edge.to()) + ", but";
                    case I -> "S1 and S2 are about the same";
                    case R -> "S1 and S2 cannot be compared";
                })
                .orElse("It is a close call");
        assertTrue(sentence.startsWith(verdict), sentence);
        long sides = explanation.differences().stream()
                .filter(one -> one.zone() != Difference.Zone.EQUAL)
                .map(Difference::firstIsBetter)
                .distinct()
                .count();
        assertEquals(sides == 2, sentence.contains("In return"), sentence);
        for (Claim claim : List.of(explanation.forward(), explanation.backward())) {
            double objection = claim.objection().map(Difference::discordance).orElse(0.0);
            assertEquals(claim.sigma(), claim.concordance() * (1 - objection), 1e-12);
        }
    }

    @Test
    void theFigureShowsEachThresholdAndBothCredibilities() {
        Explanation explanation = freight(new double[] {388, 474, 7}, new double[] {720, 470, 8});
        String svg = Svg.of("Why", new ExplanationFigure(explanation, false), 460, 200)
                + Svg.of("Why", new ExplanationFigure(explanation, true), 460, 200);
        for (String text : List.of(
                "indifference u 11",
                "pre-veto s 95",
                "veto v 145",
                "S1 better by 332 min",
                "credibility σ 1",
                "credibility σ 0")) {
            assertTrue(svg.contains(">" + text + "<"), text);
        }
    }

    private static Explanation freight(double[] one, double[] other) {
        return Explanation.of(GraphSamples.table(GraphSamples.FREIGHT, one, other), GraphSamples.FREIGHT, 0, 1);
    }
}
