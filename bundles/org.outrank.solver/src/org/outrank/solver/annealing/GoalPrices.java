package org.outrank.solver.annealing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Aggregate;
import org.outrank.scheduling.Day;
import org.outrank.solver.goal.Rates;
import org.outrank.solver.sequence.ProblemArrays;

/**
 * Turns a goal into one price for each thing that a move can change. An objective costs its weight, and a bound adds a
 * Lagrange multiplier, which rises while the bound is broken and falls while it is kept. Unlike a penalty, a price
 * lets the search pass through the bound to a better place on its right side.
 *
 * <p>The last end gives no slope, since few moves change it. So the search pays for the mean of the few latest ends,
 * and for fewer of them as it cools.
 */
final class GoalPrices {
    private final CostTerms terms;
    private final ProblemArrays data;
    private final double[] weights;
    private final double[] bounds;
    private final double[] multipliers;
    private final double[] rates;
    private final int[] byPair;
    private final double[] first;
    private final boolean isBounded;
    private final double[] sortedEnds;

    /** For each machine a factor on the price of its end, which rises while it ends late. */
    private final double[] scarcity;

    /** The energy of an ordinary move at the weights. */
    final double moveSize;

    final double[] perSetup;
    double perWork;

    /** For each task the price of a unit of its delay, and that of its being late at all. */
    final double[] perDelay;

    private final double[] perLateness;

    /** For each task the price of ending after {@link #urgentFrom}; kept only for the last end of some tasks. */
    private final double[] perUrgentEnd;

    private final double[] urgentFrom;
    private final boolean hasUrgentEnds;

    double perOvertime;

    private double endLevel;
    private double perEndAboveLevel;
    private double endBound = Day.NEVER;
    private double perEndAboveBound;

    /** @param formerRates those at which the start was found; empty if none are known */
    GoalPrices(CostTerms terms, double[] weights, double[] bounds, double[] formerRates) {
        this.terms = terms;
        this.weights = weights;
        this.bounds = bounds;
        data = terms.data;
        moveSize = Rates.sum(weights, terms.moveSizes);
        multipliers = new double[terms.size()];
        Arrays.setAll(multipliers, k -> bounds[k] == Day.NEVER ? 0 : firstMultiplier(k, formerRates));
        first = multipliers.clone();
        isBounded = Arrays.stream(bounds).anyMatch(Double::isFinite);
        rates = new double[terms.size()];
        byPair = IntStream.range(0, terms.size())
                .filter(k -> terms.pairCosts[k].length > 0)
                .toArray();
        perSetup = new double[data.machines];
        perDelay = new double[data.tasks];
        perLateness = new double[data.tasks];
        perUrgentEnd = new double[data.tasks];
        urgentFrom = new double[data.tasks];
        hasUrgentEnds = IntStream.range(0, terms.size()).anyMatch(terms::isEndOfSome);
        sortedEnds = new double[data.machines];
        scarcity = new double[data.machines];
        Arrays.fill(scarcity, 1);
    }

    /** The rates to begin with next time. A plan that has frozen beyond a bound would drive them up without end. */
    double[] lastRates() {
        double[] last = new double[rates.length];
        for (int k = 0; k < last.length; k++) {
            double carried = Math.max(
                    first[k] / AnnealingTuning.MOST_CARRIED,
                    Math.min(first[k] * AnnealingTuning.MOST_CARRIED, multipliers[k]));
            last[k] = weights[k] + carried * moveSize / terms.moveSizes[k];
        }
        return last;
    }

    /** The price of a task wherever it stands on the machine. */
    double ofPair(int task, int machine, double work) {
        double price = perWork * work;
        for (int k : byPair) {
            price += rates[k] * terms.pairCosts[k][task * data.machines + machine];
        }
        return price;
    }

    /** The price of a task's end. A count has no slope, so the first stretch of a delay costs less than all of it. */
    double ofEnd(int task, double end) {
        double urgency = hasUrgentEnds ? perUrgentEnd[task] * Math.max(0, end - urgentFrom[task]) : 0;
        double delay = end - data.due[task];
        if (delay <= 0 || !Tolerance.exceeds(end, data.due[task])) {
            return urgency;
        }
        double share =
                AnnealingTuning.LATE_STEP + (1 - AnnealingTuning.LATE_STEP) * delay / (delay + data.typicalDuration);
        return urgency + perDelay[task] * delay + perLateness[task] * share;
    }

    double ofLastEnd(int machine, double end) {
        return scarcity[machine]
                * ((end > endLevel ? perEndAboveLevel * (end - endLevel) : 0)
                        + (end > endBound ? perEndAboveBound * (end - endBound) : 0));
    }

    /**
     * Follows the plan's costs.
     *
     * @param gain by what share a multiplier may change
     */
    void adapt(double[] costs, double[] ends, double progress, double gain, double temperature) {
        double warmth = Math.max(0, 1 - progress / AnnealingTuning.WARM_UNTIL);
        double noise = AnnealingTuning.NOISE * warmth * data.movable.length * temperature / moveSize;
        double workShare = AnnealingTuning.WORK_SHARE * Math.max(0, 1 - progress / AnnealingTuning.WORK_UNTIL);
        System.arraycopy(ends, 0, sortedEnds, 0, ends.length);
        Arrays.sort(sortedEnds);
        double latest = AnnealingTuning.FIRST_LATEST * ends.length;
        int counted = Math.max(1, (int) Math.pow(latest, 1 - Math.min(1, progress / AnnealingTuning.LATEST_UNTIL)));
        Arrays.fill(perSetup, 0);
        perWork = 0;
        Arrays.fill(perDelay, 0);
        Arrays.fill(perLateness, 0);
        Arrays.fill(perUrgentEnd, 0);
        perOvertime = 0;
        perEndAboveLevel = 0;
        perEndAboveBound = 0;
        endBound = Day.NEVER;
        double[] extra = new double[rates.length];
        double total = 0;
        for (int k = 0; k < rates.length; k++) {
            boolean isEnd = terms.aggregates[k] == Aggregate.MAKESPAN;
            extra[k] = follow(k, isEnd ? sortedEnds[ends.length - counted] : costs[k], noise, gain);
            double relative = weights[k] * terms.moveSizes[k] / moveSize;
            rates[k] = isBounded ? relative : StrictMath.pow(relative, 1 - AnnealingTuning.EVENING * warmth);
            total += rates[k] + extra[k];
        }
        for (int k = 0; k < rates.length; k++) {
            // The rates keep their sum, so that the temperature keeps its meaning.
            double scale = moveSize / terms.moveSizes[k] / total;
            rates[k] = scale * (rates[k] + extra[k]);
            if (terms.aggregates[k] == Aggregate.MAKESPAN) {
                priceEnds(k, scale * extra[k], counted, workShare);
            } else if (terms.isEndOfSome(k)) {
                priceEndOfSome(k, costs[k]);
            } else {
                priceSum(k);
            }
        }
        for (int machine = 0; machine < perSetup.length; machine++) {
            perSetup[machine] += perWork;
        }
        adaptScarcity(ends, gain);
    }

    private void adaptScarcity(double[] ends, double gain) {
        double sum = 0;
        for (int machine = 0; machine < ends.length; machine++) {
            double rise = ends[machine] > Math.min(endLevel, endBound)
                    ? AnnealingTuning.SCARCITY_RISE * scarcity[machine]
                    : 0;
            scarcity[machine] += gain * (rise + AnnealingTuning.SCARCITY_FADE * (1 - scarcity[machine]));
            sum += scarcity[machine];
        }
        for (int machine = 0; machine < ends.length; machine++) {
            scarcity[machine] *= ends.length / sum;
        }
    }

    /** What the former rates have beyond the weights, when they are just large enough to hold them. */
    private double firstMultiplier(int k, double[] formerRates) {
        if (formerRates.length == 0) {
            return 1;
        }
        double scale = IntStream.range(0, weights.length)
                .mapToDouble(other -> weights[other] / formerRates[other])
                .max()
                .orElseThrow();
        double beyond = (scale * formerRates[k] - weights[k]) * terms.moveSizes[k] / moveSize;
        return Math.max(1 / AnnealingTuning.WIDEST_FIRST, Math.min(AnnealingTuning.WIDEST_FIRST, beyond));
    }

    /** The multiplier sums up how the bound was missed. The present miss counts besides, which damps the swings. */
    private double follow(int k, double cost, double noise, double gain) {
        if (bounds[k] == Day.NEVER) {
            return 0;
        }
        double beyond = (cost - bounds[k]) / terms.moveSizes[k];
        boolean isKept = terms.costs.meets(k, cost, bounds[k]);
        double distance = Math.min(1, (isKept ? -beyond : beyond - noise) / AnnealingTuning.FULL_MISS);
        double size = Math.max(AnnealingTuning.LEAST_MISS, distance);
        double miss = isKept ? -size : beyond > noise ? size : 0;
        multipliers[k] = Math.max(
                AnnealingTuning.LEAST_MULTIPLIER,
                Math.min(AnnealingTuning.MOST_MULTIPLIER, multipliers[k] * Math.exp(gain * miss)));
        return multipliers[k] * Math.exp(AnnealingTuning.DAMPING * miss);
    }

    private void priceEnds(int k, double multiplier, int counted, double workShare) {
        int place = sortedEnds.length - counted;
        endLevel = Math.max(terms.soonestEnd, place == 0 ? 0 : (sortedEnds[place] + sortedEnds[place - 1]) / 2);
        perEndAboveLevel += (rates[k] - multiplier) / counted;
        // Above a bound that most machines miss, a price would lower the sum of the ends rather than the last.
        boolean isFar = sortedEnds[sortedEnds.length / 4] > bounds[k];
        endBound = Math.min(endBound, isFar ? Math.max(bounds[k], endLevel) : bounds[k]);
        perEndAboveBound += multiplier / counted;
        perWork += workShare * rates[k] / sortedEnds.length;
    }

    /** Each of those tasks pays for ending within a typical duration of the last of them. */
    private void priceEndOfSome(int k, double lastEnd) {
        for (int task = 0; task < data.tasks; task++) {
            if (data.problem.counts(k, task)) {
                perUrgentEnd[task] += rates[k];
                urgentFrom[task] = lastEnd - data.typicalDuration;
            }
        }
    }

    private void addToCounted(int k, double[] prices, IntToDoubleFunction factor) {
        for (int task = 0; task < prices.length; task++) {
            prices[task] += data.problem.counts(k, task) ? rates[k] * factor.applyAsDouble(task) : 0;
        }
    }

    private void priceSum(int k) {
        switch (terms.aggregates[k]) {
            case TARDINESS -> addToCounted(k, perDelay, task -> data.weight[task]);
            case LATE -> addToCounted(k, perLateness, task -> 1);
            case OVERTIME -> perOvertime += rates[k];
            case SETUP -> Arrays.setAll(perSetup, machine -> perSetup[machine] + rates[k]);
            case COST -> Arrays.setAll(perSetup, machine -> perSetup[machine] + rates[k] * data.costPerUnit[machine]);
            default -> {
                // The others are priced by pair.
            }
        }
    }
}
