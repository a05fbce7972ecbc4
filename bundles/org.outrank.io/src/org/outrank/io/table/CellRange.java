package org.outrank.io.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrank.base.InputException;

/** A block of cells. Rows and columns count from 1, and the bounds belong to it. */
public record CellRange(int top, int left, int bottom, int right) {
    /** The whole sheet. */
    public static final CellRange ALL = new CellRange(1, 1, Integer.MAX_VALUE, Integer.MAX_VALUE);

    private static final String CELL = "([A-Z]{0,3})([1-9]\\d{0,8})?";
    private static final Pattern FORM = Pattern.compile(CELL + "(?::" + CELL + ")?");

    /** Reads "B3:F20", "B:F", "3:20", or "B3" for everything from that cell on. */
    public static CellRange parse(String text) {
        Matcher parts = FORM.matcher(text.replaceAll("[$\\s]", "").toUpperCase(Locale.ROOT));
        if (parts.matches()) {
            CellRange range = new CellRange(
                    parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2)),
                    Math.max(1, column(parts.group(1))),
                    parts.group(4) == null ? ALL.bottom : Integer.parseInt(parts.group(4)),
                    parts.group(3) == null || parts.group(3).isEmpty() ? ALL.right : column(parts.group(3)));
            if (range.top <= range.bottom && range.left <= range.right) {
                return range;
            }
        }
        throw new InputException(
                Labels.quote(text) + " is no range of cells; name the top left and the bottom right cell.",
                ReadRemedies.RANGE);
    }

    /** The number of the column whose letters the text starts with, or 0. */
    static int column(String cell) {
        int column = 0;
        for (int at = 0; at < cell.length() && cell.charAt(at) >= 'A' && column <= SizeLimits.COLUMNS; at++) {
            column = 26 * column + cell.charAt(at) - 'A' + 1;
        }
        return column;
    }

    static String letters(int column) {
        return (column <= 26 ? "" : letters((column - 1) / 26)) + (char) ('A' + (column - 1) % 26);
    }

    /** The form that {@link #parse} reads. */
    public String text() {
        return letters(left) + top + ":" + (right == ALL.right ? "" : letters(right))
                + (bottom == ALL.bottom ? "" : bottom);
    }

    boolean hasRow(int row) {
        return row >= top && row <= bottom;
    }

    boolean hasColumn(int column) {
        return column >= left && column <= right;
    }
}
