package org.outrank.solver.annealing;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;
import org.outrank.solver.goal.Costs;

/** Synthetic days with set-ups and due dates, for finish, lateness and cost. The first machine is by far the cheapest. */
public final class WorkshopDays {
    private static final int FAMILIES = 4;

    private WorkshopDays() {}

    public static Costs of(long seed, int tasks, int machines) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] time =
                random.ints((long) tasks * machines, 20, 70).asDoubleStream().toArray();
        double[] cost = IntStream.range(0, time.length)
                .mapToDouble(pair -> (pair % machines == 0 ? 10 : 30) + random.nextInt(30))
                .toArray();
        List<TaskRule> rules = IntStream.range(0, tasks)
                .mapToObj(task -> new TaskRule(
                        0,
                        30 + random.nextInt(45 * tasks / machines),
                        Day.NEVER,
                        1 + random.nextInt(3),
                        "F" + random.nextInt(FAMILIES),
                        TaskRule.UNPINNED,
                        Double.NaN))
                .toList();
        Setups.Builder setups = new Setups.Builder();
        for (int pair = 0; pair < FAMILIES * FAMILIES; pair++) {
            int length = pair / FAMILIES == pair % FAMILIES ? 0 : random.nextInt(5, 25);
            setups.add("F" + pair / FAMILIES, "F" + pair % FAMILIES, Setups.ALL_MACHINES, length);
        }
        Day day =
                new Day(rules, Day.open(tasks, machines).machines(), setups.build(), WorkingHours.NONE, 0, Clock.NONE);
        Instance instance =
                new Instance(names("T", tasks), names("M", machines), Map.of("time", time, "cost", cost), day);
        List<Objective> objectives = List.of(
                Objective.parse("time=makespan(time)"),
                Objective.parse("lateness=tardiness(time)"),
                Objective.parse("cost=sum(cost)"));
        return new Costs(new Problem(instance, objectives), List.of(Direction.MIN, Direction.MIN, Direction.MIN));
    }

    private static List<String> names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(at -> prefix + at).toList();
    }
}
