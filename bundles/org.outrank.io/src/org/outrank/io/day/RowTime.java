package org.outrank.io.day;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.text.ClockText;
import org.outrank.io.text.DateNumbers;
import org.outrank.io.text.Moment;

/**
 * A cell that holds a time.
 *
 * @param date the date that another cell of its row gives to a time of day
 * @param text the cell, or one end of the range in it
 */
record RowTime(Column column, int row, @Nullable LocalDate date, String text) {
    RowTime(Column column, int row) {
        this(column, row, null);
    }

    RowTime(Column column, int row, @Nullable LocalDate date) {
        this(column, row, date, column.text(row));
    }

    RowTime withText(String part) {
        return new RowTime(column, row, date, part);
    }

    /** Whether it is one end of a range. */
    boolean isPartOfCell() {
        return !text.equals(column.text(row));
    }

    /** Whether the cell could be a date that has lost its format. */
    boolean isSerialDate() {
        return DateNumbers.isSerial(text());
    }

    /** The same cell on this date, unless it has one. */
    RowTime on(@Nullable LocalDate other) {
        return date == null ? new RowTime(column, row, other, text) : this;
    }

    /** Present if the cell itself is a time of day alone. */
    Optional<Duration> timeOfDay() {
        return TypedTimes.sinceMidnight(text());
    }

    /** Present if the cell or its row names a date with its year. */
    Optional<Moment> moment() {
        Optional<Duration> timeOfDay = timeOfDay();
        if (timeOfDay.isPresent()) {
            return Optional.ofNullable(date)
                    .map(day -> ClockText.of(text())
                            .orElse(new ClockText(timeOfDay.get(), null))
                            .on(day))
                    .map(column::zoned);
        }
        // In a column of days, such a number can be nothing else.
        boolean serial =
                isSerialDate() && (HeadingTerm.DATE.heads(column.name()) || HeadingTerm.DAYS.heads(column.name()));
        return serial || Double.isNaN(column.peek(row)) || column.hasDatesAsNumbers()
                ? column.tryMoment(row).map(column::zoned)
                : Optional.empty();
    }

    Optional<LocalDate> day() {
        return moment().map(moment -> moment.local().toLocalDate());
    }
}
