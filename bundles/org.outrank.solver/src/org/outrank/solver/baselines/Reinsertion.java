package org.outrank.solver.baselines;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.relations.Outranking;
import org.outrank.solver.published.Budget;

/**
 * The greedy phase of RIPG: removes some tasks and puts them back one at a time, each on every machine of every partial
 * schedule so far, keeping the partial schedules that are not dominated. Each placement tried is one evaluation.
 */
final class Reinsertion {
    /** With many objectives hardly any partial schedule is dominated, and their number would grow exponentially. */
    private static final int MOST_PARTIALS = 6;

    private final PartialSchedule draft;
    private final Outranking outranking;
    private final Budget budget;

    Reinsertion(PartialSchedule draft, Outranking outranking, Budget budget) {
        this.draft = draft;
        this.outranking = outranking;
        this.budget = budget;
    }

    /** Offers the rebuilt schedules to the front, and returns whether it took any. */
    boolean rebuild(int[] schedule, int removals, Front<int[]> front, SplittableRandom random) {
        draft.reset(schedule);
        int[] tasks = IntStream.concat(IntStream.of(draft.pressingTask(random)), random.ints(0, schedule.length))
                .distinct()
                .limit(Math.min(removals, schedule.length))
                .toArray();
        Arrays.stream(tasks).forEach(draft::lift);
        List<int[]> partials = List.of(new int[0]);
        for (int step = 0; step < tasks.length - 1; step++) {
            Front<int[]> longer = new Front<>(outranking, MOST_PARTIALS);
            for (int[] machines : partials) {
                extend(tasks, machines, longer);
            }
            longer.trim();
            partials = longer.items();
        }
        boolean taken = false;
        for (int[] machines : partials) {
            taken |= extend(tasks, machines, front);
        }
        return taken;
    }

    /** Puts the first tasks on the given machines and tries the next on each of its own. */
    private boolean extend(int[] tasks, int[] machines, Front<int[]> front) {
        int step = machines.length;
        int[] allowed = draft.instance().allowedMachines(tasks[step]);
        int tries = budget.affordable(allowed.length);
        budget.spend(tries);
        for (int i = 0; i < step; i++) {
            draft.place(tasks[i], machines[i]);
        }
        boolean taken = false;
        for (int i = 0; i < tries; i++) {
            draft.place(tasks[step], allowed[i]);
            taken |= front.offer(draft.values(), draft.strain(), () -> placements(tasks, step + 1));
            draft.lift(tasks[step]);
        }
        for (int i = 0; i < step; i++) {
            draft.lift(tasks[i]);
        }
        return taken;
    }

    /** The machines of the tasks that are back so far or, once all are, the whole assignment. */
    private int[] placements(int[] tasks, int count) {
        return count == tasks.length
                ? draft.assignment()
                : Arrays.stream(tasks, 0, count).map(draft::machineOf).toArray();
    }
}
