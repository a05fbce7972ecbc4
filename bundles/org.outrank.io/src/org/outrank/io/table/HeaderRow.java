package org.outrank.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;

/** Finds the header below whatever title, date or remark stands above it. */
final class HeaderRow {
    private static final int SEARCHED = 30;

    private HeaderRow() {}

    /** The expected names may be none. A row that has them all is the header. */
    static int find(Grid grid, @Nullable Integer settledLine, List<String> expected) {
        if (settledLine != null) {
            return IntStream.range(0, grid.rowCount())
                    .filter(row -> grid.line(row) == settledLine)
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "row " + settledLine + " is empty; name the row of the header (--header-row)."));
        }
        int rows = Math.min(grid.rowCount(), SEARCHED);
        return IntStream.range(0, expected.isEmpty() ? 0 : rows)
                .filter(row -> expected.stream()
                        .noneMatch(name -> Labels.matches(grid.row(row), name).isEmpty()))
                .findFirst()
                .orElseGet(() -> byShape(grid, rows));
    }

    /** The first row that is as wide as the rows below it, and not mostly empty. */
    private static int byShape(Grid grid, int rows) {
        for (int row = 0; row < rows; row++) {
            int[] below = IntStream.range(row + 1, Math.min(grid.rowCount(), row + 1 + SEARCHED))
                    .map(grid::width)
                    .sorted()
                    .toArray();
            int usual = below.length == 0 ? 1 : below[below.length / 2];
            if (grid.width(row) >= usual && (filled(grid, row) > 1 || grid.width(row) <= 2) && !isSetApart(grid, row)) {
                // A header that is too short must not pass for a title, nor the first data for the header.
                return row > 0
                                && filled(grid, row - 1) > 1
                                && numbers(grid, row) > 0
                                && grid.line(row - 1) + 1 == grid.line(row)
                        ? row - 1
                        : row;
            }
        }
        return 0;
    }

    /** A wide title: an empty row follows it, then a row of words, then numbers with no gap. */
    private static boolean isSetApart(Grid grid, int row) {
        return row + 2 < grid.rowCount()
                && grid.line(row + 1) > grid.line(row) + 1
                && grid.line(row + 2) == grid.line(row + 1) + 1
                && numbers(grid, row + 1) == 0
                && numbers(grid, row + 2) > 1
                && filled(grid, row + 1) >= grid.width(row + 2);
    }

    private static long filled(Grid grid, int row) {
        return grid.row(row).stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static long numbers(Grid grid, int row) {
        return grid.row(row).stream().filter(NumberText::isNumber).count();
    }
}
