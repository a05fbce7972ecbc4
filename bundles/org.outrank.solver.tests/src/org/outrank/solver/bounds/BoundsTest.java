package org.outrank.solver.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.outrank.base.Progress;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.Enumeration;
import org.outrank.solver.SampleProblem;

class BoundsTest {
    @Property(tries = 200, seed = "1")
    void noScheduleBettersABoundAndTheSimpleOnesAreReached(@ForAll long seed) {
        SampleProblem sample = Enumeration.tinyProblem(seed);
        List<Direction> directions =
                sample.preferences().criteria().stream().map(c -> c.direction()).toList();
        double[] bounds = Bounds.of(sample.problem(), directions, Progress.NONE);
        List<Schedule> all = Enumeration.of(sample.problem());
        for (int k = 0; k < bounds.length; k++) {
            int sign = directions.get(k).sign();
            double distance = Double.POSITIVE_INFINITY;
            for (Schedule schedule : all) {
                distance = Math.min(distance, sign * (schedule.values()[k] - bounds[k]));
            }
            Aggregate aggregate = sample.problem().objectives().get(k).aggregate();
            boolean exact = aggregate == Aggregate.MAKESPAN ? sign < 0 : aggregate != Aggregate.CONTAINERS;
            assertTrue(distance >= -1e-9 && (!exact || distance <= 1e-9), aggregate + " is off by " + distance);
        }
    }

    @Test
    void makespanBoundWeighsMachinesOfDifferentSpeeds() {
        int[] work = new SplittableRandom(1).ints(400, 1, 50).toArray();
        double speed = 10 * (1 + 1 / 2.0 + 1 / 3.0 + 1 / 4.0);
        double even = IntStream.of(work).sum() / speed;
        assertEquals(even, makespanBound(400, 40, (task, machine) -> work[task] * (1 + machine % 4)), 0.01 * even);
    }

    @Test
    void makespanBoundSeesThatLongTasksMustShare() {
        assertEquals(20, makespanBound(4, 3, (task, machine) -> 10));
    }

    private static double makespanBound(int tasks, int machines, IntBinaryOperator time) {
        double[] matrix = IntStream.range(0, tasks * machines)
                .mapToDouble(pair -> time.applyAsInt(pair / machines, pair % machines))
                .toArray();
        Instance instance = new Instance(names(tasks), names(machines), Map.of("time", matrix));
        Problem problem = new Problem(instance, List.of(new Objective("time", Aggregate.MAKESPAN, "time")));
        return Bounds.of(problem, List.of(Direction.MIN), Progress.NONE)[0];
    }

    private static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }
}
