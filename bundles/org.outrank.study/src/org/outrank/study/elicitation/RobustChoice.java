package org.outrank.study.elicitation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.outrank.base.Progress;
import org.outrank.base.Sheet;
import org.outrank.elicitation.diagnosis.Robustness;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.relations.Ranking;
import org.outrank.relations.Relation;

/**
 * How sure the choice among some results is, for people to read.
 *
 * @param ranking under the recommended parameters
 */
public record RobustChoice(PerformanceTable results, Robustness robustness, Ranking ranking) {
    /** The ensemble has at least one member. */
    public static RobustChoice of(
            PerformanceTable results, Preferences recommended, List<Preferences> ensemble, Progress progress) {
        return new RobustChoice(
                results,
                new Robustness(ensemble, results.rows(), progress),
                new Ranking(new Outranking(recommended), results.rows()));
    }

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
                + " plausible parameter sets, and best or about the same as the best under "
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

    /** For one result against each of the others, the relations that hold under some member, the commonest first. */
    public Sheet relationSheet(int result) {
        List<List<Object>> rows = new ArrayList<>();
        for (int other : order()) {
            if (other != result) {
                rows.add(List.of(results.ids().get(other), split(result, other)));
            }
        }
        return new Sheet(
                "Relations", List.of("Against", results.ids().get(result) + " is, by share of the sets"), rows);
    }

    private String split(int result, int other) {
        Map<String, Long> shares = new LinkedHashMap<>();
        for (Relation relation : Relation.SHOWN) {
            shares.put(
                    relation == Relation.R ? "not comparable" : relation.words(),
                    percent(robustness.share(result, relation, other)));
            if (!relation.isSymmetric()) {
                shares.put(
                        relation.words().replace("better", "worse"),
                        percent(robustness.share(other, relation, result)));
            }
        }
        String text = shares.entrySet().stream()
                .filter(share -> share.getValue() > 0)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(share -> share.getKey() + " " + share.getValue() + "%")
                .collect(Collectors.joining(", "));
        return text.isEmpty() ? "in no relation" : text;
    }

    private static long percent(double share) {
        return Math.round(100 * share);
    }
}
