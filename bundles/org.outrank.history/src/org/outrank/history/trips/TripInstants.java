package org.outrank.history.trips;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.outrank.base.DurationUnit;
import org.outrank.history.trips.Flaw.Effect;
import org.outrank.io.table.Column;
import org.outrank.io.table.Table;
import org.outrank.io.text.ClockText;
import org.outrank.io.text.Moment;

/**
 * Reads the instants at which trips start and end. A time is in the zone that its cell names, else its heading, else
 * the user, else the trip's other end. The computer's zone plays no part.
 */
final class TripInstants {
    /** Earlier dates are what spreadsheets and databases make of an empty cell. */
    private static final LocalDate EARLIEST = LocalDate.of(1971, 1, 1);
    /** Stands in where there are no dates. No clock was changed around it. */
    private static final LocalDate ANY_DAY = LocalDate.of(2001, 1, 24);

    /** A spreadsheet's time of day that has lost its format. */
    private static final Pattern PART_OF_DAY = Pattern.compile("0([.,]\\d+)?");

    private final Table trips;
    private final Optional<Column> start;
    private final Optional<Column> end;
    private final Optional<Column> date;
    private final Optional<Column> endDate;
    private final Optional<ZoneId> zone;
    private final LocalDate latest = LocalDate.now(ZoneOffset.UTC).plusDays(1);
    private boolean zoneWasBorrowed;

    /**
     * The time from a trip's start to its end.
     *
     * @param overnight whether the end is a time of day before the start, which was taken for the next day's
     */
    record Span(double minutes, boolean overnight) {}

    TripInstants(Table trips, TimeColumns columns) {
        this.trips = trips;
        start = TripCells.named(trips, columns.start());
        end = TripCells.named(trips, columns.end());
        date = TripCells.named(trips, columns.date()).or(() -> start.filter(column -> !holdsClocks(column)));
        endDate = TripCells.named(trips, columns.endDate());
        zone = columns.zone();
    }

    boolean hasDates() {
        return date.isPresent();
    }

    boolean hasBothEnds() {
        return start.isPresent() && end.isPresent();
    }

    /** Empty in a history without dates, and for a row whose date is of no use. */
    Optional<ZonedDateTime> began(int row, Consumer<Flaw> flaws) {
        if (date.isEmpty()) {
            return Optional.empty();
        }
        Optional<ZonedDateTime> dated = moment(date.get(), row).map(this::shown);
        if (dated.isEmpty()) {
            flaws.accept(Flaw.ofCell(date.get(), row, "a date", Effect.LEFT_OUT));
            return dated;
        }
        LocalDate day = dated.get().toLocalDate();
        if (day.isBefore(EARLIEST) || day.isAfter(latest)) {
            String when = day.isAfter(latest) ? " is in the future" : " is before " + EARLIEST.getYear();
            flaws.accept(new Flaw(date.get().name() + when, Effect.LEFT_OUT));
            return Optional.empty();
        }
        return start.flatMap(column -> moment(column, row, day))
                .map(moment -> shown(moment).with(day))
                .or(() -> dated);
    }

    Optional<Span> span(int row, Consumer<Flaw> flaws) {
        Optional<Moment> from = read(start.orElseThrow(), row, day(date, row).orElse(ANY_DAY), flaws);
        Optional<LocalDate> lastDay = day(endDate, row).filter(day -> hasDates());
        Optional<Moment> to = read(end.orElseThrow(), row, lastDay.orElse(ANY_DAY), flaws);
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        ZoneId assumed = assumedZone(from.get(), to.get(), row);
        ZonedDateTime first = from.get().assuming(assumed);
        Optional<ClockText> clock = clock(end.get(), row).filter(text -> lastDay.isEmpty());
        if (clock.isEmpty()) {
            return Optional.of(new Span(minutes(first, to.get().assuming(assumed)), false));
        }
        ZoneId endZone = Objects.requireNonNullElse(to.get().zone(), assumed);
        LocalDate day = first.withZoneSameInstant(endZone).toLocalDate();
        if (clock.get().sinceMidnight().toDays() > 0) {
            // 24:10 and 25:00 count from the same midnight.
            day = day(date, row).orElse(ANY_DAY);
        }
        double sameDay = minutes(first, clock.get().on(day).assuming(endZone));
        return Optional.of(
                sameDay >= 0
                        ? new Span(sameDay, false)
                        : new Span(
                                minutes(first, clock.get().on(day.plusDays(1)).assuming(endZone)), true));
    }

    /** When the clocks go back an hour comes twice, and an end before the start lies in the second. */
    private static double minutes(ZonedDateTime from, ZonedDateTime to) {
        Duration taken = Duration.between(from, to.isBefore(from) ? to.withLaterOffsetAtOverlap() : to);
        return DurationUnit.MILLISECONDS.toMinutes(taken.toMillis());
    }

    private ZoneId assumedZone(Moment from, Moment to, int row) {
        ZoneId named = from.zone() == null ? to.zone() : from.zone();
        if (zone.isEmpty() && (from.zone() == null) != (to.zone() == null) && !zoneWasBorrowed) {
            zoneWasBorrowed = true;
            trips.notice(trips.source() + ": row " + trips.line(row) + ": only one of start and end names its time"
                    + " zone, so both were read in that one. If the other is in local time, name its zone (--zone).");
        }
        return zone.orElse(Objects.requireNonNullElse(named, ZoneOffset.UTC));
    }

    private ZonedDateTime shown(Moment moment) {
        ZonedDateTime written = moment.assuming(zone.orElse(ZoneOffset.UTC));
        return zone.map(written::withZoneSameInstant).orElse(written);
    }

    private Optional<Moment> read(Column column, int row, LocalDate day, Consumer<Flaw> flaws) {
        Optional<Moment> moment = moment(column, row, day);
        if (moment.isEmpty()) {
            flaws.accept(Flaw.ofCell(column, row, date.equals(start) ? "a date" : "a time of day", Effect.UNTIMED));
        }
        return moment;
    }

    private Optional<LocalDate> day(Optional<Column> column, int row) {
        return column.flatMap(days -> moment(days, row))
                .map(moment -> shown(moment).toLocalDate());
    }

    /** A time of day falls on the given day. */
    private static Optional<Moment> moment(Column column, int row, LocalDate day) {
        return clock(column, row).map(time -> column.zoned(time.on(day))).or(() -> moment(column, row));
    }

    private static Optional<Moment> moment(Column column, int row) {
        return column.tryMoment(row).map(column::zoned);
    }

    private static Optional<ClockText> clock(Column column, int row) {
        String text = column.text(row);
        if (PART_OF_DAY.matcher(text).matches()) {
            double days = Double.parseDouble(text.replace(',', '.'));
            return Optional.of(new ClockText(
                            Duration.ofSeconds(
                                    Math.round(days * Duration.ofDays(1).toSeconds())),
                            null))
                    // Among dates and Unix times, 0 stands for an empty cell.
                    .filter(time -> days > 0);
        }
        return ClockText.of(text);
    }

    private boolean holdsClocks(Column column) {
        return TripCells.mostly(trips, column, row -> clock(column, row).isPresent());
    }
}
