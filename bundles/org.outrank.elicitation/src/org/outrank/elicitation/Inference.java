package org.outrank.elicitation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.elicitation.posterior.BayesEstimate;
import org.outrank.elicitation.posterior.IncrementalFit;
import org.outrank.elicitation.posterior.JudgementCosts;
import org.outrank.elicitation.posterior.ModelAverage;
import org.outrank.elicitation.posterior.ParameterSpace;
import org.outrank.elicitation.posterior.PopulationAnnealing;
import org.outrank.elicitation.posterior.PosteriorPredictive;
import org.outrank.elicitation.posterior.Rounding;
import org.outrank.relations.Judgement;
import org.outrank.relations.Preferences;

/**
 * What the answers say about the parameters: preference disaggregation (Rivera et al. 2022, section 2.2), with a Bayesian
 * account of what is left open.
 *
 * @param recommended the set that is expected to foresee the person best, in round figures
 * @param ensemble a sample of the posterior; the less consistent the answers, the more of them its members miss
 * @param settled the chance that the recommended set gives the person's answer on a new pair that dominance leaves open
 */
public record Inference(Preferences recommended, List<Preferences> ensemble, double settled) {
    public static final long DEFAULT_SEED = 1;

    private static final int MEMBERS = 64;
    private static final int ENSEMBLE = 256;
    private static final int FITTING_GENERATIONS = 3;
    private static final int MOVES_PER_GENE = 8;
    private static final int PROBES = 1000;

    /** Outranking cannot match the grades of a person who trades off, so then the preferred side counts for most. */
    private static final double SHARE_OF_SIDE = 0.8;

    public Inference {
        ensemble = List.copyOf(ensemble);
    }

    /** The same interview and seed give the same result. Throws an {@code InputException} if the limits clash. */
    public static Inference of(InferenceInput interview, long seed, Progress progress) {
        ParameterSpace space = new ParameterSpace(interview);
        JudgementCosts answers = new JudgementCosts(interview);
        SplittableRandom random = new SplittableRandom(seed);
        PopulationAnnealing.Effort effort = new PopulationAnnealing.Effort(MEMBERS, MOVES_PER_GENE * space.size);
        ModelAverage posterior = new ModelAverage(interview, space, effort, ENSEMBLE, random, progress.part(0, 0.6));
        PopulationAnnealing annealing = posterior.annealing;
        boolean insists = interview.judgements().stream().anyMatch(Judgement::insisted);
        if (insists) {
            annealing = new PopulationAnnealing(space, answers, space.start(), effort, random);
            annealing.anneal(progress.part(0.6, 0.8));
        }
        List<double[]> fitting = annealing.bestFits(FITTING_GENERATIONS, progress.part(0.8, 0.9));

        progress.report(0.9, "Choosing the set to recommend");
        PosteriorPredictive forecast = posterior.forecast(PROBES, random);
        IncrementalFit regret =
                new IncrementalFit(space, forecast.pairs, forecast.regret(SHARE_OF_SIDE * posterior.tradingChance));
        boolean strict = insists || annealing.isConsistent() || posterior.tradingChance < 0.5;
        double[] centre = new BayesEstimate(space, answers, regret, fitting, strict, posterior.tradingChance > 0.5)
                .find(random, progress);
        Rounding rounding = new Rounding(space, answers, regret, centre);
        IntStream.range(0, space.criteria).filter(interview::isConstant).forEach(rounding::clearThresholds);
        double[] recommended = rounding.rounded();
        double errors = new IncrementalFit(space, forecast.pairs, forecast.error()).load(recommended);
        return new Inference(
                space.preferences(recommended),
                posterior.outranking.sample().stream().map(space::preferences).toList(),
                forecast.pairs.count == 0 ? 0 : 1 - errors / forecast.pairs.count);
    }
}
