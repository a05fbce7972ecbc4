package org.outrank.experiment;

import java.util.List;
import org.outrank.base.Tolerance;
import org.outrank.relations.Outranking;
import org.outrank.relations.Ranking;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.SolverResult;

/** The measures of sections 4.1 and 4.2 of Rivera et al. 2022, on sets of objective values. Shares run from 0 to 1. */
final class QualityIndicators {
    private QualityIndicators() {}

    /** The share of the covered set that some member of the covering set dominates. */
    static double coverage(Outranking outranking, List<double[]> covering, List<double[]> covered) {
        long dominated = covered.stream()
                .filter(y -> covering.stream().anyMatch(x -> outranking.dominates(x, y)))
                .count();
        return (double) dominated / covered.size();
    }

    /** The A-RoI: the region of interest of the pool's non-dominated, distinct members. */
    static List<double[]> regionOfInterest(Outranking outranking, List<double[]> pool) {
        List<Schedule> schedules = pool.stream()
                .map(values -> new Schedule(new int[0][], new int[0], values))
                .toList();
        List<double[]> front = SolverResult.rankedFront(outranking, schedules).stream()
                .map(Schedule::values)
                .toList();
        return new Ranking(outranking, front)
                .regionOfInterest().stream().map(front::get).toList();
    }

    /** The share of the members that also stand in the other set. */
    static double shareIn(List<double[]> members, List<double[]> other) {
        long common = members.stream()
                .filter(x -> other.stream().anyMatch(y -> Tolerance.same(x, y)))
                .count();
        return (double) common / members.size();
    }
}
