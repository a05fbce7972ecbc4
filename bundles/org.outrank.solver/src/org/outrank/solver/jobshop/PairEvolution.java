package org.outrank.solver.jobshop;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.outrank.base.Tolerance;
import org.outrank.solver.goal.EvaluationCounter;

/**
 * A population of two, after Ding, Lü, Li, Shen, Xu and Glover (2019), "A two-individual based evolutionary algorithm for
 * the flexible job shop scheduling problem". A schedule between the two is improved by tabu search, and takes the place
 * of the worse. After a few generations the two are alike, so the worse gives way to a random one.
 */
final class PairEvolution {
    /** What making a schedule costs, in the units of {@link SolutionGraph#work}. */
    private static final int WORK_PER_LISTED_TASK = 30;

    private final JobShop shop;
    private final SolutionGraph graph;
    private final CriticalPathSearch search;
    private final SplittableRandom random;
    private final EvaluationCounter meter;
    private final Consumer<TaskList> finds;
    private TaskList found;
    private long nextFind;
    private long end;

    /** @param finds is given the records, at counts that do not depend on when the meter stops */
    PairEvolution(
            JobShop shop, TaskList start, SplittableRandom random, EvaluationCounter meter, Consumer<TaskList> finds) {
        this.shop = shop;
        this.random = random;
        this.meter = meter;
        this.finds = finds;
        found = start;
        graph = new SolutionGraph(shop);
        search = new CriticalPathSearch(shop, graph, start, random);
    }

    void run(long effort) {
        end = meter.used() + effort;
        TaskList better = improve(found);
        TaskList worse = better;
        for (int generation = 0; mayGoOn(); generation++) {
            TaskList child = improve(
                    generation % JobShopTuning.GENERATIONS == 0
                            ? TaskList.random(shop, random)
                            : better.towards(worse, shop, random));
            boolean leads = child.makespan() <= better.makespan();
            worse = leads ? better : child;
            better = leads ? child : better;
        }
    }

    private TaskList improve(TaskList start) {
        graph.work += (long) WORK_PER_LISTED_TASK * shop.tasks;
        TaskList best = search.run(start, this::mayGoOn);
        handIn();
        return best;
    }

    /** Pays for the work so far. */
    private boolean mayGoOn() {
        while (graph.work >= JobShopTuning.WORK_PER_EVALUATION && meter.getAsBoolean()) {
            graph.work -= JobShopTuning.WORK_PER_EVALUATION;
            if (meter.used() >= nextFind) {
                nextFind = meter.used() + JobShopTuning.EVALUATIONS_BETWEEN_FINDS;
                handIn();
            }
        }
        return !meter.isStopped() && meter.used() < end;
    }

    private void handIn() {
        if (!meter.isStopped()
                && Tolerance.exceeds(found.makespan(), search.best().makespan())) {
            found = search.best();
            finds.accept(found);
        }
    }
}
