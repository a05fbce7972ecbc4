package org.outrank.history;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;

/** What the readers of trips, deliveries and drivers ask of a table. */
final class Cells {
    /** What databases and spreadsheets export for an empty cell. */
    private static final Set<String> PLACEHOLDERS =
            Set.of("", "NULL", "null", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "\\N", "-");

    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final Pattern SHORT_NUMBER = Pattern.compile("\\d[\\d.,\\h]{0,12}");

    private Cells() {}

    static boolean isMissing(Column column, int row) {
        return PLACEHOLDERS.contains(column.text(row));
    }

    /** The form in which two spellings of a name are equal. */
    static String fold(String name) {
        return SPACES.matcher(Labels.clean(name)).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    /** A cell as the name of a kind: "Van" is "van", 12.0 is 12, and a missing one is empty. */
    static String kind(Column column, int row) {
        OptionalDouble number =
                SHORT_NUMBER.matcher(column.text(row)).matches() ? column.tryNumber(row) : OptionalDouble.empty();
        if (number.isPresent()) {
            return Texts.number(number.getAsDouble());
        }
        return isMissing(column, row) ? "" : fold(column.text(row));
    }

    /** The first column whose heading, in lower case and without gaps or a unit, fits the pattern. */
    static Optional<Column> first(Table table, String pattern) {
        return table.columns().stream()
                .filter(column -> Labels.key(Labels.withoutUnit(column.name())).matches(pattern))
                .findFirst();
    }

    /** Empty for an empty name, which stands for no column. */
    static Optional<Column> named(Table table, String name) {
        return name.isBlank() ? Optional.empty() : Optional.of(table.column(name));
    }

    /** The error for a meaning that no column has been given. */
    static InputException unnamed(Table table, String meaning, String options) {
        return new InputException(table.source() + ": say which column holds " + meaning + " (" + options
                + "). The columns are " + String.join(", ", table.header()) + ".");
    }
}
