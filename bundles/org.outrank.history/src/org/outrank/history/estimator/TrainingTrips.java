package org.outrank.history.estimator;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hipparchus.stat.StatUtils;
import org.outrank.base.Texts;
import org.outrank.history.trips.DateRange;
import org.outrank.history.trips.Trip;
import org.outrank.history.trips.TripLog;
import org.outrank.history.trips.TripLog.Row;

/**
 * The trips that estimates are learnt from.
 *
 * @param window empty for a history without dates
 */
public record TrainingTrips(TripLog log, Optional<DateRange> window, List<Trip> trips) {
    /** A default window with less than this share of the trips, or more instant trips than this, points to bad data. */
    private static final double SUSPICIOUS_SHARE = 0.02;
    /** As a share of the median time. */
    private static final double INSTANT = 0.001;

    /** A day that is planned anew learns only from the days before it. */
    public static TrainingTrips of(
            TripLog log, Optional<LocalDate> from, Optional<LocalDate> to, Optional<LocalDate> replayed) {
        List<Trip> kept = log.kept().stream().map(Row::trip).toList();
        if (!log.hasDates()) {
            if (from.isPresent() || to.isPresent()) {
                throw log.needsDates("a window");
            }
            log.notice(log.source() + ": no column gives a trip's date (--date), so all trips count, however old.");
            return new TrainingTrips(log, Optional.empty(), kept).checked();
        }
        LocalDate limit = replayed.map(day -> day.minusDays(1)).orElse(LocalDate.MAX);
        LocalDate newest = kept.stream()
                .map(TrainingTrips::day)
                .filter(day -> !day.isAfter(limit))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> log.lacks(
                        "no row" + replayed.map(day -> " before " + day).orElse("") + " can be used"));
        DateRange window = DateRange.of(from, to.map(day -> day.isAfter(limit) ? limit : day), newest);
        List<Trip> trips =
                kept.stream().filter(trip -> window.contains(day(trip))).toList();
        if (from.isEmpty() && to.isEmpty() && replayed.isEmpty() && trips.size() < SUSPICIOUS_SHARE * kept.size()) {
            log.notice(log.source() + ": the year up to the newest trip, on " + newest + ", holds only " + trips.size()
                    + " of " + kept.size() + " trips. If that date is mistyped, end the window earlier (--to).");
        }
        return new TrainingTrips(log, Optional.of(window), trips).checked();
    }

    /** The rows that have a flaw which keeps them out altogether. */
    public int leftOut() {
        return log.rowCount() - log.kept().size();
    }

    /** The other rows that are not used. */
    public int outsideWindow() {
        return log.kept().size() - trips.size();
    }

    public long timed() {
        return trips.stream().filter(Trip::isTimed).count();
    }

    public long rated() {
        return trips.stream().filter(Trip::isRated).count();
    }

    public String summary() {
        return "Of " + Texts.count(log.rowCount(), "row") + ", " + leftOut() + " cannot be used"
                + window.map(days -> " and " + outsideWindow() + " lie outside the window, " + days)
                        .orElse("")
                + ". That leaves " + Texts.count(trips.size(), "trip") + ": " + timed() + " for time"
                + (log.hasOutcome() ? " and " + rated() + " for reliability and risk." : ".");
    }

    /** Each day's trips, the oldest day first. */
    public NavigableMap<LocalDate, List<Trip>> days() {
        if (window.isEmpty()) {
            throw log.needsDates("the archive of past days");
        }
        return trips.stream().collect(Collectors.groupingBy(TrainingTrips::day, TreeMap::new, Collectors.toList()));
    }

    private TrainingTrips checked() {
        if (timed() == 0 || (rated() == 0 && log.hasOutcome())) {
            throw log.lacks("no trip" + window.map(days -> " from " + days).orElse("") + " tells "
                    + (timed() == 0 ? "how long it took" : "how it went"));
        }
        noticeInstantTrips();
        return this;
    }

    /** Records that were opened and closed at once look like trips, and would make some drivers look very fast. */
    private void noticeInstantTrips() {
        double[] minutes =
                trips.stream().filter(Trip::isTimed).mapToDouble(Trip::minutes).toArray();
        double median = StatUtils.percentile(minutes, 50);
        long instant =
                Arrays.stream(minutes).filter(time -> time < INSTANT * median).count();
        if (instant > SUSPICIOUS_SHARE * minutes.length) {
            log.notice(log.source() + ": the median trip lasts " + Texts.quantity(Math.round(median), "min") + ", but "
                    + instant + " last less than " + Texts.quantity(INSTANT * median, "min")
                    + ". If those times are not real, remove them or read the time from another column.");
        }
    }

    private static LocalDate day(Trip trip) {
        return Objects.requireNonNull(trip.day());
    }
}
