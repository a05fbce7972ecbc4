package org.outrank.graph;

import java.util.Comparator;
import java.util.List;
import org.outrank.base.Tolerance;
import org.outrank.relations.Relation;

/**
 * Puts an explanation into a decision maker's words. A schedule "wins on" a criterion where it is better by more than
 * the indifference threshold, which reads rightly for any criterion's name and either direction.
 */
final class Sentence {
    private static final int MOST_NAMED = 3;
    private static final Comparator<Difference> WEIGHTIEST_FIRST = Comparator.comparingDouble(Difference::discordance)
            .thenComparingDouble(difference -> difference.preference().weight())
            .reversed();

    private final Explanation explanation;
    private final String first;
    private final String second;
    private final List<Difference> wins;
    private final List<Difference> losses;

    Sentence(Explanation explanation) {
        this.explanation = explanation;
        first = explanation.forward().subject();
        second = explanation.backward().subject();
        wins = explanation.backward().against();
        losses = explanation.forward().against();
    }

    String text() {
        Relation relation = explanation.verdict().relation();
        if (relation == null) {
            return "Neither " + first + " nor " + second + " is preferred: " + bothSides()
                    + " The two cases are too close to choose one, and too weak to call the schedules about the same.";
        }
        return switch (relation) {
            case P -> strict();
            case I -> first + " and " + second + " are about the same: " + indifference();
            case Q ->
                first + " is slightly better than " + second + ": it wins " + on(wins) + ". "
                        + (losses.isEmpty()
                                ? "That counts for too little to make it clearly better."
                                : second + " wins " + on(losses) + ", which partly makes up for that.");
            case K ->
                first + " is better than " + second + ", but they are hard to compare: " + bothSides()
                        + " The case for " + first
                        + " is the stronger one, but it gives up too much for a clear preference.";
            case R ->
                first + " and " + second + " cannot be compared: " + bothSides()
                        + " Each gives up too much to be called as good as the other.";
        };
    }

    private String strict() {
        if (explanation.isByAHair()) {
            return first + " is better than " + second + " by a hair: it is ahead " + on(unequal(true))
                    + " and behind on nothing. That counts for so little that they are also about the same.";
        }
        String start = first + " is clearly better than " + second + ": it wins " + on(wins) + ".";
        if (explanation.isDominance()) {
            return start + (explanation.differences().size() > wins.size() ? " It is worse on nothing." : "");
        }
        return losses.isEmpty()
                ? start + " It is behind " + on(unequal(false)) + ", too little to matter."
                : start + " " + second + " wins " + on(losses) + ", which does not make up for that.";
    }

    private String indifference() {
        if (wins.isEmpty() && losses.isEmpty()) {
            return unequal(true).isEmpty() && unequal(false).isEmpty()
                    ? "they are equal on every criterion."
                    : "no difference between them is large enough to matter to you.";
        }
        if (wins.isEmpty() || losses.isEmpty()) {
            return (wins.isEmpty() ? second + " wins " + on(losses) : first + " wins " + on(wins))
                    + ", but that counts for too little to tell them apart.";
        }
        return bothSides() + " These about balance.";
    }

    private String bothSides() {
        return first + " wins " + on(wins) + "; " + second + " wins " + on(losses) + ".";
    }

    private List<Difference> unequal(boolean firstIsBetter) {
        return explanation.differences().stream()
                .filter(difference ->
                        difference.zone() != Difference.Zone.EQUAL && difference.firstIsBetter() == firstIsBetter)
                .toList();
    }

    private static String on(List<Difference> differences) {
        int named = differences.size() > MOST_NAMED + 1 ? MOST_NAMED : differences.size();
        List<String> parts = differences.stream()
                .sorted(WEIGHTIEST_FIRST)
                .limit(named)
                .map(difference ->
                        "on " + difference.preference().name() + " by " + difference.sizeText() + threshold(difference))
                .toList();
        return named == differences.size()
                ? Wording.joined(parts)
                : String.join(", ", parts) + " and on " + (differences.size() - named) + " more criteria";
    }

    private static String threshold(Difference difference) {
        double veto = difference.preference().veto();
        return switch (difference.zone()) {
            case VETO ->
                (Tolerance.same(difference.size(), veto) ? " (just at" : " (beyond") + " your veto of "
                        + difference.amount(veto, difference.size()) + ")";
            case PRE_VETO -> " (on the way to your veto of " + difference.amount(veto, difference.size()) + ")";
            case EQUAL, INDIFFERENT, NOTICEABLE -> "";
        };
    }
}
