package org.outrank.benchmark.shop;

import java.util.function.ToDoubleFunction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;

/** The plain annealer's own model: whole numbers, releases, set-ups between families, and one downtime a machine. */
final class PlainMeasure implements SequenceMeasure {
    private final int[][] time;
    private final int[][] cost;
    private final int[][] setup;
    private final int[][] pause;
    private final int[] family;
    private final int[] release;
    private final int[] due;
    private final int[] weight;

    PlainMeasure(Problem problem) {
        Instance instance = problem.instance();
        Day day = instance.day();
        time = table(instance, "time");
        cost = table(instance, "cost");
        Setups listed = day.setups();
        // The last row and column are for the families that have no set-ups.
        int unlisted = listed.keys().size();
        setup = new int[unlisted + 1][unlisted + 1];
        for (int row = 0; row < listed.size(); row++) {
            setup[listed.fromKey(row)][listed.toKey(row)] = (int) listed.time(row);
        }
        pause = day.machines().stream()
                .map(rule -> rule.downtimes().stream().findFirst().orElse(new Downtime(0, 0)))
                .map(downtime -> new int[] {(int) downtime.from(), (int) downtime.until()})
                .toArray(int[][]::new);
        family = column(day, rule -> Math.floorMod(listed.keys().indexOf(rule.family()), unlisted + 1));
        release = column(day, TaskRule::release);
        due = column(day, TaskRule::due);
        weight = column(day, TaskRule::weight);
    }

    @Override
    public void measure(int machine, int[] sequence, int length, long[] into) {
        long free = 0;
        long late = 0;
        long paid = 0;
        for (int i = 0; i < length; i++) {
            int task = sequence[i];
            int change = i == 0 ? 0 : setup[family[sequence[i - 1]]][family[task]];
            long begin = Math.max(free, release[task] - change);
            if (begin < pause[machine][1] && begin + change + time[task][machine] > pause[machine][0]) {
                begin = pause[machine][1];
            }
            free = begin + change + time[task][machine];
            late += weight[task] * Math.max(0, free - due[task]);
            paid += cost[task][machine];
        }
        into[0] = free;
        into[1] = late;
        into[2] = paid;
    }

    private static int[][] table(Instance instance, String measure) {
        double[] matrix = instance.matrix(measure);
        int machines = instance.machineCount();
        int[][] table = new int[instance.taskCount()][machines];
        for (int pair = 0; pair < matrix.length; pair++) {
            table[pair / machines][pair % machines] = (int) matrix[pair];
        }
        return table;
    }

    private static int[] column(Day day, ToDoubleFunction<TaskRule> value) {
        return day.tasks().stream()
                .mapToInt(rule -> (int) value.applyAsDouble(rule))
                .toArray();
    }
}
