package org.outrank.study.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outrank.base.Sheet;
import org.outrank.base.Tolerance;
import org.outrank.graph.Notation;
import org.outrank.model.Run;
import org.outrank.relations.Criterion;
import org.outrank.relations.Outranking;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;
import org.outrank.relations.Ranking;
import org.outrank.relations.Standing;
import org.outrank.study.Comparison;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.ParameterSets;
import org.outrank.study.mapping.Schedules;

/** A run's results, ranked and put into words and tables. */
public final class Results {
    /** What the user is told when {@link Ranking#isCyclic()}. */
    public static final String CYCLE = "The strict preferences form a cycle, so every schedule is beaten by another."
            + " The best compromise is beaten by the fewest.";

    private final PerformanceTable table;
    private final Ranking ranking;
    private final List<OptionalDouble> bounds;
    private final Supplier<List<Notation>> notations;
    private final List<Integer> best;
    private final List<Integer> region;

    Results(
            PerformanceTable table,
            Preferences preferences,
            List<OptionalDouble> bounds,
            Supplier<List<Notation>> notations) {
        this.notations = notations;
        this.table = table;
        this.bounds = bounds;
        ranking = new Ranking(new Outranking(preferences), table.rows());
        best = ranking.best();
        region = ranking.regionOfInterest();
    }

    public static Results of(Run run) {
        return of(run, Comparison.of(run));
    }

    /** The run's results as the comparison has them, which may be under trial parameters. */
    public static Results of(Run run, Comparison comparison) {
        List<OptionalDouble> bounds = ParameterSets.criteria(run.getParameters()).stream()
                .map(criterion -> Schedules.value(run.getBounds(), criterion))
                .toList();
        return new Results(
                comparison.table(),
                comparison.preferences(),
                bounds,
                () -> Graphs.notations(ParameterSets.criteria(run.getParameters()), run.getInstance()));
    }

    public PerformanceTable table() {
        return table;
    }

    public Ranking ranking() {
        return ranking;
    }

    public List<OptionalDouble> bounds() {
        return bounds;
    }

    public String role(int row) {
        return best.contains(row) ? "★ best compromise" : region.contains(row) ? "◆ region of interest" : "";
    }

    /** One row a result, best first. */
    public Sheet sheet() {
        List<String> header = new ArrayList<>(List.of("Schedule"));
        List<Notation> columns = notations.get();
        columns.forEach(notation -> header.add(heading(notation)));
        header.addAll(List.of("Clearly beaten by", "Slightly beaten by", "Net flow", "Role"));
        List<List<Object>> rows = new ArrayList<>();
        for (int row : ranking.order()) {
            List<Object> cells = new ArrayList<>(List.of(table.ids().get(row)));
            cells.addAll(cells(columns, table.rows().get(row)));
            Standing standing = ranking.standing(row);
            cells.addAll(List.of(
                    standing.strict(), standing.weak(), Math.round(100 * standing.netFlow()) / 100.0, role(row)));
            rows.add(cells);
        }
        return new Sheet("Results", header, rows);
    }

    /** A row of {@link #sheet} for the current policy, which takes no part in the ranking. */
    public List<Object> referenceRow(double[] values) {
        List<Object> cells = new ArrayList<>(List.of("Policy"));
        cells.addAll(cells(notations.get(), values));
        cells.addAll(List.of("", "", "", "current policy"));
        return cells;
    }

    /** How good each objective can get if all others are given up. It says nothing of the best compromise's quality. */
    public Sheet boundsSheet() {
        List<List<Object>> rows = new ArrayList<>();
        List<Notation> objectives = notations.get();
        for (int k = 0; k < bounds.size() && !best.isEmpty(); k++) {
            if (bounds.get(k).isPresent()) {
                Notation notation = objectives.get(k);
                rows.add(List.of(
                        heading(notation),
                        cell(notation, bestFound(k)),
                        cell(notation, bounds.get(k).getAsDouble())));
            }
        }
        return new Sheet("Bounds", List.of("Objective on its own", "Best in any result", "Bound"), rows);
    }

    /** How far a value lies from its bound; what rounding leaves counts as nothing. */
    public static double distance(double value, double bound) {
        return Tolerance.same(value, bound) ? 0 : Math.abs(value - bound);
    }

    /** "time (min)". */
    public static String heading(Criterion criterion) {
        return criterion.name() + (criterion.unit().isEmpty() ? "" : " (" + criterion.unit() + ")");
    }

    /** The analyst's tables keep plain numbers, but for an instance with dates. */
    public static String heading(Notation notation) {
        return notation.isDated() ? notation.heading() : heading(notation.criterion());
    }

    /** A cell under that {@link #heading(Notation)}. */
    public static Object cell(Notation notation, double value) {
        return notation.isDated() || notation.isNumeric() ? notation.cell(value) : value;
    }

    private static List<Object> cells(List<Notation> notations, double[] values) {
        return IntStream.range(0, values.length)
                .mapToObj(k -> cell(notations.get(k), values[k]))
                .toList();
    }

    private double bestFound(int k) {
        int sign = table.criteria().get(k).direction().sign();
        return sign
                * table.rows().stream().mapToDouble(row -> sign * row[k]).min().orElseThrow();
    }
}
