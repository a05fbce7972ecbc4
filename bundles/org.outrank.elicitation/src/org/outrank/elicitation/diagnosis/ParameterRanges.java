package org.outrank.elicitation.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.outrank.base.Progress;
import org.outrank.base.Sheet;
import org.outrank.elicitation.Inference;
import org.outrank.elicitation.InferenceInput;
import org.outrank.elicitation.posterior.JudgementCosts;
import org.outrank.elicitation.posterior.ParameterSpace;
import org.outrank.elicitation.posterior.PopulationAnnealing;
import org.outrank.relations.Parameter;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;

/**
 * Each parameter's range over an ensemble. A parameter counts as open if the answers have hardly narrowed it, compared
 * with an ensemble that knows only the limits, or if it may lie beyond every difference that was judged.
 */
public final class ParameterRanges {
    /** Less than 5%, since a finite sample of related members is narrower than the posterior. */
    private static final double TAIL = 0.035;

    /** A range that still holds this share of the uninformed sets has hardly been narrowed. */
    private static final double HARDLY_NARROWED = 0.6;

    private final InferenceInput interview;
    private final Preferences recommended;
    private final List<Preferences> ensemble;
    private final List<Preferences> uninformed;
    private final boolean inconsistent;

    private ParameterRanges(
            InferenceInput interview, Preferences recommended, List<Preferences> ensemble, boolean inconsistent) {
        this.interview = interview;
        this.recommended = recommended;
        this.ensemble = ensemble;
        this.inconsistent = inconsistent;
        ParameterSpace space = new ParameterSpace(interview);
        PopulationAnnealing annealing = new PopulationAnnealing(
                space,
                new JudgementCosts(interview.with(List.of())),
                space.start(),
                new PopulationAnnealing.Effort(32, 6 * space.size),
                new SplittableRandom(Inference.DEFAULT_SEED));
        annealing.bestFits(3, Progress.NONE);
        uninformed = annealing.bestFits(8, Progress.NONE).stream()
                .map(space::preferences)
                .toList();
    }

    /** For each criterion w, u, s and v, then λ, β and ε. Empty for an empty ensemble. */
    public static List<ParameterRange> of(
            InferenceInput interview, Preferences recommended, List<Preferences> ensemble, boolean inconsistent) {
        if (ensemble.isEmpty()) {
            return List.of();
        }
        ParameterRanges ranges = new ParameterRanges(interview, recommended, ensemble, inconsistent);
        List<ParameterRange> all = new ArrayList<>();
        for (int k = 0; k < recommended.size(); k++) {
            for (Parameter parameter : Parameter.OF_CRITERION) {
                all.add(ranges.range(parameter, k));
            }
        }
        Parameter.LEVELS.forEach(level -> all.add(ranges.range(level, Parameter.NO_CRITERION)));
        return all;
    }

    public static Sheet sheet(List<ParameterRange> ranges) {
        return new Sheet(
                "Parameters",
                List.of("Parameter", "Value", "90% range", "Remark"),
                ranges.stream()
                        .map(range ->
                                List.<Object>of(range.label(), range.valueText(), range.rangeText(), range.remark()))
                        .toList());
    }

    private ParameterRange range(Parameter parameter, int k) {
        double[] values = ensemble.stream()
                .mapToDouble(member -> parameter.in(member, k))
                .sorted()
                .toArray();
        int tail = (int) (TAIL * values.length);
        double value = parameter.in(recommended, k);
        double least = Math.min(value, values[0]);
        double low = Math.min(value, values[tail]);
        double high = Math.max(value, values[values.length - 1 - tail]);
        double most = Math.max(value, values[values.length - 1]);
        boolean fixed = uninformed.stream()
                .allMatch(member -> Math.abs(parameter.in(member, k) - least) < Relation.TOLERANCE
                        || (parameter.in(member, k) == least));
        Optional<String> doubt = doubt(parameter, k, low, high);
        ParameterRange.Status status = fixed
                ? ParameterRange.Status.FIXED
                : doubt.isPresent() ? ParameterRange.Status.OPEN : ParameterRange.Status.DETERMINED;
        return new ParameterRange(
                parameter,
                k == Parameter.NO_CRITERION ? null : recommended.get(k).criterion(),
                value,
                least,
                low,
                high,
                most,
                parameter.isThreshold() ? span(k) : 1,
                status,
                fixed ? "fixed" : doubt.map(cause -> "not determined: " + cause).orElse(""));
    }

    private Optional<String> doubt(Parameter parameter, int k, double low, double high) {
        if (interview.judgements().isEmpty()) {
            return Optional.of("no answers yet");
        }
        if (k != Parameter.NO_CRITERION && interview.isConstant(k) && parameter.isThreshold()) {
            return Optional.of("all schedules are equal on it");
        }
        if (inconsistent) {
            return Optional.of("the answers are inconsistent");
        }
        if (parameter.isThreshold() && high > largestJudgedDifference(k)) {
            return Optional.of(low > largestJudgedDifference(k) ? "never approached" : "perhaps never reached");
        }
        long within = uninformed.stream()
                .mapToDouble(member -> parameter.in(member, k))
                .filter(guess -> guess >= low && guess <= high)
                .count();
        return within >= HARDLY_NARROWED * uninformed.size() ? Optional.of("the answers say little") : Optional.empty();
    }

    private double largestJudgedDifference(int k) {
        return interview.judgements().stream()
                .mapToDouble(j -> Math.abs(interview.shortfalls(j.a(), j.b())[k]))
                .max()
                .orElse(0);
    }

    private double span(int k) {
        double[] column = interview.column(k);
        return Arrays.stream(column).max().orElse(0)
                - Arrays.stream(column).min().orElse(0);
    }
}
