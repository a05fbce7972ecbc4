package org.outrank.io.day;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadRemedies;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.text.Moment;
import org.outrank.scheduling.Clock;

/** The cells of a dispatch list that hold times: numbers, clock times or dates. */
final class DispatchTimes {

    private final Column start;
    private final Optional<Column> shownStart;
    private final Optional<Column> date;

    DispatchTimes(Table table) {
        Optional<Column> shown = table.find("starts at");
        Optional<Column> given = table.withRole(Role.FROM);
        start = given.or(() -> table.find("start"))
                .or(() -> shown)
                .or(() -> HeadingTerm.FROM.columnsIn(table).min(Comparator.comparing(column -> !column.isClockTimes())))
                .orElseThrow(() -> missing(table, "start"));
        shownStart = shown.filter(column -> column != start && given.isEmpty());
        date = table.find("date")
                .or(() -> table.find("day"))
                .or(() -> HeadingTerm.FROM
                        .columnsIn(table)
                        .filter(start::makesMomentsWith)
                        .findFirst())
                .filter(Column::isDates);
    }

    /** The fault that no column has this heading, which is also a role's keyword. */
    static InputException missing(Table table, String keyword) {
        return table.fault(
                -1,
                "there is no column " + Labels.quote(keyword) + ", only " + Texts.list(table.columns())
                        + ". Say which it is; or, if this is not the header, name its row.",
                Remedy.toFillIn("choose the column " + Labels.quote(keyword), "role", "NAME=" + keyword),
                ReadRemedies.HEADER_ROW);
    }

    Column start() {
        return start;
    }

    /** The column "starts at", if it stands beside "start". */
    Optional<Column> shownStart() {
        return shownStart;
    }

    boolean hasClockTimes(List<Integer> rows) {
        return rows.stream()
                .anyMatch(row -> TypedTimes.sinceMidnight(start.text(row)).isPresent());
    }

    List<Moment> dates() {
        return IntStream.range(0, start.size())
                .boxed()
                .flatMap(row -> Stream.concat(Stream.of(start), shownStart.stream())
                        .flatMap(column -> moment(column, row).stream()))
                .toList();
    }

    /** A clock time lies on the row's date, or else on the day of the given time. */
    double read(Column column, int row, Clock clock, double today) {
        if (isNumber(column, row) && !column.hasDatesAsNumbers()) {
            return number(column, row, clock);
        }
        Optional<Moment> moment = moment(column, row).filter(found -> clock.isDated());
        try {
            return moment.isPresent()
                    ? TypedTimes.time(moment.get(), clock, Edge.START)
                    : TypedTimes.time(column.text(row), clock, Edge.START, today, null);
        } catch (InputException e) {
            throw column.fault(row, e);
        }
    }

    /** NaN for a cell that holds no time, since a list needs only its starts. */
    double tryRead(Column column, int row, Clock clock, double today) {
        try {
            return column.isEmpty(row) ? Double.NaN : read(column, row, clock, today);
        } catch (InputException e) {
            return Double.NaN;
        }
    }

    private static boolean isNumber(Column column, int row) {
        return TypedTimes.sinceMidnight(column.text(row)).isEmpty()
                && column.tryNumber(row).isPresent();
    }

    private static double number(Column column, int row, Clock clock) {
        double number = column.number(row);
        return DurationUnit.ofWord(Labels.unit(column.name()))
                .filter(unit -> clock.unit().filter(own -> own != unit).isPresent())
                .map(unit -> clock.time(unit.toMinutes(number)))
                .orElse(number);
    }

    private Optional<Moment> moment(Column column, int row) {
        return new RowTime(
                        column,
                        row,
                        date.flatMap(dates -> new RowTime(dates, row).day()).orElse(null))
                .moment();
    }
}
