package org.outrank.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.history.trips.Load;
import org.outrank.history.trips.LoadColumns;
import org.outrank.history.trips.Mapping;
import org.outrank.history.trips.TripCells;
import org.outrank.history.trips.TripLog;
import org.outrank.history.trips.TripLog.Row;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;

/**
 * The deliveries to be made, in the order of their requests, and the drivers on duty.
 *
 * @param replayed the day of the history that the deliveries were taken from, if they were
 */
public record Workday(List<String> deliveries, List<Load> loads, List<String> drivers, Optional<LocalDate> replayed) {
    /** Today's data must be sound, unlike the history: a bad cell is refused with its row and column. */
    static Workday of(TripLog log, Table deliveries, Table drivers) {
        requireRows(deliveries, "deliveries");
        LoadColumns columns = log.loads().in(deliveries);
        List<String> ids = TripCells.first(deliveries, "(delivery|task|job|order|request|trip)(id|no|number)?|id")
                .or(() -> deliveries.columns().stream()
                        .limit(1)
                        .filter(first -> !columns.all().contains(first))
                        .findFirst())
                .map(Workday::names)
                .orElseGet(() -> IntStream.range(0, deliveries.rowCount())
                        .mapToObj(row -> "Row " + deliveries.line(row))
                        .toList());
        List<Load> loads = new ArrayList<>();
        for (int row = 0; row < ids.size(); row++) {
            for (Column quantity : columns.quantities()) {
                if (!TripCells.isMissing(quantity, row)) {
                    quantity.number(row);
                }
            }
            loads.add(columns.read(row, flaw -> {}));
        }
        for (Column column : columns.all()) {
            List<String> lacking = IntStream.range(0, ids.size())
                    .filter(row -> TripCells.isMissing(column, row))
                    .mapToObj(ids::get)
                    .toList();
            if (!lacking.isEmpty()) {
                deliveries.notice(deliveries.source() + ": column " + column + " is empty for " + Texts.list(lacking)
                        + ", so wider data stands in.");
            }
        }
        noticeNewKinds(log, deliveries, columns);
        return new Workday(ids, loads, onDuty(log, drivers), Optional.empty());
    }

    /** A day of the history planned anew: its trips in the order of their starts, and those who drove them. */
    static Workday replay(TripLog log, LocalDate day) {
        if (!log.hasDates()) {
            throw log.needsDates("a day to be planned anew");
        }
        List<Row> rows = log.kept().stream()
                .filter(row -> day.equals(row.trip().day()))
                .sorted(Comparator.comparing(row -> row.began().orElseThrow().toInstant()))
                .toList();
        if (rows.isEmpty()) {
            List<LocalDate> days = log.days().stream()
                    .sorted(Comparator.comparingLong(other -> Math.abs(other.toEpochDay() - day.toEpochDay())))
                    .limit(3)
                    .toList();
            throw days.isEmpty()
                    ? log.lacks("no row can be used")
                    : new InputException(log.source() + ": no usable trip starts on " + day + "; choose a day such as "
                            + Texts.list(days) + ".");
        }
        List<String> ids = new ArrayList<>();
        Map<String, String> drivers = new LinkedHashMap<>();
        for (Row row : rows) {
            ids.add(Texts.unique(row.trip().id(), ids));
            drivers.putIfAbsent(row.trip().driver(), row.driver());
        }
        // Not in the order of their first trips, in which the current policy would merely copy the day.
        List<String> names = drivers.values().stream().sorted().toList();
        return new Workday(ids, rows.stream().map(row -> row.trip().load()).toList(), names, Optional.of(day));
    }

    /** The same deliveries for the drivers in the table. */
    Workday with(TripLog log, Table onDuty) {
        return new Workday(deliveries, loads, onDuty(log, onDuty), replayed);
    }

    /** A client that no trip has is new, or more likely misspelt. */
    private static void noticeNewKinds(TripLog log, Table deliveries, LoadColumns columns) {
        for (int k = 0; k < columns.all().size(); k++) {
            Column today = columns.all().get(k);
            Column past = log.loads().all().get(k);
            if (!columns.quantities().contains(today)) {
                Set<String> known = log.kept().stream()
                        .map(row -> TripCells.kind(past, row.index()))
                        .collect(Collectors.toSet());
                List<String> unknown = IntStream.range(0, deliveries.rowCount())
                        .filter(row -> !TripCells.isMissing(today, row) && !known.contains(TripCells.kind(today, row)))
                        .mapToObj(row -> Labels.quote(today.text(row)))
                        .distinct()
                        .toList();
                if (!unknown.isEmpty()) {
                    deliveries.notice(deliveries.source() + ": no past trip has " + Texts.list(unknown) + " in column "
                            + today + ", so wider data stands in. If that is not new, check the spelling.");
                }
            }
        }
    }

    private static List<String> onDuty(TripLog log, Table table) {
        Optional<Column> headed =
                table.find(log.driverColumn()).or(() -> TripCells.first(table, Mapping.DRIVER + "|drivers|name|id"));
        Column column = headed.orElseThrow(() -> table.fault(
                -1, "no column is headed \"driver\"; put that heading above the names of the drivers on duty."));
        requireRows(table, "drivers");
        List<String> names = names(column);
        Set<String> folded = new HashSet<>();
        for (int row = 0; row < names.size(); row++) {
            if (!folded.add(TripCells.fold(names.get(row)))) {
                throw column.fault(row, Labels.quote(names.get(row)) + " stands twice, in two spellings; remove one.");
            }
        }
        return names;
    }

    private static List<String> names(Column column) {
        List<String> names = column.distinctIds();
        if (names.size() > 1 && TripCells.isTotal(column, names.size() - 1)) {
            throw column.fault(
                    names.size() - 1, "this looks like a row of totals; remove it, or rename it if it is data.");
        }
        return names;
    }

    private static void requireRows(Table table, String what) {
        table.requireRegular();
        if (table.rowCount() == 0) {
            throw new InputException(table.source() + ": there are no " + what + " below the header; add them.");
        }
    }
}
