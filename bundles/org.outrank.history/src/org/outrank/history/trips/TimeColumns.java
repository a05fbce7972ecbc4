package org.outrank.history.trips;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.io.text.ClockText;

/**
 * Which columns tell when a trip began and how long it took. An empty name means that there is no such column.
 *
 * @param date the day of a trip, if its start does not tell
 * @param endDate the day of its end, if that is a time of day; else it is the first such time after the start
 * @param duration it takes the place of end less start
 * @param unit that of the duration's bare numbers, whatever the heading says
 * @param zone that of the times which name none, and the one whose midnight parts the days
 */
public record TimeColumns(
        String date,
        String start,
        String endDate,
        String end,
        String duration,
        Optional<DurationUnit> unit,
        Optional<ZoneId> zone) {
    /** Leaves everything to the headings. */
    public static final TimeColumns OPEN = new TimeColumns("", "", "", "", "", Optional.empty(), Optional.empty());

    private static final String START = "(trip)?(start(ed)?|depart(ure|ed))";
    private static final String END = "(trip)?(end(ed)?|finish(ed)?|arriv(al|ed))";
    private static final String MOMENT = "(at|time|datetime|timestamp|ts)?(utc|gmt|local|epoch|unix)?(ms)?";
    private static final String DAY = "(date|day)";
    private static final String DURATION = "duration.*|minutes|time(min(utes)?|taken)?|(actual|delivery|trip)time.*";
    /** These may be something else, such as a planned time, so a start and an end come before them. */
    private static final String LOOSE_DURATION =
            ".*duration.*|elapsed.*|hours|seconds|time(in)?(ms|s|secs?|seconds|h|hrs?|hours)";

    /** Reads a zone as the user types it; empty for blank text. */
    public static Optional<ZoneId> zone(String typed) {
        try {
            return typed.isBlank()
                    ? Optional.empty()
                    : Optional.of(ZoneId.of(typed.strip()).normalized());
        } catch (DateTimeException e) {
            return Optional.of(ClockText.zone(typed.strip())
                    .orElseThrow(() -> new InputException(
                            "The time zone (--zone) " + Labels.quote(typed)
                                    + " is not known; write one such as Europe/Berlin, UTC or +01:00.",
                            e)));
        }
    }

    static TimeColumns suggestedBy(Table trips) {
        Optional<Column> startTime = times(trips, START + MOMENT);
        Optional<Column> startDate = TripCells.first(trips, START + DAY);
        Optional<Column> endTime = times(trips, END + MOMENT + "|stop(ped)?(at|time)");
        Optional<Column> endDate = TripCells.first(trips, END + DAY);
        Optional<Column> start = startTime.or(() -> startDate);
        Optional<Column> end = endTime.or(() -> endDate);
        Optional<Column> duration = durations(trips, DURATION)
                .or(() -> start.isPresent() && end.isPresent() ? Optional.empty() : durations(trips, LOOSE_DURATION));
        return new TimeColumns(
                TripCells.name(startTime
                        .flatMap(time -> startDate)
                        .or(() -> TripCells.first(trips, "(trip|delivery)?" + DAY))
                        .filter(column -> holdsDays(trips, column))),
                TripCells.name(start),
                TripCells.name(endTime.flatMap(time -> endDate)),
                TripCells.name(end),
                TripCells.name(duration),
                Optional.empty(),
                Optional.empty());
    }

    /** These columns, with what they leave open taken from the other. */
    TimeColumns or(TimeColumns other) {
        return new TimeColumns(
                date.isEmpty() ? other.date : date,
                start.isEmpty() ? other.start : start,
                endDate.isEmpty() ? other.endDate : endDate,
                end.isEmpty() ? other.end : end,
                end.isEmpty() && duration.isEmpty() ? other.duration : duration,
                unit,
                zone);
    }

    /** A column headed "start" or "arrived" may also hold places, or yes and no. */
    private static Optional<Column> times(Table trips, String heading) {
        return TripCells.headed(trips, heading)
                .filter(column -> column.isDates()
                        || TripCells.mostly(
                                trips,
                                column,
                                row -> ClockText.of(column.text(row)).isPresent()
                                        || (column.text(row).length() > 2
                                                && column.tryNumber(row).isPresent())))
                .findFirst()
                .or(() -> TripCells.first(trips, heading));
    }

    /** Asking for the moments of any other column could fail on the order of day and month. */
    private static boolean holdsDays(Table trips, Column column) {
        return column.isDates()
                || (column.isNumeric()
                        && TripCells.mostly(
                                trips, column, row -> column.tryMoment(row).isPresent()));
    }

    private static Optional<Column> durations(Table trips, String heading) {
        return TripCells.first(trips, heading)
                .filter(column -> column.isNumeric()
                        || TripCells.mostly(
                                trips,
                                column,
                                row -> DurationText.minutes(column.text(row), false)
                                                .isPresent()
                                        || column.tryNumber(row).isPresent()));
    }
}
