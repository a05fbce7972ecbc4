package org.outrank.io.day;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Moment;
import org.outrank.io.table.Table;
import org.outrank.scheduling.Clock;

/** The cells of a dispatch list that hold times: numbers, clock times or dates. */
final class DispatchTimes {
    private static final double MILLIS_PER_MINUTE = 60_000;

    private final Column start;
    private final Optional<Column> shownStart;
    private final Optional<Column> date;

    DispatchTimes(Table table) {
        Optional<Column> shown = table.find("starts at");
        start = shown.filter(column -> !table.has("start")).orElseGet(() -> table.column("start"));
        shownStart = shown.filter(column -> table.has("start"));
        date = table.find("date").or(() -> table.find("day")).filter(Column::isDates);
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

    /** The earliest start that has a date. */
    Optional<ZonedDateTime> earliest(List<Integer> rows, @Nullable ZoneId zone) {
        return rows.stream().flatMap(row -> moment(row, zone).stream()).min(Comparator.naturalOrder());
    }

    /** The moment from which most of the list's numbers count; without numbers, the midnight before that start. */
    ZonedDateTime origin(List<Integer> rows, Clock clock, ZonedDateTime earliest) {
        Map<ZonedDateTime, Integer> counts = new TreeMap<>();
        for (int row : rows) {
            if (isNumber(start, row)) {
                long millis = Math.round(clock.minutes(number(start, row, clock)) * MILLIS_PER_MINUTE);
                moment(row, earliest.getZone())
                        .map(moment -> moment.minus(Duration.ofMillis(millis))
                                .plusSeconds(30)
                                .truncatedTo(ChronoUnit.MINUTES))
                        .ifPresent(origin -> counts.merge(origin, 1, Integer::sum));
            }
        }
        return counts.keySet().stream()
                .max(Comparator.<ZonedDateTime, Integer>comparing(origin -> counts.getOrDefault(origin, 0))
                        .thenComparing(origin -> origin.toLocalTime().equals(LocalTime.MIDNIGHT)))
                .orElse(earliest.truncatedTo(ChronoUnit.DAYS));
    }

    /** A clock time lies on the row's date, or else on the day of the given time. */
    double read(Column column, int row, Clock clock, double today) {
        if (isNumber(column, row)) {
            return number(column, row, clock);
        }
        Optional<Moment> moment = moment(column, row).filter(found -> clock.isDated());
        try {
            return moment.isPresent()
                    ? TypedTimes.time(moment.get(), clock, Edge.START)
                    : TypedTimes.time(column.text(row), clock, Edge.START, today, null);
        } catch (InputException e) {
            throw column.fault(row, e.getMessage());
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

    static boolean isNumber(Column column, int row) {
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

    private Optional<ZonedDateTime> moment(int row, @Nullable ZoneId zone) {
        return Stream.concat(Stream.of(start), shownStart.stream())
                .flatMap(column -> moment(column, row).stream())
                .findFirst()
                .map(moment -> zone == null
                        ? moment.assuming(ZoneOffset.UTC)
                        : moment.assuming(zone).withZoneSameInstant(zone));
    }

    private Optional<Moment> moment(Column column, int row) {
        Optional<Duration> onClock = TypedTimes.sinceMidnight(column.text(row));
        if (onClock.isEmpty()) {
            return isNumber(column, row) ? Optional.empty() : column.tryMoment(row);
        }
        return date.flatMap(dates -> dates.tryDateTime(row))
                .map(LocalDateTime::toLocalDate)
                .map(day -> new Moment(day.atStartOfDay().plus(onClock.get()), null, true));
    }
}
