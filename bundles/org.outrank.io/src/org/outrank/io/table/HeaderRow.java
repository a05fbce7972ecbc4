package org.outrank.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.io.text.DirectionText;
import org.outrank.io.text.NumberText;

/** Finds the header below whatever title, date or remark stands above it. */
final class HeaderRow {
    private static final int SEARCHED = 30;

    private HeaderRow() {}

    /** The expected names may be none. A row that has them all is the header. */
    static int find(Grid grid, @Nullable Integer settledLine, List<String> expected) {
        if (settledLine != null && settledLine == ReadSettings.NO_HEADER) {
            return -1;
        }
        if (settledLine != null) {
            return IntStream.range(0, grid.rowCount())
                    .filter(row -> grid.line(row) == settledLine)
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "row " + settledLine + " is empty; name the row of the header.", ReadRemedies.HEADER_ROW));
        }
        int rows = Math.min(grid.rowCount(), SEARCHED);
        return IntStream.range(0, expected.isEmpty() ? 0 : rows)
                .filter(row -> expected.stream()
                        .noneMatch(name -> Labels.matches(grid.row(row), name).isEmpty()))
                .findFirst()
                .orElseGet(() -> belowAnnotations(grid, byShape(grid, rows), rows));
    }

    /** The first row that is as wide as the rows below it, and not mostly empty. */
    private static int byShape(Grid grid, int rows) {
        for (int row = 0; row < rows; row++) {
            int[] below = IntStream.range(row + 1, Math.min(grid.rowCount(), row + 1 + SEARCHED))
                    .map(grid::width)
                    .sorted()
                    .toArray();
            int usual = below.length == 0 ? 1 : below[below.length / 2];
            if (grid.width(row) >= usual && (grid.filled(row) > 1 || grid.width(row) <= 2) && !isSetApart(grid, row)) {
                // A header that is too short must not pass for a title, nor the first data for the header.
                return row > 0
                                && (grid.filled(row - 1) > 1
                                        || numbers(grid, row - 1) + numbers(grid, row) > grid.filled(row))
                                && numbers(grid, row) > 0
                                && grid.line(row - 1) + 1 == grid.line(row)
                        ? row - 1
                        : row;
            }
        }
        return 0;
    }

    /** Weights, directions or the headings of groups of columns may stand above the criteria's names. */
    private static int belowAnnotations(Grid grid, int first, int rows) {
        int row = first;
        while (row < rows && isAnnotation(grid, row)) {
            row++;
        }
        boolean words = row + 1 < grid.rowCount()
                && numbers(grid, row) == 0
                && grid.filled(row) > 1
                && grid.width(row) >= grid.width(first)
                && numbers(grid, row + 1) + (isAnnotation(grid, row + 1) ? 1 : 0) > 0;
        return words ? row : first;
    }

    private static boolean isAnnotation(Grid grid, int row) {
        List<String> values = values(grid, row);
        String label = grid.row(row).get(grid.width(row) - values.size() - 1);
        Optional<Role> role = Role.suggestedBy(label);
        boolean numeric = numbers(grid, row) > 0 && numbers(grid, row) >= grid.filled(row) - 1;
        if (numeric) {
            return role.isPresent() || label.isEmpty() || "wqpvus".indexOf(Role.letterOf(label)) >= 0;
        }
        return role.equals(Optional.of(Role.UNIT))
                || (DirectionText.areAll(values) && (label.isEmpty() || role.isPresent()))
                || IntStream.range(1, grid.width(row))
                        .anyMatch(at ->
                                !grid.isEmpty(row, at) && grid.text(row, at).equals(grid.text(row, at - 1)));
    }

    /** The cells right of the labels, which are in the first column that is not empty throughout. */
    private static List<String> values(Grid grid, int row) {
        int labels = IntStream.range(0, grid.width(row) - 1)
                .filter(column -> IntStream.range(row, Math.min(grid.rowCount(), row + SEARCHED))
                        .anyMatch(below -> !grid.isEmpty(below, column)))
                .findFirst()
                .orElse(grid.width(row) - 1);
        return grid.row(row).subList(labels + 1, grid.width(row));
    }

    /** A wide title: an empty row follows it, then a row of words, then numbers with no gap. */
    private static boolean isSetApart(Grid grid, int row) {
        return row + 2 < grid.rowCount()
                && grid.line(row + 1) > grid.line(row) + 1
                && grid.line(row + 2) == grid.line(row + 1) + 1
                && numbers(grid, row + 1) == 0
                && numbers(grid, row + 2) > 1
                && grid.filled(row + 1) >= grid.width(row + 2);
    }

    private static long numbers(Grid grid, int row) {
        return grid.row(row).stream().filter(NumberText::isNumber).count();
    }
}
