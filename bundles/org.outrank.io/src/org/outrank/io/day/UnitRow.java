package org.outrank.io.day;

import java.util.List;
import org.outrank.base.DurationUnit;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;

/** A row of units or formats below the header of one of a day's tables. */
final class UnitRow {
    private UnitRow() {}

    /** The table without such a row, and with its units of time in the headings. */
    static Table intoHeadings(Table table) {
        if (table.rowCount() < 2 || !isFirst(table)) {
            return table;
        }
        table.notice(table.source() + ": " + table.rowTitle(0) + " was read as units.");
        List<String> headings = table.columns().stream()
                .map(column -> column.name()
                        + DurationUnit.ofWord(cell(column))
                                .filter(unit -> UnitHeadings.unit(column.name()).isEmpty())
                                .map(unit -> " (" + unit.symbol() + ")")
                                .orElse(""))
                .toList();
        return table.withColumns(table.columns(), headings).withRows(row -> row > 0);
    }

    /** It names nothing, has no digit, and has a unit, a format or a dash. */
    private static boolean isFirst(Table table) {
        String label = cell(table.columns().get(0));
        List<String> cells = table.columns().stream().map(UnitRow::cell).toList();
        return (label.matches("(?i)-?|text") || HeadingTerm.UNIT.names(label))
                && cells.stream().noneMatch(cell -> cell.matches(".*\\d.*"))
                && cells.stream()
                        .anyMatch(cell -> cell.matches("(?i)-|date.*|.*(h:mm|yy).*")
                                || DurationUnit.ofWord(cell).isPresent());
    }

    private static String cell(Column column) {
        return column.text(0).replaceAll("^[(\\[](.*)[)\\]]$", "$1");
    }
}
