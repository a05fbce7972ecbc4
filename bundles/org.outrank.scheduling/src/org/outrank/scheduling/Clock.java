package org.outrank.scheduling;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.outrank.base.DurationUnit;
import org.outrank.base.Texts;
import org.outrank.base.TimeCell;

/**
 * What an instance's numbers of time mean. A time is the time elapsed since the start, in the unit of the durations.
 * Without a start, time 0 is a midnight, and the hours count on past the next one.
 *
 * @param minutesPerUnit the minutes in one unit of time, or 0 if nothing has named the unit
 * @param isSet whether times are shown as on a clock, and not as plain numbers
 * @param start the moment of time 0 with the instance's zone, or null for an instance without dates
 */
public record Clock(
        double minutesPerUnit, boolean isSet, @Nullable ZonedDateTime start) {
    public static final Clock NONE = new Clock(0);
    public static final Clock MINUTES = new Clock(1);

    private static final double MILLIS_PER_MINUTE = 60_000;
    private static final int MINUTES_PER_DAY = 24 * 60;
    /** Farther from the start than this many days, a date needs its year. */
    private static final int DAYS_WITHOUT_YEAR = 180;
    /** A prohibitive duration can lead far beyond any date that java.time holds. */
    private static final double MOST_MILLIS = 1e15;
    /** The end of the last date that a spreadsheet holds, which many systems write for "no date". */
    private static final LocalDateTime LATEST = LocalDateTime.of(10_000, 1, 1, 0, 0);

    /** Too short to matter in any unit. */
    private static final double JUST_BEFORE_START = -1e-12;

    /** A number that was written to a file may be off by this share. */
    private static final double ROUNDING = 1e-11;

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);

    public Clock {
        if ((isSet && !(minutesPerUnit > 0)) || (start != null && !isSet)) {
            throw new IllegalArgumentException("Dates need a clock, and a clock needs a unit");
        }
    }

    /** Clock times without dates; with 0, plain numbers of no known unit. */
    public Clock(double minutesPerUnit) {
        this(minutesPerUnit, minutesPerUnit > 0, null);
    }

    /** Plain numbers of this unit. */
    public static Clock plain(DurationUnit unit) {
        return new Clock(unit.toMinutes(1), false, null);
    }

    public Optional<DurationUnit> unit() {
        return DurationUnit.ofMinutes(minutesPerUnit);
    }

    public boolean isDated() {
        return start != null;
    }

    /** The same, shown as clock times. A unit that nothing has named is taken to be the minute. */
    public Clock shown() {
        return new Clock(minutes(1), true, start);
    }

    /** The same unit with dates. It moves no time; {@link Day#startingAt} does. */
    public Clock startingAt(ZonedDateTime moment) {
        return new Clock(minutes(1), true, moment);
    }

    /** An earliest time of 0 means none, so a date that is the very start would be lost when the start moves. */
    public double keptAsDate(double earliest) {
        return earliest == 0 && isDated() ? JUST_BEFORE_START : earliest;
    }

    /** An earliest time under a change of the start or the unit: none stays none, and one stays one. */
    static double retimedEarliest(double earliest, DoubleUnaryOperator change) {
        double changed = change.applyAsDouble(earliest);
        return earliest == 0 ? 0 : changed == 0 ? JUST_BEFORE_START : changed;
    }

    /** So many minutes in the unit of time. */
    public double time(double minutes) {
        return minutesPerUnit > 0 ? minutes / minutesPerUnit : minutes;
    }

    /** A length of time in minutes. */
    public double minutes(double length) {
        return minutesPerUnit > 0 ? length * minutesPerUnit : length;
    }

    /** The whole seconds that a time or length from a file stands for, as 11.66666666667 hours does; else the same. */
    public double unrounded(double listed) {
        double whole = time(Math.rint(minutes(listed) * 60) / 60);
        return minutesPerUnit > 0 && Math.abs(whole - listed) <= ROUNDING * Math.abs(listed) ? whole : listed;
    }

    /** The time of a moment; negative before the start. Only for a dated clock. */
    public double time(ZonedDateTime moment) {
        return time(ChronoUnit.MILLIS.between(origin(), moment) / MILLIS_PER_MINUTE);
    }

    /** The same for a moment as the clocks of the instance's zone show it. One that they skip is reached as they do. */
    public double time(LocalDateTime local) {
        ZoneId zone = origin().getZone();
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        return time((change != null && change.isGap() ? change.getDateTimeAfter() : local).atZone(zone));
    }

    /** When the clocks show so long after the midnight that begins the day of the given time. */
    public double timeOfDay(double onDayOf, Duration sinceMidnight) {
        return isDated()
                ? time(moment(onDayOf).toLocalDate().atStartOfDay().plus(sinceMidnight))
                : time(Math.floor(minutes(onDayOf) / MINUTES_PER_DAY) * MINUTES_PER_DAY
                        + sinceMidnight.toMillis() / MILLIS_PER_MINUTE);
    }

    /** The moment of a finite time, to the nearest second. Only for a dated clock. */
    public ZonedDateTime moment(double time) {
        double millis = Math.max(-MOST_MILLIS, Math.min(MOST_MILLIS, minutes(time) * MILLIS_PER_MINUTE));
        ZonedDateTime moment = origin().plusSeconds(Math.round(millis / 1000));
        return moment.toLocalDateTime().isAfter(LATEST) ? LATEST.minusMinutes(1).atZone(moment.getZone()) : moment;
    }

    /** "2026-03-04T09:00:00", for programs. Only for a dated clock. */
    public String iso(double time) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment(time));
    }

    /** "Tue 22 Dec 10:00" or "16:20", to the nearest minute; without a clock, the rounded number. */
    public String format(double time) {
        if (isDated() && Double.isFinite(time)) {
            ZonedDateTime moment = toTheMinute(time);
            return date(moment) + " " + TIME.format(moment);
        }
        if (!isSet || !Double.isFinite(time) || time < 0) {
            return Texts.rounded(time);
        }
        long minutes = Math.round(minutes(time));
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }

    /** The same for a due date, a deadline or another end: the end of a day is that day's date alone. */
    public String formatEnd(double time) {
        return isEndOfDay(time) ? date(toTheMinute(time).minusDays(1)) : format(time);
    }

    /** Whether the time is a midnight of a dated clock. */
    public boolean isEndOfDay(double time) {
        return isDated()
                && Double.isFinite(time)
                && toTheMinute(time).toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    /** "45 min", "3 h 20 min" or "2 d 3 h", with days of 24 hours; without a unit, the rounded number. */
    public String formatDuration(double length) {
        if (minutesPerUnit == 0 || !Double.isFinite(length)) {
            return Texts.rounded(length);
        }
        if (length < 0) {
            return "-" + formatDuration(-length);
        }
        long minutes = Math.round(minutes(length));
        if (minutes < 60) {
            return minutes == 0 && length > 0 ? Texts.rounded(60 * minutes(length)) + " s" : minutes + " min";
        }
        if (minutes < MINUTES_PER_DAY) {
            return minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
        }
        long hours = Math.round(minutes / 60.0);
        return hours / 24 + " d" + (hours % 24 == 0 ? "" : " " + hours % 24 + " h");
    }

    /** {@link #format} for a table; without a clock, the number. */
    public Object cell(double time) {
        if (isDated() && Double.isFinite(time)) {
            return new TimeCell.DateTime(time, format(time), moment(time).toLocalDateTime(), false);
        }
        return isSet && Double.isFinite(time) && time >= 0
                ? new TimeCell.TimeOfDay(time, format(time), Math.round(minutes(time)))
                : time;
    }

    /** {@link #formatEnd} for a table. */
    public Object endCell(double time) {
        return isEndOfDay(time)
                ? new TimeCell.DateTime(
                        time,
                        formatEnd(time),
                        toTheMinute(time).toLocalDateTime().minusDays(1),
                        true)
                : cell(time);
    }

    /** {@link #formatDuration} for a table; without dates, the number. */
    public Object durationCell(double length) {
        return isDated() && Double.isFinite(length)
                ? new TimeCell.Length(
                        length,
                        formatDuration(length),
                        unit().map(DurationUnit::symbol).orElse(""))
                : length;
    }

    private ZonedDateTime toTheMinute(double time) {
        return moment(time).plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
    }

    private String date(ZonedDateTime moment) {
        boolean far = Math.abs(ChronoUnit.DAYS.between(origin(), moment)) > DAYS_WITHOUT_YEAR;
        return DATE.format(moment) + (far ? " " + moment.getYear() : "");
    }

    private ZonedDateTime origin() {
        return Objects.requireNonNull(start, "The instance has no dates");
    }
}
