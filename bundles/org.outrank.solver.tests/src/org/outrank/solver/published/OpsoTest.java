package org.outrank.solver.published;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outrank.base.InputException;
import org.outrank.relations.Direction;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Instance;
import org.outrank.solver.SampleProblem;
import org.outrank.solver.SolverSettings;

class OpsoTest {
    private static final SolverSettings SEEDED = SolverSettings.seeded(1);

    @Test
    void hasThePapersDefaults() {
        assertEquals(new SwarmOptions(1000, 500, 0.5, 0.5, 0.5, 333, 334), SwarmOptions.in(SEEDED));
    }

    @Test
    void splitsTheSwarmInTheGivenRatio() {
        SwarmOptions options = SwarmOptions.in(SEEDED.withOptions(Map.of("n1", 200.0, "n2", 300.0, "n3", 500.0)));
        assertEquals(300, options.fullGreedy());
        assertEquals(500, options.partialGreedy());
        SolverSettings none = SEEDED.withOptions(Map.of("n1", 0.0, "n2", 0.0, "n3", 0.0));
        assertThrows(InputException.class, () -> SwarmOptions.in(none));
    }

    @Test
    void evaluatesEveryParticleAndACopyOfTheEliteInEachIteration() {
        SampleProblem sample = SampleProblem.plain(10, 3, Aggregate.MAKESPAN);
        SolverSettings settings = SEEDED.withOptions(Map.of("particles", 20.0, "iterations", 4.0));
        assertEquals(5 * 21, sample.solve(new Opso(), settings).evaluations());
        assertEquals(
                5 * 21, sample.solve(new Opso(), settings.withEvaluations(900)).evaluations());
    }

    @Test
    void runsToALimitUnlessIterationsAreGiven() {
        SampleProblem sample = SampleProblem.plain(10, 3, Aggregate.MAKESPAN);
        SolverSettings settings = SEEDED.withOptions(Map.of("particles", 2.0)).withEvaluations(5000);
        assertEquals(5000, sample.solve(new Opso(), settings).evaluations());
    }

    /** The partial sum starts at 0 and changes sign, and neither may turn the sense of "worse". */
    @ParameterizedTest
    @EnumSource(Direction.class)
    void greedyGivesEachTaskItsBestMachineForASum(Direction direction) {
        SampleProblem sample = SampleProblem.awkward(5, 60, 9, direction, Aggregate.SUM);
        Instance instance = sample.problem().instance();
        int[] sequence =
                new InitialPositions(sample.problem(), sample.preferences()).partialGreedy(0, new SplittableRandom(1));
        int[] machineOf = new Position(sequence, new double[0]).machineOf(60);
        for (int t = 0; t < machineOf.length; t++) {
            int task = t;
            double chosen = direction.sign() * instance.value("f0", task, machineOf[task]);
            assertTrue(Arrays.stream(instance.allowedMachines(task))
                    .allMatch(machine -> chosen <= direction.sign() * instance.value("f0", task, machine)));
        }
    }

    @Test
    void replacesAPersonalBestUnlessItIsMoreCredible() {
        SampleProblem sample = SampleProblem.plain(3, 2, Aggregate.SUM, Aggregate.SUM);
        Guide guide = new OutrankingGuide(sample.outranking());
        assertTrue(guide.keeps(new double[] {10, 10}, new double[] {13, 9}));
        assertFalse(guide.keeps(new double[] {10, 10}, new double[] {11, 11}));
        assertFalse(guide.keeps(new double[] {13, 9}, new double[] {10, 10}));
        assertArrayEquals(
                new double[] {
                    sample.preferences().get(0).weight(),
                    sample.preferences().get(1).weight()
                },
                guide.greedyWeights(new SplittableRandom(1)));
    }
}
