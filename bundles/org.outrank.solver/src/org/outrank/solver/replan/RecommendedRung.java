package org.outrank.solver.replan;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.relations.Outranking;
import org.outrank.relations.Relation;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.replan.Disruption;
import org.outrank.solver.replan.Ladder.Rung;

/** Finds the rung from which on further changes no longer pay. */
final class RecommendedRung {
    private final List<Rung> rungs;
    private final Disruption disruption;
    private final Outranking outranking;
    private final Set<Integer> waiting;

    /** Without any, the least gain would clearly beat the steadiest repair. */
    private final boolean hasThresholds;

    RecommendedRung(List<Rung> rungs, Disruption disruption, Outranking outranking) {
        this.rungs = rungs;
        this.disruption = disruption;
        this.outranking = outranking;
        waiting = disruption.waitingTasks();
        hasThresholds = outranking.preferences().criteria().stream().anyMatch(each -> each.indifference() > 0);
    }

    /** The lowest that no higher one clearly beats. Without thresholds, it is enough to make up for the events. */
    int find() {
        int forced = pulledForward(0);
        List<Integer> eligible = IntStream.range(0, rungs.size())
                .filter(at -> pulledForward(at) <= forced || isWorthAnEarlierStart(at))
                .boxed()
                .toList();
        boolean planIsEnough = !hasThresholds && !disruption.isImprovement();
        double[] planned = disruption.plannedValues();
        return eligible.stream()
                .filter(low -> (planIsEnough
                                && (Tolerance.same(values(low), planned) || outranking.dominates(values(low), planned)))
                        || eligible.stream()
                                .noneMatch(high -> high > low && outranking.clearlyBeats(values(high), values(low))))
                .findFirst()
                .orElseThrow();
    }

    /** A task that the plan lets wait is likely to be an appointment. */
    private int pulledForward(int at) {
        List<Slot> slots =
                disruption.problem().timetable(rungs.get(at).schedule()).slots();
        return (int) slots.stream()
                .filter(slot -> waiting.contains(slot.task())
                        && Tolerance.exceeds(disruption.plannedStart(slot.task()), slot.start()))
                .count();
    }

    /** Dominance alone is not enough: the first rung must no longer count as being at least as good. */
    private boolean isWorthAnEarlierStart(int at) {
        return hasThresholds
                && outranking.sigma(values(0), values(at))
                        < outranking.preferences().lambda() - Relation.TOLERANCE;
    }

    private double[] values(int at) {
        return rungs.get(at).schedule().values();
    }
}
