package org.outrank.history.trips;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;

/** What the readers of trips, deliveries and drivers ask of a table. */
public final class TripCells {
    /** What databases and spreadsheets export for an empty cell. */
    private static final Set<String> PLACEHOLDERS =
            Set.of("", "NULL", "null", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "\\N", "-");

    private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|gesamt):?");
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final Pattern SHORT_NUMBER = Pattern.compile("\\d[\\d.,\\h]{0,12}(e[+-]\\d+)?");

    private static final int SAMPLE = 1000;

    private TripCells() {}

    public static boolean isMissing(Column column, int row) {
        return PLACEHOLDERS.contains(column.text(row));
    }

    /** Whether the cell labels a row of sums, which would pass for data. */
    public static boolean isTotal(Column column, int row) {
        return TOTAL.matcher(column.text(row)).matches();
    }

    /** The form in which two spellings of a name are equal. */
    public static String fold(String name) {
        String plain =
                Normalizer.normalize(Labels.clean(name), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String spaced = SPACES.matcher(plain).replaceAll(" ");
        return spaced.length() > 1 && spaced.endsWith(".") ? spaced.substring(0, spaced.length() - 1) : spaced;
    }

    /** A cell as the name of a kind: "Van" is "van", 12.0 is 12, and a missing one is empty. */
    public static String kind(Column column, int row) {
        String folded = fold(column.text(row));
        OptionalDouble number = SHORT_NUMBER.matcher(folded).matches() ? column.tryNumber(row) : OptionalDouble.empty();
        if (number.isPresent()) {
            return Texts.number(number.getAsDouble());
        }
        return isMissing(column, row) ? "" : folded;
    }

    /** The same for a kind that the user has typed. */
    public static String kind(String typed) {
        String folded = fold(typed);
        return folded.matches("\\d{1,13}([.,]\\d+)?")
                ? Texts.number(Double.parseDouble(folded.replace(',', '.')))
                : PLACEHOLDERS.contains(typed.strip()) ? "" : folded;
    }

    /** Whether the test holds for most of the column's first cells that are not missing. */
    static boolean mostly(Table table, Column column, IntPredicate holdsInRow) {
        return IntStream.range(0, table.rowCount())
                        .filter(row -> !isMissing(column, row))
                        .limit(SAMPLE)
                        .map(row -> holdsInRow.test(row) ? 1 : -1)
                        .sum()
                > 0;
    }

    static String name(Optional<Column> column) {
        return column.map(Column::name).orElse("");
    }

    /** The first column whose heading, in lower case and without gaps or a unit, fits the pattern. */
    public static Optional<Column> first(Table table, String pattern) {
        return headed(table, pattern).findFirst();
    }

    static Stream<Column> headed(Table table, String pattern) {
        return table.columns().stream()
                .filter(column -> Labels.key(Labels.withoutUnit(column.name())).matches(pattern));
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
