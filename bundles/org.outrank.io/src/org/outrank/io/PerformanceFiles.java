package org.outrank.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.shape.Blocks;
import org.outrank.io.shape.ForbiddenMarks;
import org.outrank.io.shape.ScheduleSheet;
import org.outrank.io.shape.ScheduleSheet.Annotation;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadRemedies;
import org.outrank.io.table.Role;
import org.outrank.io.table.SizeLimits;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.io.table.TextFiles;
import org.outrank.io.text.DirectionText;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;

/** Tables of schedules: an id and a value for each criterion, and perhaps the criteria's weights and thresholds. */
public final class PerformanceFiles {
    private PerformanceFiles() {}

    /** Reads the columns that are named after these criteria, in the criteria's order. */
    public static PerformanceTable read(Path file, List<Criterion> criteria, TableReader reader) {
        List<String> names = criteria.stream().map(Criterion::name).toList();
        List<Table> tables = reader.readAll(file, names.toArray(String[]::new));
        Table chosen = reader.choose(
                file,
                tables,
                table -> !ScheduleSheet.isOfPreferences(table)
                        && names.stream()
                                .allMatch(name -> table.has(name)
                                        || !Labels.matches(
                                                        table.columns().get(0).texts(), name)
                                                .isEmpty()));
        return Blocks.reading(chosen, () -> {
            ScheduleSheet sheet = ScheduleSheet.of(chosen, tables, names, List.of());
            List<Column> columns = columns(sheet, names);
            noticeUnused(sheet, columns, "no criterion has that name");
            if (sheet.annotations().stream().anyMatch(annotation -> annotation.role() != Role.UNIT)) {
                chosen.notice(chosen.source() + ": the preferences that were given hold, not those in the table.");
            }
            return table(sheet.table(), sheet.ids(), columns, criteria);
        });
    }

    /** Reads every column of numbers as a criterion. More is better of those that are named. */
    public static PerformanceTable readAll(Path file, List<String> maximized, TableReader reader) {
        return readAll(file, KnownCriteria.NONE.directed(maximized, List.of()), reader)
                .table();
    }

    /** Reads every column of numbers as a criterion, and what the file says of their weights and thresholds. */
    public static ScheduleData readAll(Path file, KnownCriteria known, TableReader reader) {
        List<Table> tables = known.informing(reader).readAll(file);
        Table chosen = reader.choose(file, tables, PerformanceFiles::fits);
        return Blocks.reading(chosen, () -> {
            ScheduleSheet sheet = ScheduleSheet.of(chosen, tables, List.of(), known.names());
            noticeUnused(sheet, sheet.values(), "it holds no numbers");
            List<String> headings = sheet.values().stream().map(Column::name).toList();
            known.requireChosenAmong(headings, chosen.source());
            reader.settings().shape().scales().keySet().forEach(sheet.table()::column);
            return of(
                    sheet,
                    sheet.ids(),
                    sheet.values(),
                    sheet.values().stream()
                            .map(column -> criterion(sheet, column, known))
                            .toList());
        });
    }

    /** Whether the table may hold schedules, rather than judgements, an instance, weights or remarks. */
    public static boolean fits(Table table) {
        return !JudgementFiles.fits(table)
                && !PairLayout.fits(table)
                && !ScheduleSheet.isOfPreferences(table)
                && table.columns().stream().skip(1).anyMatch(Column::isNumeric);
    }

    /** The criterion that a column is taken for. */
    public static Criterion criterion(ScheduleSheet sheet, Column column, KnownCriteria known) {
        String name = known.name(column.name(), sheet.table().header());
        Optional<Direction> stated = Optional.empty();
        String unit = column.unit();
        for (Annotation row : sheet.annotations()) {
            for (Column cell : row.about(column).stream().toList()) {
                String text = cell.text(row.row());
                if (row.role() == Role.DIRECTION && stated.isEmpty()) {
                    stated = Optional.of(DirectionText.of(text, true)
                            .orElseThrow(() ->
                                    cell.fault(row.row(), Labels.quote(text) + " is no direction; write min or max.")));
                } else if (row.role() == Role.UNIT && unit.isEmpty() && !text.matches("[-–]")) {
                    unit = text.replaceAll("^[(\\[](.*)[)\\]]$", "$1");
                }
            }
        }
        Optional<Direction> inFile = stated.or(() -> DirectionText.inHeading(column.name()));
        return new Criterion(
                name,
                unit,
                known.direction(column.name(), inFile)
                        .orElseGet(() -> KnownCriteria.usualDirection(name, column.scale())));
    }

    /** Column k of the sheet's table gives the values of criterion k. */
    public static ScheduleData of(
            ScheduleSheet sheet, Optional<Column> ids, List<Column> columns, List<Criterion> criteria) {
        PerformanceTable table = table(sheet.table(), ids, columns, criteria);
        StatedPreferences stated = new StatedPreferences(criteria, sheet.table()::notice);
        Map<String, List<String>> scales = new LinkedHashMap<>();
        for (int k = 0; k < columns.size(); k++) {
            if (!columns.get(k).scale().isEmpty()) {
                scales.put(criteria.get(k).name(), columns.get(k).scale());
            }
            for (Annotation row : sheet.annotations()) {
                if (row.role() != Role.DIRECTION && row.role() != Role.UNIT) {
                    state(row, k, columns.get(k), stated);
                }
            }
        }
        return new ScheduleData(table, TextFiles.at(sheet.table().source(), stated::preferences), scales);
    }

    private static void state(Annotation row, int k, Column criterion, StatedPreferences stated) {
        Column cell = row.about(criterion).orElse(null);
        if (cell == null || ForbiddenMarks.test(row.table(), cell, row.row())) {
            return;
        }
        String text = cell.text(row.row());
        if (row.role().isThreshold() && text.endsWith("%") && !criterion.unit().equals("%")) {
            stated.notice(
                    k, "the threshold " + text + " is relative, which has no counterpart here, and was left out.");
        } else {
            double value = cell.number(row.row());
            boolean share = row.role() != Role.WEIGHT && !row.role().isThreshold() && text.endsWith("%");
            stated.put(row.role(), k, share ? value / 100 : value, row.table().rowTitle(row.row()));
        }
    }

    /** Without a header, and only on the user's word, the columns are the criteria in their order. */
    private static List<Column> columns(ScheduleSheet sheet, List<String> names) {
        Table table = sheet.table();
        if (table.hasHeader() || names.stream().allMatch(table::has)) {
            return names.stream().map(table::column).toList();
        }
        if (table.settings().headerRow() == null || sheet.values().size() != names.size()) {
            throw new InputException(
                    table.source() + ": no header names the criteria. Add one; or, if the columns of numbers are just "
                            + Texts.list(names) + " in this order, say that there is none.",
                    ReadRemedies.NO_HEADER);
        }
        return sheet.values();
    }

    private static PerformanceTable table(
            Table table, Optional<Column> id, List<Column> columns, List<Criterion> criteria) {
        table.requireRegular();
        if (table.rowCount() == 0 || columns.isEmpty()) {
            throw table.fault(
                    -1,
                    "no numbers follow this header. Give each schedule a row, with its id and a value for each criterion.");
        }
        SizeLimits.check(table.source(), table.rowCount(), SizeLimits.SCHEDULES, "schedules");
        SizeLimits.check(table.source(), columns.size(), SizeLimits.CRITERIA, "criteria");
        TableColumns.requireDistinct(
                columns, criteria.stream().map(Criterion::name).toList());
        List<String> ids = TableColumns.names(table, id);
        List<double[]> rows = new ArrayList<>();
        for (int row = 0; row < ids.size(); row++) {
            double[] values = new double[columns.size()];
            for (int k = 0; k < values.length; k++) {
                values[k] = columns.get(k).number(row);
                if (values[k] < 0
                        && criteria.get(k).direction() == Direction.MIN
                        && Measures.isTime(criteria.get(k).name())) {
                    throw Measures.negative(columns.get(k), row);
                }
            }
            rows.add(values);
        }
        return new PerformanceTable(criteria, ids, rows);
    }

    /** Tells of the other columns, but for totals and the like, which have had their notice. */
    public static void noticeUnused(ScheduleSheet sheet, List<Column> used, String reason) {
        Stream<Column> told = sheet.table().columns().stream()
                .filter(column -> column.hasNumber()
                        && !column.name().isEmpty()
                        && !sheet.values().contains(column));
        TableColumns.noticeUnused(
                sheet.table(),
                Stream.of(sheet.ids().stream(), used.stream(), told)
                        .flatMap(part -> part)
                        .toList(),
                reason);
    }
}
