package org.outrank.solver.baselines;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.outrank.solver.published.Budget;

/**
 * The local search of RIPG: moves a task to a machine that suits it and, if that alone does not help, makes room there
 * by moving another on or back. It walks on from each better neighbour. Each neighbour tried is one evaluation.
 */
final class Descent {
    /** The chance of passing over a machine for the task's next best. */
    private static final double PASS_OVER = 0.55;

    private static final int EJECTIONS_A_MOVE = 3;

    private final PartialSchedule draft;
    private final Budget budget;
    private final SplittableRandom random;
    private final int[][] favourites;

    Descent(PartialSchedule draft, Budget budget, SplittableRandom random) {
        this.draft = draft;
        this.budget = budget;
        this.random = random;
        favourites = new int[draft.instance().taskCount()][0];
    }

    /** Offers every neighbour to the front, until so many moves in a row have failed. Returns whether it took any. */
    boolean improve(int[] schedule, int patience, Front<int[]> front) {
        draft.reset(schedule);
        Walk walk = new Walk(front);
        int failures = 0;
        while (failures < patience && !budget.isOver()) {
            failures = tryMove(walk) ? 0 : failures + 1;
        }
        return walk.taken;
    }

    private boolean tryMove(Walk walk) {
        int task = draft.pressingTask(random);
        int from = draft.machineOf(task);
        int to = otherMachine(task);
        draft.move(task, to);
        if (walk.advances()) {
            return true;
        }
        for (int attempt = 0; attempt < EJECTIONS_A_MOVE && budget.affordable(1) > 0; attempt++) {
            int ejected = taskOn(to, task);
            if (ejected == task) {
                break;
            }
            boolean swaps = random.nextBoolean() && draft.instance().isAllowed(ejected, from);
            draft.move(ejected, swaps ? from : otherMachine(ejected));
            if (walk.advances()) {
                return true;
            }
            draft.move(ejected, to);
        }
        draft.move(task, from);
        return false;
    }

    /** A random task on the machine, or the fallback if a fair number of draws finds none. */
    private int taskOn(int machine, int fallback) {
        for (int draws = 4 * draft.instance().machineCount(); draws > 0; draws--) {
            int task = random.nextInt(favourites.length);
            if (task != fallback && draft.machineOf(task) == machine) {
                return task;
            }
        }
        return fallback;
    }

    /** The task's own machine only if no other may take it. */
    private int otherMachine(int task) {
        if (favourites[task].length == 0) {
            favourites[task] = Arrays.stream(draft.instance().allowedMachines(task))
                    .boxed()
                    .sorted(Comparator.comparingDouble(machine -> cost(task, machine)))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        int[] machines = favourites[task];
        int rank = 0;
        while (machines.length > 1 && (machines[rank] == draft.machineOf(task) || random.nextDouble() < PASS_OVER)) {
            rank = (rank + 1) % machines.length;
        }
        return machines[rank];
    }

    private double cost(int task, int machine) {
        double cost = 0;
        for (int k = 0; k < draft.objectiveCount(); k++) {
            cost += draft.factor(k) * draft.incremental(k).measure(task, machine);
        }
        return cost;
    }

    /** Where one descent stands. */
    private final class Walk {
        private final Front<int[]> front;
        private double[] valuesHere = draft.values().clone();
        private double strainHere = draft.strain();
        private boolean taken;

        Walk(Front<int[]> front) {
            this.front = front;
        }

        /** Evaluates the draft, and steps there if it is better. */
        boolean advances() {
            budget.spend(1);
            double[] values = draft.values();
            double strain = draft.strain();
            taken |= front.offer(values, strain, draft::assignment);
            if (!front.isBetter(values, strain, valuesHere, strainHere)) {
                return false;
            }
            valuesHere = values.clone();
            strainHere = strain;
            return true;
        }
    }
}
