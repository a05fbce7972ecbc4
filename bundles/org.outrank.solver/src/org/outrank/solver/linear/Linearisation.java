package org.outrank.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Resolution;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.linear.Constraint.Scope;
import org.outrank.solver.linear.Constraint.Use;

/**
 * Turns a goal into linear constraints. A goal gives each objective a greatest cost, which is its value with the sign
 * that makes less better, or infinity. Constraints have no plateaus: a median becomes a count of tasks and a container
 * count becomes room on each machine, so the search sees progress long before the objective moves.
 *
 * <p>A schedule within the constraints meets the goal, except for a median whose {@link Splits} are still too wide.
 */
public final class Linearisation {

    private static final Comparator<Constraint> BY_SCOPE = Comparator.comparing(Constraint::scope);

    private final Costs objectives;
    private final Problem problem;
    private final Instance instance;
    private final int[] signs;
    private final Resolution[] resolutions;
    private final int firstSlot;
    /** A hard limit against an objective's direction is a goal for its negative. */
    private final @Nullable Linearisation mirror;

    private final double[] mirroredGoal;

    public Linearisation(Costs objectives) {
        this(objectives, 1);
    }

    private Linearisation(Costs objectives, int sense) {
        this.objectives = objectives;
        problem = objectives.problem();
        instance = problem.instance();
        signs = new int[objectives.size()];
        resolutions = new Resolution[signs.length];
        mirroredGoal = new double[signs.length];
        boolean floored = false;
        for (int k = 0; k < signs.length; k++) {
            signs[k] = sense * objectives.sign(k);
            resolutions[k] = objectives.resolution(k);
            mirroredGoal[k] = -objectives.floor(k);
            floored |= mirroredGoal[k] < Double.POSITIVE_INFINITY;
        }
        firstSlot = sense > 0 ? 0 : 2 * signs.length;
        mirror = sense > 0 && floored ? new Linearisation(objectives, -1) : null;
    }

    public Costs costs() {
        return objectives;
    }

    /** Whether every schedule that meets the goal is within its {@link #constraints}, with no machine singled out. */
    public boolean constraintsCover(double[] goal) {
        for (int k = 0; k < goal.length; k++) {
            if (objectives.aggregate(k) == Aggregate.MAKESPAN && signs[k] < 0 && goal[k] < Double.POSITIVE_INFINITY) {
                return false;
            }
        }
        return mirror == null || mirror.constraintsCover(mirroredGoal);
    }

    /** The constraint on a minimised makespan; null for another objective, or if it has no goal. */
    @Nullable
    public Constraint makespanConstraint(int k, List<Constraint> constraints) {
        for (Constraint constraint : constraints) {
            if (constraint.slot() == 2 * k && constraint.scope() == Scope.MACHINE) {
                return constraint;
            }
        }
        return null;
    }

    /** Cuts the splits of a median that the schedule misses in two parts that both rule it out. Empty if there is none. */
    public List<Splits> divide(Splits splits, double[] goal, Solution find) {
        for (int k = 0; k < goal.length; k++) {
            if (objectives.aggregate(k) == Aggregate.MEDIAN
                    && instance.taskCount() % 2 == 0
                    && !objectives.meets(k, find.costs()[k], goal[k])) {
                double[] costs = taskCosts(k, find.machineOf());
                Arrays.sort(costs);
                double split = goal[k] - costs[costs.length / 2 - 1];
                return List.of(splits.atLeast(k, split + resolutions[k].step() / 2), splits.atMost(k, split));
            }
        }
        return List.of();
    }

    /** One more than the greatest slot of any constraint. */
    public int slots() {
        return 4 * signs.length;
    }

    /** The find's prices, with a row for each slot that a constraint can have. */
    public double[][] prices(Solution find) {
        return find.prices().length > 0 ? find.prices() : new double[slots()][0];
    }

    /**
     * The constraints in the order of their scopes.
     *
     * @param start the schedule from which the goal will be pursued
     * @param further constraints to join them
     */
    public List<Constraint> constraints(
            double[] goal, Splits splits, int[] start, List<Constraint> further, SplittableRandom random) {
        List<Constraint> constraints = new ArrayList<>(further);
        for (int k = 0; k < goal.length; k++) {
            if (goal[k] == Double.POSITIVE_INFINITY) {
                continue;
            }
            double[] costs = taskCosts(k, start);
            switch (objectives.aggregate(k)) {
                case TARDINESS, LATE, SETUP, OVERTIME, COST -> throw new IllegalArgumentException("The order matters");
                case SUM -> constraints.add(total(k, Use.amount(problem.matrix(k), signs[k]), goal[k], costs));
                case MAKESPAN -> constraints.add(makespan(k, goal[k], costs, start, random));
                case CONTAINERS -> constraints.add(containers(k, goal[k], costs, start));
                case MAX -> constraints.add(countAbove(k, 0, goal[k], signs[k] > 0 ? 0 : start.length - 1));
                case MEDIAN -> addMedian(k, goal[k], splits, constraints);
            }
        }
        constraints.sort(BY_SCOPE);
        return constraints;
    }

    /** The constraints of the hard limits that run against their objectives' directions. */
    public List<Constraint> floors(int[] start, SplittableRandom random) {
        return mirror == null
                ? List.of()
                : mirror.constraints(mirroredGoal, Splits.any(signs.length), start, List.of(), random);
    }

    private Constraint total(int k, Use use, double goal, double[] costs) {
        return Constraint.inTotal(firstSlot + 2 * k, use, cap(k, goal), bulk(k, costs), resolutions[k].step());
    }

    private Constraint makespan(int k, double goal, double[] costs, int[] start, SplittableRandom random) {
        int machines = instance.machineCount();
        if (signs[k] > 0) {
            Use use = Use.amount(problem.matrix(k), 1);
            return Constraint.onEachMachine(
                    firstSlot + 2 * k, use, machines, cap(k, goal), bulk(k, costs) / machines, objectives.step(k));
        }
        // One machine with enough load will do: mostly the one that is nearest.
        double[] loads = loads(costs, start);
        int chosen = random.nextInt(machines);
        if (random.nextInt(3) > 0) {
            for (int machine = 0; machine < machines; machine++) {
                chosen = loads[machine] < loads[chosen] ? machine : chosen;
            }
        }
        return total(k, new Use(problem.matrix(k), -1, Double.NaN, chosen), goal, costs);
    }

    /** Gives each machine the containers it has, then takes the emptiest away or adds to the fullest. */
    private Constraint containers(int k, double goal, double[] costs, int[] start) {
        double size = problem.objectives().get(k).containerSize();
        double[] loads = loads(costs, start);
        // To count as maximised, a container needs only the least content.
        double offset = resolutions[k].slack() + (signs[k] > 0 ? 0 : size - resolutions[k].step());
        double[] caps = new double[loads.length];
        double spare = Math.floor(goal + objectives.step(k) / 256);
        for (int machine = 0; machine < caps.length; machine++) {
            double count = signs[k] * Tolerance.ceil(signs[k] * loads[machine] / size);
            caps[machine] = count * size + offset;
            spare -= count;
        }
        while (spare != 0) {
            double change = Math.signum(spare) * Math.max(1, Math.floor(Math.abs(spare) / caps.length));
            int chosen = 0;
            for (int machine = 1; machine < caps.length; machine++) {
                double fuller = loads[machine] - caps[machine] - (loads[chosen] - caps[chosen]);
                chosen = fuller * change > 0 ? machine : chosen;
            }
            caps[chosen] += change * size;
            spare -= change;
        }
        Use use = Use.amount(problem.matrix(k), signs[k]);
        return new Constraint(
                firstSlot + 2 * k, Scope.POOL, use, caps, size, bulk(k, costs) / caps.length, resolutions[k].step());
    }

    private void addMedian(int k, double goal, Splits splits, List<Constraint> constraints) {
        int half = instance.taskCount() / 2;
        constraints.add(countAbove(k, 0, goal - splits.least()[k], half));
        if (splits.most()[k] < Double.POSITIVE_INFINITY) {
            constraints.add(countAbove(k, 1, goal + splits.most()[k], half - 1));
        }
    }

    private Constraint countAbove(int k, int part, double threshold, int most) {
        Use use = Use.countAbove(problem.matrix(k), signs[k], threshold + resolutions[k].slack());
        Scope scope = most == 0 ? Scope.BAN : Scope.TOTAL;
        return new Constraint(firstSlot + 2 * k + part, scope, use, new double[] {most}, 0, instance.taskCount(), 1);
    }

    private double cap(int k, double goal) {
        return -resolutions[k].roundUp(-goal) + resolutions[k].slack();
    }

    private double[] taskCosts(int k, int[] machineOf) {
        double[] matrix = problem.matrix(k);
        double[] costs = new double[machineOf.length];
        for (int task = 0; task < costs.length; task++) {
            costs[task] = signs[k] * matrix[task * instance.machineCount() + machineOf[task]];
        }
        return costs;
    }

    private double[] loads(double[] costs, int[] machineOf) {
        double[] loads = new double[instance.machineCount()];
        for (int task = 0; task < costs.length; task++) {
            loads[machineOf[task]] += costs[task];
        }
        return loads;
    }

    private double bulk(int k, double[] costs) {
        double bulk = resolutions[k].typical();
        for (double cost : costs) {
            bulk += Math.abs(cost);
        }
        return bulk;
    }
}
