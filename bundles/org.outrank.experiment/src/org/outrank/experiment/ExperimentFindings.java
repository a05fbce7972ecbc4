package org.outrank.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.drawing.Figure;
import org.outrank.drawing.HtmlPage;

/** What an experiment shows so far: its tables, its plot and a summary in words. */
public final class ExperimentFindings {
    public static final String PLOT_TITLE = "Run times";
    public static final String PLOT_NOTE = "Mean processor time of a run on each instance.";

    private static final String REGION_NOTE =
            "The approximate region of interest (A-RoI) of an instance is the best compromise of all solvers' pooled"
                    + " non-dominated schedules, and those indifferent to it. A solver's share is the part of it that its runs"
                    + " found.";

    private final ExperimentPlan plan;
    private final List<CaseResult> results;
    private final List<ResultTable> tables = new ArrayList<>();
    private final List<String> summary = new ArrayList<>();

    /** Takes the cases for which every solver has finished at least one seed. */
    ExperimentFindings(ExperimentPlan plan, List<CaseResult> results) {
        this.plan = plan;
        this.results = results;
        if (!results.isEmpty()) {
            List<SolverComparison> contests = IntStream.range(1, plan.solvers().size())
                    .mapToObj(rival -> new SolverComparison(plan.solvers(), rival, results))
                    .toList();
            tables.add(overview());
            contests.forEach(contest -> tables.add(contest.bySize()));
            tables.add(regions());
            contests.forEach(contest -> tables.addAll(contest.byInstance()));
            tables.add(times());
            summary.add(verdict());
            contests.forEach(contest -> summary.add(contest.summary()));
        }
    }

    /** The runs that the tables rest on. */
    public int runCount() {
        return results.stream().mapToInt(CaseResult::seeds).sum()
                * plan.solvers().size();
    }

    public boolean isComplete() {
        return runCount() == plan.runCount();
    }

    /** The plan in a line, and how much of it is done if not all. */
    public String heading() {
        String whole = Texts.count(plan.solvers().size(), "solver") + " × "
                + Texts.count(plan.cases().size(), "instance") + " × " + Texts.count(plan.seeds(), "seed") + ", "
                + plan.limit() + " a run.";
        return isComplete() ? whole : whole + " Unfinished: " + runCount() + " of " + plan.runCount() + " runs count.";
    }

    /** The verdict, and a paragraph for each rival of the first solver. */
    public List<String> summary() {
        return List.copyOf(summary);
    }

    /** The overview, then a table by size for each rival, then the details. None if no run counts yet. */
    public List<ResultTable> tables() {
        return List.copyOf(tables);
    }

    /** The overview and the tables by size or, for a solver without a rival, the runs that reach the A-RoI. */
    public List<ResultTable> mainTables() {
        return tables.stream().limit(Math.max(2, plan.solvers().size())).toList();
    }

    public Figure timePlot() {
        return new TimePlot(plan.solvers(), results);
    }

    String html() {
        HtmlPage page = new HtmlPage("Experiment: " + Texts.list(plan.solvers())).paragraph(heading());
        summary.forEach(page::callout);
        for (ResultTable table : tables) {
            page.heading(table.title()).paragraph(table.note()).table(table.sheet());
        }
        page.heading(PLOT_TITLE).figure(PLOT_NOTE, timePlot(), 900, 380);
        long firstSeed = plan.settings().seed();
        var options = plan.settings().options();
        return page.heading("Method")
                .list(List.of(
                        "The seeds are " + firstSeed + " to " + (firstSeed + plan.seeds() - 1) + ". Each run has one"
                                + " thread, and the solvers' "
                                + (options.isEmpty() ? "default settings." : "settings " + options + "."),
                        "Coverage pairs the two solvers' runs with the same seed.",
                        "A solver is called better where the two-sided Wilcoxon rank-sum test gives p of at most "
                                + Statistics.LEVEL + " after Holm's correction.",
                        "For opso, edpso and ripg, each candidate whose objective values are computed is one evaluation,"
                                + " be it complete or partial, computed in full or incrementally; a greedy start is one."
                                + " For opso-plus, each schedule visited is one, though a step prices many moves:"
                                + " compare it at equal time.",
                        "edpso and ripg are reconstructions, and not their authors' programs."))
                .html();
    }

    /** The solvers with the most runs that reach the A-RoI, and among those the greatest share of it. */
    public List<String> winners() {
        Comparator<Integer> merit =
                Comparator.comparingLong(this::runsInRegion).thenComparingDouble(this::shareOfRegion);
        List<Integer> solvers = IntStream.range(
                        0, results.isEmpty() ? 0 : plan.solvers().size())
                .boxed()
                .toList();
        return solvers.stream()
                .filter(solver -> solvers.stream().allMatch(other -> merit.compare(solver, other) >= 0))
                .map(plan.solvers()::get)
                .toList();
    }

    private String verdict() {
        List<String> winners = winners();
        String counts = plan.solvers().stream()
                .map(solver -> solver + " " + runsInRegion(plan.solvers().indexOf(solver)))
                .collect(Collectors.joining(", "));
        String head = plan.solvers().size() == 1
                ? ""
                : winners.size() == 1
                        ? "Winner: " + winners.get(0) + ". "
                        : "No winner: " + String.join(", ", winners) + " do equally well. ";
        return head + "Runs that found the best compromise of all runs, or one as good (the A-RoI), out of "
                + runCount() / plan.solvers().size() + " each: " + counts + ".";
    }

    private long runsInRegion(int solver) {
        return results.stream().mapToLong(result -> result.runsInRegion(solver)).sum();
    }

    private double shareOfRegion(int solver) {
        return CellFormats.mean(results.stream()
                .mapToDouble(result -> result.shareOfRegion(solver))
                .toArray());
    }

    private ResultTable overview() {
        List<List<Object>> rows = new ArrayList<>();
        for (int index = 0; index < plan.solvers().size(); index++) {
            int solver = index;
            rows.add(List.of(
                    plan.solvers().get(solver),
                    runCount() / plan.solvers().size(),
                    runsInRegion(solver),
                    CellFormats.percent(shareOfRegion(solver)),
                    CellFormats.percent(CellFormats.mean(CellFormats.means(results, r -> r.inRegion(solver)))),
                    Math.round(10 * mean(solver, outcome -> outcome.values().size())) / 10.0,
                    Math.round(mean(solver, RunResult::evaluations)),
                    CellFormats.seconds(mean(solver, RunResult::cpuSeconds)),
                    CellFormats.seconds(mean(solver, RunResult::seconds))));
        }
        List<String> header = List.of(
                "Solver",
                "Runs",
                "Runs reaching A-RoI",
                "Share of A-RoI %",
                "In A-RoI %",
                "Schedules",
                "Evaluations",
                "Processor s",
                "Clock s");
        return new ResultTable(
                "Overview",
                REGION_NOTE + " \"In A-RoI\" and the columns after it are means over the runs.",
                new Sheet("overview", header, rows));
    }

    /** Table 2 of the paper. */
    private ResultTable regions() {
        List<String> header = CellFormats.caseHeader();
        header.addAll(List.of("Seeds", "A-RoI size"));
        plan.solvers().forEach(solver -> header.addAll(List.of(solver + " runs", solver + " share %")));
        List<List<Object>> rows = new ArrayList<>();
        for (CaseResult result : results) {
            List<Object> row = CellFormats.caseCells(result.subject());
            row.addAll(List.of(result.seeds(), result.regionSize()));
            for (int solver = 0; solver < plan.solvers().size(); solver++) {
                row.addAll(List.of(result.runsInRegion(solver), CellFormats.percent(result.shareOfRegion(solver))));
            }
            rows.add(row);
        }
        return new ResultTable("Runs with solutions in the A-RoI", REGION_NOTE, new Sheet("a-roi", header, rows));
    }

    private ResultTable times() {
        List<String> header = CellFormats.caseHeader();
        plan.solvers().forEach(solver -> header.addAll(List.of(solver + " processor s", solver + " clock s")));
        List<List<Object>> rows = new ArrayList<>();
        for (CaseResult result : results) {
            List<Object> row = CellFormats.caseCells(result.subject());
            for (int solver = 0; solver < plan.solvers().size(); solver++) {
                row.add(CellFormats.seconds(CellFormats.mean(result.each(solver, RunResult::cpuSeconds))));
                row.add(CellFormats.seconds(CellFormats.mean(result.each(solver, RunResult::seconds))));
            }
            rows.add(row);
        }
        return new ResultTable(
                "Time for each instance",
                "Means over the seeds. Processor time is that of the run's thread; other work on the machine stretches"
                        + " the time on the clock.",
                new Sheet("times", header, rows));
    }

    private double mean(int solver, ToDoubleFunction<RunResult> figure) {
        return CellFormats.mean(CellFormats.means(results, result -> result.each(solver, figure)));
    }
}
