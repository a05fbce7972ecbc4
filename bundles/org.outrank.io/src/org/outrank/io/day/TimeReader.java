package org.outrank.io.day;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.text.DateNumbers;
import org.outrank.io.text.Moment;
import org.outrank.scheduling.Clock;

/** Turns the cells of a day's tables into the times and lengths of one clock, and notes what it had to assume. */
final class TimeReader {
    private final Clock clock;
    private final @Nullable DurationUnit unnamed;
    private final Map<String, String> assumedUnits = new LinkedHashMap<>();
    private final Map<Column, Boolean> serialColumns = new HashMap<>();
    private boolean sawClock;
    private boolean converted;
    private @Nullable String plainNumber;
    private @Nullable String serialDate;
    private @Nullable String numberAsDate;

    /** @param unnamed the unit of lengths that name none; null for that of the clock */
    TimeReader(Clock clock, @Nullable DurationUnit unnamed) {
        this.clock = clock;
        this.unnamed = unnamed;
    }

    /** The clock for what has been read: shown once there was a clock time, and in minutes once a unit was needed. */
    Clock clock() {
        return sawClock
                ? clock.shown()
                : converted && clock.unit().isEmpty() ? Clock.plain(DurationUnit.MINUTES) : clock;
    }

    void showClock() {
        sawClock = true;
    }

    boolean sawClock() {
        return sawClock;
    }

    double time(DayRows rows, RowTime cell, Edge edge) {
        Optional<Moment> moment = cell.moment().or(() -> serialNearStart(rows, cell));
        if (moment.isPresent()) {
            sawClock = true;
            if (numberAsDate == null
                    && cell.timeOfDay().isEmpty()
                    && !cell.column().isDate(cell.row())) {
                numberAsDate = cell.column()
                        .fault(
                                cell.row(),
                                cell.text() + " is read as the date "
                                        + moment.get().local().toLocalDate()
                                        + ". If it is a plain time, name its unit in the heading.")
                        .getMessage();
            }
            return time(moment.get(), edge);
        }
        Column column = cell.column();
        int row = cell.row();
        if (cell.timeOfDay().isEmpty() && column.tryNumber(row).isPresent()) {
            return number(column, row, column.unitOfCell(row).or(() -> rows.unit(column, row)));
        }
        try {
            sawClock = true;
            return toTheSecond(TypedTimes.time(
                    cell.text(), clock, edge, 0, rows.table().settings().dates()));
        } catch (InputException e) {
            throw column.fault(row, e);
        }
    }

    double time(Moment moment, Edge edge) {
        return toTheSecond(TypedTimes.time(moment, clock, edge));
    }

    /** The cell's time of day, which may count on past midnight. */
    Duration timeOfDay(RowTime cell) {
        sawClock = true;
        return cell.timeOfDay()
                .map(time -> time.plusMillis(500).truncatedTo(ChronoUnit.SECONDS))
                .orElseThrow(() -> cell.column()
                        .fault(cell.row(), Labels.quote(cell.text()) + " is no time of day; write one such as 08:00."));
    }

    /** The date that the cell names. Without its year, that is the one nearest to the start. */
    Optional<LocalDate> date(RowTime cell) {
        try {
            return cell.day()
                    .or(() -> Optional.ofNullable(clock.start())
                            .flatMap(start -> TypedTimes.moment(cell.text(), start.toLocalDate(), null))
                            .map(moment -> moment.local().toLocalDate()));
        } catch (InputException e) {
            throw e.getMessage().startsWith(Labels.quote(cell.text()))
                    ? cell.column().fault(cell.row(), e)
                    : e;
        }
    }

    /** A length of time, in the unit that its cell names, or else in the given one; 0:15 is a quarter of an hour. */
    double length(DayRows rows, Column column, int row, Optional<DurationUnit> named) {
        double amount = column.number(row);
        Optional<DurationUnit> unit = column.unitOfCell(row).or(() -> named).or(() -> Optional.ofNullable(unnamed));
        if (unit.isPresent()) {
            return convert(amount, unit.get());
        }
        clock.unit()
                .filter(own -> own != DurationUnit.MINUTES && amount != 0)
                .ifPresent(own -> assumedUnits.computeIfAbsent(
                        rows.table().source(),
                        source -> column.fault(
                                        row,
                                        column.text(row) + " names no unit, so it is read in " + own
                                                + ", like the durations. If that is wrong, name the unit in the heading.")
                                .getMessage()));
        return amount;
    }

    /** Among clock times, a plain number may be meant as an hour; or else as a date. */
    void tellOfDoubts(Notices notices) {
        Optional.ofNullable(serialDate == null && sawClock ? plainNumber : serialDate)
                .ifPresent(notices::tell);
        Optional.ofNullable(numberAsDate).ifPresent(notices::tell);
        assumedUnits.values().forEach(notices::tell);
    }

    /** In a plan with dates, a column of whole numbers that are days of the year around its start holds dates. */
    private Optional<Moment> serialNearStart(DayRows rows, RowTime cell) {
        return clock.isDated()
                        && cell.isSerialDate()
                        && rows.unit(cell.column(), cell.row()).isEmpty()
                        && serialColumns.computeIfAbsent(cell.column(), DateNumbers::areSerial)
                ? cell.column()
                        .tryMoment(cell.row())
                        .filter(date -> Math.abs(
                                        ChronoUnit.YEARS.between(clock.moment(0).toLocalDateTime(), date.local()))
                                < 1)
                : Optional.empty();
    }

    private double number(Column column, int row, Optional<DurationUnit> unit) {
        double time = column.number(row);
        if (time < 0) {
            throw column.fault(row, "a day has no negative times; enter 0 or more.");
        }
        if (unit.isPresent()) {
            return convert(time, unit.get());
        }
        String text = column.text(row);
        if (serialDate == null
                && new RowTime(column, row).isSerialDate()
                && (time != Math.rint(time) || serialColumns.computeIfAbsent(column, DateNumbers::areSerial))) {
            serialDate = column.fault(
                            row,
                            text + " is read as a plain time. If it is a date, format it as one in the spreadsheet.")
                    .getMessage();
        }
        if (time > 0 && plainNumber == null) {
            plainNumber = column.fault(
                            row,
                            "among clock times, the number " + text + " is read as "
                                    + clock.shown().format(time) + "; write a clock time if another is meant.")
                    .getMessage();
        }
        return time;
    }

    private double convert(double amount, DurationUnit unit) {
        converted = true;
        return clock.unit().equals(Optional.of(unit)) ? amount : clock.time(unit.toMinutes(amount));
    }

    /** A spreadsheet's formula gives 10:29:59.99 for half past ten. */
    private double toTheSecond(double time) {
        return clock.time(Math.round(clock.minutes(time) * 60) / 60.0);
    }
}
