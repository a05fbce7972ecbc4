package org.outrank.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;

/**
 * About seven schedules that really differ, each with a name that says what it is. It starts from the choice, or else
 * the best compromise. Then come the best compromise, the best on each criterion (the rows of a pay-off table) and the
 * others in the order of their rank, each only if it really differs from all before it. The current policy ends it.
 * Repairs of a plan are listed by their moves, and those with the fewest and the most are always there.
 *
 * <p>Two schedules really differ if, on some criterion, they lie further apart than its indifference threshold and
 * than a tenth of the range. A freak, such as the cheapest schedule that takes a week, is passed over and does not
 * stretch the range. Immutable.
 */
public final class Shortlist {
    public static final int MOST = 7;

    /** Even where all are alike, a few show how little is at stake. */
    private static final int FEWEST = 3;

    private static final double SHARE_OF_RANGE = 0.1;

    private final PerformanceTable table;
    private final DecisionContext context;
    private final List<Integer> contenders;
    private final List<Integer> sensible;
    private final double[] steps;
    private final List<Integer> rows;

    Shortlist(PerformanceTable table, Preferences preferences, DecisionContext context, Marks marks) {
        this.table = table;
        this.context = context;
        contenders = marks.contenders();
        sensible = contenders.isEmpty() ? contenders : withoutFreaks(preferences);
        steps = criteria()
                .mapToDouble(k -> Math.max(preferences.get(k).indifference(), SHARE_OF_RANGE * range(k)))
                .toArray();
        rows = contenders.isEmpty() ? List.of() : select();
    }

    private Shortlist(Shortlist other, List<Integer> rows) {
        table = other.table;
        context = other.context;
        contenders = other.contenders;
        sensible = other.sensible;
        steps = other.steps;
        this.rows = rows;
    }

    /** The table's criteria are those of the preferences, in the same order. */
    public static Shortlist of(PerformanceTable table, Preferences preferences, DecisionContext context) {
        return new Shortlist(
                table, preferences, context, new Marks(table, new Outranking(preferences), context.origins()));
    }

    /** Rows of the table: the choice or the best compromise, then the others by rank. Empty only for an empty table. */
    public List<Integer> rows() {
        return rows;
    }

    /** With these rows too, at the end. */
    public Shortlist including(Collection<Integer> more) {
        return new Shortlist(
                this, Stream.concat(rows.stream(), more.stream()).distinct().toList());
    }

    /**
     * What any row of the table is: "chosen", "recommended", "soonest", "lowest risk", or else its greatest gain and
     * loss against the first, as in "sooner, higher risk".
     */
    public String name(int row) {
        List<String> parts = new ArrayList<>();
        if (row == rows.get(0)) {
            parts.add(context.isChosen(row) ? "chosen" : "recommended");
        }
        if (context.moves().containsKey(row)) {
            // "0 moves" would seem to deny the new times.
            if (moves(row) > 0 || newTimes(row) == 0) {
                parts.add(Texts.count(moves(row), "move"));
            }
            if (newTimes(row) > 0) {
                parts.add(Texts.count(newTimes(row), "new time"));
            }
            return String.join(", ", parts);
        }
        criteria()
                .filter(k -> holderOfBest(k).equals(Optional.of(row)))
                .limit(2 - parts.size())
                .forEach(k -> parts.add(context.notations().get(k).superlative()));
        if (!parts.isEmpty()) {
            return String.join(", ", parts);
        }
        int measured = rows.contains(row) ? 0 : 1;
        while (measured < 2 && isAmbiguous(row, measured)) {
            measured++;
        }
        return tradeOff(row, measured);
    }

    /** Whether the row is named for being the best on a criterion. */
    public boolean isExtreme(int row) {
        return criteria().anyMatch(k -> holderOfBest(k).equals(Optional.of(row)));
    }

    /** A freak is more than twice as bad as the first on the finishing time, or on a criterion that vetoes it. */
    private List<Integer> withoutFreaks(Preferences preferences) {
        int first = context.chosen().orElse(contenders.get(0));
        List<Integer> kept = new ArrayList<>(contenders);
        for (int k : criteria().toArray()) {
            int sign = preferences.get(k).direction().sign();
            double own = value(first, k);
            double most = context.notations().get(k).isFinish()
                    ? Math.abs(own)
                    : Math.max(Math.abs(own), preferences.get(k).veto());
            kept.removeIf(row -> sign * (value(row, k) - own) > most);
        }
        return kept.isEmpty() ? contenders : kept;
    }

    private List<Integer> select() {
        List<Integer> policy = IntStream.range(0, table.size())
                .filter(row -> context.origins().get(row) == Origin.POLICY && !contenders.contains(row))
                .boxed()
                .toList();
        int first = context.chosen().orElse(contenders.get(0));
        List<Integer> kept = new ArrayList<>(List.of(first));
        List<Integer> byMoves = contenders.stream()
                .sorted(Comparator.comparingInt(this::moves).thenComparingInt(this::newTimes))
                .toList();
        if (!context.moves().isEmpty()) {
            Stream.of(byMoves.get(0), byMoves.get(byMoves.size() - 1))
                    .distinct()
                    .filter(row -> row != first)
                    .forEach(kept::add);
        }
        Stream.of(
                        List.of(contenders.get(0)),
                        criteria().mapToObj(k -> bestOn(k, sensible)).toList(),
                        sensible)
                .flatMap(List::stream)
                .forEach(row -> {
                    if (kept.size() + policy.size() < MOST && separation(row, kept) > 1) {
                        kept.add(row);
                    }
                });
        while (kept.size() < Math.min(FEWEST, contenders.size())) {
            kept.add((kept.containsAll(sensible) ? contenders : sensible)
                    .stream()
                            .filter(row -> !kept.contains(row))
                            .max(Comparator.comparingDouble(row -> separation(row, kept)))
                            .orElseThrow());
        }
        kept.subList(1, kept.size()).sort(Comparator.comparingInt(byMoves::indexOf));
        return Stream.concat(kept.stream(), policy.stream()).distinct().toList();
    }

    /** The Chebyshev distance to the nearest of the others, in steps. */
    private double separation(int row, List<Integer> others) {
        return others.stream()
                .mapToDouble(other -> criteria()
                        .mapToDouble(k -> Math.abs(gain(row, other, k)))
                        .max()
                        .orElse(0))
                .min()
                .orElseThrow();
    }

    /** In steps, and negative for a loss. */
    private double gain(int row, int other, int k) {
        if (Tolerance.same(value(row, k), value(other, k))) {
            return 0;
        }
        double size = Notation.distance(value(row, k), value(other, k)) / (steps[k] > 0 ? steps[k] : 1);
        return context.notations().get(k).isBetter(value(row, k), value(other, k)) ? size : -size;
    }

    /** Of equals, the one with the best rank. */
    private int bestOn(int k, List<Integer> among) {
        int sign = table.criteria().get(k).direction().sign();
        return Collections.min(among, Comparator.comparingDouble(row -> sign * value(row, k)));
    }

    /** The first listed contender that none beats on the criterion, unless all are equal on it. */
    private Optional<Integer> holderOfBest(int k) {
        double best = value(bestOn(k, contenders), k);
        return rows.stream()
                .filter(row -> contenders.contains(row) && Tolerance.same(value(row, k), best))
                .findFirst()
                .filter(row -> contenders.stream().anyMatch(other -> !Tolerance.same(value(other, k), best)));
    }

    private boolean isAmbiguous(int row, int measured) {
        return rows.stream()
                .anyMatch(other -> other != row
                        && !isExtreme(other)
                        && context.origins().get(other) != Origin.POLICY
                        && tradeOff(other, measured).equals(tradeOff(row, measured)));
    }

    /** The greatest gain and the greatest loss, so many of them with their size. */
    private String tradeOff(int row, int measured) {
        int first = rows.get(0);
        List<String> parts = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            criteria()
                    .filter(k -> side * gain(row, first, k) > 0)
                    .boxed()
                    .max(Comparator.comparingDouble(k -> side * gain(row, first, k)))
                    .ifPresent(k -> {
                        Notation notation = context.notations().get(k);
                        parts.add(
                                parts.size() < measured
                                        ? notation.measuredComparative(value(row, k), value(first, k))
                                        : notation.comparative(value(row, k), value(first, k)));
                    });
        }
        return parts.isEmpty() ? "the same values" : String.join(", ", parts);
    }

    private int newTimes(int row) {
        return context.newTimes().getOrDefault(row, 0);
    }

    private int moves(int row) {
        return context.moves().getOrDefault(row, 0);
    }

    private double range(int k) {
        DoubleSummaryStatistics values =
                sensible.stream().mapToDouble(row -> value(row, k)).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    private double value(int row, int k) {
        return table.rows().get(row)[k];
    }

    private IntStream criteria() {
        return IntStream.range(0, table.criteria().size());
    }
}
