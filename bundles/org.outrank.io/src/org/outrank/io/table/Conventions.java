package org.outrank.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.table.ReadSettings.DateOrder;
import org.outrank.io.table.ReadSettings.DecimalMark;
import org.outrank.io.text.DateText;
import org.outrank.io.text.NumberText;

/**
 * Settles how a column writes numbers and dates: by the user's word, else by the column's cells that can be read in
 * one way only, else by those of the whole table, else by the separator. What is still open then is refused.
 */
final class Conventions {
    /** This many cells that can be read in one way only are evidence enough. */
    private static final int ENOUGH = 200;

    private final Table table;
    private final ReadSettings settings;
    private final char separator;
    private final Map<Column, Votes> marks = new HashMap<>();
    private final Map<Column, Votes> orders = new HashMap<>();

    /** How many cells fit only the first reading and only the second, and a row that fits both, or -1. */
    private record Votes(int first, int second, int openRow) {}

    Conventions(Table table, ReadSettings settings, char separator) {
        this.table = table;
        this.settings = settings;
        this.separator = separator;
    }

    /** The mark that holds unless the cells show another. */
    DecimalMark usualMark() {
        return Objects.requireNonNullElse(settings.decimal(), separator == ';' ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    DecimalMark mark(Column column) {
        DecimalMark settled = settings.decimal();
        if (settled != null) {
            return settled;
        }
        Votes votes = markVotes(column);
        int lead = lead(votes, this::markVotes);
        DecimalMark shown = lead >= 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        if (votes.openRow() < 0) {
            return shown;
        }
        String text = column.text(votes.openRow());
        DecimalMark own = text.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA;
        DecimalMark usual = usualMark();
        String remedy = "say which is the decimal mark.";
        if (lead == 0 && own != usual && separator != ',') {
            throw column.fault(
                    votes.openRow(),
                    Labels.quote(text) + " is ambiguous: it may be "
                            + Texts.number(NumberText.parse(text, DecimalMark.POINT)) + " or "
                            + Texts.number(NumberText.parse(text, DecimalMark.COMMA)) + "; " + remedy,
                    ReadRemedies.DECIMAL_POINT,
                    ReadRemedies.DECIMAL_COMMA);
        }
        DecimalMark mark = lead == 0 ? usual : shown;
        if (mark != own || (lead == 0 && separator != ',')) {
            table.noticeOnce(
                    "mark " + own + mark,
                    () -> column.place(votes.openRow()) + ": " + Labels.quote(text) + " was read as "
                            + Texts.number(NumberText.parse(text, mark)) + ". If that is wrong, " + remedy,
                    ReadRemedies.DECIMAL_POINT,
                    ReadRemedies.DECIMAL_COMMA);
        }
        return mark;
    }

    DateOrder order(Column column) {
        DateOrder settled = settings.dates();
        if (settled != null) {
            return settled;
        }
        Votes votes = orderVotes(column);
        int lead = lead(votes, this::orderVotes);
        if (lead == 0 && votes.openRow() >= 0) {
            throw column.fault(
                    votes.openRow(),
                    Labels.quote(column.text(votes.openRow()))
                            + " is ambiguous: the day or the month may come first; say which.",
                    new Remedy("the day comes first", "dates", "dmy"),
                    new Remedy("the month comes first", "dates", "mdy"));
        }
        return lead >= 0 ? DateOrder.DMY : DateOrder.MDY;
    }

    /** Positive for the first reading, negative for the second, 0 without evidence. Other columns must be unanimous. */
    private int lead(Votes own, Function<Column, Votes> counter) {
        if (own.first() + own.second() > 0 || own.openRow() < 0) {
            return own.first() - own.second();
        }
        List<Votes> all =
                table.columns().stream().filter(Column::isValues).map(counter).toList();
        return Boolean.compare(
                all.stream().anyMatch(votes -> votes.first() > 0), all.stream().anyMatch(votes -> votes.second() > 0));
    }

    private Votes markVotes(Column column) {
        return marks.computeIfAbsent(
                column,
                c -> count(row -> {
                    String text = column.text(row);
                    return column.isTyped(row) || !NumberText.hasMark(text)
                            ? List.of()
                            : List.of(number(text, DecimalMark.POINT), number(text, DecimalMark.COMMA));
                }));
    }

    private Votes orderVotes(Column column) {
        return orders.computeIfAbsent(
                column,
                c -> count(row -> DateText.of(column.text(row))
                        .map(date -> List.<Optional<?>>of(date.in(DateOrder.DMY), date.in(DateOrder.MDY)))
                        .orElse(List.of())));
    }

    private static Optional<Double> number(String text, DecimalMark mark) {
        return Optional.of(NumberText.parse(text, mark)).filter(value -> !value.isNaN());
    }

    /** The function gives a row's two readings, or none. */
    private Votes count(IntFunction<List<Optional<?>>> readings) {
        int first = 0;
        int second = 0;
        int openRow = -1;
        for (int row = 0; row < table.rowCount() && first + second < ENOUGH; row++) {
            List<Optional<?>> both = readings.apply(row);
            if (both.isEmpty() || both.get(0).equals(both.get(1))) {
                continue;
            }
            if (both.get(1).isEmpty()) {
                first++;
            } else if (both.get(0).isEmpty()) {
                second++;
            } else if (openRow < 0) {
                openRow = row;
            }
        }
        return new Votes(first, second, openRow);
    }
}
