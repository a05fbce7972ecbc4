package org.outrank.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** Turns the texts of one of the tasks' own columns into cells: numbers where that loses nothing, else text. */
final class ColumnCells {
    /** A spreadsheet shows a longer number with an exponent, and it is a code anyway. */
    private static final Pattern NUMBER = Pattern.compile("(?!-0$)-?(0|[1-9]\\d{0,10})(\\.\\d{1,4})?");

    private static final Pattern CODE = Pattern.compile("0\\d+");

    private ColumnCells() {}

    /** One code such as 007 makes the whole column text. 1.10 is a number only if all have two decimals, as prices do. */
    static List<Object> of(List<String> texts) {
        if (texts.stream().anyMatch(CODE.asMatchPredicate())) {
            return List.copyOf(texts);
        }
        boolean sameDecimals = texts.stream()
                        .filter(NUMBER.asMatchPredicate())
                        .map(text -> new BigDecimal(text).scale())
                        .distinct()
                        .count()
                == 1;
        return texts.stream()
                .<Object>map(text -> NUMBER.matcher(text).matches() && (sameDecimals || !text.matches(".*\\..*0"))
                        ? new BigDecimal(text)
                        : text)
                .toList();
    }
}
