package org.outrank.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outrank.drawing.Svg;
import org.outrank.graph.picture.GraphFigure;
import org.outrank.relations.Judgement;
import org.outrank.relations.Relation;

class ShortlistTest {
    private static final RelationGraph FIVE = RelationGraph.of(
            GraphSamples.table(
                    GraphSamples.FREIGHT,
                    new double[] {420, 474, 6},
                    new double[] {421, 475, 6},
                    new double[] {380, 460, 14},
                    new double[] {560, 470, 2},
                    new double[] {480, 490, 9}),
            GraphSamples.FREIGHT);

    @Test
    void dropsNearTwinsAndNamesTheBestOnEachCriterion() {
        Shortlist shortlist = FIVE.shortlist();
        assertEquals(4, shortlist.rows().size());
        assertFalse(shortlist.rows().containsAll(List.of(0, 1)));
        assertEquals("recommended", shortlist.name(shortlist.rows().get(0)));
        assertEquals(
                List.of("soonest", "lowest risk", "highest reliability"),
                List.of(shortlist.name(2), shortlist.name(3), shortlist.name(4)));
    }

    @Test
    void aChoiceThatTheParametersRejectLeadsAndIsNotArguedAgainst() {
        assertEquals(0, FIVE.edge(0, 2).orElseThrow().from());
        RelationGraph graph = spoken(FIVE, OptionalInt.of(2), List.of());
        assertEquals("chosen, soonest", graph.shortlist().name(2));
        assertEquals(2, Rivals.ofLeader(graph).orElseThrow().subject());
        assertEquals(
                "You chose S3. Compared with S1, it finishes 40 min sooner. In return, its risk is higher by 8 points and its reliability is lower by 14 trips.",
                Explanation.of(graph, 0, 2).sentence());
    }

    @Test
    void passesOverAFreakAndTellsAlikeNamesApart() {
        double[][] rows = IntStream.range(0, 12)
                .mapToObj(row -> new double[] {row == 11 ? 4000 : 400 + 12 * row, 450 + 3 * row, 5})
                .toArray(double[][]::new);
        Shortlist shortlist = RelationGraph.of(GraphSamples.table(GraphSamples.FREIGHT, rows), GraphSamples.FREIGHT)
                .shortlist();
        assertFalse(shortlist.rows().contains(11));
        assertTrue(shortlist.rows().size() >= 5);
        List<String> names = shortlist.rows().stream().map(shortlist::name).toList();
        assertEquals(names.size(), Set.copyOf(names).size(), names.toString());
        assertFalse(names.contains("highest reliability"), "only the freak is");
    }

    @Test
    void repairsAreListedAndComparedByTheirMoves() {
        DecisionContext plain = FIVE.context();
        RelationGraph graph = RelationGraph.of(
                FIVE.table(),
                GraphSamples.FREIGHT,
                new DecisionContext(
                        plain.origins(),
                        plain.notations(),
                        OptionalInt.of(1),
                        List.of(),
                        Map.of(0, 1, 1, 2, 2, 9, 3, 4, 4, 3)));
        assertEquals(
                List.of("chosen, 2 moves", "1 move", "3 moves", "4 moves", "9 moves"),
                graph.shortlist().rows().stream().map(graph.shortlist()::name).toList());
        assertTrue(Explanation.of(graph, 1, 2).sentence().endsWith("It takes 7 moves fewer."));
    }

    @Test
    void aLoneRepairIsNotSetAgainstSchedulesOfOtherTasks() {
        RelationGraph graph = RelationGraph.of(
                FIVE.table(),
                GraphSamples.FREIGHT,
                new DecisionContext(
                        List.of(Origin.CANDIDATE, Origin.ARCHIVE, Origin.ARCHIVE, Origin.ARCHIVE, Origin.ARCHIVE),
                        FIVE.context().notations(),
                        OptionalInt.of(0),
                        List.of(),
                        Map.of(0, 0)));
        assertTrue(Rivals.ofLeader(graph).isEmpty());
    }

    @Test
    void theLatestAnswerOutweighsTheParameters() {
        RelationGraph graph = spoken(
                FIVE,
                OptionalInt.empty(),
                List.of(new Judgement(0, Relation.P, 2), new Judgement(2, Relation.BETTER, 0)));
        assertEquals(2, graph.edge(0, 2).orElseThrow().from());
        assertTrue(
                Explanation.of(graph, 0, 2).sentence().startsWith("You said that S3 is better than S1. S3 finishes"));
    }

    @Property(tries = 200, seed = "7")
    void anyChoiceLeadsAShortListWithNoArrowAgainstIt(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int size) {
        RelationGraph model = GraphSamples.random(seed, size);
        model = RelationGraph.of(model.table(), model.outranking().preferences());
        int chosen = Math.floorMod(seed, size);
        RelationGraph graph = spoken(model, OptionalInt.of(chosen), List.of());
        Excerpt excerpt = Excerpt.shortlist(graph, List.of());
        List<Integer> rows = excerpt.nodes();
        assertEquals(chosen, rows.get(0));
        assertEquals(rows.size(), Set.copyOf(rows).size());
        assertTrue(rows.size() >= Math.min(3, size) && rows.size() <= Shortlist.MOST);
        assertTrue(excerpt.edges().stream()
                .noneMatch(edge -> edge.to() == chosen && !edge.relation().isSymmetric()));
        GraphFigure figure = GraphFigure.of(excerpt, List.of());
        String svg = Svg.of("", figure, figure.width(), figure.height());
        assertFalse(svg.contains("NaN") || svg.contains("best compromise") || svg.contains("left out"), svg);
    }

    private static RelationGraph spoken(RelationGraph graph, OptionalInt chosen, List<Judgement> answers) {
        DecisionContext old = graph.context();
        return RelationGraph.of(
                graph.table(),
                graph.outranking().preferences(),
                new DecisionContext(old.origins(), old.notations(), chosen, answers, Map.of()));
    }
}
