package org.outrank.solver.goal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one thread knows and finds during a stretch of work. Each find is stamped with the meter's count, so the log can
 * be read up to any number of evaluations.
 */
public final class SearchLog {
    private record Sighting(Solution find, long at) {}

    private final Costs costs;
    private final EvaluationCounter meter;
    private final List<Solution> known;
    private final List<Sighting> sightings = new ArrayList<>();
    private final List<double[]> refuted = new ArrayList<>();
    private Nogoods nogoods;
    private Solution nearest;

    /** @param known at least one schedule */
    public SearchLog(Costs costs, EvaluationCounter meter, List<Solution> known, Nogoods nogoods) {
        this.costs = costs;
        this.meter = meter;
        this.known = new ArrayList<>(known);
        this.nogoods = nogoods;
        nearest = known.get(0);
        for (Solution find : known) {
            nearest = find.shortfall().compareTo(nearest.shortfall()) < 0 ? find : nearest;
        }
    }

    public EvaluationCounter meter() {
        return meter;
    }

    /** Notes a schedule as found by the evaluations so far. Log it before the next one is taken from the meter. */
    public void add(Solution find) {
        sightings.add(new Sighting(find, meter.used()));
        known.add(find);
        nearest = find.shortfall().compareTo(nearest.shortfall()) < 0 ? find : nearest;
    }

    /** Whether no known schedule within the hard limits has these costs or less. */
    public boolean isNew(double[] found) {
        return known.stream()
                .noneMatch(find -> find.shortfall().compareTo(Shortfall.NONE) == 0 && costs.meets(find, found));
    }

    /** The first known schedule of the least shortfall. */
    public Solution nearest() {
        return nearest;
    }

    /** Among the known schedules of the least shortfall that meet the goal, the first with the least focus. */
    public @Nullable Solution incumbent(Goal goal) {
        Solution best = null;
        int k = goal.focus();
        for (Solution find : known) {
            if ((best == null || find.costs()[k] < best.costs()[k])
                    && costs.meets(find, goal.greatest())
                    && find.shortfall().compareTo(nearest.shortfall()) <= 0) {
                best = find;
            }
        }
        return best;
    }

    /** Whether it is proven that no schedule within the hard limits has these costs or less. */
    public boolean isRefuted(double[] greatest) {
        return nogoods.excludes(greatest);
    }

    public void refute(double[] greatest) {
        refuted.add(greatest);
        nogoods = nogoods.with(greatest);
    }

    /** The given nogoods with those that were learnt here. */
    public Nogoods addedTo(Nogoods others) {
        Nogoods all = others;
        for (double[] greatest : refuted) {
            all = all.with(greatest);
        }
        return all;
    }

    /** What the first so many evaluations found, in order. */
    public List<Solution> finds(long evaluations) {
        List<Solution> finds = new ArrayList<>();
        for (Sighting sighting : sightings) {
            if (sighting.at() <= evaluations) {
                finds.add(sighting.find());
            }
        }
        return finds;
    }
}
