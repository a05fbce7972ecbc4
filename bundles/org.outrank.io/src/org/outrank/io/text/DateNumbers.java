package org.outrank.io.text;

import java.util.List;
import java.util.regex.Pattern;
import org.outrank.io.table.Column;
import org.outrank.io.table.UnitHeadings;

/** Dates that look like plain numbers: a spreadsheet's 46097.5, or 20260316. */
public final class DateNumbers {
    /** A spreadsheet's numbers for the days from 2020 to 2050. */
    private static final Pattern SERIAL = Pattern.compile("(4[4-9]|5[0-4])\\d{3}([.,]\\d+)?");

    private static final Pattern COMPACT = Pattern.compile("20[2-4]\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");

    private DateNumbers() {}

    public static boolean isSerial(String text) {
        return SERIAL.matcher(text).matches();
    }

    /** Whether all that the column holds could be dates that have lost their format. */
    public static boolean areSerial(Column column) {
        return column.hasNumber() && column.texts().stream().allMatch(text -> text.isEmpty() || isSerial(text));
    }

    /** Whole numbers of that size may be seconds, so they need a heading that says date, or other dates among them. */
    public static boolean fill(Column column) {
        List<String> numbers =
                column.texts().stream().filter(NumberText::isNumber).toList();
        return !numbers.isEmpty()
                && UnitHeadings.unit(column.name()).isEmpty()
                && numbers.stream()
                        .allMatch(
                                text -> isSerial(text) || COMPACT.matcher(text).matches())
                && (column.name().matches("(?i).*date.*")
                        || column.texts().stream()
                                .anyMatch(text -> !text.matches("\\d{5}")
                                        && DateText.of(text).isPresent()));
    }
}
