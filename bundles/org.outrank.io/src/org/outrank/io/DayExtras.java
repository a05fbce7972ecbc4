package org.outrank.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.io.day.DayReader;
import org.outrank.io.day.DayTable;
import org.outrank.io.shape.Extras;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Instance;

/**
 * What stands beside an instance's measures, on its way into the day's tables.
 *
 * @param place that of the measure which a capacity caps
 */
record DayExtras(Extras extras, int place) {
    void addTo(DayReader day, Instance instance) {
        List<Column> columns = new ArrayList<>(List.of(extras.names()));
        List<String> headings = new ArrayList<>(List.of(""));
        extras.roles().forEach((role, column) -> {
            columns.add(column);
            headings.add(
                    role == Role.CAPACITY
                            ? capHeading(column, instance)
                            : heading(column, role, role.keyword() + unit(column)));
        });
        extras.partners().forEach((role, column) -> {
            columns.add(column);
            headings.add(heading(column, role, role.keyword() + " time" + unit(column)));
        });
        extras.date().ifPresent(column -> {
            columns.add(column);
            headings.add("date");
        });
        // A plain due time is in the unit of the durations, which a column of units names row by row.
        UnitHeadings.unitColumn(extras.table())
                .filter(column -> extras.areOfTasks() && !columns.contains(column))
                .ifPresent(column -> {
                    columns.add(column);
                    headings.add("unit");
                });
        Table table = extras.table().withColumns(columns, headings);
        day.addColumns(
                extras.areOfTasks() ? DayTable.TASKS : DayTable.MACHINES,
                table,
                table.columns().get(0));
    }

    /** A column keeps its heading, by which notices and roles name it, unless that is only a symbol such as "d". */
    private static String heading(Column column, Role role, String otherwise) {
        return column.role().or(() -> HeadingTerm.roleOfColumn(column.name())).equals(Optional.of(role))
                ? column.name()
                : otherwise;
    }

    private static String unit(Column column) {
        return UnitHeadings.unit(column.name())
                .map(unit -> " (" + unit.symbol() + ")")
                .orElse(column.isInUtc() ? " (UTC)" : column.hasDatesAsNumbers() ? " (date)" : "");
    }

    /** A capacity may also count tasks, or be in another unit. It caps the measure if the work can fit under it. */
    private String capHeading(Column capacities, Instance instance) {
        String measure = instance.measureNames().get(place);
        DoubleSummaryStatistics caps = IntStream.range(0, capacities.size())
                .mapToDouble(
                        row -> Double.isNaN(capacities.peek(row)) ? Double.POSITIVE_INFINITY : capacities.peek(row))
                .summaryStatistics();
        DoubleSummaryStatistics least = IntStream.range(0, instance.taskCount())
                .mapToObj(task -> Arrays.stream(instance.allowedMachines(task))
                        .mapToDouble(machine -> instance.value(measure, task, machine))
                        .min())
                .flatMapToDouble(OptionalDouble::stream)
                .summaryStatistics();
        String where = extras.table().source() + ": " + capacities.fullTitle();
        boolean fits = caps.getSum() >= least.getSum() && caps.getMax() >= least.getMax();
        Optional<DurationUnit> unit = UnitHeadings.unit(capacities.name());
        Clock clock = instance.day().clock();
        if (capacities.role().isPresent() || fits || unit.isPresent()) {
            // Durations of no named unit that fit under "max hours" are hours too.
            boolean same = fits && clock.unit().isEmpty();
            extras.table()
                    .notice(where + " caps each machine's total " + measure
                            + (same && unit.isPresent() ? ", which is taken to be in the same unit." : "."));
            return "max_" + measure + (same ? "" : unit(capacities));
        }
        if (caps.getMax() < least.getMin()
                && caps.getSum() >= instance.taskCount()
                && !extras.roles().containsKey(Role.MAX_TASKS)
                && capacities.texts().stream().allMatch(text -> text.matches("\\d+"))) {
            extras.table()
                    .notice(where + " is less than any " + measure + ", so it caps each machine's number of tasks.");
            return "max_tasks";
        }
        String key = capacities.key();
        throw new InputException(
                where
                        + " is ambiguous: the tasks do not fit under it, so it may cap each machine's total "
                        + measure + ", its number of tasks, or something else; say which.",
                Role.CAPACITY.remedy(key, "it caps the total " + measure),
                Role.MAX_TASKS.remedy(key, "it caps the number of tasks"),
                Role.IGNORE.remedy(key));
    }
}
