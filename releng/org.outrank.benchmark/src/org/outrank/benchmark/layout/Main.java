package org.outrank.benchmark.layout;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.outrank.graph.RelationGraph;
import org.outrank.graph.picture.GraphFigure;
import org.outrank.graph.picture.WarmUp;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.ParameterSets;

/**
 * Times the way from a table to a picture that is ready to paint: relating, ranking, reduction, layout and routing. The
 * tables are synthetic, and the preferences those of the example study.
 */
public final class Main {
    private static final int TABLES = 10;
    private static final int[] SIZES = {10, 50, 200, RelationGraph.MOST_NODES, 2000};

    /** Schedules that trade off closely, as a solver's do, or lie far apart, as an archive's do. */
    private enum Shape {
        CLOSE,
        SCATTERED
    }

    private Main() {}

    public static void main(String[] arguments) {
        Preferences preferences = ParameterSets.preferences(
                ExampleStudy.create().getParameterSets().get(0));
        long start = System.nanoTime();
        WarmUp.run();
        System.out.printf(Locale.ROOT, "Loading the libraries: %.3f s%n", (System.nanoTime() - start) / 1e9);
        System.out.printf(
                Locale.ROOT,
                "The first graph after that, 50 schedules: %.3f s%n%n",
                seconds(preferences, Shape.CLOSE, 50, 0));
        System.out.println("schedules  shape      median s  worst s");
        for (int size : SIZES) {
            for (Shape shape : Shape.values()) {
                double[] times = LongStream.rangeClosed(1, TABLES)
                        .mapToDouble(seed -> seconds(preferences, shape, size, seed))
                        .sorted()
                        .toArray();
                System.out.printf(
                        Locale.ROOT,
                        "%9d  %-9s  %8.3f  %7.3f%n",
                        size,
                        shape.name().toLowerCase(Locale.ROOT),
                        times[TABLES / 2],
                        times[TABLES - 1]);
            }
        }
    }

    private static double seconds(Preferences preferences, Shape shape, int size, long seed) {
        Random random = new Random(seed);
        List<double[]> rows =
                IntStream.range(0, size).mapToObj(row -> values(shape, random)).toList();
        PerformanceTable table = new PerformanceTable(
                preferences.plainCriteria(),
                IntStream.rangeClosed(1, size).mapToObj(number -> "S" + number).toList(),
                rows);
        long start = System.nanoTime();
        GraphFigure.of(RelationGraph.of(table, preferences));
        return (System.nanoTime() - start) / 1e9;
    }

    private static double[] values(Shape shape, Random random) {
        int reliability = random.nextInt(30);
        int risk = random.nextInt(12);
        int delay = shape == Shape.CLOSE ? 2 * reliability - 4 * risk + random.nextInt(10) : random.nextInt(300);
        return new double[] {450 + delay, 450 + reliability, 4 + risk};
    }
}
