package org.outrank.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Ranking;
import org.outrank.relations.Standing;

/**
 * What a graph says of its table's rows. The best compromise depends on the set, so two are told apart: the
 * recommendation and its region of interest are those of the candidates alone, as a run's results table has them,
 * while NS, NW and NF are those of all rows, as the edges have them.
 *
 * @param ranking of all rows
 * @param recommended the candidates' best compromise, then whatever ties with it
 */
public record Marks(Ranking ranking, List<Integer> recommended, List<Integer> regionOfInterest) {
    static Marks of(PerformanceTable table, Outranking outranking, List<Origin> origins) {
        Ranking ofAll = new Ranking(outranking, table.rows());
        List<Integer> candidates = IntStream.range(0, table.size())
                .filter(row -> origins.get(row) == Origin.CANDIDATE)
                .boxed()
                .toList();
        if (candidates.isEmpty() || candidates.size() == table.size()) {
            return new Marks(ofAll, ofAll.best(), ofAll.regionOfInterest());
        }
        Ranking own = new Ranking(
                outranking, candidates.stream().map(table.rows()::get).toList());
        return new Marks(
                ofAll,
                own.best().stream().map(candidates::get).toList(),
                own.regionOfInterest().stream().map(candidates::get).toList());
    }

    /** The best compromise of all rows where no recommended schedule is part of it; otherwise none. */
    public List<Integer> bestInstead() {
        List<Integer> best = ranking.best();
        return best.stream().anyMatch(recommended::contains) ? List.of() : best;
    }

    /** Those of "NS", "NW" and "NF" that the row belongs to. */
    public List<String> sets(int row) {
        Standing standing = ranking.standing(row);
        List<String> sets = new ArrayList<>();
        if (standing.inNs()) {
            sets.add("NS");
        }
        if (standing.inNw()) {
            sets.add("NW");
        }
        if (standing.inNf()) {
            sets.add("NF");
        }
        return sets;
    }
}
