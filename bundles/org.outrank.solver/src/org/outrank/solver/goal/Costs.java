package org.outrank.solver.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.Tuning;

/** A problem's objectives as costs: each value with the sign that makes less better. */
public final class Costs {
    private static final double[][] NO_PRICES = {};

    private final Problem problem;
    private final List<Direction> directions;
    private final int[] signs;
    private final Resolution[] resolutions;
    private final double[] steps;
    private final double[] ceilings;
    private final double[] floors;

    /** @param directions in the order of the objectives */
    public Costs(Problem problem, List<Direction> directions) {
        this.problem = problem;
        this.directions = List.copyOf(directions);
        signs = new int[directions.size()];
        resolutions = new Resolution[signs.length];
        steps = new double[signs.length];
        boolean oddCount = problem.instance().taskCount() % 2 == 1
                && !problem.instance().day().restricts();
        for (int k = 0; k < signs.length; k++) {
            signs[k] = directions.get(k).sign();
            resolutions[k] = Resolution.of(problem, k);
            steps[k] = switch (aggregate(k)) {
                case CONTAINERS, LATE -> 1;
                case MEDIAN -> resolutions[k].step() / (oddCount ? 1 : 2);
                case MAKESPAN, MAX, SUM, TARDINESS, SETUP, OVERTIME, COST -> resolutions[k].step();
            };
        }
        ceilings = unbounded();
        floors = new double[signs.length];
        Arrays.fill(floors, Double.NEGATIVE_INFINITY);
        for (ObjectiveLimit limit : problem.limits()) {
            int k = problem.indexOf(limit);
            if (limit.atMost() == signs[k] > 0) {
                ceilings[k] = Math.min(ceilings[k], attainable(k, signs[k] * limit.value()));
            } else {
                floors[k] = Math.max(floors[k], -attainable(k, -signs[k] * limit.value()));
            }
        }
    }

    public static Costs of(Problem problem, Preferences preferences) {
        List<Direction> directions = new ArrayList<>();
        for (CriterionPreference criterion : preferences.criteria()) {
            directions.add(criterion.direction());
        }
        return new Costs(problem, directions);
    }

    public Problem problem() {
        return problem;
    }

    public List<Direction> directions() {
        return directions;
    }

    public int size() {
        return signs.length;
    }

    public int sign(int k) {
        return signs[k];
    }

    public Aggregate aggregate(int k) {
        return problem.objectives().get(k).aggregate();
    }

    public Resolution resolution(int k) {
        return resolutions[k];
    }

    /** Whether the objective adds up its measure without rounding, and so has hardly any plateaus. */
    public boolean isSum(int k) {
        return switch (aggregate(k)) {
            case MAKESPAN, SUM, TARDINESS, SETUP, OVERTIME, COST -> true;
            case MEDIAN, MAX, CONTAINERS, LATE -> false;
        };
    }

    /** Sums have many more values than the other aggregates, so they are the likelier to have room left. */
    public int drawFocus(SplittableRandom random) {
        while (true) {
            int k = random.nextInt(size());
            if (isSum(k) || random.nextInt(Tuning.Goals.ODDS_FOR_SUMS) == 0) {
                return k;
            }
        }
    }

    /** The least improvement of an objective that counts. */
    public double step(int k) {
        return steps[k];
    }

    /** The greatest cost that the hard limits allow; infinite without one. */
    public double ceiling(int k) {
        return ceilings[k];
    }

    /** The least cost that the hard limits allow, where one runs against the objective's direction. */
    public double floor(int k) {
        return floors[k];
    }

    /** Greatest costs that ask for nothing. */
    public double[] unbounded() {
        double[] greatest = new double[signs.length];
        Arrays.fill(greatest, Double.POSITIVE_INFINITY);
        return greatest;
    }

    /** Turns values into costs, and costs into values. */
    public double[] signed(double[] values) {
        double[] costs = new double[signs.length];
        for (int k = 0; k < costs.length; k++) {
            costs[k] = signs[k] * values[k];
        }
        return costs;
    }

    /** Whether each of the objective's values is a whole number of steps. */
    public boolean isStepped(int k) {
        return resolutions[k].exact() || aggregate(k) == Aggregate.CONTAINERS || aggregate(k) == Aggregate.LATE;
    }

    /** The greatest cost up to this one that the objective's resolution allows. */
    public double attainable(int k, double cost) {
        return isStepped(k) ? Math.floor(cost / steps[k] + 1e-6) * steps[k] : cost;
    }

    /** Whether a cost of objective k is at most the greatest, but for rounding. */
    public boolean meets(int k, double cost, double greatest) {
        return cost <= greatest + steps[k] / 256;
    }

    public boolean meets(Solution find, double[] greatest) {
        for (int k = 0; k < greatest.length; k++) {
            if (!meets(k, find.costs()[k], greatest[k])) {
                return false;
            }
        }
        return true;
    }

    public Solution find(Schedule schedule) {
        return new Solution(this, schedule.machineOf(), schedule, NO_PRICES);
    }

    /** @param rates see {@link Solution#rates} */
    public Solution find(Schedule schedule, double[] rates) {
        return new Solution(this, schedule.machineOf(), schedule, new double[][] {rates});
    }

    /** Evaluates an assignment in the usual order. It keeps the arrays. */
    public Solution find(int[] machineOf, double[][] prices) {
        return new Solution(this, machineOf, null, prices);
    }
}
