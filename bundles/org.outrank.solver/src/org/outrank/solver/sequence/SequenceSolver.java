package org.outrank.solver.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.outrank.base.Tolerance;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.GoalSolver;
import org.outrank.solver.goal.SearchLog;
import org.outrank.solver.goal.Solution;
import org.outrank.solver.sequence.Energy.Bound;

/**
 * Solves a goal of any problem by ruin and recreate under simulated annealing, after Christiaens and Vanden Berghe
 * (2020), "Slack induction by string removals for vehicle routing problems". The day's rules are never broken: a task
 * that fits nowhere waits outside. The goal's bounds are penalties. It proves nothing.
 *
 * <p>One evaluation takes out and puts back about seven tasks.
 */
public final class SequenceSolver implements GoalSolver {
    private final Costs costs;
    private final ProblemArrays data;
    private final DueDateReordering punctuality;
    private final boolean audited;

    /** @param audited whether to check every incremental value against a full evaluation */
    public SequenceSolver(Costs costs, boolean audited) {
        this.costs = costs;
        this.audited = audited;
        data = new ProblemArrays(costs.problem());
        punctuality = new DueDateReordering(data);
    }

    public ProblemArrays arrays() {
        return data;
    }

    @Override
    public List<Solution> greedy(double[] rates) {
        List<Bound> bounds = new ArrayList<>();
        for (int k = 0; k < rates.length; k++) {
            bounds.add(new Bound(k, costs.sign(k), Double.POSITIVE_INFINITY));
        }
        Energy energy = new Energy(data, bounds);
        energy.weighBy(rates);
        return List.of(construct(energy));
    }

    @Override
    public Solution extreme(int objective) {
        return construct(new Energy(data, List.of(focusOn(objective))));
    }

    @Override
    public long effort(Goal.Care care, long age) {
        long least = SequenceTuning.LEAST_EFFORT + (long) SequenceTuning.EFFORT_PER_TASK * data.movable.length;
        if (costs.size() == 1) {
            return least + (long) (SequenceTuning.SOLE_SHARE * age);
        }
        return switch (care) {
            case ROUGH -> least / 2;
            case BRIEF -> least + (long) (SequenceTuning.BRIEF_SHARE * age);
            case THOROUGH -> 2 * least + (long) (SequenceTuning.THOROUGH_SHARE * age);
        };
    }

    /** With one objective, a search is as long as it can be, and each needs the other's result. */
    @Override
    public int parallelGoals() {
        return costs.size() == 1 ? 2 : GoalSolver.super.parallelGoals();
    }

    @Override
    public void solve(Goal goal, Solution start, long effort, SplittableRandom random, SearchLog log) {
        if (data.movable.length == 0) {
            return;
        }
        int focus = focus(goal, log.nearest(), random);
        Solution from = start;
        long left = effort;
        if (placeable(from) > 0) {
            // What fits as it is goes in at the goal's prices, which placing would not heed.
            from = search(energy(goal, focus, log), from, 0, random, log);
        }
        if (placeable(from) > 0) {
            Energy placing = new Energy(data, List.of());
            double share = SequenceTuning.PLACING_SHARE;
            if (random.nextDouble() < Math.pow(SequenceTuning.INSISTENCE_CHANCE, placeable(from))) {
                placing.leftOut.insist();
                share = goal.care() == Goal.Care.THOROUGH && costs.size() > 1 ? SequenceTuning.LONG_PLACING : share;
            }
            from = search(placing, from, (long) (share * effort), random, log);
            left -= (long) (SequenceTuning.PLACING_SHARE * effort);
        }
        if (Tolerance.exceeds(
                from.shortfall().leftOut(), log.nearest().shortfall().leftOut())) {
            from = log.nearest();
        }
        search(energy(goal, focus, log), from, left, random, log);
    }

    /** @return the last record; the start if there was none */
    private Solution search(Energy energy, Solution start, long effort, SplittableRandom random, SearchLog log) {
        double step =
                energy.asked.isEmpty() ? 0 : costs.step(energy.asked.get(0).objective());
        List<Solution> records = new ArrayList<>(List.of(start));
        energy.plan.load(start.schedule().sequences());
        new RuinAndRecreate(energy, step, random, audited).run(effort, log.meter(), sequences -> {
            records.set(0, find(sequences));
            log.add(records.get(0));
        });
        return records.get(0);
    }

    private Solution construct(Energy energy) {
        energy.aimAtIdeals();
        new GreedyInsertion(energy, new SplittableRandom(0), audited).complete();
        return find(energy.plan.toSequences());
    }

    private Solution find(int[][] sequences) {
        Solution found = costs.find(data.problem.schedule(sequences));
        if (!punctuality.isWanted()) {
            return found;
        }
        Solution punctual = costs.find(data.problem.schedule(punctuality.improve(sequences)));
        return punctual.covers(found) ? punctual : found;
    }

    /** The number of tasks that are left out although they would fit alone. */
    public long placeable(Solution find) {
        return Arrays.stream(find.schedule().leftOut())
                .filter(task -> data.fitsAlone[task])
                .count();
    }

    /** While a hard limit is missed, every other search is for coming nearer to it. */
    private int focus(Goal goal, Solution nearest, SplittableRandom random) {
        List<Integer> missed = new ArrayList<>();
        for (int k = 0; k < costs.size(); k++) {
            if (!costs.meets(k, nearest.costs()[k], costs.ceiling(k))) {
                missed.add(k);
            }
        }
        return missed.isEmpty() || random.nextBoolean() ? goal.focus() : missed.get(random.nextInt(missed.size()));
    }

    /** Of the focus, and the bounds of the goal and the hard limits. A limit that is missed must not be missed by more. */
    private Energy energy(Goal goal, int focus, SearchLog log) {
        Solution nearest = log.nearest();
        List<Bound> bounds = new ArrayList<>(List.of(focusOn(focus)));
        boolean limitsFirst = nearest.shortfall().excess() > 0 && (focus != goal.focus() || !meetsFloors(nearest));
        for (int k = 0; k < costs.size(); k++) {
            double slack = costs.step(k) * SequenceTuning.BOUND_SLACK;
            double ceiling = Math.max(costs.ceiling(k), nearest.costs()[k]);
            double greatest = limitsFirst ? ceiling : Math.min(ceiling, goal.greatest()[k]);
            if (k != focus && greatest < Double.POSITIVE_INFINITY) {
                bounds.add(new Bound(k, costs.sign(k), greatest + slack));
            }
            if (costs.floor(k) > Double.NEGATIVE_INFINITY) {
                bounds.add(new Bound(k, -costs.sign(k), slack - costs.floor(k)));
            }
        }
        return new Energy(data, bounds);
    }

    private boolean meetsFloors(Solution find) {
        for (int k = 0; k < costs.size(); k++) {
            if (!costs.meets(k, -find.costs()[k], -costs.floor(k))) {
                return false;
            }
        }
        return true;
    }

    private Bound focusOn(int objective) {
        return new Bound(objective, costs.sign(objective), Double.POSITIVE_INFINITY);
    }
}
