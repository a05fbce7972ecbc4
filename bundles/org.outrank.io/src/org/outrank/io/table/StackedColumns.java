package org.outrank.io.table;

import java.util.List;
import java.util.function.BiPredicate;

/** Turns columns that hold the same thing into rows, as "unpivot" does in a spreadsheet. */
public final class StackedColumns {
    private StackedColumns() {}

    /**
     * A row for each wanted cell of the stacked columns: the kept cells of its row, its heading, and the cell itself.
     * Messages name the file's own rows.
     *
     * @param headings those of the kept columns, and two more
     */
    public static Table of(
            Table table,
            List<Column> kept,
            List<Column> stacked,
            List<String> headings,
            BiPredicate<Column, Integer> wanted) {
        String span = stacked.get(0).letters()
                + (stacked.size() > 1 ? " to " + stacked.get(stacked.size() - 1).letters() : "");
        Grid grid =
                Grid.lettered(column -> column < kept.size() ? kept.get(column).letters() : span);
        headings.forEach(heading -> grid.add(heading, false));
        grid.endRow(table.line(-1));
        for (int row = 0; row < table.rowCount(); row++) {
            for (Column column : stacked) {
                if (wanted.test(column, row)) {
                    for (Column other : kept) {
                        other.copy(row, grid);
                    }
                    grid.add(column.name(), false);
                    column.copy(row, grid);
                    grid.endRow(table.line(row));
                }
            }
        }
        return table.withCells(grid);
    }
}
