package org.outrank.solver.jobshop;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A schedule as a machine for each task, and one order of all tasks in which each stands behind those that it follows.
 * Each machine works in that order, so no sequences wait for each other in a circle. Nobody writes to the arrays.
 */
record TaskList(int[] order, int[] machineOf, double[] starts, double makespan) {
    /** List scheduling: the task with the most work still to follow goes first, where it ends soon and takes little. */
    static TaskList greedy(JobShop shop, double durationWeight) {
        double[] least = new double[shop.tasks];
        Arrays.setAll(
                least,
                task -> Arrays.stream(shop.choices[task])
                        .mapToDouble(machine -> shop.timing.duration(task, machine))
                        .min()
                        .orElseThrow());
        int[] byDepth = sorted(shop, new double[shop.tasks]);
        double[] remaining = new double[shop.tasks];
        for (int at = shop.tasks - 1; at >= 0; at--) {
            remaining[byDepth[at]] = least[byDepth[at]] + shop.needed(byDepth[at], remaining);
        }
        double[] keys = Arrays.stream(remaining).map(time -> -time).toArray();
        for (int task : byDepth) {
            // What is released late must not hold up a machine.
            keys[task] += shop.release[task];
            for (int other : shop.ahead[task]) {
                keys[task] = Math.max(keys[task], keys[other]);
            }
        }
        return place(shop, sorted(shop, keys), shop.choices, durationWeight);
    }

    /** List scheduling in a random order. */
    static TaskList random(JobShop shop, SplittableRandom random) {
        double[] keys = new double[shop.tasks];
        for (int task : sorted(shop, keys)) {
            for (int other : shop.ahead[task]) {
                keys[task] = Math.max(keys[task], keys[other]);
            }
            keys[task] -= StrictMath.log(1 - random.nextDouble());
        }
        double[] weights = JobShopTuning.START_DURATION_WEIGHTS;
        return place(shop, sorted(shop, keys), shop.choices, weights[random.nextInt(weights.length)]);
    }

    /** Of sequences that hold all tasks and break no rule. */
    static TaskList of(JobShop shop, int[][] sequences, int[] machineOf) {
        int[] order = new int[shop.tasks];
        int[] taken = new int[shop.machines];
        boolean[] listed = new boolean[shop.tasks];
        int count = 0;
        while (count < shop.tasks) {
            int before = count;
            for (int machine = 0; machine < shop.machines; machine++) {
                int[] sequence = sequences[machine];
                while (taken[machine] < sequence.length
                        && Arrays.stream(shop.ahead[sequence[taken[machine]]]).allMatch(other -> listed[other])) {
                    order[count] = sequence[taken[machine]++];
                    listed[order[count++]] = true;
                }
            }
            if (count == before) {
                throw new IllegalArgumentException("The sequences lack a task, or wait for each other in a circle");
            }
        }
        return place(shop, order, only(machineOf), 0);
    }

    /**
     * A schedule on the way to the other. Tasks are ordered by the mean of their two starts, which keeps every order
     * that both agree on, and each has its machine from either.
     */
    TaskList towards(TaskList other, JobShop shop, SplittableRandom random) {
        double share = random.nextDouble(0.3, 0.7);
        double[] keys = new double[shop.tasks];
        int[] machines = new int[shop.tasks];
        for (int task = 0; task < shop.tasks; task++) {
            keys[task] = (1 - share) * starts[task] + share * other.starts[task];
            machines[task] = random.nextDouble() < share ? other.machineOf[task] : machineOf[task];
        }
        return place(shop, sorted(shop, keys), only(machines), 0);
    }

    int[][] sequences(int machines) {
        int[] sizes = new int[machines];
        Arrays.stream(machineOf).forEach(machine -> sizes[machine]++);
        int[][] sequences = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int at = order.length - 1; at >= 0; at--) {
            int machine = machineOf[order[at]];
            sequences[machine][--sizes[machine]] = order[at];
        }
        return sequences;
    }

    private static int[][] only(int[] machineOf) {
        return Arrays.stream(machineOf).mapToObj(machine -> new int[] {machine}).toArray(int[][]::new);
    }

    /** No task may have a lesser key than one that it follows. */
    private static int[] sorted(JobShop shop, double[] keys) {
        return IntStream.range(0, shop.tasks)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(task -> keys[task])
                        .thenComparingInt(shop.precedence::depth))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static TaskList place(JobShop shop, int[] order, int[][] choices, double durationWeight) {
        int[] machineOf = new int[shop.tasks];
        double[] starts = new double[shop.tasks];
        double[] ends = new double[shop.tasks + 1];
        int[] last = new int[shop.machines];
        Arrays.fill(last, shop.none());
        for (int task : order) {
            double ready = shop.ready(task, ends);
            double least = Double.POSITIVE_INFINITY;
            for (int machine : choices[task]) {
                double start = Math.max(ready, shop.free(machine, last[machine], ends[last[machine]], task));
                double duration = shop.timing.duration(task, machine);
                double price =
                        start + duration + durationWeight * (duration + shop.setup(machine, last[machine], task));
                if (price < least) {
                    least = price;
                    machineOf[task] = machine;
                    starts[task] = start;
                    ends[task] = start + duration;
                }
            }
            last[machineOf[task]] = task;
        }
        return new TaskList(order, machineOf, starts, Arrays.stream(ends).max().orElseThrow());
    }
}
