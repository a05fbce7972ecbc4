package org.outrank.solver.plus;

import java.util.ArrayList;
import java.util.List;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Preferences;
import org.outrank.solver.Tuning;
import org.outrank.solver.assignment.AssignmentSearch;
import org.outrank.solver.exact.ExhaustiveSearch;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Solution;

/** Measures all objectives in one unit: about the least difference that the decision maker minds. */
public final class ObjectiveScale {

    private final Preferences preferences;
    private final Costs costs;
    private final double[] units;

    /** @param extremes schedules that show how far the objectives range, for criteria without thresholds */
    public ObjectiveScale(Preferences preferences, Costs costs, List<Solution> extremes) {
        this.preferences = preferences;
        this.costs = costs;
        units = new double[preferences.size()];
        for (int k = 0; k < units.length; k++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (Solution find : extremes) {
                least = Math.min(least, find.costs()[k]);
                most = Math.max(most, find.costs()[k]);
            }
            CriterionPreference criterion = preferences.get(k);
            double fallback = Math.min(
                    (most - least) / Tuning.Goals.UNITS_IN_RANGE, criterion.veto() / Tuning.Goals.UNITS_IN_VETO);
            units[k] = Math.max(costs.step(k), criterion.indifference() > 0 ? criterion.indifference() : fallback);
        }
    }

    double unit(int k) {
        return units[k];
    }

    /** What one more of an objective's cost adds to the {@link #score}. */
    public double[] rates() {
        double[] rates = new double[units.length];
        for (int k = 0; k < rates.length; k++) {
            rates[k] = rate(k);
        }
        return rates;
    }

    private double rate(int k) {
        return preferences.get(k).weight() / units[k];
    }

    /** A weighted sum of the costs. Unlike credibility, it tells which way to go between far schedules. */
    double score(Solution find) {
        double score = 0;
        for (int k = 0; k < units.length; k++) {
            score += rate(k) * find.costs()[k];
        }
        return score;
    }

    /** Whether finds may be a little short of what a longer search would reach. */
    boolean isImprecise() {
        return !AssignmentSearch.supports(costs.problem())
                || !ExhaustiveSearch.takes(costs.problem().instance());
    }

    /** The values that a find would have if each of its sums were better by this share of a unit. */
    double[] bettered(Solution find, double share) {
        double[] better = find.costs().clone();
        for (int k = 0; k < better.length; k++) {
            better[k] -= costs.isSum(k) ? share * units[k] : 0;
        }
        return costs.signed(better);
    }

    double distance(Solution one, Solution other) {
        double distance = 0;
        for (int k = 0; k < units.length; k++) {
            distance += Math.abs(one.costs()[k] - other.costs()[k]) / units[k];
        }
        return distance;
    }

    /**
     * Orders the finds so that any beginning of the list is a good sample of the trade-offs around one of them, which
     * comes first: dense near it, and ever sparser farther out.
     */
    List<Solution> spreadAround(Solution middle, List<Solution> finds) {
        double[] room = new double[finds.size()];
        double[] remoteness = new double[room.length];
        for (int i = 0; i < room.length; i++) {
            room[i] = distance(finds.get(i), middle);
            double reach = 1 + room[i] / (Tuning.Goals.SURROUNDINGS * units.length);
            remoteness[i] = reach * reach * reach;
        }
        List<Solution> spread = new ArrayList<>();
        for (int next = finds.indexOf(middle); room[next] >= 0; ) {
            Solution taken = finds.get(next);
            spread.add(taken);
            room[next] = -1;
            for (int i = 0; i < room.length; i++) {
                room[i] = Math.min(room[i], distance(finds.get(i), taken));
                next = room[i] >= 0 && room[i] / remoteness[i] > room[next] / remoteness[next] ? i : next;
            }
        }
        return spread;
    }
}
