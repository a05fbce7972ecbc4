package org.outrank.io.day;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadRemedies;
import org.outrank.io.table.ReadSettings.DateOrder;
import org.outrank.io.table.ReadSettings.DecimalMark;
import org.outrank.io.text.ClockText;
import org.outrank.io.text.LengthText;
import org.outrank.io.text.Moment;
import org.outrank.io.text.NumberText;
import org.outrank.scheduling.Clock;

/**
 * Reads the times and durations that a person types into an option, a form or a cell. Whatever a {@link Clock} writes
 * is read back. Text that cannot be meant is refused with an {@link InputException} that names the remedy.
 */
public final class TypedTimes {
    /** Which end of its day a date without a time stands for. */
    public enum Edge {
        /** For a release, a start, or the present time. */
        START,
        /** For a due date, a deadline, or another end. */
        END
    }

    private static final Pattern HOURS = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d)(?:[.,](\\d+))?)?");
    private static final Pattern WEEKDAY = Pattern.compile("(\\p{L}+)\\.?,?(?:\\h+(.+))?");
    /** "22 Dec", "Dec 22" or "22.12.", perhaps behind a weekday and before a time. */
    private static final Pattern WITHOUT_YEAR = Pattern.compile(
            "(?:(\\p{L}+)\\.?,?\\h+)?(\\d\\d?(?:st|nd|rd|th)?[.\\h-]+\\p{L}{3,}\\.?|\\p{L}{3,}\\.?\\h+\\d\\d?(?:st|nd|rd|th)?|\\d\\d?\\.\\d\\d?\\.)(,?\\h+\\S.*)?");

    private static final double MILLIS_PER_MINUTE = 60_000;

    private TypedTimes() {}

    /** A number, "16:00", "50:00", "Fri 15:30", "22 Dec 10:00" or "2026-12-22", as a time of the instance. */
    public static double time(String typed, Clock clock, Edge edge) {
        return time(typed, clock, edge, 0, null);
    }

    /**
     * @param today on a dated clock, a time of day alone lies on this time's day, and a weekday on or after it
     * @param order that of day and month, if the user has settled it
     */
    public static double time(String typed, Clock clock, Edge edge, double today, @Nullable DateOrder order) {
        String text = Labels.clean(typed).replaceFirst("(?i)\\b(at )?(12 )?(noon|midday)$", "12:00");
        Optional<Duration> onClock = sinceMidnight(text);
        if (onClock.isPresent()) {
            ZoneId zone = ClockText.of(text).map(ClockText::zone).orElse(null);
            return zone != null && clock.isDated()
                    ? clock.time(clock.moment(today)
                            .toLocalDate()
                            .atStartOfDay()
                            .plus(onClock.get())
                            .atZone(zone))
                    : clock.timeOfDay(clock.isDated() ? today : 0, onClock.get());
        }
        OptionalDouble length = tryDuration(text, clock);
        if (length.isPresent()) {
            return length.getAsDouble();
        }
        LocalDate near = clock.isDated() ? clock.moment(today).toLocalDate() : LocalDate.EPOCH;
        Moment moment = moment(text, near, order)
                .orElseThrow(() -> new InputException(Labels.quote(text) + " is no time; write a number, a clock time"
                        + " such as 14:30, a weekday such as Thu 12:00, or a date such as 2026-03-04 14:30."));
        if (!clock.isDated()) {
            throw new InputException(
                    Labels.quote(text) + " is a date, but the instance has none; give the date on which it starts.",
                    ReadRemedies.START);
        }
        return time(moment, clock, edge);
    }

    /** The time of a moment on a dated clock. */
    public static double time(Moment moment, Clock clock, Edge edge) {
        LocalDateTime local = moment.local().plusDays(edge == Edge.END && !moment.hasTime() ? 1 : 0);
        ZoneId zone = moment.zone();
        return zone == null ? clock.time(local) : clock.time(local.atZone(zone));
    }

    /** A date in any spelling. One without its year is the nearest to the given date, and a weekday alone the next. */
    public static Optional<Moment> moment(String text, LocalDate near, @Nullable DateOrder order) {
        return Moment.parse(text, order).or(() -> withoutYear(text, near)).or(() -> onWeekday(text, near));
    }

    /** A time of day, whose hours may count on past midnight. */
    public static Optional<Duration> sinceMidnight(String text) {
        Matcher hours = HOURS.matcher(text);
        return hours.matches()
                ? Optional.of(Duration.ofHours(Long.parseLong(hours.group(1)))
                        .plusMinutes(Long.parseLong(hours.group(2)))
                        .plusSeconds(Long.parseLong(Objects.toString(hours.group(3), "0")))
                        .plusMillis(
                                Math.round(1000 * Double.parseDouble("0." + Objects.toString(hours.group(4), "0")))))
                : ClockText.of(text).map(ClockText::sinceMidnight);
    }

    /** A number, "1:30", "90 min" or "2 d 3 h", in the unit of the instance. */
    public static double duration(String typed, Clock clock) {
        return tryDuration(Labels.clean(typed), clock)
                .orElseThrow(() -> new InputException(Labels.quote(Labels.clean(typed))
                        + " is no length of time; write a number, or one such as 1:30 or 2 h."));
    }

    public static OptionalDouble tryDuration(String text, Clock clock) {
        if (HOURS.matcher(text).matches()) {
            return OptionalDouble.of(
                    clock.time(sinceMidnight(text).orElseThrow().toMillis() / MILLIS_PER_MINUTE));
        }
        double length = LengthText.of(text, text.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA)
                .map(spelled -> clock.time(spelled.minutes()))
                .orElseGet(() -> number(text));
        return Double.isNaN(length) ? OptionalDouble.empty() : OptionalDouble.of(length);
    }

    /** When a plan begins. Without a zone, it is in the one that the text names, or else in one without summer time. */
    public static ZonedDateTime start(String typed, @Nullable ZoneId zone, @Nullable DateOrder order) {
        Moment moment = startMoment(typed, order);
        return zone == null
                ? moment.assuming(ZoneOffset.UTC)
                : moment.assuming(zone).withZoneSameInstant(zone);
    }

    static Moment startMoment(String typed, @Nullable DateOrder order) {
        String text = Labels.clean(typed);
        return Moment.parse(text, order)
                .orElseThrow(() -> new InputException(
                        Labels.quote(text) + " is no date; write one with its year, such as 2026-03-04 08:00."));
    }

    /** "Europe/Berlin", "UTC" or "+01:00". */
    public static ZoneId zone(String typed) {
        String text = Labels.clean(typed);
        try {
            return ClockText.zone(text).orElseGet(() -> ZoneId.of(text));
        } catch (DateTimeException e) {
            throw new InputException(
                    Labels.quote(text) + " is no time zone; write one such as Europe/Berlin or +01:00.", e);
        }
    }

    private static double number(String text) {
        return NumberText.parse(text, text.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    private static Optional<Moment> withoutYear(String text, LocalDate near) {
        Matcher parts = WITHOUT_YEAR.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Optional<Moment> nearest = IntStream.rangeClosed(near.getYear() - 1, near.getYear() + 1)
                .mapToObj(
                        year -> Moment.parse(parts.group(2) + " " + year + Objects.toString(parts.group(3), ""), null))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingLong(moment ->
                        Math.abs(ChronoUnit.DAYS.between(near, moment.local().toLocalDate()))))
                .findFirst();
        Optional<DayOfWeek> weekday = Optional.ofNullable(parts.group(1)).flatMap(Weekdays::day);
        if (weekday.isPresent()
                && nearest.filter(moment -> moment.local().getDayOfWeek() != weekday.get())
                        .isPresent()) {
            LocalDate date = nearest.get().local().toLocalDate();
            throw new InputException(Labels.quote(text) + " cannot be meant, since " + date + " is a "
                    + Weekdays.name(date.getDayOfWeek()) + "; correct the weekday, or leave it out.");
        }
        return nearest;
    }

    private static Optional<Moment> onWeekday(String text, LocalDate near) {
        Matcher parts = WEEKDAY.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Weekdays.day(parts.group(1))
                .map(day -> near.with(TemporalAdjusters.nextOrSame(day)))
                .flatMap(date -> parts.group(2) == null
                        ? Optional.of(new Moment(date.atStartOfDay(), null, false))
                        : ClockText.of(parts.group(2)).map(time -> time.on(date)));
    }
}
