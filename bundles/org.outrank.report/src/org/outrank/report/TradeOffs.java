package org.outrank.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outrank.base.Texts;
import org.outrank.drawing.Axis;
import org.outrank.relations.Criterion;
import org.outrank.relations.PerformanceTable;
import org.outrank.study.solving.Results;

/**
 * The schedules that the scatter plot and the parallel coordinates show.
 *
 * @param roles one for each row of the table
 * @param selected the rows that stand out
 */
public record TradeOffs(PerformanceTable table, List<Role> roles, List<Integer> selected) {
    private static final double POINTER_REACH = 9;

    public TradeOffs selecting(List<Integer> rows) {
        return new TradeOffs(table, roles, rows);
    }

    double value(int row, int criterion) {
        return table.rows().get(row)[criterion];
    }

    /** The rows, with those that matter most last. */
    List<Integer> paintOrder() {
        return IntStream.range(0, table.size())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(selected::contains)
                        .thenComparing(roles::get))
                .toList();
    }

    /** The name of a criterion with its unit. */
    String title(int criterion) {
        return Results.heading(table.criteria().get(criterion));
    }

    Axis axis(int criterion, double from, double to, double tickDistance) {
        DoubleSummaryStatistics values =
                table.rows().stream().mapToDouble(row -> row[criterion]).summaryStatistics();
        return Axis.covering(values.getMin(), values.getMax(), from, to, tickDistance);
    }

    /** The schedule nearest to the pointer, if one is within reach; of equally near ones, that on top. */
    Optional<Chart.Hit> nearest(IntToDoubleFunction distance) {
        return paintOrder().stream()
                .filter(row -> distance.applyAsDouble(row) <= POINTER_REACH)
                .reduce((below, above) ->
                        distance.applyAsDouble(above) <= distance.applyAsDouble(below) ? above : below)
                .map(row -> new Chart.Hit(row, describe(row)));
    }

    private String describe(int row) {
        List<String> lines = new ArrayList<>();
        lines.add(roles.get(row).after(table.ids().get(row)));
        for (int k = 0; k < table.criteria().size(); k++) {
            Criterion criterion = table.criteria().get(k);
            lines.add(criterion.name() + ": " + Texts.quantity(value(row, k), criterion.unit()));
        }
        return String.join("\n", lines);
    }
}
