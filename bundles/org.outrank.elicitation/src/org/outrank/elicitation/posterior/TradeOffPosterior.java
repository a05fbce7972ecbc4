package org.outrank.elicitation.posterior;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.outrank.base.Progress;
import org.outrank.elicitation.posterior.TradeOffModel.Person;

/**
 * The posterior of a {@link TradeOffModel}, by a tempered sequential Monte Carlo sampler. Its moves are preconditioned
 * Crank-Nicolson steps (Cotter, Roberts, Stuart and White 2013, arXiv:1202.0709), which leave the normal prior as it is.
 *
 * @param sample equally likely people
 * @param logEvidence the marginal likelihood of all the answers
 */
record TradeOffPosterior(TradeOffModel model, List<Person> sample, double logEvidence) {
    private static final int GENERATIONS = 10;
    private static final int STEP_SIZES = 4;

    static TradeOffPosterior of(
            TradeOffModel model, PopulationAnnealing.Effort effort, SplittableRandom random, Progress progress) {
        List<Person> people = Stream.generate(() -> model.new Person(step(new double[model.traits()], 1, random)))
                .limit(effort.members())
                .toList();
        double logEvidence = model.logEvidenceOfSplits();
        for (int generation = 1; generation <= GENERATIONS; generation++) {
            progress.throwIfCancelled();
            double power = power(generation);
            double rise = power - power(generation - 1);
            double[] logWeights = people.stream()
                    .mapToDouble(person -> rise * person.logLikelihood)
                    .toArray();
            logEvidence += Resampling.logSum(logWeights) - Math.log(people.size());
            people = Resampling.draw(people, logWeights, people.size(), random).stream()
                    .map(person -> walk(model, person, power, effort.moves(), random))
                    .toList();
        }
        return new TradeOffPosterior(model, people, logEvidence);
    }

    /** The chance of each outcome, by its ordinal. */
    double[] chances(double[] shortfalls, SplittableRandom random) {
        TradeOffModel.Gains gains = model.gains(shortfalls);
        double[] chances = new double[PairOutcome.COUNT];
        sample.forEach(person -> person.addChances(gains, 1.0 / sample.size(), chances, random));
        return chances;
    }

    /** The likelihood's exponent. It rises slowly at first, where the weights differ most. */
    private static double power(int generation) {
        return Math.pow((double) generation / GENERATIONS, 3);
    }

    private static Person walk(TradeOffModel model, Person start, double power, int moves, SplittableRandom random) {
        Person person = start;
        for (int move = 0; move < moves; move++) {
            Person next = model.new Person(step(person.traits, 0.8 / (1 << random.nextInt(STEP_SIZES)), random));
            if (power * (person.logLikelihood - next.logLikelihood) <= random.nextExponential()) {
                person = next;
            }
        }
        return person;
    }

    private static double[] step(double[] traits, double size, SplittableRandom random) {
        double kept = Math.sqrt(1 - size * size);
        double[] next = new double[traits.length];
        for (int trait = 0; trait < next.length; trait++) {
            next[trait] = kept * traits[trait] + size * random.nextGaussian();
        }
        return next;
    }
}
