package org.outrank.ui.imports.source;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.io.table.Column;
import org.outrank.io.table.Table;
import org.outrank.io.text.Moment;

/**
 * One of the user's sheets as the wizard shows it. It holds only texts, since a table is for one thread at a time.
 *
 * @param kind what the sheet holds, if there is a choice
 * @param lines the numbers of the rows that are shown
 */
public record ShownSheet(
        String name, @Nullable DropDown kind, List<ShownColumn> columns, List<String> lines, int rowCount) {
    public static final ShownSheet NOTHING = new ShownSheet("", null, List.of(), List.of(), 0);
    static final int MOST_ROWS = 500;

    private static final int MOST_CELLS = 100_000;
    private static final Pattern WHOLE_MINUTE = Pattern.compile("^((?:.* )?\\d+:\\d\\d):00$");
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("EEE d MMM yyyy HH:mm", Locale.ENGLISH);

    /** Adds what stands above a column. */
    interface Decorator {
        ShownColumn decorate(int index, ShownColumn plain);
    }

    static ShownSheet of(Table table, @Nullable DropDown kind, Decorator decorator) {
        int count = table.columns().size();
        int rows = Math.min(table.rowCount(), Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, count)));
        List<ShownColumn> columns = IntStream.range(0, count)
                .mapToObj(at -> show(table.columns().get(at), rows, plain -> decorator.decorate(at, plain)))
                .toList();
        List<String> lines =
                IntStream.range(0, rows).mapToObj(row -> "" + table.line(row)).toList();
        return new ShownSheet(table.name(), kind, columns, table.isTurned() ? counted(rows) : lines, table.rowCount());
    }

    /** For data that is no table in its file. */
    static ShownSheet of(Sheet sheet, Decorator decorator) {
        List<? extends List<?>> rows = sheet.rows().stream().limit(MOST_ROWS).toList();
        List<ShownColumn> columns = IntStream.range(0, sheet.header().size())
                .mapToObj(at -> decorator.decorate(
                        at,
                        ShownColumn.of(
                                sheet.header().get(at),
                                rows.stream()
                                        .map(row -> Sheet.shown(row.get(at)))
                                        .toList(),
                                sheet.isNumeric(at))))
                .toList();
        return new ShownSheet(
                sheet.name(), null, columns, counted(rows.size()), sheet.rows().size());
    }

    /** The sheet's name, and what it holds unless the name says so. */
    public String title() {
        return kind == null || kind.text().equalsIgnoreCase(name) ? name : name + " · " + kind.text();
    }

    private static List<String> counted(int rows) {
        return IntStream.rangeClosed(1, rows).mapToObj(String::valueOf).toList();
    }

    private static ShownColumn show(Column column, int rows, Function<ShownColumn, ShownColumn> decorator) {
        String heading = column.name().isEmpty() ? "Column " + column.letters() : column.name();
        List<String> cells = IntStream.range(0, rows)
                .mapToObj(column::text)
                .map(text -> WHOLE_MINUTE.matcher(text).replaceAll("$1"))
                .toList();
        ShownColumn shown = decorator.apply(ShownColumn.of(heading, cells, column.isNumeric()));
        // Spelled out, a date shows whether day and month were read rightly. An unused one raises no such question.
        return shown.used() && column.isDates()
                ? shown.withCells(IntStream.range(0, rows)
                        .mapToObj(row -> spelled(column, row))
                        .toList())
                : shown;
    }

    private static String spelled(Column column, int row) {
        try {
            return column.tryMoment(row).map(ShownSheet::spelled).orElse(column.text(row));
        } catch (InputException ambiguous) {
            return column.text(row);
        }
    }

    private static String spelled(Moment moment) {
        return (moment.hasTime() ? MOMENT : DATE).format(moment.local())
                + (moment.zone() == null ? "" : " " + moment.zone());
    }
}
