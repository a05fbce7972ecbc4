package org.outrank.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.outrank.relations.Outranking;

/** All solvers' runs on one case, measured against their common A-RoI. Solvers are known by their place in the plan. */
final class CaseResult {
    private final Case subject;
    private final Outranking outranking;
    private final List<List<RunResult>> bySeed;
    private final List<double[]> region;

    /** Takes, for each seed, an outcome for each solver. */
    CaseResult(Case subject, List<List<RunResult>> bySeed) {
        this.subject = subject;
        this.bySeed = bySeed;
        outranking = new Outranking(subject.preferences());
        region = QualityIndicators.regionOfInterest(
                outranking,
                bySeed.stream()
                        .flatMap(List::stream)
                        .flatMap(outcome -> outcome.values().stream())
                        .toList());
    }

    Case subject() {
        return subject;
    }

    int seeds() {
        return bySeed.size();
    }

    int regionSize() {
        return region.size();
    }

    /** A figure of each of the solver's runs. */
    double[] each(int solver, ToDoubleFunction<RunResult> figure) {
        return bySeed.stream()
                .map(outcomes -> outcomes.get(solver))
                .mapToDouble(figure)
                .toArray();
    }

    /** For each seed, how much of the rival's result the solver's result dominates. */
    double[] coverage(int solver, int rival) {
        return bySeed.stream()
                .mapToDouble(outcomes -> QualityIndicators.coverage(
                        outranking,
                        outcomes.get(solver).values(),
                        outcomes.get(rival).values()))
                .toArray();
    }

    /** For each run, the share of its schedules that lie in the A-RoI. */
    double[] inRegion(int solver) {
        return each(solver, outcome -> QualityIndicators.shareIn(outcome.values(), region));
    }

    long runsInRegion(int solver) {
        return Arrays.stream(inRegion(solver)).filter(share -> share > 0).count();
    }

    /** The share of the A-RoI that the solver's runs found between them. */
    double shareOfRegion(int solver) {
        return QualityIndicators.shareIn(
                region,
                bySeed.stream()
                        .flatMap(outcomes -> outcomes.get(solver).values().stream())
                        .toList());
    }
}
