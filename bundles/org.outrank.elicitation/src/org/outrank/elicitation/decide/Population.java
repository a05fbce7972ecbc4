package org.outrank.elicitation.decide;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The posterior within one family, by iterated batch importance sampling (Chopin 2002, doi 10.1093/biomet/89.3.539):
 * each answer reweighs the particles, and when few carry the weight they are resampled and take Metropolis steps. The
 * mean likelihoods multiply to the family's evidence.
 */
final class Population {
    private static final double RESAMPLING_BELOW = 0.6;
    private static final int MOST_GENES_A_CRITERION = 12;
    private static final int MOST_SHARED_GENES = 16;

    private record Particle(double[] point, Hypothesis hypothesis, double likelihood) {}

    private final HypothesisFamily family;
    private final Scales scales;
    private final SplittableRandom random;
    private final int dimension;
    private final double[] weights;
    private final double[] chances = new double[Answer.GRADED];
    private Particle[] particles;
    private double logEvidence;

    Population(HypothesisFamily family, Scales scales, int size, SplittableRandom random) {
        this.family = family;
        this.scales = scales;
        this.random = random;
        ParameterDecoder trial =
                new ParameterDecoder(new double[MOST_SHARED_GENES + MOST_GENES_A_CRITERION * scales.size()]);
        family.decode(trial, scales);
        dimension = trial.count();
        particles = new Particle[size];
        for (int i = 0; i < size; i++) {
            double[] point = new double[dimension];
            Arrays.setAll(point, gene -> random.nextDouble());
            particles[i] = new Particle(point, family.decode(new ParameterDecoder(point), scales), 1);
        }
        weights = new double[size];
        Arrays.fill(weights, 1.0 / size);
    }

    HypothesisFamily family() {
        return family;
    }

    double logEvidence() {
        return logEvidence;
    }

    void reweigh(Observation observation) {
        double total = 0;
        for (int i = 0; i < particles.length; i++) {
            Particle old = particles[i];
            double likelihood = observation.likelihood(old.hypothesis, chances);
            particles[i] = new Particle(old.point, old.hypothesis, old.likelihood * likelihood);
            weights[i] *= likelihood;
            total += weights[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
        logEvidence += Math.log(total);
    }

    /** Renews the particles, if few of them carry the weight. The observations are all that have reweighed them. */
    void rejuvenate(List<Observation> observations, int steps) {
        double squares = Arrays.stream(weights).map(weight -> weight * weight).sum();
        if (1 / squares >= RESAMPLING_BELOW * weights.length) {
            return;
        }
        particles = Arrays.stream(resample(weights.length))
                .mapToObj(i -> particles[i])
                .toArray(Particle[]::new);
        Arrays.fill(weights, 1.0 / weights.length);
        for (int step = 0; step < steps; step++) {
            for (int i = 0; i < particles.length; i++) {
                particles[i] = step(particles[i], observations);
            }
        }
    }

    /** So many hypotheses, of equal weight. */
    List<Hypothesis> draw(int count) {
        return Arrays.stream(resample(count))
                .mapToObj(i -> particles[i].hypothesis)
                .toList();
    }

    /** Systematic resampling. */
    private int[] resample(int count) {
        int[] drawn = new int[count];
        double offset = random.nextDouble();
        double reached = weights[0];
        int i = 0;
        for (int place = 0; place < count; place++) {
            while (reached < (place + offset) / count && i < weights.length - 1) {
                reached += weights[++i];
            }
            drawn[place] = i;
        }
        return drawn;
    }

    private Particle step(Particle from, List<Observation> observations) {
        double[] point = propose(from.point);
        Hypothesis hypothesis = family.decode(new ParameterDecoder(point), scales);
        double needed = from.likelihood * random.nextDouble();
        double likelihood = 1;
        // No factor exceeds 1, so most proposals fail early; the newest answers are the hardest to meet.
        for (int i = observations.size() - 1; i >= 0 && likelihood > needed; i--) {
            likelihood *= observations.get(i).likelihood(hypothesis, chances);
        }
        return likelihood > needed ? new Particle(point, hypothesis, likelihood) : from;
    }

    /** A symmetric proposal: a few genes drawn afresh, or more of them moved a little. */
    private double[] propose(double[] from) {
        double[] point = from.clone();
        boolean afresh = random.nextBoolean();
        double reach = 0.05 + 0.3 * random.nextDouble();
        for (int changes = 1 + random.nextInt(afresh ? 4 : dimension); changes > 0; changes--) {
            int gene = random.nextInt(dimension);
            double moved = afresh ? random.nextDouble() : point[gene] + reach * (2 * random.nextDouble() - 1);
            point[gene] = moved < 0 ? -moved : moved > 1 ? 2 - moved : moved;
        }
        return point;
    }
}
