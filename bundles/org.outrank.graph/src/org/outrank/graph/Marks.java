package org.outrank.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Ranking;
import org.outrank.relations.Standing;

/**
 * What a graph says of its table's rows. The best compromise depends on the set, so the recommendation, its region of
 * interest, NS, NW and NF are those of the contenders alone, as a run's results table has them. Showing the archive or
 * another run beside them changes none of these.
 */
public final class Marks {
    private final Ranking ofAll;
    private final Ranking ofContenders;
    private final List<Integer> contenders;
    private final List<Integer> recommended;
    private final List<Integer> regionOfInterest;

    Marks(PerformanceTable table, Outranking outranking, List<Origin> origins) {
        boolean anyCandidate = origins.contains(Origin.CANDIDATE);
        contenders = IntStream.range(0, table.size())
                .filter(row -> !anyCandidate || origins.get(row) == Origin.CANDIDATE)
                .boxed()
                .toList();
        ofAll = new Ranking(outranking, table.rows());
        ofContenders = contenders.size() == table.size()
                ? ofAll
                : new Ranking(
                        outranking, contenders.stream().map(table.rows()::get).toList());
        recommended = rows(ofContenders.best());
        regionOfInterest = rows(ofContenders.regionOfInterest());
    }

    /** Of all rows, contenders or not. */
    public Ranking ranking() {
        return ofAll;
    }

    /** The candidates, or all rows if there is none; best first. */
    public List<Integer> contenders() {
        return rows(ofContenders.order());
    }

    /** The best compromise, then whatever ties with it. */
    public List<Integer> recommended() {
        return recommended;
    }

    public List<Integer> regionOfInterest() {
        return regionOfInterest;
    }

    /** The row's place among the contenders, if it is one. */
    public Optional<Standing> standing(int row) {
        int index = contenders.indexOf(row);
        return index < 0 ? Optional.empty() : Optional.of(ofContenders.standing(index));
    }

    /** Whether every contender is clearly beaten by another, so that NS is empty. */
    public boolean isCyclic() {
        return ofContenders.isCyclic();
    }

    /** The best compromise of all rows where no contender is part of it; otherwise none. */
    public List<Integer> bestInstead() {
        List<Integer> best = ofAll.best();
        return best.stream().anyMatch(contenders::contains) ? List.of() : best;
    }

    /** Those of "NS", "NW" and "NF" that the row belongs to. */
    public List<String> sets(int row) {
        List<String> sets = new ArrayList<>();
        standing(row).filter(Standing::inNs).ifPresent(standing -> sets.add("NS"));
        standing(row).filter(Standing::inNw).ifPresent(standing -> sets.add("NW"));
        standing(row).filter(Standing::inNf).ifPresent(standing -> sets.add("NF"));
        return sets;
    }

    private List<Integer> rows(List<Integer> members) {
        return members.stream().map(contenders::get).toList();
    }
}
