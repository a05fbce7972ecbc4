package org.outrank.solver.plus;

import java.util.List;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Preferences;

/** Measures all objectives in one unit: about the least difference that the decision maker minds. */
final class Yardstick {
    private static final double UNITS_IN_RANGE = 50;
    private static final double UNITS_IN_VETO = 12;

    private final Preferences preferences;
    private final double[] units;

    /** @param extremes schedules that show how far the objectives range, for criteria without thresholds */
    Yardstick(Preferences preferences, Goals goals, List<Find> extremes) {
        this.preferences = preferences;
        units = new double[goals.size()];
        for (int k = 0; k < units.length; k++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (Find find : extremes) {
                least = Math.min(least, find.costs[k]);
                most = Math.max(most, find.costs[k]);
            }
            CriterionPreference criterion = preferences.get(k);
            double fallback = Math.min((most - least) / UNITS_IN_RANGE, criterion.veto() / UNITS_IN_VETO);
            units[k] = Math.max(goals.step(k), criterion.indifference() > 0 ? criterion.indifference() : fallback);
        }
    }

    double unit(int k) {
        return units[k];
    }

    /** A weighted sum of the costs. Unlike credibility, it tells which way to go between far schedules. */
    double score(Find find) {
        double score = 0;
        for (int k = 0; k < units.length; k++) {
            score += preferences.get(k).weight() * find.costs[k] / units[k];
        }
        return score;
    }

    double distance(Find one, Find other) {
        double distance = 0;
        for (int k = 0; k < units.length; k++) {
            distance += Math.abs(one.costs[k] - other.costs[k]) / units[k];
        }
        return distance;
    }
}
