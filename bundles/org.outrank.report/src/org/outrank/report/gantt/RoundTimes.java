package org.outrank.report.gantt;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.outrank.drawing.Axis;
import org.outrank.scheduling.Clock;

/** A step between round moments of the calendar, such as every 3 hours or every Monday, for the ticks of an axis. */
public record RoundTimes(int count, ChronoUnit unit) {
    static final RoundTimes DAYS = new RoundTimes(1, ChronoUnit.DAYS);
    static final RoundTimes WEEKS = new RoundTimes(1, ChronoUnit.WEEKS);
    static final RoundTimes MONTHS = new RoundTimes(1, ChronoUnit.MONTHS);
    static final RoundTimes YEARS = new RoundTimes(1, ChronoUnit.YEARS);

    private static final List<RoundTimes> STEPS = Stream.of(
                    steps(ChronoUnit.MINUTES, 1, 5, 10, 15, 30),
                    steps(ChronoUnit.HOURS, 1, 2, 3, 4, 6, 12),
                    steps(ChronoUnit.DAYS, 1, 2),
                    steps(ChronoUnit.WEEKS, 1, 2),
                    steps(ChronoUnit.MONTHS, 1, 3, 6),
                    steps(ChronoUnit.YEARS, 1, 10, 100, 1000))
            .flatMap(List::stream)
            .toList();

    /** The shortest step of at least that length, or else the longest. */
    static RoundTimes atLeast(double length, Clock clock) {
        return STEPS.stream()
                .filter(step -> step.length(clock) >= length)
                .findFirst()
                .orElse(STEPS.get(STEPS.size() - 1));
    }

    /** An axis of moments, with ticks at least that far apart. */
    public static Axis dateAxis(Clock clock, double least, double most, double from, double to, double tickDistance) {
        double margin = most > least ? 0 : clock.time(1);
        RoundTimes step = atLeast((most - least) * tickDistance / Math.max(tickDistance, Math.abs(to - from)), clock);
        List<Double> ticks = step.covering(least - margin, most + margin, clock);
        return ticks.size() < 2 ? Axis.covering(least, most, from, to, tickDistance) : new Axis(ticks, from, to);
    }

    /** An axis of lengths of time, with whole minutes, hours or days as ticks. */
    public static Axis lengthAxis(Clock clock, double least, double most, double from, double to, double tickDistance) {
        double rough = (most - least) * tickDistance / Math.max(tickDistance, Math.abs(to - from));
        double day = DAYS.length(clock);
        if (rough > day) {
            Axis days = Axis.covering(least / day, most / day, from, to, tickDistance);
            return new Axis(days.ticks().stream().map(tick -> tick * day).toList(), from, to);
        }
        // From a day on, a length is written in whole hours.
        double step = atLeast(Math.max(rough, most >= day ? clock.time(60) : 0), clock)
                .length(clock);
        return Axis.inSteps(least, most > least ? most : least + step, step, from, to);
    }

    /** Its usual length, in the clock's unit. */
    double length(Clock clock) {
        return clock.time((double) count * unit.getDuration().toMinutes());
    }

    /** The round moments, from the last one at or before the first time to the first one at or after the second. */
    List<Double> covering(double from, double until, Clock clock) {
        List<Double> times = new ArrayList<>();
        LocalDateTime last = clock.moment(until).toLocalDateTime();
        for (LocalDateTime at = floor(clock.moment(from).toLocalDateTime()); ; at = at.plus(count, unit)) {
            times.add(clock.time(at));
            if (!at.isBefore(last)) {
                // The hour that summer time skips gives the moments of the next one.
                return times.stream().distinct().sorted().toList();
            }
        }
    }

    private LocalDateTime floor(LocalDateTime moment) {
        LocalDate date = moment.toLocalDate();
        return switch (unit) {
            case MINUTES -> moment.truncatedTo(unit).minusMinutes(moment.getMinute() % count);
            case HOURS -> moment.truncatedTo(unit).minusHours(moment.getHour() % count);
            case DAYS -> date.atStartOfDay();
            case WEEKS ->
                date.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY)).atStartOfDay();
            case MONTHS ->
                date.withDayOfMonth(1)
                        .minusMonths((date.getMonthValue() - 1) % count)
                        .atStartOfDay();
            default -> date.withDayOfYear(1).minusYears(date.getYear() % count).atStartOfDay();
        };
    }

    private static List<RoundTimes> steps(ChronoUnit unit, int... counts) {
        return Arrays.stream(counts)
                .mapToObj(count -> new RoundTimes(count, unit))
                .toList();
    }
}
