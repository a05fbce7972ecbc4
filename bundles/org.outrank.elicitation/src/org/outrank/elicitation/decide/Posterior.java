package org.outrank.elicitation.decide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What the answers say about the person: a {@link Population} for each family, weighed by Bayesian model averaging. */
final class Posterior {
    /** No family is quite true of anyone, so the evidence between them counts for a little less than it claims. */
    private static final double EVIDENCE_POWER = 0.85;

    private static final int PARTICLES = 700;
    private static final int LEAST_STEPS = 2;

    /** Shared among the families by their weight. */
    private static final int FURTHER_STEPS = 20;

    /** A hypothesis with its share of a sample. */
    record Draw(Hypothesis hypothesis, double weight) {}

    private final Scales scales;
    private final List<Population> populations = new ArrayList<>();
    private final List<Observation> observations = new ArrayList<>();

    Posterior(Scales scales, SplittableRandom random) {
        this.scales = scales;
        for (HypothesisFamily family : HypothesisFamily.values()) {
            populations.add(new Population(family, scales, PARTICLES, random.split()));
        }
    }

    /** @param effort the share of the usual Metropolis steps to take */
    void observe(Observation observation, double effort) {
        observations.add(observation);
        populations.forEach(population -> population.reweigh(observation));
        double[] shares = shares();
        IntStream.range(0, shares.length)
                .parallel()
                .forEach(family -> populations.get(family).rejuvenate(observations, (int)
                        Math.ceil(effort * (LEAST_STEPS + FURTHER_STEPS * shares[family]))));
    }

    /** The chance of each family, in their order. */
    double[] shares() {
        double most =
                populations.stream().mapToDouble(Population::logEvidence).max().orElseThrow();
        double[] weights = populations.stream()
                .mapToDouble(population -> population.family().prior(scales)
                        * Math.exp(EVIDENCE_POWER * (population.logEvidence() - most)))
                .toArray();
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** About so many hypotheses, among which every family has some. */
    List<Draw> sample(int size) {
        double[] shares = shares();
        List<Draw> sample = new ArrayList<>();
        for (int family = 0; family < shares.length; family++) {
            int count = Math.min(PARTICLES, (int) Math.ceil(size * (0.01 + 0.93 * shares[family])));
            double weight = shares[family] / count;
            populations.get(family).draw(count).forEach(hypothesis -> sample.add(new Draw(hypothesis, weight)));
        }
        return sample;
    }
}
