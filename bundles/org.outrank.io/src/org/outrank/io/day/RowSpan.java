package org.outrank.io.day;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.text.ClockRange;
import org.outrank.io.text.Moment;

/**
 * What a row of machines, shifts or downtimes says in its columns days, from and until.
 *
 * @param date the date in the column of days
 * @param weekdays the weekdays in it
 */
record RowSpan(
        DayRows rows,
        TimeReader times,
        Optional<LocalDate> date,
        Optional<Set<DayOfWeek>> weekdays,
        Optional<RowTime> from,
        Optional<RowTime> until) {

    static RowSpan of(DayRows rows, int row, TimeReader times) {
        Optional<RowTime> days = rows.days(row);
        Optional<Set<DayOfWeek>> weekdays = days.flatMap(cell -> Weekdays.parse(cell.text()));
        Optional<LocalDate> date = days.filter(cell -> weekdays.isEmpty())
                .map(
                        cell -> times.date(cell)
                                .orElseThrow(
                                        () -> cell.column()
                                                .fault(
                                                        row,
                                                        Labels.quote(cell.text())
                                                                + " names no days; write weekdays such as Mon-Fri or Sat, or one date such as 2026-03-04.")));
        List<Optional<RowTime>> ends = ends(rows, row);
        Optional<RowTime> from = ends.get(0).map(cell -> cell.on(date.orElse(null)));
        LocalDate first = date.or(() -> from.flatMap(RowTime::day)).orElse(null);
        return new RowSpan(rows, times, date, weekdays, from, ends.get(1).map(cell -> cell.on(first)));
    }

    /** The start and the end, from two cells or from a range in one. */
    private static List<Optional<RowTime>> ends(DayRows rows, int row) {
        List<Optional<RowTime>> ends = List.of(rows.time(HeadingTerm.FROM, row), rows.time(HeadingTerm.UNTIL, row));
        List<RowTime> cells = ends.stream().flatMap(Optional::stream).toList();
        List<Optional<String>> tails = cells.stream()
                .map(cell -> ClockRange.of(cell.text()).map(ClockRange::until))
                .toList();
        // 08:00-05:00 beside 16:00-05:00 are two times with their offset from UTC.
        if (cells.size() == 2 && !tails.get(0).equals(tails.get(1))) {
            RowTime range = cells.get(tails.get(0).isPresent() ? 0 : 1);
            throw range.column()
                    .fault(
                            row,
                            Labels.quote(range.text())
                                    + " has a start and an end, but the row has another time too; keep one start and one end.");
        }
        Optional<RowTime> whole = cells.isEmpty()
                ? rows.workingHours()
                        .filter(column -> DayRows.isFilled(column, row))
                        .map(column -> new RowTime(column, row))
                : Optional.of(cells.get(0))
                        .filter(cell -> cells.size() == 1 && tails.get(0).isPresent());
        if (whole.isEmpty()) {
            return ends;
        }
        RowTime cell = whole.get();
        ClockRange range = ClockRange.of(cell.text())
                .orElseThrow(
                        () -> cell.column()
                                .fault(
                                        row,
                                        Labels.quote(cell.text())
                                                + " is no range of hours; write one such as 06:00-14:00, with a row for each shift."));
        return Stream.of(range.from(), range.until())
                .map(end -> Optional.of(cell.withText(end)))
                .toList();
    }

    /** Whether one cell holds both its times. */
    boolean isRange() {
        return from.filter(RowTime::isPartOfCell).isPresent();
    }

    boolean isEmpty() {
        return date.isEmpty() && weekdays.isEmpty() && from.isEmpty() && until.isEmpty();
    }

    /** Whether it has times of day, and nothing that puts them on a date. */
    boolean isTimesOfDay() {
        return (from.isPresent() || until.isPresent())
                && from.stream().allMatch(RowSpan::isTimeOfDay)
                && until.stream().allMatch(RowSpan::isTimeOfDay);
    }

    double start(double otherwise) {
        return from.map(cell -> time(cell, Edge.START))
                .or(() -> wholeDay(Edge.START))
                .orElse(otherwise);
    }

    /** On a date, a time of day that is not later than the start is on the next day. */
    double end(double otherwise) {
        double end = until.map(cell -> time(cell, Edge.END))
                .or(() -> wholeDay(Edge.END))
                .orElse(otherwise);
        return until.filter(cell -> cell.timeOfDay().isPresent() && end <= start(Double.NEGATIVE_INFINITY))
                .flatMap(RowTime::moment)
                .map(moment -> times.time(new Moment(moment.local().plusDays(1), moment.zone(), true), Edge.END))
                .orElse(end);
    }

    private double time(RowTime cell, Edge edge) {
        if (date.isPresent() && cell.moment().isEmpty()) {
            // Beside a date, 8 is hardly meant as eight minutes after the plan's start.
            times.timeOfDay(cell);
        }
        return times.time(rows, cell, edge);
    }

    private Optional<Double> wholeDay(Edge edge) {
        return date.map(day -> times.time(new Moment(day.atStartOfDay(), null, false), edge));
    }

    private static boolean isTimeOfDay(RowTime cell) {
        return cell.timeOfDay().isPresent() && cell.date() == null;
    }
}
