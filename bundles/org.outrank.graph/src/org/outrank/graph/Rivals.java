package org.outrank.graph;

import java.util.List;
import java.util.Optional;

/** Chooses whom a schedule is explained against when the user names only one, or none. */
public final class Rivals {
    /**
     * Two rows of a graph's table.
     *
     * @param reason why these two are compared, as a sentence
     */
    public record Pair(int subject, int rival, String reason) {}

    private Rivals() {}

    /**
     * The recommendation against the best contender that really differs, which is one outside the region of interest;
     * failing that, against the current policy or the next best row. Empty for fewer than two rows.
     */
    public static Optional<Pair> ofRecommendation(RelationGraph graph) {
        Marks marks = graph.marks();
        if (graph.table().size() < 2) {
            return Optional.empty();
        }
        int best = marks.recommended().get(0);
        List<Integer> others =
                marks.ranking().order().stream().filter(row -> row != best).toList();
        String start = "The best compromise against ";
        return marks.contenders().stream()
                .filter(row -> row != best && !marks.regionOfInterest().contains(row))
                .findFirst()
                .map(row -> new Pair(best, row, start + "its closest rival that really differs."))
                .or(() -> others.stream()
                        .filter(row -> graph.origin(row) == Origin.POLICY)
                        .findFirst()
                        .map(row -> new Pair(best, row, start + "the current policy.")))
                .or(() -> Optional.of(new Pair(best, others.get(0), start + "the next best schedule.")));
    }

    /** Any other schedule is set against the recommendation. */
    public static Optional<Pair> of(RelationGraph graph, int row) {
        int best = graph.marks().recommended().get(0);
        return row == best
                ? ofRecommendation(graph)
                : Optional.of(new Pair(best, row, "The best compromise against " + graph.name(row) + "."));
    }
}
