package org.outrank.graph;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;

/** Synthetic tables and preferences. */
public final class GraphSamples {
    public static final Preferences FREIGHT = new Preferences(
            List.of(
                    new CriterionPreference(new Criterion("time", "min", Direction.MIN), 0.41, 11, 95, 145),
                    new CriterionPreference(new Criterion("reliability", "trips", Direction.MAX), 0.23, 2, 17, 25),
                    new CriterionPreference(new Criterion("risk", "%", Direction.MIN), 0.36, 1, 8, 12)),
            0.67,
            0.13,
            0.08);

    private GraphSamples() {}

    public static PerformanceTable table(Preferences preferences, List<String> ids, List<double[]> rows) {
        return new PerformanceTable(preferences.plainCriteria(), ids, rows);
    }

    /** The rows are named S1, S2 and so on. */
    public static PerformanceTable table(Preferences preferences, double[]... rows) {
        return table(
                preferences,
                IntStream.rangeClosed(1, rows.length)
                        .mapToObj(number -> "S" + number)
                        .toList(),
                List.of(rows));
    }

    /** Three schedules that beat one another in a ring, and one that all of them beat. */
    public static RelationGraph ring() {
        Preferences majority = new Preferences(
                List.of(criterion("a", 1, 1), criterion("b", 1, 1), criterion("c", 1, 1)), 0.6, 0.15, 0.05);
        return RelationGraph.of(
                table(
                        majority,
                        new double[] {10, 20, 30},
                        new double[] {20, 30, 10},
                        new double[] {30, 10, 20},
                        new double[] {35, 35, 35}),
                majority);
    }

    /** Close trade-offs, as a solver returns them. */
    public static RelationGraph front(int size) {
        Random random = new Random(size);
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            int reliability = random.nextInt(30);
            int risk = random.nextInt(12);
            rows[i] = new double[] {450 + 2 * reliability - 4 * risk + random.nextInt(10), 450 + reliability, 4 + risk};
        }
        return RelationGraph.of(table(FREIGHT, rows), FREIGHT);
    }

    /** One to five criteria and small whole values, so that ties, cycles and all relations are common. */
    public static RelationGraph random(long seed, int size) {
        Random random = new Random(seed);
        List<CriterionPreference> criteria = IntStream.range(0, 1 + random.nextInt(5))
                .mapToObj(k -> randomCriterion("c" + k, random))
                .toList();
        double epsilon = random.nextInt(15) / 100.0;
        Preferences preferences = new Preferences(
                criteria, 0.5 + random.nextInt(40) / 100.0, epsilon + random.nextInt(25) / 100.0, epsilon);
        double[][] rows = IntStream.range(0, size)
                .mapToObj(row ->
                        random.ints(criteria.size(), 0, 14).asDoubleStream().toArray())
                .toArray(double[][]::new);
        List<Origin> origins = random.ints(size, 0, 10)
                .mapToObj(draw -> Origin.values()[draw < Origin.values().length ? draw : 0])
                .toList();
        return RelationGraph.of(
                table(preferences, rows), preferences, DecisionContext.of(table(preferences, rows), origins));
    }

    /** Minimised, with no unit and no veto. */
    public static CriterionPreference criterion(String name, double weight, double indifference) {
        return new CriterionPreference(
                new Criterion(name, Direction.MIN),
                weight,
                indifference,
                CriterionPreference.NO_VETO,
                CriterionPreference.NO_VETO);
    }

    private static CriterionPreference randomCriterion(String name, Random random) {
        int indifference = random.nextInt(4);
        double preVeto = random.nextBoolean() ? CriterionPreference.NO_VETO : indifference + random.nextInt(8);
        return new CriterionPreference(
                new Criterion(name, Direction.values()[random.nextInt(2)]),
                1 + random.nextInt(5),
                indifference,
                preVeto,
                preVeto + 1 + random.nextInt(6));
    }
}
