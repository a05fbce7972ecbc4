package org.outrank.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outrank.drawing.Axis;
import org.outrank.drawing.TextStyle;
import org.outrank.graph.Notation;
import org.outrank.model.CriterionEntry;
import org.outrank.model.ScheduleEntry;
import org.outrank.relations.PerformanceTable;
import org.outrank.report.gantt.RoundTimes;
import org.outrank.scheduling.Clock;
import org.outrank.study.graph.Graphs;
import org.outrank.study.mapping.DayEntries;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.solving.Recommendation;

/**
 * The schedules that the scatter plot and the parallel coordinates show.
 *
 * @param roles one for each row of the table
 * @param selected the rows that stand out
 * @param clock that of the notations which have dates
 */
public record TradeOffs(
        PerformanceTable table,
        List<Notation> notations,
        List<ScheduleRole> roles,
        List<Integer> selected,
        Clock clock) {
    private static final double POINTER_REACH = 9;
    private static final double TICK_GAP = 14;

    /** The schedules beside a run's, each with a value for every criterion of the run. */
    public static TradeOffs of(Recommendation recommendation, List<ScheduleEntry> schedules) {
        PerformanceTable table =
                Graphs.compare(recommendation.run().getParameters(), schedules).table();
        List<ScheduleRole> roles = schedules.stream()
                .map(schedule -> ScheduleRole.of(recommendation, schedule))
                .toList();
        List<String> titles = IntStream.range(0, table.size())
                .mapToObj(row -> roles.get(row) == ScheduleRole.SHORTLIST
                        ? recommendation.title(schedules.get(row))
                        : table.ids().get(row))
                .toList();
        return new TradeOffs(
                new PerformanceTable(table.criteria(), titles, table.rows()),
                recommendation.context().notations(),
                roles,
                List.of(),
                DayEntries.clock(recommendation.run().getInstance()));
    }

    public static TradeOffs ofArchive(List<CriterionEntry> criteria, List<ScheduleEntry> schedules) {
        return new TradeOffs(
                Schedules.table(criteria, schedules),
                Graphs.notationsOf(criteria, schedules),
                Collections.nCopies(schedules.size(), ScheduleRole.ARCHIVE),
                List.of(),
                schedules.isEmpty() || schedules.get(0).getInstance() == null
                        ? Clock.NONE
                        : DayEntries.clock(schedules.get(0).getInstance()));
    }

    /** The policy goes by the name that the study gives it. */
    String label(ScheduleRole role) {
        return role == ScheduleRole.POLICY ? table.ids().get(roles.indexOf(role)) : role.label();
    }

    /** Empty between two words of a scale. */
    String tick(int criterion, double value) {
        return notations.get(criterion).tick(value);
    }

    public TradeOffs selecting(List<Integer> rows) {
        return new TradeOffs(table, notations, roles, rows, clock);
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
        return notations.get(criterion).heading();
    }

    Axis axis(int criterion, double from, double to, double tickDistance) {
        DoubleSummaryStatistics values =
                table.rows().stream().mapToDouble(row -> row[criterion]).summaryStatistics();
        Notation notation = notations.get(criterion);
        if (!notation.isDated()) {
            return Axis.covering(values.getMin(), values.getMax(), from, to, tickDistance);
        }
        return notation.isNumeric()
                ? RoundTimes.lengthAxis(clock, values.getMin(), values.getMax(), from, to, tickDistance)
                : RoundTimes.dateAxis(clock, values.getMin(), values.getMax(), from, to, tickDistance);
    }

    /** The width that a tick's label needs, if that is more than the usual. */
    double tickWidth(int criterion, double usual) {
        Notation notation = notations.get(criterion);
        return !notation.isDated()
                ? usual
                : Math.max(
                        usual,
                        TextStyle.SMALL.estimateWidth(
                                        notation.isNumeric() ? "20 h 30 min" : notation.value(value(0, criterion)))
                                + TICK_GAP);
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
        lines.add(table.ids().get(row));
        for (int k = 0; k < table.criteria().size(); k++) {
            lines.add(notations.get(k).name() + ": " + notations.get(k).value(value(row, k)));
        }
        return String.join("\n", lines);
    }
}
