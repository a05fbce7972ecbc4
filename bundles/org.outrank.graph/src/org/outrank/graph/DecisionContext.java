package org.outrank.graph;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.outrank.relations.Judgement;
import org.outrank.relations.PerformanceTable;

/**
 * What is known of a table beside its numbers. The choice and the answers outweigh what the parameters say.
 *
 * @param origins one for each row; if no row is a candidate, the recommendation is made among all
 * @param notations one for each criterion
 * @param chosen the row that the decision maker took
 * @param answers what the decision maker said of pairs of rows, oldest first
 * @param moves for the rows that repair a plan, how many tasks each gives to another machine
 * @param newTimes for those rows, how many tasks each gives another start
 */
public record DecisionContext(
        List<Origin> origins,
        List<Notation> notations,
        OptionalInt chosen,
        List<Judgement> answers,
        Map<Integer, Integer> moves,
        Map<Integer, Integer> newTimes) {

    public DecisionContext {
        origins = List.copyOf(origins);
        notations = List.copyOf(notations);
        answers = List.copyOf(answers);
        moves = Map.copyOf(moves);
        newTimes = Map.copyOf(newTimes);
    }

    /** No row gives a task another start. */
    public DecisionContext(
            List<Origin> origins,
            List<Notation> notations,
            OptionalInt chosen,
            List<Judgement> answers,
            Map<Integer, Integer> moves) {
        this(origins, notations, chosen, answers, moves, Map.of());
    }

    /** Every row is a candidate, and the decision maker has said nothing. */
    public static DecisionContext of(PerformanceTable table) {
        return of(table, Collections.nCopies(table.size(), Origin.CANDIDATE));
    }

    public static DecisionContext of(PerformanceTable table, List<Origin> origins) {
        return new DecisionContext(origins, Notation.of(table.criteria()), OptionalInt.empty(), List.of(), Map.of());
    }

    public DecisionContext with(List<Notation> others) {
        return new DecisionContext(origins, others, chosen, answers, moves, newTimes);
    }

    /** Without the choice and the answers, so that the parameters alone speak. */
    public DecisionContext unspoken() {
        return new DecisionContext(origins, notations, OptionalInt.empty(), List.of(), Map.of());
    }

    /** How many more moves the one takes than the other; 0 unless both repair a plan. */
    public int extraMoves(int row, int other) {
        return moves.containsKey(row) && moves.containsKey(other)
                ? moves.getOrDefault(row, 0) - moves.getOrDefault(other, 0)
                : 0;
    }

    public boolean isChosen(int row) {
        return chosen.isPresent() && chosen.getAsInt() == row;
    }

    /** Whether the first was taken while the second was on offer. */
    public boolean isChosenOver(int row, int other) {
        return isChosen(row) && (origins.get(other) == Origin.CANDIDATE || origins.get(other) == Origin.POLICY);
    }

    /** The latest answer on the pair, either way round, unless the choice has overruled it. */
    public Optional<Judgement> answer(int one, int other) {
        for (int i = answers.size() - 1; i >= 0; i--) {
            Judgement answer = answers.get(i);
            if (answer.a() == one && answer.b() == other || answer.a() == other && answer.b() == one) {
                return Optional.of(answer)
                        .filter(said -> said.relation().isSymmetric() || !isChosenOver(said.b(), said.a()));
            }
        }
        return Optional.empty();
    }
}
