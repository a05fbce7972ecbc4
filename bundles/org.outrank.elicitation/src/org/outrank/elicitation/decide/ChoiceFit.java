package org.outrank.elicitation.decide;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.ParameterConstraints;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Outranking;
import org.outrank.relations.Parameter;
import org.outrank.relations.Preferences;
import org.outrank.relations.Ranking;

/**
 * Moves inferred parameters as little as it must, by simulated annealing, until a choice is their best compromise and is
 * clearly beaten by no rival. Agreeing with the choice counts for more than restoring an answer.
 */
public final class ChoiceFit {
    private static final int STEPS = 4000;
    private static final int STARTS = 40;
    private static final double FIRST_TEMPERATURE = 0.6;

    /** The costs of being beaten, of not leading and of moving a parameter, where an answer not restored costs 1. */
    private static final double BEATEN = 4;

    private static final double NOT_LEADING = 2;
    private static final double MOVED = 0.03;

    private static final MathContext ROUND_FIGURES = new MathContext(2);

    private final InferenceInput interview;
    private final List<double[]> results;
    private final List<double[]> rivals;
    private final List<Criterion> criteria;

    /** @param results the choice, then the schedules among which it should be the best compromise */
    public ChoiceFit(InferenceInput interview, List<double[]> results, List<double[]> rivals) {
        this.interview = interview;
        this.results = results;
        this.rivals = rivals;
        criteria = interview.table().criteria();
    }

    public boolean favoursChoice(Preferences preferences) {
        return disagreement(preferences) == 0;
    }

    /** The recommended set itself if it favours the choice. The result keeps the interview's constraints. */
    public Preferences from(Inference inference, long seed, Progress progress) {
        Preferences inferred = inference.recommended();
        if (favoursChoice(inferred)) {
            return inferred;
        }
        SplittableRandom random = new SplittableRandom(seed);
        List<Preferences> starts = new ArrayList<>(List.of(inferred));
        inference.ensemble().stream()
                .limit(STARTS)
                .forEach(member -> changed(member, (parameter, k) -> round(parameter.in(member, k)))
                        .ifPresent(starts::add));
        Preferences current = starts.stream()
                .min(Comparator.comparingDouble(start -> cost(start, inferred)))
                .orElseThrow();
        Preferences best = current;
        double cost = cost(current, inferred);
        double least = cost;
        for (int step = 0; step < STEPS; step++) {
            progress.throwIfCancelled();
            Preferences next = neighbour(current, inferred, random).orElse(current);
            double nextCost = cost(next, inferred);
            if (nextCost <= cost - FIRST_TEMPERATURE * (1 - (double) step / STEPS) * Math.log(random.nextDouble())) {
                current = next;
                cost = nextCost;
            }
            if (cost < least) {
                best = current;
                least = cost;
            }
        }
        return best;
    }

    private double cost(Preferences preferences, Preferences inferred) {
        double moved = 0;
        for (Parameter parameter : Parameter.values()) {
            for (int k = 0; k < (Parameter.LEVELS.contains(parameter) ? 1 : criteria.size()); k++) {
                double now = parameter.in(preferences, k);
                double was = parameter.in(inferred, k);
                moved += now == was ? 0 : 2 - Math.min(now, was) / Math.max(now, was);
            }
        }
        return disagreement(preferences) + interview.unrestored(preferences).size() + MOVED * moved;
    }

    private double disagreement(Preferences preferences) {
        Outranking outranking = new Outranking(preferences);
        long victors = rivals.stream()
                .filter(rival -> outranking.clearlyBeats(rival, results.get(0)))
                .count();
        int place = new Ranking(outranking, results).order().indexOf(0);
        return (victors == 0 ? 0 : BEATEN + Math.log(victors)) + (place == 0 ? 0 : NOT_LEADING + Math.log(place));
    }

    /** One or two parameters scaled, set back to what was inferred, or set to a difference between two results. */
    private Optional<Preferences> neighbour(Preferences from, Preferences inferred, SplittableRandom random) {
        Parameter moving = Parameter.values()[random.nextInt(Parameter.values().length)];
        int criterion = random.nextInt(criteria.size());
        double factor = Math.exp(random.nextGaussian() * (moving == Parameter.LAMBDA ? 0.1 : 0.5));
        double gap = Math.abs(results.get(0)[criterion] - results.get(random.nextInt(results.size()))[criterion]);
        int way = random.nextInt(5);
        return changed(from, (parameter, k) -> {
            double value = parameter.in(from, k);
            boolean together = moving == Parameter.VETO && parameter == Parameter.PRE_VETO;
            if (parameter != moving && !together || k != criterion && k != Parameter.NO_CRITERION) {
                return value;
            }
            if (way == 0) {
                return parameter.in(inferred, k);
            }
            boolean afresh = parameter.isThreshold() && (way == 1 || value == 0 || Double.isInfinite(value));
            return round(afresh ? gap * (moving == Parameter.VETO && !together ? 2 : 1) : value * factor);
        });
    }

    /** Empty if these values are not valid, or break a constraint. */
    private Optional<Preferences> changed(Preferences from, ToDoubleBiFunction<Parameter, Integer> values) {
        try {
            double[] weights = new double[from.size()];
            Arrays.setAll(weights, k -> values.applyAsDouble(Parameter.WEIGHT, k));
            double total = Arrays.stream(weights).sum();
            List<CriterionPreference> parts = new ArrayList<>();
            double rest = 100;
            for (int k = 0; k < weights.length; k++) {
                double percent = k == weights.length - 1 ? rest : Math.rint(100 * weights[k] / total);
                rest -= percent;
                parts.add(new CriterionPreference(
                        criteria.get(k),
                        percent / 100,
                        values.applyAsDouble(Parameter.INDIFFERENCE, k),
                        values.applyAsDouble(Parameter.PRE_VETO, k),
                        values.applyAsDouble(Parameter.VETO, k)));
            }
            return Optional.of(new Preferences(
                            parts,
                            values.applyAsDouble(Parameter.LAMBDA, Parameter.NO_CRITERION),
                            values.applyAsDouble(Parameter.BETA, Parameter.NO_CRITERION),
                            values.applyAsDouble(Parameter.EPSILON, Parameter.NO_CRITERION)))
                    .filter(this::keepsConstraints);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private boolean keepsConstraints(Preferences preferences) {
        ParameterConstraints constraints = interview.limits();
        return constraints.vetoFree().stream().noneMatch(k -> preferences.get(k).hasVeto())
                && constraints.orders().stream()
                        .allMatch(order -> preferences.get(order.heavier()).weight()
                                >= preferences.get(order.lighter()).weight())
                && constraints.bounds().stream().allMatch(bound -> {
                    double value = bound.parameter().in(preferences, bound.criterion());
                    return value >= bound.least() && value <= bound.most();
                });
    }

    private static double round(double value) {
        return Double.isInfinite(value)
                ? value
                : BigDecimal.valueOf(value).round(ROUND_FIGURES).doubleValue();
    }
}
