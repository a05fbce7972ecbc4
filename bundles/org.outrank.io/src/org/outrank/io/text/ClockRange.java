package org.outrank.io.text;

import java.util.Optional;
import java.util.regex.Pattern;
import org.outrank.io.table.Column;

/** Two times of day in one cell, such as "04:00-12:00" or "6 am to 2 pm". */
public record ClockRange(String from, String until) {
    /** What stands between the two. */
    public static final Pattern DASH = Pattern.compile("\\h*[-–—]\\h*|\\h+(?:to|bis)\\h+");

    public static Optional<ClockRange> of(String cell) {
        String[] ends = DASH.split(cell.replaceAll("(?<![\\d.:])(\\d\\d?)\\.(\\d\\d)(?![\\d.])", "$1:$2"), -1);
        return ends.length == 2
                        && ClockText.of(ends[0]).isPresent()
                        && ClockText.of(ends[1]).isPresent()
                ? Optional.of(new ClockRange(ends[0], ends[1]))
                : Optional.empty();
    }

    /** Whether the column has such cells, and no others with a time or a number. */
    public static boolean fills(Column column) {
        return column.texts().stream().anyMatch(text -> of(text).isPresent())
                && column.texts().stream().allMatch(text -> of(text).isPresent() || !text.matches(".*\\d.*"));
    }
}
