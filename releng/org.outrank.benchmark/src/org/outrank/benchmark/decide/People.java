package org.outrank.benchmark.decide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.outrank.elicitation.decide.Answer;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Outranking;
import org.outrank.relations.Preferences;

/** Makes synthetic people for a day. They share no code with the hypotheses that Decide holds about them. */
public final class People {
    /** Where a day brings no thresholds, this share of an objective's range is an amount that begins to matter. */
    private static final double UNIT_OF_RANGE = 1.0 / 15;

    private final ReferenceDay day;
    private final Random random;
    private final int size;
    private final double[][] sortedCosts;

    /** For each objective, an amount that begins to matter to the person being made. */
    private final double[] units;

    People(ReferenceDay day, Random random) {
        this.day = day;
        this.random = random;
        size = day.criteria().size();
        sortedCosts = new double[size][];
        Arrays.setAll(
                sortedCosts,
                k -> day.front().stream().mapToDouble(x -> cost(x, k)).sorted().toArray());
        boolean byThresholds = random.nextBoolean();
        units = each(k -> Math.exp(0.4 * random.nextGaussian())
                * (byThresholds && day.indifference()[k] > 0 ? day.indifference()[k] : UNIT_OF_RANGE * range(k)));
    }

    /** Someone who cannot be served is drawn again. */
    public static SimulatedPerson draw(PersonKind kind, ReferenceDay day, Random random) {
        while (true) {
            SimulatedPerson person = new People(day, random).person(kind);
            if (person.canBeServed(day.front())) {
                return person;
            }
        }
    }

    private SimulatedPerson person(PersonKind kind) {
        return switch (kind) {
            case OUTRANKER -> outranker();
            case ADDITIVE -> byCost(additive(), between(1, 3.5));
            case AVERSE -> averse();
            case LEXICOGRAPHIC -> lexicographic();
            case SATISFICER -> satisficer();
            case IDEAL -> ideal();
            case REGRET -> regret();
            case MULTIPLICATIVE -> multiplicative();
        };
    }

    private SimulatedPerson outranker() {
        List<CriterionPreference> parts = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            double indifference = units[k] * between(0.4, 1.6);
            double veto = indifference + units[k] * between(4, 14);
            parts.add(new CriterionPreference(
                    day.criteria().get(k), between(1, 4), indifference, between(indifference, veto), veto));
        }
        double beta = between(0.08, 0.25);
        return new SimulatedPerson.Outranker(
                new Outranking(new Preferences(parts, between(0.55, 0.8), beta, between(0, beta))),
                random.nextBoolean() ? Answer.SKIP : Answer.INCOMPARABLE);
    }

    private ToDoubleFunction<double[]> additive() {
        double[] prices = each(k -> between(0.25, 1.75) / units[k]);
        return x -> sum(k -> prices[k] * cost(x, k));
    }

    /** Beyond a shift's end, and beyond a level of the last objective, costs soar. */
    private SimulatedPerson averse() {
        ToDoubleFunction<double[]> plain = additive();
        double[] levels = each(k -> quantile(k, between(0.15, 0.75)));
        double[] steepness = each(k -> k == 0 || k == Math.min(2, size - 1) ? between(3, 10) : 0);
        double power = random.nextBoolean() ? 1 : 2;
        double step = random.nextInt(3) == 0 ? between(2, 8) : 0;
        return byCost(
                x -> plain.applyAsDouble(x)
                        + sum(k -> steepness[k] > 0 && cost(x, k) > levels[k]
                                ? step + steepness[k] * Math.pow((cost(x, k) - levels[k]) / units[k], power)
                                : 0),
                between(1, 3.5));
    }

    private SimulatedPerson lexicographic() {
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        double[] noticeable = each(k -> units[k] * between(0.7, 2));
        double clear = random.nextBoolean() ? 1 : between(1.5, 3);
        return new SimulatedPerson.Grading(
                (a, b) -> order.stream()
                        .mapToDouble(k -> (cost(b, k) - cost(a, k)) / noticeable[k])
                        .filter(steps -> Math.abs(steps) > 1)
                        .map(steps -> steps / clear)
                        .findFirst()
                        .orElse(0),
                0,
                0);
    }

    /** Each aspiration that is missed is a clear loss; what is gained beyond one counts for little. */
    private SimulatedPerson satisficer() {
        ToDoubleFunction<double[]> plain = additive();
        double[] levels = each(k -> quantile(k, between(0.25, 0.75)));
        double[] penalties = each(k -> between(1.2, 2.5));
        double remainder = between(0, 0.1);
        return byCost(
                x -> remainder * plain.applyAsDouble(x)
                        + sum(k ->
                                cost(x, k) > levels[k] ? penalties[k] + 0.3 * (cost(x, k) - levels[k]) / units[k] : 0),
                1);
    }

    private SimulatedPerson ideal() {
        double[] weights = each(k -> between(0.4, 1.6) / range(k));
        double power = random.nextBoolean() ? 2 : 30;
        return byCost(
                x -> Math.pow(
                        sum(k -> Math.pow(weights[k] * Math.max(0, cost(x, k) - quantile(k, 0)), power)), 1 / power),
                between(0.04, 0.15));
    }

    /** What a schedule loses against the other hurts more than in proportion. */
    private SimulatedPerson regret() {
        double[] weights = each(k -> between(0.4, 1.6) / units[k]);
        double power = between(1.3, 2);
        double clear = Math.pow(between(1.5, 3.5), power);
        return grading((a, b) -> sum(k -> {
                    double gain = weights[k] * (cost(b, k) - cost(a, k));
                    return Math.copySign(Math.pow(Math.abs(gain), power), gain);
                })
                / clear);
    }

    /** Keeney and Raiffa's multiplicative utility, over S-shaped utilities: one poor value spoils the rest. */
    private SimulatedPerson multiplicative() {
        double[] middles = each(k -> quantile(k, between(0.3, 0.9)));
        double[] widths = each(k -> units[k] * between(1.5, 4));
        double[] stakes = each(k -> between(0.4, 0.95));
        return byCost(
                x -> -Math.exp(sum(k ->
                        Math.log(1 - stakes[k] / (1 + Math.exp((middles[k] - cost(x, k)) / widths[k]))))),
                between(0.04, 0.12));
    }

    private SimulatedPerson byCost(ToDoubleFunction<double[]> cost, double clear) {
        return grading((a, b) -> (cost.applyAsDouble(b) - cost.applyAsDouble(a)) / clear);
    }

    private SimulatedPerson grading(ToDoubleBiFunction<double[], double[]> lead) {
        return new SimulatedPerson.Grading(lead, between(0.15, 0.45), between(0.05, 0.35));
    }

    private double cost(double[] values, int k) {
        return day.criteria().get(k).direction().sign() * values[k];
    }

    private double quantile(int k, double share) {
        return sortedCosts[k][(int) (share * (sortedCosts[k].length - 1))];
    }

    private double range(int k) {
        return Math.max(1, quantile(k, 1) - quantile(k, 0));
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }

    private double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += term.applyAsDouble(k);
        }
        return sum;
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }
}
