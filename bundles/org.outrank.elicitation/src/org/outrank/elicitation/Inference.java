package org.outrank.elicitation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.relations.Preferences;

/**
 * What the answers say about the parameters.
 *
 * @param recommended a central set among those that restore the most answers, in round figures
 * @param ensemble varied sets that restore as many
 * @param settled the share of the plausible sets that agree on a new pair that dominance leaves open, on average
 */
public record Inference(Preferences recommended, List<Preferences> ensemble, double settled) {
    public static final long DEFAULT_SEED = 1;

    private static final int MEMBERS = 64;
    private static final int SAMPLED_GENERATIONS = 4;
    private static final int MOVES_PER_GENE = 8;
    private static final int CENTRING_MOVES_PER_GENE = 100;
    private static final int PROBES = 1000;

    public Inference {
        ensemble = List.copyOf(ensemble);
    }

    /** The same interview and seed give the same result. Throws an {@code InputException} if the limits clash. */
    public static Inference of(Interview interview, long seed, Progress progress) {
        ParameterSpace space = new ParameterSpace(interview);
        Answers answers = new Answers(interview);
        SplittableRandom random = new SplittableRandom(seed);
        Evolution evolution = new Evolution(
                space, answers, space.start(), new Evolution.Effort(MEMBERS, MOVES_PER_GENE * space.size), random);
        evolution.warmUp(progress.part(0, 0.5));
        List<double[]> forgiving = evolution.sample(SAMPLED_GENERATIONS, progress.part(0.5, 0.6));
        evolution.tighten(progress.part(0.6, 0.8));
        List<double[]> fitting = evolution.sample(SAMPLED_GENERATIONS, progress.part(0.8, 0.9));

        progress.report(0.9, "Choosing a central set");
        Pairs probes = Probes.like(interview, space, PROBES, random);
        Votes votes = new Votes(space, probes, evolution.isConsistent() ? fitting : forgiving);
        double[] centre =
                new Centre(space, answers, votes, fitting).find(CENTRING_MOVES_PER_GENE * space.size, random, progress);
        Rounding rounding = new Rounding(space, answers, votes, centre);
        IntStream.range(0, space.criteria).filter(interview::isConstant).forEach(rounding::clearThresholds);
        return new Inference(
                space.preferences(rounding.rounded()),
                fitting.stream().map(space::preferences).toList(),
                votes.consensus());
    }
}
