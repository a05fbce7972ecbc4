package org.outrank.solver.published;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outrank.relations.Direction;
import org.outrank.scheduling.CurrentPolicy;
import org.outrank.scheduling.Problem;
import org.outrank.solver.SampleProblem;

/** The fast evaluations against the plain one. */
class EvaluationTest {
    @Test
    void readsAndWritesThePapersExampleOfAPosition() {
        int[] sequence = {5, 1, 3, Position.STAR, 8, 4, 0, 7, Position.STAR, 2, 6};
        int[] machineOf = new Position(sequence, new double[0]).machineOf(9);
        assertArrayEquals(new int[] {1, 0, 2, 0, 1, 0, 2, 1, 1}, machineOf);
        assertArrayEquals(sequence, Position.encode(sequence, machineOf, 3));
    }

    @Property(seed = "1", tries = 300)
    void aRandomPositionIsRepairedAndEvaluated(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 40) int tasks,
            @ForAll @IntRange(min = 1, max = 6) int machines) {
        SampleProblem sample = SampleProblem.awkward(seed, tasks, machines, Direction.MIN, SampleProblem.ORDER_FREE);
        SplittableRandom random = new SplittableRandom(seed);
        int[] sequence = new InitialPositions(sample.problem(), sample.preferences()).atRandom(random);
        Position position = new Evaluator(sample.problem()).evaluated(sequence, random);
        assertArrayEquals(sample.problem().evaluate(position.machineOf(tasks)), position.values(), 1e-9);
    }

    @Property(seed = "1", tries = 200)
    void talliesFollowEveryMove(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 12) int tasks,
            @ForAll @IntRange(min = 1, max = 5) int machines) {
        Problem problem = SampleProblem.awkward(seed, tasks, machines, Direction.MIN, SampleProblem.ORDER_FREE)
                .problem();
        SplittableRandom random = new SplittableRandom(seed);
        int[] machineOf = CurrentPolicy.schedule(problem).machineOf();
        IncrementalObjective[] running = IncrementalObjective.of(problem);
        Arrays.stream(running).forEach(incremental -> incremental.reset(machineOf));
        for (int step = 0; step < 40; step++) {
            int task = random.nextInt(tasks);
            int from = machineOf[task];
            int[] allowed = problem.instance().allowedMachines(task);
            machineOf[task] = allowed[random.nextInt(allowed.length)];
            double[] expected = problem.evaluate(machineOf);
            for (int k = 0; k < running.length; k++) {
                running[k].remove(task, from);
                assertEquals(expected[k], running[k].valueWith(task, machineOf[task]), 1e-9);
                running[k].add(task, machineOf[task]);
                assertEquals(expected[k], running[k].value(), 1e-9);
            }
        }
    }
}
