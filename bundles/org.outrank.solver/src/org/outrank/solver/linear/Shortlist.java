package org.outrank.solver.linear;

import java.util.Arrays;
import java.util.List;
import org.outrank.scheduling.Instance;

/**
 * A few pairs for each task, here called options, laid out for fast scanning. The options of a task are those from
 * {@code first[task]} up to {@code first[task + 1]}.
 *
 * @param use what option o uses of limit l, at {@code o * limits + l}
 */
public record Shortlist(int[] first, int[] machine, double[] use, int limits) {
    /**
     * The cheapest pairs of each task at the given prices, and its pair in {@code kept}, less the banned ones. Takes
     * one pass over all pairs.
     *
     * @param all the limits, bans last
     * @param prices for each limit and machine
     * @param turn varies which of equally cheap pairs are taken
     */
    static Shortlist cheapest(Instance instance, List<Limit> all, double[][] prices, int width, int[] kept, int turn) {
        int tasks = instance.taskCount();
        int[] first = new int[tasks + 1];
        int[] machine = new int[tasks * (width + 1)];
        double[] costs = new double[instance.machineCount()];
        for (int task = 0; task < tasks; task++) {
            int[] allowed = instance.allowedMachines(task);
            Arrays.fill(costs, 0);
            for (int l = 0; l < prices.length; l++) {
                all.get(l).addCosts(task, allowed, prices[l], costs);
            }
            int from = first[task];
            int end = pick(allowed, (task + turn) % allowed.length, costs, machine, from, from + width);
            boolean listed = costs[kept[task]] == Double.POSITIVE_INFINITY;
            for (int option = from; option < end; option++) {
                listed |= machine[option] == kept[task];
            }
            if (!listed) {
                machine[end++] = kept[task];
            }
            first[task + 1] = end;
        }
        return withUses(first, machine, all, instance.machineCount());
    }

    public int tasks() {
        return first.length - 1;
    }

    public int size() {
        return first[tasks()];
    }

    /** Whether the bans leave each task a machine. */
    boolean coversAllTasks() {
        for (int task = 0; task < tasks(); task++) {
            if (first[task] == first[task + 1]) {
                return false;
            }
        }
        return true;
    }

    /** What an option costs, given the price of limit l on machine m at {@code m * limits + l}. */
    double cost(int option, double[] prices) {
        int at = machine[option] * limits;
        int from = option * limits;
        // Most goals have one or two limits, and a loop costs more than its body.
        double cost = limits > 0 ? prices[at] * use[from] : 0;
        cost += limits > 1 ? prices[at + 1] * use[from + 1] : 0;
        for (int l = 2; l < limits; l++) {
            cost += prices[at + l] * use[from + l];
        }
        return cost;
    }

    /** Insertion sort into the stretch from {@code from} to at most {@code limit}; returns where it ends. */
    private static int pick(int[] allowed, int start, double[] costs, int[] picked, int from, int limit) {
        int end = from;
        double bar = Double.POSITIVE_INFINITY;
        boolean crowded = allowed.length > limit - from;
        for (int i = start; i < start + allowed.length; i++) {
            int machine = allowed[i < allowed.length ? i : i - allowed.length];
            if (costs[machine] < bar) {
                int at = end < limit ? end++ : end - 1;
                for (; crowded && at > from && costs[picked[at - 1]] > costs[machine]; at--) {
                    picked[at] = picked[at - 1];
                }
                picked[at] = machine;
                bar = end == limit ? costs[picked[end - 1]] : bar;
            }
        }
        return end;
    }

    private static Shortlist withUses(int[] first, int[] machine, List<Limit> all, int machines) {
        int limits = all.size();
        while (limits > 0 && all.get(limits - 1).scope() == Limit.Scope.BAN) {
            limits--;
        }
        double[] use = new double[first[first.length - 1] * limits];
        for (int l = 0; l < limits; l++) {
            Limit.Use measure = all.get(l).use();
            for (int task = 0; task + 1 < first.length; task++) {
                for (int option = first[task]; option < first[task + 1]; option++) {
                    use[option * limits + l] = measure.of(task * machines + machine[option], machine[option]);
                }
            }
        }
        return new Shortlist(first, machine, use, limits);
    }
}
