package org.outrank.solver.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.outrank.scheduling.Aggregate;
import org.outrank.solver.Tuning;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Goal;
import org.outrank.solver.goal.Goal.Care;
import org.outrank.solver.goal.Solution;

/**
 * Chooses where on the front to search next, by an adaptive epsilon-constraint method after Kirlik and Sayin (2014),
 * which samples its boxes rather than list them. A member that meets a goal bounds its optimum from above, and an
 * earlier goal that asked for less bounds it from below. Of some goals drawn between the members, the one with the
 * widest gap is taken.
 */
final class Survey {

    private final Costs costs;
    private final Archive archive;
    private final SplittableRandom random;
    private final List<Goal> asked = new ArrayList<>();
    /** For each goal asked, the least cost of its focus when it was last looked up; NaN while it is under way. */
    private final List<Double> reached = new ArrayList<>();

    Survey(Costs costs, Archive archive, SplittableRandom random) {
        this.costs = costs;
        this.archive = archive;
        this.random = random;
    }

    /** The ends of the front come first. */
    Goal anywhere() {
        return asked.size() < costs.size()
                ? ask(asked.size(), costs.unbounded(), Care.ROUGH)
                : beyondAnEnd().orElseGet(() -> widest(this::betweenMembers));
    }

    /**
     * The least of a count is reached one step at a time, since asking for it at once gives the search no slope. So a
     * sum is minimised with the count one below the least known, a few times for each such value.
     */
    private Optional<Goal> beyondAnEnd() {
        OptionalInt sum = IntStream.range(0, costs.size()).filter(costs::isSum).findFirst();
        for (int k = 0; k < costs.size() && sum.isPresent() && asked.size() % 2 == 0; k++) {
            double[] greatest = costs.unbounded();
            greatest[k] = archive.least(k) - Math.ceil(unit(k));
            if (costs.aggregate(k) == Aggregate.CONTAINERS
                    && asked.stream()
                                    .filter(goal -> Arrays.equals(goal.greatest(), greatest))
                                    .count()
                            < Tuning.Front.TRIES_BEYOND_AN_END) {
                return Optional.of(ask(sum.getAsInt(), greatest, Care.ROUGH));
            }
        }
        return Optional.empty();
    }

    /** A goal in the box around these costs. */
    Goal within(double[] centre, double[] radius) {
        return widest(focus -> {
            double[] greatest = new double[centre.length];
            for (int k = 0; k < greatest.length; k++) {
                double shift = k == focus ? 1 : 2 * random.nextDouble() - 1;
                greatest[k] = costs.attainable(k, centre[k] + shift * radius[k]);
            }
            return greatest;
        });
    }

    /** Notes that the finds for a goal are in the archive. */
    void answered(Goal goal) {
        int place = asked.lastIndexOf(goal);
        if (place >= 0) {
            reached.set(place, upper(goal.focus(), goal.greatest()));
        }
    }

    /** A difference in the objective that is worth noticing. */
    double unit(int k) {
        return Math.max(costs.step(k), Tuning.Front.NOTICEABLE * archive.spread(k));
    }

    private Goal widest(IntFunction<double[]> draws) {
        int focus = costs.drawFocus(random);
        double unit = unit(focus);
        double[] best = costs.unbounded();
        double widest = Double.NEGATIVE_INFINITY;
        for (int draw = 0; draw < Tuning.Front.DRAWS; draw++) {
            double[] greatest = draws.apply(focus);
            double upper = Math.min(upper(focus, greatest), greatest[focus]);
            double lower = lower(focus, greatest);
            double gap = lower >= upper ? 0 : Math.min((upper - lower) / unit, Tuning.Front.WIDEST_GAP);
            gap *= 1 + random.nextDouble();
            if (gap > widest) {
                widest = gap;
                best = greatest;
            }
        }
        // Rough goals find twice the schedules in the same time, so exact ones wait until no gap is drawn.
        return ask(focus, best, widest > 0 ? Care.ROUGH : Care.BRIEF);
    }

    private Goal ask(int focus, double[] greatest, Care care) {
        Goal goal = new Goal(focus, greatest, care, unit(focus));
        asked.add(goal);
        reached.add(Double.NaN);
        return goal;
    }

    private double[] betweenMembers(int focus) {
        List<Solution> members = archive.members();
        double[] one = members.get(random.nextInt(members.size())).costs();
        double[] other = members.get(random.nextInt(members.size())).costs();
        double[] greatest = costs.unbounded();
        for (int k = 0; k < greatest.length; k++) {
            if (k != focus) {
                double between = one[k] + random.nextDouble() * (other[k] - one[k]);
                greatest[k] = costs.attainable(
                        k,
                        Math.max(archive.least(k), between + random.nextGaussian() * Tuning.Front.SCATTER * unit(k)));
            }
        }
        return greatest;
    }

    private double upper(int focus, double[] greatest) {
        double upper = Double.POSITIVE_INFINITY;
        for (Solution member : archive.members()) {
            if (member.costs()[focus] < upper && costs.meets(member, greatest)) {
                upper = member.costs()[focus];
            }
        }
        return upper;
    }

    private double lower(int focus, double[] greatest) {
        double lower = archive.least(focus);
        for (int i = 0; i < asked.size(); i++) {
            Goal earlier = asked.get(i);
            boolean looser = earlier.focus() == focus && reached.get(i) > lower;
            for (int k = 0; k < greatest.length && looser; k++) {
                looser = earlier.greatest()[k] >= greatest[k];
            }
            lower = looser ? reached.get(i) : lower;
        }
        return lower;
    }
}
