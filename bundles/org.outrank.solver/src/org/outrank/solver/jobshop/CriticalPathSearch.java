package org.outrank.solver.jobshop;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.outrank.base.Tolerance;

/**
 * Tabu search over {@link CriticalMoves}. For a while, a task may not return to the machine that it left, and tasks that
 * changed their order may not move on theirs, unless that promises a new record.
 */
final class CriticalPathSearch implements CriticalMoves.Listener {
    private final JobShop shop;
    private final SolutionGraph graph;
    private final SplittableRandom random;
    private final CriticalMoves moves;

    /** For each task and machine, the last step at which a move there is tabu. */
    private final int[] tabuUntil;

    private TaskList best;
    private int step;
    private double leastScore;
    private int ties;
    private int chosenTask;
    private int chosenMachine;
    private int chosenBefore;

    CriticalPathSearch(JobShop shop, SolutionGraph graph, TaskList start, SplittableRandom random) {
        this.shop = shop;
        this.graph = graph;
        this.random = random;
        best = start;
        moves = new CriticalMoves(shop, graph, random, this);
        tabuUntil = new int[shop.tasks * shop.machines];
    }

    /** The best schedule of the present or the last run. */
    TaskList best() {
        return best;
    }

    /** Searches until it has long found no record, or is refused the next step. */
    TaskList run(TaskList start, BooleanSupplier mayGoOn) {
        graph.load(start);
        best = start;
        Arrays.fill(tabuUntil, 0);
        int patience = JobShopTuning.PATIENCE_PER_TASK * shop.tasks;
        int lastRecord = 0;
        for (step = 1; mayGoOn.getAsBoolean() && step - lastRecord <= patience; step++) {
            leastScore = Double.POSITIVE_INFINITY;
            ties = 0;
            moves.offerAll();
            if (ties == 0) {
                break;
            }
            forbidReturn();
            graph.move(chosenTask, chosenMachine, chosenBefore);
            if (graph.makespan <= best.makespan()) {
                lastRecord = Tolerance.exceeds(best.makespan(), graph.makespan) ? step : lastRecord;
                best = graph.toList();
            }
        }
        return best;
    }

    /** Keeps the move of the least score, and draws among equals. Tabu moves are all equal, and come last. */
    @Override
    public void offer(int task, int machine, int before, double estimate) {
        double score =
                estimate + JobShopTuning.DURATION_WEIGHT * (shop.timing.duration(task, machine) - graph.duration[task]);
        if (score > leastScore) {
            return;
        }
        if (tabuUntil[task * shop.machines + machine] >= step && !Tolerance.exceeds(best.makespan(), estimate)) {
            score = Double.POSITIVE_INFINITY;
        }
        if (score < leastScore) {
            leastScore = score;
            ties = 0;
        }
        if (score == leastScore && random.nextInt(++ties) == 0) {
            chosenTask = task;
            chosenMachine = machine;
            chosenBefore = before;
        }
    }

    private void forbidReturn() {
        int spread = JobShopTuning.LEAST_TENURE + (int) (JobShopTuning.TENURE_PER_CRITICAL_TASK * moves.pathLength());
        int until = step + JobShopTuning.LEAST_TENURE + random.nextInt(spread);
        int machine = graph.machineOf[chosenTask];
        tabuUntil[chosenTask * shop.machines + machine] = until;
        if (machine == chosenMachine) {
            boolean goesLater = chosenBefore != shop.none() && graph.rank[chosenBefore] > graph.rank[chosenTask];
            int[] onwards = goesLater ? graph.next : graph.previous;
            int beyond = goesLater ? graph.next[chosenBefore] : chosenBefore;
            for (int passed = onwards[chosenTask]; passed != beyond; passed = onwards[passed]) {
                tabuUntil[passed * shop.machines + machine] = until;
            }
        }
    }
}
