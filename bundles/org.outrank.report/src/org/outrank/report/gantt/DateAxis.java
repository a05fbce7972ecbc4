package org.outrank.report.gantt;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.outrank.base.Tolerance;
import org.outrank.drawing.TextStyle;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Period;

/** Labels a Gantt chart's time with days and hours, or where these have no room with months and days or weeks. */
final class DateAxis {
    private static final double LEAST_DAY_WITH_HOURS = 64;
    private static final double LEAST_DAY = 19;
    private static final double LEAST_WEEK = 20;
    private static final double LEAST_MONTH = 26;
    private static final double HOUR_DISTANCE = 40;
    private static final int MOST_DAYS = 4000;
    private static final String HOLIDAY = "holiday";

    /** The last heading may reach this far over the machines' ends. */
    private static final double ROOM_BEHIND = 80;

    private final TimeScale scale;
    private final Clock clock;
    private final double from;
    private final double until;

    private DateAxis(TimeScale scale, Clock clock) {
        this.scale = scale;
        this.clock = clock;
        from = scale.time(scale.left());
        until = scale.time(scale.right());
    }

    static TimeAxis of(TimeScale scale, Clock clock, List<Downtime> holidays) {
        DateAxis axis = new DateAxis(scale, clock);
        if (axis.until - axis.from < MOST_DAYS * RoundTimes.DAYS.length(clock)) {
            double day = axis.widest(RoundTimes.DAYS);
            if (day >= LEAST_DAY_WITH_HOURS) {
                return new TimeAxis(
                        axis.spans(RoundTimes.DAYS, "EEE d MMM", "EEE d", "d"), axis.naming(holidays, axis.hours()));
            }
            List<TimeAxis.Tick> months = axis.spans(RoundTimes.MONTHS, "MMMM uuuu", "MMM uuuu", "MMM");
            if (day >= LEAST_DAY) {
                return new TimeAxis(months, axis.spans(RoundTimes.DAYS, "EEE d", "d"));
            }
            if (axis.widest(RoundTimes.WEEKS) >= LEAST_WEEK) {
                return new TimeAxis(months, axis.mondays());
            }
            if (axis.widest(RoundTimes.MONTHS) >= LEAST_MONTH) {
                return new TimeAxis(axis.spans(RoundTimes.YEARS, "uuuu"), axis.spans(RoundTimes.MONTHS, "MMM"));
            }
        }
        RoundTimes step =
                RoundTimes.atLeast(Math.max(RoundTimes.YEARS.length(clock), (axis.until - axis.from) / 20), clock);
        return new TimeAxis(List.of(), axis.spans(step, "uuuu"));
    }

    private List<TimeAxis.Tick> hours() {
        RoundTimes step = RoundTimes.atLeast(HOUR_DISTANCE / scale.rate(), clock);
        if (step.length(clock) >= RoundTimes.DAYS.length(clock)) {
            return List.of();
        }
        List<Double> times = new ArrayList<>();
        double open = from;
        for (Period fold : scale.folds()) {
            if (fold.until() > from && fold.from() < until) {
                times.addAll(between(step, open, fold.from()));
                open = fold.until();
            }
        }
        times.addAll(between(step, open, until));
        return TimeAxis.ticks(times, scale, time -> text("HH:mm", time));
    }

    /** A holiday that is folded away has no heading, so it takes the place of the hours beside it. */
    private List<TimeAxis.Tick> naming(List<Downtime> holidays, List<TimeAxis.Tick> hours) {
        List<TimeAxis.Tick> ticks = new ArrayList<>(hours);
        for (Downtime holiday : holidays) {
            double middle = (holiday.from() + holiday.until()) / 2;
            if (scale.shows(middle) && scale.isFolded(middle)) {
                double x = scale.position(middle);
                ticks.replaceAll(tick -> Math.abs(tick.x() - x)
                                < TimeAxis.LOWER.estimateWidth(tick.label() + HOLIDAY) / 2 + 2 * TimeAxis.LABEL_MARGIN
                        ? new TimeAxis.Tick(tick.line(), "", tick.x())
                        : tick);
                ticks.add(new TimeAxis.Tick(Double.NaN, HOLIDAY, x));
            }
        }
        return ticks;
    }

    private List<Double> between(RoundTimes step, double first, double last) {
        if (!Tolerance.exceeds(last, first)) {
            return List.of();
        }
        return step.covering(first, last, clock).stream()
                .filter(time -> !Tolerance.exceeds(first, time) && !Tolerance.exceeds(time, last))
                .toList();
    }

    /** A week's label stands at its start, which may be folded away. */
    private List<TimeAxis.Tick> mondays() {
        String pattern = widest(RoundTimes.WEEKS) > TimeAxis.LOWER.estimateWidth("Mon 28 ") ? "EEE d" : "d";
        List<TimeAxis.Tick> ticks = new ArrayList<>();
        double free = Double.NEGATIVE_INFINITY;
        for (double time : between(RoundTimes.WEEKS, from, until)) {
            double x = scale.position(time);
            double half = TimeAxis.LOWER.estimateWidth(text(pattern, time)) / 2;
            if (x - half >= free) {
                ticks.add(new TimeAxis.Tick(x, text(pattern, time), x));
                free = x + half;
            }
        }
        return ticks;
    }

    /** A line where each span begins, and in its middle the first of the patterns that fits. */
    private List<TimeAxis.Tick> spans(RoundTimes step, String... patterns) {
        List<Double> starts = step.covering(from, until, clock);
        List<TimeAxis.Tick> ticks = new ArrayList<>();
        for (int at = 0; at + 1 < starts.size(); at++) {
            double start = starts.get(at);
            double end = starts.get(at + 1);
            double left = scale.clamped(start);
            double right = scale.clamped(end);
            boolean foldedAway = scale.folds().stream().anyMatch(fold -> fold.from() <= start && end <= fold.until());
            if (!foldedAway) {
                TextStyle style = patterns.length > 2 ? TimeAxis.UPPER : TimeAxis.LOWER;
                double room = right
                        - left
                        + (patterns.length > 2 && at + 2 == starts.size() && right > left ? ROOM_BEHIND : 0);
                String label = Arrays.stream(patterns)
                        .map(pattern -> text(pattern, start))
                        .filter(text -> style.estimateWidth(text) + 2 <= room)
                        .findFirst()
                        .orElse("");
                ticks.add(new TimeAxis.Tick(
                        scale.shows(start) ? left : Double.NaN,
                        label,
                        Math.max((left + right) / 2, left + style.estimateWidth(label) / 2 + 1)));
            }
        }
        return ticks;
    }

    private double widest(RoundTimes step) {
        List<Double> starts = step.covering(from, until, clock);
        return IntStream.range(1, starts.size())
                .mapToDouble(at -> scale.position(starts.get(at)) - scale.position(starts.get(at - 1)))
                .max()
                .orElse(0);
    }

    private String text(String pattern, double time) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(clock.moment(time));
    }
}
