package org.outrank.study.elicitation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.outrank.base.Sheet;
import org.outrank.elicitation.Robustness;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Ranking;
import org.outrank.relations.Relation;

/**
 * How sure the choice among some results is, for people to read.
 *
 * @param ranking under the recommended parameters
 */
public record RobustChoice(PerformanceTable results, Robustness robustness, Ranking ranking) {
    /** The rows of the results, the most often best first. */
    public List<Integer> order() {
        return ranking.order().stream()
                .sorted(Comparator.<Integer>comparingDouble(robustness::bestShare)
                        .thenComparingDouble(robustness::regionShare)
                        .reversed())
                .toList();
    }

    public String summary() {
        if (results.size() == 0) {
            return "There are no results.";
        }
        int recommended = ranking.order().get(0);
        int favourite = order().get(0);
        String text = results.ids().get(recommended) + " is the best compromise under "
                + percent(robustness.bestShare(recommended))
                + "% of the " + robustness.ensembleSize()
                + " parameter sets that fit, and best or about the same as the best under "
                + percent(robustness.regionShare(recommended)) + "%.";
        return favourite == recommended
                ? text
                : text + " " + results.ids().get(favourite) + " is best more often ("
                        + percent(robustness.bestShare(favourite)) + "%).";
    }

    /** One row a result, in {@link #order}. */
    public Sheet bestSheet() {
        return new Sheet(
                "Robust choice",
                List.of("Result", "Best (%)", "Best or same (%)"),
                order().stream()
                        .map(row -> List.<Object>of(
                                results.ids().get(row),
                                percent(robustness.bestShare(row)),
                                percent(robustness.regionShare(row))))
                        .toList());
    }

    /** For one result against each of the others, the percentage under which each relation holds, either way. */
    public Sheet relationSheet(int result) {
        List<List<Object>> rows = new ArrayList<>();
        for (int other : order()) {
            if (other != result) {
                rows.add(List.of(
                        results.ids().get(other),
                        percent(robustness.share(result, Relation.P, other)),
                        percent(robustness.share(result, Relation.Q, other)),
                        percent(robustness.share(result, Relation.K, other)),
                        percent(robustness.share(result, Relation.I, other)),
                        percent(robustness.share(result, Relation.R, other)),
                        percent(robustness.share(other, Relation.K, result)),
                        percent(robustness.share(other, Relation.Q, result)),
                        percent(robustness.share(other, Relation.P, result))));
            }
        }
        return new Sheet(
                "Relations",
                List.of(
                        results.ids().get(result) + " against",
                        "Clearly better (%)",
                        "Slightly better (%)",
                        "Better, hard to compare (%)",
                        "About the same (%)",
                        "Cannot compare (%)",
                        "Worse, hard to compare (%)",
                        "Slightly worse (%)",
                        "Clearly worse (%)"),
                rows);
    }

    private static long percent(double share) {
        return Math.round(100 * share);
    }
}
