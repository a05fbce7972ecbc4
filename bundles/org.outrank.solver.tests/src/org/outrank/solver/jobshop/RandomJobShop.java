package org.outrank.solver.jobshop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;

/**
 * A day with steps that fork and join, zero durations, waits, releases and pins, and its evaluation without the
 * product's timing.
 *
 * @param changeover the set-up between tasks of the two families, which are the even and the odd ones
 */
record RandomJobShop(Problem problem, double changeover) {
    static RandomJobShop draw(long seed, int tasks, int machines) {
        SplittableRandom random = new SplittableRandom(seed);
        double unit = random.nextBoolean() ? 1 : 0.1;
        double zeros = random.nextInt(3) * 0.3;
        double[] time = new double[tasks * machines];
        Day day = Day.open(tasks, machines).at(random.nextInt(2));
        List<Precedence.Step> steps = new ArrayList<>();
        for (int task = 0; task < tasks; task++) {
            int sure = random.nextInt(machines);
            for (int machine = 0; machine < machines; machine++) {
                double duration = random.nextDouble() < zeros ? 0 : unit * random.nextInt(1, 10);
                time[task * machines + machine] = machine == sure || random.nextBoolean() ? duration : Double.NaN;
            }
            TaskRule rule = TaskRule.NONE
                    .withWindow(random.nextInt(5) == 0 ? unit * random.nextInt(12) : 0, Day.NEVER, Day.NEVER)
                    .withFamily("F" + task % 2);
            day = day.with(task, random.nextInt(8) == 0 ? rule.pinnedTo(sure) : rule);
            if (task > 0) {
                List<Integer> after = random.ints(task == 1 ? 1 : random.nextInt(3), 0, task)
                        .boxed()
                        .toList();
                steps.add(new Precedence.Step(task, after, random.nextInt(4) == 0 ? 2 * unit : 0));
            }
        }
        double changeover = random.nextInt(3) == 0 ? 3 * unit : 0;
        Setups.Builder setups = new Setups.Builder();
        if (changeover > 0) {
            setups.add("F0", "F1", Setups.ALL_MACHINES, changeover);
            setups.add("F1", "F0", Setups.ALL_MACHINES, changeover);
        }
        day = day.with(0, MachineRule.NONE.between(unit * random.nextInt(4), Day.NEVER))
                .with(setups.build())
                .with(new Precedence(steps));
        Instance instance = new Instance(names("T", tasks), names("M", machines), Map.of("time", time), day);
        return new RandomJobShop(new Problem(instance, List.of(Objective.parse("time=makespan(time)"))), changeover);
    }

    /** Infinite if a task is missing or on a wrong machine, or if the sequences wait for each other. */
    double lastEnd(int[][] sequences) {
        double[] ends = new double[problem.instance().taskCount()];
        Arrays.fill(ends, Day.NEVER);
        for (int pass = 0; pass < ends.length; pass++) {
            for (int machine = 0; machine < sequences.length; machine++) {
                for (int at = 0; at < sequences[machine].length; at++) {
                    ends[sequences[machine][at]] = end(machine, sequences[machine], at, ends);
                }
            }
        }
        return Arrays.stream(ends).max().orElseThrow();
    }

    double optimum() {
        return optimum(new int[problem.instance().machineCount()][0], 0);
    }

    private double optimum(int[][] sequences, int task) {
        if (task == problem.instance().taskCount()) {
            return lastEnd(sequences);
        }
        double least = Day.NEVER;
        for (int machine : problem.instance().allowedMachines(task)) {
            for (int at = 0; at <= sequences[machine].length; at++) {
                int[][] longer = sequences.clone();
                longer[machine] = Schedule.inserted(sequences[machine], at, task);
                least = Math.min(least, optimum(longer, task + 1));
            }
        }
        return least;
    }

    private double end(int machine, int[] sequence, int at, double[] ends) {
        Instance instance = problem.instance();
        Day day = instance.day();
        int task = sequence[at];
        double start = at == 0
                ? Math.max(day.now(), day.machine(machine).from())
                : ends[sequence[at - 1]] + (sequence[at - 1] % 2 == task % 2 ? 0 : changeover);
        start = Math.max(start, day.task(task).release());
        for (int other : day.precedence().ahead(task)) {
            start = Math.max(start, ends[other] + day.precedence().waiting(task));
        }
        return instance.isAllowed(task, machine) ? start + instance.value("time", task, machine) : Day.NEVER;
    }

    private static List<String> names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(number -> prefix + number).toList();
    }
}
