package org.outrank.io.day;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outrank.io.table.ClockText;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.NumberText;
import org.outrank.io.table.ReadSettings.DecimalMark;
import org.outrank.scheduling.Clock;

/** Reads the times of a day: numbers in the unit of the durations, clock times, or dates with a time. */
public final class DayTimes {
    private static final double SECONDS_PER_MINUTE = 60;

    /** A spreadsheet's numbers for the days from 2020 to 2050, with a time of day. */
    private static final Pattern SERIAL_DATE = Pattern.compile("(4[4-9]|5[0-4])\\d{3}[.,]\\d+");

    private final Clock clock;
    private @Nullable LocalDate firstDate;
    private boolean sawClock;
    private @Nullable String plainNumber;
    private @Nullable String serialDate;

    /** The clock says how long a unit of the durations is. */
    DayTimes(Clock clock) {
        this.clock = clock;
    }

    /** A time that a user has typed, such as 16:00, 4 pm or 960; nothing if it is none. */
    public static OptionalDouble typed(String text, Clock clock) {
        String clean = Labels.clean(text);
        double time = ClockText.of(clean)
                .map(reading -> clock.time(minutes(reading.sinceMidnight())))
                .orElseGet(() -> NumberText.parse(clean, clean.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA));
        return Double.isNaN(time) ? OptionalDouble.empty() : OptionalDouble.of(time);
    }

    /** Dates count from the midnight before the earliest, so all columns are surveyed before one is read. */
    void survey(Column column, int rows) {
        for (int row = 0; row < rows; row++) {
            dated(column, row).map(LocalDateTime::toLocalDate).ifPresent(date -> {
                firstDate = firstDate == null || date.isBefore(firstDate) ? date : firstDate;
            });
        }
    }

    double read(Column column, int row) {
        Optional<Duration> onClock = ClockText.of(column.text(row))
                .map(ClockText::sinceMidnight)
                .or(() -> dated(column, row)
                        .map(moment -> Duration.between(
                                Objects.requireNonNull(firstDate).atStartOfDay(), moment)));
        if (onClock.isPresent()) {
            sawClock = true;
            return clock.time(minutes(onClock.get()));
        }
        double time = column.tryNumber(row)
                .orElseThrow(() -> column.fault(
                        row,
                        Labels.quote(column.text(row))
                                + " is no time; write a number, or a clock time such as 14:30."));
        if (time < 0) {
            throw column.fault(row, "a day has no negative times; enter 0 or more.");
        }
        if (serialDate == null && SERIAL_DATE.matcher(column.text(row)).matches()) {
            serialDate = column.fault(
                            row,
                            column.text(row)
                                    + " is read as a plain time. If it is a date, format it as one in the spreadsheet.")
                    .getMessage();
        }
        if (time > 0 && plainNumber == null) {
            plainNumber = column.fault(
                            row,
                            "among clock times, the number " + column.text(row) + " is read as " + clock.format(time)
                                    + "; write a clock time if another is meant.")
                    .getMessage();
        }
        return time;
    }

    boolean sawClock() {
        return sawClock;
    }

    /** A notice on the first plain number, which may be meant as an hour, if there are clock times too; or else as a date. */
    Optional<String> doubt() {
        return Optional.ofNullable(sawClock ? plainNumber : serialDate);
    }

    private static Optional<LocalDateTime> dated(Column column, int row) {
        String text = column.text(row);
        return ClockText.of(text).isPresent() || column.tryNumber(row).isPresent()
                ? Optional.empty()
                : column.tryDateTime(row);
    }

    private static double minutes(Duration duration) {
        return duration.toSeconds() / SECONDS_PER_MINUTE;
    }
}
