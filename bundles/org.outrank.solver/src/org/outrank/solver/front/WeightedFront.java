package org.outrank.solver.front;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.outrank.scheduling.Aggregate;
import org.outrank.solver.Tuning;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Rates;
import org.outrank.solver.goal.Solution;

/**
 * A front as weighted sums see it. Its middle is what weights near the natural ones choose, and the width of that
 * middle is each objective's scale, which no far end can stretch.
 */
final class WeightedFront {
    private final Costs costs;
    private final List<Solution> members;
    private final double[] scales;
    private final Solution middle;

    WeightedFront(Costs costs, double[] naturalRates, List<Solution> members) {
        this.costs = costs;
        this.members = members;
        middle = best(naturalRates);
        scales = new double[costs.size()];
        for (int k = 0; k < scales.length; k++) {
            double width = best(Rates.tilted(naturalRates, k, 1 / Tuning.Weights.MIDDLE))
                            .costs()[k]
                    - best(Rates.tilted(naturalRates, k, Tuning.Weights.MIDDLE)).costs()[k];
            double least =
                    Tuning.Weights.LEAST_SCALE * costs.problem().instance().taskCount() / naturalRates[k];
            scales[k] = Math.max(width, least);
        }
    }

    double scale(int objective) {
        return scales[objective];
    }

    Solution best(double[] rates) {
        return Rates.best(rates, members);
    }

    /**
     * The members that someone might run: none for which another gains much and loses next to nothing. Such a price is
     * absurd, or else it is not real, and a longer search would get the gain for free. It is Geoffrion's (1968) proper
     * efficiency, with a bound on the trade-off.
     */
    List<Solution> reasonable() {
        List<Solution> timely =
                members.stream().filter(member -> !dragsOn(member)).toList();
        return timely.stream()
                .filter(member -> timely.stream().noneMatch(other -> outclasses(other.costs(), member.costs())))
                .toList();
    }

    /** By how much this front's weighted sums lead those of an earlier one, as a share of the scales. */
    double leadOver(WeightedFront earlier) {
        double[] even = Arrays.stream(scales).map(scale -> 1 / scale).toArray();
        return IntStream.range(0, scales.length)
                .mapToDouble(k -> {
                    double[] rates = Rates.tilted(even, k, Tuning.Weights.TILT);
                    double lead = Rates.sum(rates, earlier.best(rates)) - Rates.sum(rates, best(rates));
                    return Math.max(0, lead) / (scales.length - 1 + Tuning.Weights.TILT);
                })
                .average()
                .orElseThrow();
    }

    /** No saving makes up for a day that lasts several times as long as it needs to. */
    private boolean dragsOn(Solution member) {
        return IntStream.range(0, scales.length)
                .filter(costs.problem()::isEndOfAll)
                .anyMatch(k -> workingTimeUntil(member.costs()[k])
                        > Tuning.Weights.LONGEST_DAY * workingTimeUntil(middle.costs()[k]));
    }

    /** Of all machines. Nights do not count, since a plan that ends the next morning may be only a little longer. */
    private double workingTimeUntil(double end) {
        return IntStream.range(0, costs.problem().instance().machineCount())
                .mapToDouble(
                        machine -> costs.problem().timing().calendar(machine).workedBy(end))
                .sum();
    }

    private boolean outclasses(double[] one, double[] other) {
        double gain = 0;
        double loss = 0;
        boolean losesCount = false;
        for (int k = 0; k < scales.length; k++) {
            double difference = (one[k] - other[k]) / scales[k];
            gain += Math.max(0, -difference);
            loss += Math.max(0, difference);
            losesCount |= difference > 0 && costs.aggregate(k) == Aggregate.LATE;
        }
        // One more late task is never next to nothing.
        double unnoticed = losesCount ? 0 : Math.min(Tuning.Weights.UNNOTICED, Tuning.Weights.CHEAP * gain);
        return loss < unnoticed + Tuning.Weights.ABSURD * gain;
    }
}
