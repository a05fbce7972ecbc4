package org.outrank.solver.baselines;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.SampleProblem;
import org.outrank.solver.Solver;
import org.outrank.solver.SolverResult;
import org.outrank.solver.SolverSettings;

class BaselinesTest {
    private static final SampleProblem SMALL = SampleProblem.plain(7, 3, Aggregate.MAKESPAN, Aggregate.SUM);
    private static final SolverSettings SHORT = SolverSettings.seeded(1).withEvaluations(30_000);

    @Test
    void bothFindTheWholeFrontOfASmallProblem() {
        List<Schedule> all = IntStream.range(0, 2187)
                .mapToObj(code -> IntStream.iterate(code, rest -> rest / 3)
                        .limit(7)
                        .map(rest -> rest % 3)
                        .toArray())
                .map(SMALL.problem()::schedule)
                .toList();
        Set<String> front = values(SolverResult.rankedFront(SMALL.outranking(), all));
        assertTrue(front.size() > 3);
        for (Solver solver : List.of(new Edpso(), new Ripg())) {
            assertEquals(front, values(SMALL.solve(solver, SHORT).schedules()), solver.id());
        }
    }

    @Test
    void bothKeepTheirArchiveWithinItsSize() {
        for (Solver solver : List.of(new Edpso(), new Ripg())) {
            SolverResult result = SMALL.solve(solver, SHORT.withOptions(Map.of("archive", 3.0)));
            assertEquals(3, result.schedules().size(), solver.id());
        }
    }

    @Test
    void ripgImprovesOnItsGreedyStart() {
        SampleProblem sample = SampleProblem.plain(80, 6, Aggregate.MAKESPAN);
        Schedule start =
                sample.solve(new Ripg(), SHORT.withEvaluations(500)).schedules().get(0);
        assertTrue(sample.solve(new Ripg(), SHORT).schedules().get(0).values()[0] < start.values()[0]);
    }

    @Test
    void trimmingDropsTheMostCrowdedAndKeepsTheEnds() {
        Front<String> front = new Front<>(SMALL.outranking(), 3);
        front.offer(new double[] {0, 20}, 0, () -> "left");
        front.offer(new double[] {1, 16}, 0, () -> "crowded");
        front.offer(new double[] {4, 10}, 0, () -> "middle");
        front.offer(new double[] {10, 0}, 0, () -> "right");
        double end = Double.POSITIVE_INFINITY;
        assertArrayEquals(new double[] {end, 0.4 + 0.5, 0.9 + 0.8, end}, front.crowdingDistances(), 1e-12);
        front.trim();
        assertEquals(List.of("left", "middle", "right"), front.items());
    }

    @Test
    void ofEqualValuesTheLessStrainedStays() {
        Front<String> front = new Front<>(SMALL.outranking(), 3);
        assertTrue(front.offer(new double[] {5, 5}, 2, () -> "first"));
        assertFalse(front.offer(new double[] {5, 5}, 2, () -> "same"));
        assertFalse(front.offer(new double[] {5, 6}, 0, () -> "dominated"));
        assertTrue(front.offer(new double[] {5, 5}, 1, () -> "relaxed"));
        assertEquals(List.of("relaxed"), front.items());
    }

    private static Set<String> values(List<Schedule> schedules) {
        return schedules.stream().map(Schedule::toString).collect(Collectors.toSet());
    }
}
