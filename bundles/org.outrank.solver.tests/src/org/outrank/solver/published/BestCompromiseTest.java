package org.outrank.solver.published;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outrank.base.Tolerance;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;
import org.outrank.relations.Ranking;
import org.outrank.scheduling.Aggregate;
import org.outrank.solver.SampleProblem;
import org.outrank.solver.SolverProgress;
import org.outrank.solver.SolverSettings;

class BestCompromiseTest {
    @Property(seed = "1", tries = 1500)
    void agreesWithTheNaiveRule(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 6) int criteria,
            @ForAll @IntRange(min = 1, max = 40) int size,
            @ForAll @IntRange(min = 2, max = 14) int spread) {
        SplittableRandom random = new SplittableRandom(seed);
        Outranking outranking = randomOutranking(criteria, random);
        List<double[]> members = Stream.generate(() -> random.ints(criteria, 0, spread)
                        .mapToDouble(v -> v / 10.0)
                        .toArray())
                .limit(size)
                .toList();
        assertArrayEquals(naive(outranking, members), BestCompromise.of(outranking, members));
    }

    @Test
    void keepsTheLeastBeatenOfACycle() {
        List<CriterionPreference> criteria = Stream.of("a", "b", "c")
                .map(name -> new CriterionPreference(new Criterion(name, Direction.MIN), 1, 0, 9, 10))
                .toList();
        Outranking outranking = new Outranking(new Preferences(criteria, 0.6, 0.1, 0.05));
        List<double[]> members =
                List.of(new double[] {5, 5, 5}, new double[] {1, 2, 3}, new double[] {2, 3, 1}, new double[] {3, 1, 2});
        assertTrue(new Ranking(outranking, members).isCyclic());
        assertArrayEquals(new int[] {1, 2, 3}, BestCompromise.of(outranking, members));
    }

    @Test
    void choosesEveryEliteOfARealSearchAsTheNaiveRuleWould() {
        SampleProblem sample = SampleProblem.plain(12, 4, Aggregate.MAKESPAN, Aggregate.MEDIAN, Aggregate.MAX);
        CheckedGuide guide = new CheckedGuide(sample.outranking());
        SolverSettings settings = SolverSettings.seeded(1).withOptions(Map.of("particles", 120.0, "iterations", 30.0));
        new PublishedSwarm(sample.problem(), sample.preferences(), guide, settings, SolverProgress.SILENT).search();
        assertEquals(2 * 31, guide.choices);
    }

    private static int[] naive(Outranking outranking, List<double[]> members) {
        List<Integer> best = new Ranking(outranking, members).best();
        return best.stream()
                .filter(i -> best.stream().noneMatch(j -> j < i && Tolerance.same(members.get(i), members.get(j))))
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    private static Outranking randomOutranking(int size, SplittableRandom random) {
        List<CriterionPreference> criteria = IntStream.range(0, size)
                .mapToObj(k -> {
                    Criterion criterion = new Criterion("c" + k, Direction.values()[random.nextInt(2)]);
                    double u = random.nextInt(3) / 10.0;
                    double s = random.nextBoolean() ? CriterionPreference.NO_VETO : u + random.nextInt(6) / 10.0;
                    return new CriterionPreference(criterion, random.nextInt(1, 5), u, s, s + 0.4);
                })
                .toList();
        double beta = random.nextInt(30) / 100.0;
        return new Outranking(new Preferences(criteria, random.nextInt(50, 90) / 100.0, beta, beta / 2));
    }

    private static final class CheckedGuide implements Guide {
        private final Outranking outranking;
        private final Guide real;
        private int choices;

        CheckedGuide(Outranking outranking) {
            this.outranking = outranking;
            real = new OutrankingGuide(outranking);
        }

        @Override
        public void admit(List<Position> candidates) {
            List<double[]> all = new ArrayList<>();
            Stream.concat(elite().stream(), candidates.stream()).forEach(member -> all.add(member.values()));
            real.admit(candidates);
            assertArrayEquals(
                    Arrays.stream(naive(outranking, all)).mapToObj(all::get).toArray(),
                    elite().stream().map(Position::values).toArray());
            choices++;
        }

        @Override
        public List<Position> elite() {
            return real.elite();
        }

        @Override
        public boolean keeps(double[] personalBest, double[] current) {
            return real.keeps(personalBest, current);
        }

        @Override
        public double[] greedyWeights(SplittableRandom random) {
            return real.greedyWeights(random);
        }
    }
}
