package org.outrank.benchmark.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.outrank.benchmark.sequence.HiddenPlan;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;

/** Orders whose steps follow each other. A step takes 10 to 100 minutes, give or take a quarter on each of its machines. */
final class SyntheticJobShop {
    private static final int MOST_MACHINES_PER_STEP = 10;

    private SyntheticJobShop() {}

    static Problem draw(int orders, int stepsPerOrder, int machines, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int tasks = orders * stepsPerOrder;
        double[] time = new double[tasks * machines];
        Arrays.fill(time, Double.NaN);
        List<Precedence.Step> steps = new ArrayList<>();
        for (int task = 0; task < tasks; task++) {
            double size = random.nextDouble(10, 100);
            for (int left = 1 + random.nextInt(MOST_MACHINES_PER_STEP); left > 0; left--) {
                time[task * machines + random.nextInt(machines)] = Math.rint(size * random.nextDouble(0.75, 1.25));
            }
            if (task % stepsPerOrder > 0) {
                steps.add(new Precedence.Step(task, List.of(task - 1), 0));
            }
        }
        Day day = Day.open(tasks, machines).with(new Precedence(steps));
        return new Problem(
                new Instance(HiddenPlan.names("T", tasks), HiddenPlan.names("M", machines), Map.of("time", time), day),
                List.of(Objective.parse("time=makespan(time)")));
    }
}
