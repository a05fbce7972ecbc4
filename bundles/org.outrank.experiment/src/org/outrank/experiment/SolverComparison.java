package org.outrank.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.experiment.Statistics.Difference;

/** The plan's first solver against one rival, in the shape of Tables 3-8 of the paper. */
final class SolverComparison {
    private final List<CaseResult> results;
    private final String ours;
    private final String theirs;
    private final int rival;
    private final List<Measure> measures;

    /** A figure of each run, of the first solver and of the rival; more is better. */
    private record Measure(Function<CaseResult, double[]> ofFirst, Function<CaseResult, double[]> ofRival) {}

    SolverComparison(List<String> solvers, int rival, List<CaseResult> results) {
        this.results = results;
        this.rival = rival;
        ours = solvers.get(0);
        theirs = solvers.get(rival);
        measures = List.of(
                new Measure(result -> result.coverage(0, rival), result -> result.coverage(rival, 0)),
                new Measure(result -> result.inRegion(0), result -> result.inRegion(rival)));
    }

    /** A table for each size. A measure's tests on all instances are corrected together. */
    List<ResultTable> byInstance() {
        List<List<Object>> rows = new ArrayList<>();
        results.forEach(result -> rows.add(CellFormats.caseCells(result.subject())));
        for (Measure measure : measures) {
            append(
                    rows,
                    results.stream().map(measure.ofFirst()).toList(),
                    results.stream().map(measure.ofRival()).toList());
        }
        List<String> header = withMeasures(CellFormats.caseHeader());
        String note = "Means over the seeds. Coverage is the share of one solver's schedules that the other's dominate;"
                + " \"in A-RoI\" is the share of a run's schedules that lie in the A-RoI. p is of the rank-sum test on"
                + " the runs, after Holm's correction for " + Texts.count(results.size(), "instance") + ".";
        List<ResultTable> tables = new ArrayList<>();
        for (InstanceSize size : InstanceSize.in(results)) {
            List<List<Object>> ofSize = size.among(results).stream()
                    .map(results::indexOf)
                    .map(rows::get)
                    .toList();
            String title = ours + " against " + theirs + ": " + size.word() + " instances (" + size.range() + ")";
            tables.add(
                    new ResultTable(title, note, new Sheet("against-" + theirs + "-" + size.word(), header, ofSize)));
        }
        return tables;
    }

    ResultTable bySize() {
        List<List<CaseResult>> groups = new ArrayList<>();
        List<List<Object>> rows = new ArrayList<>();
        for (InstanceSize size : InstanceSize.in(results)) {
            groups.add(size.among(results));
            rows.add(new ArrayList<>(List.of(size.word(), size.among(results).size())));
        }
        if (groups.size() > 1) {
            groups.add(results);
            rows.add(new ArrayList<>(List.of("all", results.size())));
        }
        for (Measure measure : measures) {
            append(
                    rows,
                    groups.stream()
                            .map(group -> CellFormats.means(group, measure.ofFirst()))
                            .toList(),
                    groups.stream()
                            .map(group -> CellFormats.means(group, measure.ofRival()))
                            .toList());
        }
        List<String> header = withMeasures(new ArrayList<>(List.of("Size", "Instances")));
        header.add(ours + " time, % of " + theirs);
        for (int row = 0; row < rows.size(); row++) {
            rows.get(row).add(CellFormats.percent(timeRatio(groups.get(row))));
        }
        return new ResultTable(
                ours + " against " + theirs + ": by size",
                "Means over the instances. p is of the rank-sum test on the instances' means, after Holm's correction"
                        + " for the rows. Time is processor time.",
                new Sheet("against-" + theirs, header, rows));
    }

    /** The contest in two sentences. */
    String summary() {
        Measure coverage = measures.get(0);
        Measure region = measures.get(1);
        return ours + " dominates " + overall(coverage.ofFirst()) + " of the schedules of " + theirs + ", against "
                + overall(coverage.ofRival()) + " the other way. It has " + overall(region.ofFirst())
                + " of its schedules in the A-RoI against " + overall(region.ofRival()) + ", and takes "
                + Texts.quantity(CellFormats.percent(timeRatio(results)), "%") + " of the time of " + theirs + ".";
    }

    private String overall(Function<CaseResult, double[]> runs) {
        return Texts.quantity(CellFormats.percent(CellFormats.mean(CellFormats.means(results, runs))), "%");
    }

    private double timeRatio(List<CaseResult> group) {
        return CellFormats.mean(CellFormats.means(group, result -> result.each(0, RunResult::cpuSeconds)))
                / Math.max(
                        1e-9,
                        CellFormats.mean(
                                CellFormats.means(group, result -> result.each(rival, RunResult::cpuSeconds))));
    }

    private List<String> withMeasures(List<String> header) {
        header.addAll(List.of(ours + " over " + theirs + " %", theirs + " over " + ours + " %"));
        header.addAll(List.of("p, coverage", "Better coverage"));
        header.addAll(List.of(ours + " in A-RoI %", theirs + " in A-RoI %", "p, A-RoI", "Better in A-RoI"));
        return header;
    }

    /** Adds to each row the means of its two samples, the corrected p, and the better solver if there is one. */
    private void append(List<List<Object>> rows, List<double[]> first, List<double[]> second) {
        List<Difference> tests = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            tests.add(Statistics.rankSum(first.get(row), second.get(row)));
        }
        List<Difference> corrected = Statistics.holm(tests);
        for (int row = 0; row < rows.size(); row++) {
            Difference test = corrected.get(row);
            rows.get(row)
                    .addAll(List.of(
                            CellFormats.percent(CellFormats.mean(first.get(row))),
                            CellFormats.percent(CellFormats.mean(second.get(row))),
                            CellFormats.probability(test.p()),
                            !test.isSignificant() ? "" : test.firstHigher() ? ours : theirs));
        }
    }
}
