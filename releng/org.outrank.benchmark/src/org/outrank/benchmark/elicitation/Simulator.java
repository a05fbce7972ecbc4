package org.outrank.benchmark.elicitation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;

/** Makes synthetic decision makers who differ in their units, their schedules and every parameter. */
final class Simulator {
    private static final int UNSEEN = 40;

    private final Random random;

    Simulator(long seed) {
        // The first draws of java.util.Random are alike for neighbouring seeds.
        random = new Random(new Random(seed).nextLong() * 0x9E3779B97F4A7C15L);
    }

    /** How one criterion's values lie: evenly, in a bell or with a long tail, and whole or not. */
    private record Scale(double least, double range, int shape, boolean whole) {
        double value(Random random, double common, double tie) {
            double even = random.nextDouble() < tie ? common : random.nextDouble();
            double place =
                    switch (shape) {
                        case 0 -> even;
                        case 1 -> (even + random.nextDouble()) / 2;
                        default -> Math.pow(even, 1.7);
                    };
            return whole ? Math.rint(least + range * place) : least + range * place;
        }
    }

    OutrankingPerson person(int criteria, int schedules) {
        List<Scale> scales = Stream.generate(this::scale).limit(criteria).toList();
        Preferences hidden = preferences(scales);
        double tie = random.nextBoolean() ? 0 : between(0, 0.5);
        List<double[]> rows = Stream.generate(random::nextDouble)
                .limit(schedules + UNSEEN)
                .map(common -> scales.stream()
                        .mapToDouble(scale -> scale.value(random, common, tie))
                        .toArray())
                .toList();
        PerformanceTable table = new PerformanceTable(
                hidden.plainCriteria(),
                IntStream.rangeClosed(1, schedules).mapToObj(row -> "s" + row).toList(),
                rows.subList(0, schedules));
        return new OutrankingPerson(hidden, table, rows.subList(schedules, rows.size()));
    }

    private Scale scale() {
        double range = Math.pow(10, between(-2, 5));
        return new Scale(range * between(-1, 5), range, random.nextInt(3), range > 10 && random.nextBoolean());
    }

    /** Half of the people treat their criteria alike, and half draw each criterion's thresholds afresh. */
    private Preferences preferences(List<Scale> scales) {
        double alike = random.nextBoolean() ? 0 : 0.7;
        double tolerance = random.nextDouble();
        double patience = random.nextDouble();
        double vetoFreeShare = random.nextBoolean() ? 0 : between(0, 0.6);
        double heaviest = between(1.5, 10);
        List<CriterionPreference> parts = new ArrayList<>();
        for (Scale scale : scales) {
            double u = scale.range() * 0.25 * (alike * tolerance + (1 - alike) * random.nextDouble());
            double v = u + scale.range() * (0.15 + 0.95 * (alike * patience + (1 - alike) * random.nextDouble()));
            boolean veto = random.nextDouble() >= vetoFreeShare;
            parts.add(new CriterionPreference(
                    new Criterion("c" + (parts.size() + 1), random.nextBoolean() ? Direction.MIN : Direction.MAX),
                    between(1, heaviest),
                    u,
                    veto ? between(u, v) : CriterionPreference.NO_VETO,
                    veto ? v : CriterionPreference.NO_VETO));
        }
        double beta = between(0.04, 0.35);
        return new Preferences(parts, between(0.51, 0.85), beta, between(0, beta));
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }
}
