package org.outrank.elicitation.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.outrank.base.Tolerance;
import org.outrank.elicitation.InferenceInput;

/** Made-up pairs like those that the decision maker may meet next, on which parameter sets are compared. */
final class ProbePairs {
    private static final double BLUR = 0.15;
    private static final int MOST_DECIMALS = 6;
    private static final int TRIES_PER_PROBE = 10;

    private ProbePairs() {}

    /** Blurs and mixes the differences in the table, and keeps the pairs that dominance leaves open. */
    static Pairs like(InferenceInput interview, ParameterSpace space, int count, SplittableRandom random) {
        List<double[]> rows = interview.table().rows();
        double[] grains = new double[space.criteria];
        Arrays.setAll(grains, k -> grain(interview.column(k)));
        List<double[]> probes = new ArrayList<>();
        for (int tries = 0; tries < TRIES_PER_PROBE * count && probes.size() < count && rows.size() > 1; tries++) {
            boolean mixed = random.nextBoolean();
            double[] shortfalls = new double[space.criteria];
            int a = 0;
            int b = 0;
            boolean better = false;
            boolean worse = false;
            for (int k = 0; k < space.criteria; k++) {
                if (k == 0 || mixed) {
                    a = random.nextInt(rows.size());
                    b = (a + 1 + random.nextInt(rows.size() - 1)) % rows.size();
                }
                double difference = rows.get(a)[k]
                        - rows.get(b)[k]
                        + BLUR * space.scale(ParameterSpace.veto(k)) * random.nextGaussian();
                shortfalls[k] = interview.table().criteria().get(k).direction().sign()
                        * (grains[k] > 0 ? grains[k] * Math.rint(difference / grains[k]) : difference);
                better |= shortfalls[k] < 0;
                worse |= shortfalls[k] > 0;
            }
            if (better && worse) {
                probes.add(shortfalls);
            }
        }
        return new Pairs(interview, probes);
    }

    /** The last decimal place that the values use, or 0 if they are not round: whole values differ by whole steps. */
    private static double grain(double[] values) {
        for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
            double factor = Math.pow(10, decimals);
            if (Arrays.stream(values).allMatch(value -> Tolerance.same(value * factor, Math.rint(value * factor)))) {
                return 1 / factor;
            }
        }
        return 0;
    }
}
