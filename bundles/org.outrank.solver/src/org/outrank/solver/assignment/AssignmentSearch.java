package org.outrank.solver.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.Tuning;
import org.outrank.solver.bounds.Bounds;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Goal.Care;
import org.outrank.solver.goal.GoalSolver;
import org.outrank.solver.goal.Nogoods;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.linear.Linearisation;

/**
 * Solves a goal as a series of generalised assignment problems, each of which asks for less of the focus than the last
 * one reached. Each is an {@link Attempt}. The strides grow with success and shrink with failure.
 */
public final class AssignmentSearch implements GoalSolver {

    private static final double[][] NO_PRICES = {};

    private final Costs costs;
    private final Linearisation linearisation;
    private final boolean audited;
    /** Has the objectives turned round whose limits run against their directions, and so can approach those. */
    private final @Nullable AssignmentSearch reverse;

    /** @param audited whether to check each incremental value against full evaluation */
    public AssignmentSearch(Costs costs, boolean audited) {
        this(
                costs,
                audited,
                reversed(costs)
                        .map(other -> new AssignmentSearch(other, audited, null))
                        .orElse(null));
    }

    private AssignmentSearch(Costs costs, boolean audited, @Nullable AssignmentSearch reverse) {
        this.reverse = reverse;
        this.costs = costs;
        this.audited = audited;
        linearisation = new Linearisation(costs);
    }

    /** Whether every task can be placed on any of its machines, in any order. Pins and hard limits are welcome. */
    public static boolean supports(Problem problem) {
        Day day = problem.instance().day();
        return !problem.dependsOnOrder()
                && day.now() == 0
                && day.machines().stream().allMatch(MachineRule.NONE::equals);
    }

    @Override
    public List<Solution> greedy(double[] rates) {
        return ListScheduling.blends(costs, rates);
    }

    @Override
    public Solution extreme(int objective) {
        int[] machineOf = Bounds.bestForEachTask(
                costs.problem(), objective, costs.directions().get(objective));
        return costs.find(machineOf, NO_PRICES);
    }

    /** The steps that the tabu search may go without gain. */
    @Override
    public long effort(Care care, long age) {
        long patience = Math.min(
                        Tuning.Descent.MOST_PATIENCE,
                        Tuning.Descent.LEAST_PATIENCE + age / Tuning.Descent.AGE_PER_PATIENCE)
                + costs.problem().instance().taskCount() / Tuning.Descent.TASKS_PER_PATIENCE;
        return care == Care.THOROUGH ? patience : patience / Tuning.Descent.BRIEF_DIVISOR;
    }

    @Override
    public Solution recombine(Solution guide, int[] machineOf) {
        return costs.find(machineOf, guide.prices());
    }

    @Override
    public void solve(Goal goal, Solution start, long effort, SplittableRandom random, SearchLog log) {
        Attempt attempt = new Attempt(linearisation, random, log, new AssignmentAudit(audited), goal.care());
        int patience = (int) Math.min(effort, Integer.MAX_VALUE / 4);
        Solution from = completed(start);
        if (log.nearest().shortfall().leftOut() > 0) {
            log.add(from);
        }
        if (log.nearest().shortfall().excess() > 0) {
            approachLimits(attempt, patience, random, log);
        }
        if (reverse != null && log.nearest().shortfall().excess() > 0) {
            Solution seed = reverse.costs.find(log.nearest().machineOf(), NO_PRICES);
            SearchLog turned = new SearchLog(reverse.costs, log.meter(), List.of(seed), Nogoods.NONE);
            reverse.approachLimits(
                    new Attempt(reverse.linearisation, random, turned, new AssignmentAudit(audited), goal.care()),
                    patience,
                    random,
                    turned);
            if (!log.meter().isStopped()) {
                log.add(costs.find(turned.nearest().machineOf(), NO_PRICES));
            }
        }
        double[] greatest = goal.greatest().clone();
        for (int k = 0; k < greatest.length; k++) {
            greatest[k] = Math.min(greatest[k], tolerated(k, log.nearest()));
        }
        descend(goal.with(greatest), from, attempt, patience, log);
    }

    /** Tries for all limits at once, and else lowers one cost that is over its limit, without raising any excess. */
    private void approachLimits(Attempt attempt, int patience, SplittableRandom random, SearchLog log) {
        double[] greatest = new double[costs.size()];
        Arrays.setAll(greatest, costs::ceiling);
        attempt.run(greatest, 0, log.nearest(), patience);
        int first = random.nextInt(greatest.length);
        for (int i = first; i < first + greatest.length; i++) {
            int k = i % greatest.length;
            Solution nearest = log.nearest();
            if (!costs.meets(k, nearest.costs()[k], costs.ceiling(k))) {
                double[] allowed = new double[greatest.length];
                Arrays.setAll(allowed, other -> tolerated(other, nearest));
                double unit = Math.max(costs.step(k), nearest.costs()[k] - costs.ceiling(k));
                descend(new Goal(k, allowed, Care.BRIEF, unit), nearest, attempt, patience, log);
                return;
            }
        }
    }

    /** The hard limit, or the cost of the nearest schedule if that misses it. */
    private double tolerated(int k, Solution nearest) {
        return costs.meets(k, nearest.costs()[k], costs.ceiling(k)) ? costs.ceiling(k) : nearest.costs()[k];
    }

    private void descend(Goal goal, Solution start, Attempt attempt, int patience, SearchLog log) {
        int k = goal.focus();
        double step = costs.step(k);
        double unit = goal.unit();
        double shortest = goal.care() == Care.ROUGH ? Math.max(step, unit * Tuning.Descent.ROUGH_STRIDE) : step;
        double usual = goal.care() == Care.THOROUGH ? step : Math.max(shortest, unit * Tuning.Descent.USUAL_STRIDE);
        Solution incumbent = log.incumbent(goal);
        double record =
                incumbent == null ? goal.greatest()[k] + step : incumbent.costs()[k];
        double stride = incumbent == null ? step : usual;
        Solution from = start;
        while (true) {
            boolean bold = stride > shortest;
            double[] asked = goal.at(record - Math.rint(stride / step) * step);
            Solution find = attempt.run(asked, k, from, bold ? patience / Tuning.Descent.RETREAT : patience);
            double gain = 0;
            if (find != null) {
                from = find;
                if (costs.meets(find, goal.greatest())
                        && find.costs()[k] < record
                        && find.shortfall().compareTo(log.nearest().shortfall()) <= 0) {
                    gain = record == Double.POSITIVE_INFINITY ? unit : record - find.costs()[k];
                    record = find.costs()[k];
                }
            }
            if (find != null && gain > 0 && costs.meets(find, asked)) {
                stride = Math.max(usual, 2 * gain - step / 2);
            } else if (bold && record < Double.POSITIVE_INFINITY && !log.meter().isStopped()) {
                stride = stride < unit * Tuning.Descent.FINE_STRIDE
                        ? shortest
                        : Math.max(shortest, stride / Tuning.Descent.RETREAT);
            } else {
                return;
            }
        }
    }

    private static Optional<Costs> reversed(Costs costs) {
        List<Direction> directions = new ArrayList<>(costs.directions());
        for (int k = 0; k < costs.size(); k++) {
            if (costs.floor(k) > Double.NEGATIVE_INFINITY) {
                directions.set(k, costs.sign(k) > 0 ? Direction.MAX : Direction.MIN);
            }
        }
        return directions.equals(costs.directions())
                ? Optional.empty()
                : Optional.of(new Costs(costs.problem(), directions));
    }

    /** A start from outside may leave tasks out. */
    private Solution completed(Solution start) {
        if (start.shortfall().leftOut() == 0) {
            return start;
        }
        int[] machineOf = start.machineOf().clone();
        for (int task = 0; task < machineOf.length; task++) {
            if (machineOf[task] == Schedule.LEFT_OUT) {
                machineOf[task] = costs.problem().instance().allowedMachines(task)[0];
            }
        }
        return costs.find(machineOf, start.prices());
    }
}
