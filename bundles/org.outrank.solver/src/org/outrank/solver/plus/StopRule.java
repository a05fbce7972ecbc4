package org.outrank.solver.plus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Progress;
import org.outrank.base.Tolerance;
import org.outrank.relations.Outranking;
import org.outrank.relations.Relation;
import org.outrank.solver.SolverSettings;
import org.outrank.solver.Tuning;
import org.outrank.solver.bounds.Bounds;
import org.outrank.solver.goal.Costs;
import org.outrank.solver.goal.Shortfall;
import org.outrank.solver.goal.Solution;

/**
 * Ends a run once one schedule reaches the bounds of all objectives, and a run without limits also once nothing that
 * matters to the decision maker has improved in the later half of it. It counts evaluations rather than seconds, so
 * that such a run can be repeated.
 */
final class StopRule {
    private final Costs costs;
    private final Outranking outranking;
    private final ObjectiveScale scale;
    private final BooleanSupplier interruption;
    private final boolean limited;
    private final long latest;
    /** The leaders that were news in their time. */
    private final List<Solution> marks = new ArrayList<>();

    private double @Nullable [] bounds;
    private long end;
    private double share;

    StopRule(
            Costs costs,
            Outranking outranking,
            SolverSettings settings,
            ObjectiveScale scale,
            BooleanSupplier interruption) {
        this.costs = costs;
        this.outranking = outranking;
        this.scale = scale;
        this.interruption = interruption;
        limited = settings.timeLimit().isPresent() || settings.evaluations().isPresent();
        long tasks = costs.problem().instance().taskCount();
        long pairs = tasks * costs.problem().instance().machineCount();
        long earliest = Math.min(
                Tuning.Stop.LEAST + Tuning.Stop.PER_PAIR * pairs,
                Math.min(Tuning.Stop.PER_TASK * tasks, Tuning.Stop.PATIENT));
        end = limited ? settings.evaluations().orElse(Long.MAX_VALUE) : earliest;
        latest = Math.min(Tuning.Stop.MOST, Tuning.Stop.MOST_PER_TASK * tasks);
    }

    boolean isMet(Elite elite, long evaluations) {
        Solution leader = elite.leader();
        if (!limited && isNews(leader)) {
            marks.removeIf(leader::covers);
            marks.add(leader);
            end = Math.max(end, Math.min(latest, 2 * evaluations));
        }
        return evaluations >= end
                || (elite.size() == 1
                        && leader.shortfall().equals(Shortfall.NONE)
                        && Tolerance.same(leader.values(), bounds()));
    }

    /** How much of the run is done. It stands still rather than fall when the end recedes. */
    double share(long evaluations) {
        share = Math.max(share, (double) evaluations / end);
        return share;
    }

    /** It is none if the lead returns to an earlier leader, or passes to a trade-off that is held equal to one. */
    private boolean isNews(Solution leader) {
        for (Solution mark : marks) {
            if (leader.shortfall().compareTo(mark.shortfall()) >= 0
                    && (scale.distance(leader, mark) < Tuning.Stop.NOTICEABLE
                            || (!leader.covers(mark)
                                    && outranking.holds(Relation.I, leader.values(), mark.values())))) {
                return false;
            }
        }
        return true;
    }

    private double[] bounds() {
        if (bounds == null) {
            bounds = Bounds.of(costs.problem(), costs.directions(), new Progress() {
                @Override
                public void report(double fraction, String message) {}

                @Override
                public boolean isCancelled() {
                    return interruption.getAsBoolean();
                }
            });
        }
        return bounds;
    }
}
