package org.outrank.history.trips;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrank.base.Comparisons;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;

/** What in a column marks one outcome of a trip: a yes, certain values, or a number beyond a threshold. */
sealed interface OutcomeMarker {
    Set<String> YES = Set.of("yes", "y", "true", "t", "1", "ok", "good", "satisfactory");
    Set<String> NO = Set.of("no", "n", "false", "f", "0", "bad", "unsatisfactory");
    Pattern CONDITION = Pattern.compile("(?s)(.+?)(<=|>=|≤|≥|!=|<>|==|=|<|>)(.*)");

    Column column();

    boolean isShown(int row);

    /** Whether the cell tells that the trip did not go so, which a missing one does not. */
    boolean isDenied(int row);

    /** What a cell says to show it. */
    String words();

    /** From COLUMN, COLUMN=VALUE,VALUE, COLUMN!=VALUE,VALUE or COLUMN>=NUMBER and the like; empty for blank text. */
    static Optional<OutcomeMarker> of(Table trips, String text) {
        Matcher parts = Comparisons.matcher(CONDITION, text);
        if (trips.has(text) || !parts.matches()) {
            return TripCells.named(trips, text).map(Yes::new);
        }
        Column column = trips.column(parts.group(1).strip());
        String comparison = parts.group(2).replace("≤", "<=").replace("≥", ">=");
        boolean negated = List.of("!=", "<>").contains(comparison);
        if (negated || comparison.startsWith("=")) {
            Set<String> values = new TreeSet<>();
            Arrays.stream(parts.group(3).split(",", -1)).map(TripCells::kind).forEach(values::add);
            return Optional.of(new Values(column, values, negated));
        }
        String limit = parts.group(3).strip();
        if (limit.matches("[+-]?\\d*[.,]?\\d+%?")) {
            return Optional.of(new Threshold(
                    column,
                    comparison,
                    Double.parseDouble(limit.replace(',', '.').replace("%", ""))));
        }
        throw new InputException(Labels.quote(text) + ": " + Labels.quote(limit) + " is not a number; write "
                + column.name() + comparison + "4.5 or the like.");
    }

    /** A column of yes and no. */
    record Yes(Column column) implements OutcomeMarker {
        @Override
        public boolean isShown(int row) {
            return YES.contains(TripCells.kind(column, row));
        }

        @Override
        public boolean isDenied(int row) {
            return NO.contains(TripCells.kind(column, row));
        }

        @Override
        public String words() {
            return "yes";
        }
    }

    /** One of these values or, if negated, any other. */
    record Values(Column column, Set<String> values, boolean negated) implements OutcomeMarker {
        @Override
        public boolean isShown(int row) {
            return negated ? isOther(row) : isListed(row);
        }

        @Override
        public boolean isDenied(int row) {
            return negated ? isListed(row) : isOther(row);
        }

        @Override
        public String words() {
            return (negated ? "anything but " : "") + Texts.list(values);
        }

        private boolean isListed(int row) {
            return values.contains(TripCells.kind(column, row));
        }

        private boolean isOther(int row) {
            return !isListed(row) && !TripCells.isMissing(column, row);
        }
    }

    /** A number on one side of a limit. */
    record Threshold(Column column, String comparison, double limit) implements OutcomeMarker {
        @Override
        public boolean isShown(int row) {
            OptionalDouble value = column.tryNumber(row);
            if (value.isEmpty()) {
                return false;
            }
            return value.getAsDouble() == limit
                    ? comparison.endsWith("=")
                    : comparison.startsWith(value.getAsDouble() > limit ? ">" : "<");
        }

        @Override
        public boolean isDenied(int row) {
            return column.tryNumber(row).isPresent() && !isShown(row);
        }

        @Override
        public String words() {
            return "a number " + comparison + " " + Texts.number(limit);
        }
    }
}
