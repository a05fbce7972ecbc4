package org.outrank.benchmark.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;

/**
 * A synthetic freight day in minutes, drawn around a random plan without idle time. Each driver's break falls between
 * two of that plan's loads, and it takes as many loads as the plan gives it, or one more.
 *
 * @param spread by what share a driver may be quicker or slower at a load than the usual
 * @param window the most that a release lies before the plan's start, and a deadline after its end
 * @param spare the minutes that each shift lasts beyond the plan
 */
public record HiddenPlan(int tasks, int machines, double spread, int window, int spare) {
    private static final int FAMILIES = 5;
    private static final int BREAK = 30;
    private static final double FORBIDDEN = 0.1;

    Problem draw(long seed) {
        Random random = new Random(seed);
        double[] time = new double[tasks * machines];
        for (int task = 0; task < tasks; task++) {
            int usual = random.nextInt(30, 180);
            for (int machine = 0; machine < machines; machine++) {
                time[task * machines + machine] = Math.rint(usual * (1 + spread * (2 * random.nextDouble() - 1)));
            }
        }
        double[][] washing = new double[FAMILIES][FAMILIES];
        Setups.Builder setups = new Setups.Builder();
        for (int pair = 0; pair < FAMILIES * FAMILIES; pair++) {
            int from = pair / FAMILIES;
            int to = pair % FAMILIES;
            washing[from][to] = from == to ? 0 : random.nextInt(5, 31);
            setups.add("F" + from, "F" + to, Setups.ALL_MACHINES, washing[from][to]);
        }
        List<Integer> order = new ArrayList<>(IntStream.range(0, tasks).boxed().toList());
        Collections.shuffle(order, random);
        TaskRule[] taskRules = new TaskRule[tasks];
        List<MachineRule> machineRules = new ArrayList<>();
        int[][] plan = new int[machines][];
        for (int machine = 0; machine < machines; machine++) {
            plan[machine] = order.subList(machine * tasks / machines, (machine + 1) * tasks / machines).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            machineRules.add(drive(machine, plan[machine], time, washing, taskRules, random));
        }
        double[] cost = random.ints(time.length, 50, 150).asDoubleStream().toArray();
        Day day = new Day(List.of(taskRules), machineRules, setups.build(), WorkingHours.NONE, 0, Clock.NONE);
        Problem problem = new Problem(
                new Instance(names("T", tasks), names("D", machines), Map.of("time", time, "cost", cost), day),
                List.of("time=makespan(time)", "tardiness=tardiness(time)", "cost=sum(cost)").stream()
                        .map(Objective::parse)
                        .toList());
        Schedule hidden = problem.schedule(plan);
        if (!problem.timetable(hidden).violations().isEmpty()) {
            throw new IllegalStateException("The hidden plan breaks a rule");
        }
        return problem;
    }

    private MachineRule drive(
            int machine, int[] loads, double[] time, double[][] washing, TaskRule[] rules, Random random) {
        double from = 30 * random.nextInt(4);
        double now = from;
        int before = -1;
        List<Downtime> breaks = new ArrayList<>();
        for (int task : loads) {
            if (task == loads[loads.length / 2]) {
                breaks.add(new Downtime(now, now + BREAK));
                now += BREAK;
            }
            int family = random.nextInt(FAMILIES);
            double start = now + (before < 0 ? 0 : washing[before][family]);
            now = start + time[task * machines + machine];
            double release = Math.max(0, start - random.nextInt(window + 1));
            double deadline = now + random.nextInt(window + 1);
            rules[task] = new TaskRule(
                    release,
                    deadline - BREAK,
                    deadline,
                    random.nextInt(1, 4),
                    "F" + family,
                    TaskRule.UNPINNED,
                    Double.NaN);
            before = family;
            for (int other = 0; other < machines; other++) {
                if (other != machine && random.nextDouble() < FORBIDDEN) {
                    time[task * machines + other] = Double.NaN;
                }
            }
        }
        return new MachineRule(from, now + spare, loads.length + random.nextInt(2), Map.of(), breaks);
    }

    public static List<String> names(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number)
                .toList();
    }
}
