package org.outrank.io.day;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.text.ClockRange;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Contradiction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.Shift;

/** Makes shifts of a table's rows. Breaks split a row into several. */
final class ShiftRows {
    private static final Duration DAY = Duration.ofDays(1);

    private final DayRows rows;
    private final TimeReader times;
    private final List<Column> breakColumns;

    private record Break(Duration from, Duration until, Column column, String text) {}

    ShiftRows(DayRows rows, TimeReader times) {
        this.rows = rows;
        this.times = times;
        // A break's length alone does not say when it is.
        breakColumns = rows.offered(HeadingTerm.BREAK)
                .filter(column -> column.texts().stream()
                        .anyMatch(text -> text.matches("\\d.*")
                                && ClockRange.DASH.matcher(text).find()))
                .map(rows::use)
                .toList();
    }

    boolean hasBreak(int row) {
        return !breaks(row).isEmpty();
    }

    /** @param daily whether times of day without any days hold on every day, and not only on the first */
    List<Shift> read(int machine, int row, RowSpan span, boolean daily) {
        List<Shift> shifts = span.weekdays().isPresent() || (daily && span.isTimesOfDay())
                ? weekly(machine, row, span)
                : once(machine, row, span);
        for (Shift shift : shifts) {
            Contradiction.of(shift, times.clock()).ifPresent(text -> {
                throw rows.table().fault(row, text, Contradiction.remedies(shift));
            });
        }
        return shifts;
    }

    private List<Shift> weekly(int machine, int row, RowSpan span) {
        Set<DayOfWeek> days = span.weekdays().orElse(EnumSet.allOf(DayOfWeek.class));
        Duration from = span.from().map(times::timeOfDay).orElse(Duration.ZERO);
        Duration until = span.until().map(times::timeOfDay).orElse(DAY);
        times.showClock();
        long end = (until.compareTo(from) > 0 ? until : until.plus(DAY)).toSeconds();
        if (end <= from.toSeconds() || end - from.toSeconds() > DAY.toSeconds()) {
            throw rows.table().fault(row, "a weekly shift lasts 24 hours at most; give each day its own times.");
        }
        DoubleFunction<LocalTime> timeOfDay = seconds -> LocalTime.MIDNIGHT.plusSeconds((long) seconds);
        return split(row, new Period(from.toSeconds(), end), Duration::toSeconds).stream()
                .<Shift>map(part -> new Shift.Weekly(
                        machine,
                        days.stream()
                                .map(day -> day.plus((long) part.from() / DAY.toSeconds()))
                                .collect(Collectors.toSet()),
                        timeOfDay.apply(part.from()),
                        timeOfDay.apply(part.until())))
                .toList();
    }

    private List<Shift> once(int machine, int row, RowSpan span) {
        double from = span.start(0);
        double until = span.end(Day.NEVER);
        Clock clock = times.clock();
        if (span.isTimesOfDay() && until <= from) {
            until = clock.timeOfDay(
                    0, times.timeOfDay(span.until().orElseThrow()).plus(DAY));
        }
        if (until == Day.NEVER) {
            throw rows.table().fault(row, "this shift has no end; enter one under \"until\".");
        }
        if (until < from) {
            return List.of(new Shift.Once(machine, from, until));
        }
        return split(row, new Period(from, until), time -> clock.timeOfDay(from, time)).stream()
                .<Shift>map(part -> new Shift.Once(machine, part.from(), part.until()))
                .toList();
    }

    /** The shift less its breaks. The function gives the time of a clock time on the shift's first day. */
    private List<Period> split(int row, Period shift, ToDoubleFunction<Duration> time) {
        List<Period> pauses = new ArrayList<>();
        for (Break some : breaks(row)) {
            Duration offset = time.applyAsDouble(some.from()) < shift.from() ? DAY : Duration.ZERO;
            Duration end =
                    some.until().compareTo(some.from()) < 0 ? some.until().plus(DAY) : some.until();
            Period pause =
                    new Period(time.applyAsDouble(some.from().plus(offset)), time.applyAsDouble(end.plus(offset)));
            if (pause.until() > shift.until()) {
                throw some.column()
                        .fault(
                                row,
                                "the break " + some.text() + " does not lie within its shift; correct or remove it.");
            }
            pauses.add(pause);
        }
        pauses.sort(Comparator.comparingDouble(Period::from));
        pauses.add(new Period(shift.until(), shift.until()));
        List<Period> parts = new ArrayList<>();
        double from = shift.from();
        for (Period pause : pauses) {
            if (pause.from() > from) {
                parts.add(new Period(from, pause.from()));
            }
            from = Math.max(from, pause.until());
        }
        return parts.isEmpty() ? List.of(shift) : parts;
    }

    private List<Break> breaks(int row) {
        List<Break> breaks = new ArrayList<>();
        for (Column column : breakColumns) {
            if (DayRows.isFilled(column, row) && !column.text(row).matches("(?i)no|none")) {
                for (String text : column.text(row).split("\\h*[,;|&+]\\h*|\\h+and\\h+")) {
                    breaks.add(parse(text, column, row));
                }
            }
        }
        rows.filled(HeadingTerm.BREAK_FROM, row)
                .ifPresent(column -> breaks.add(parse(
                        column.text(row) + "-"
                                + rows.text(HeadingTerm.BREAK_UNTIL, row).orElse(""),
                        column,
                        row)));
        return breaks;
    }

    private Break parse(String text, Column column, int row) {
        List<Optional<Duration>> ends = ClockRange.DASH
                .splitAsStream(text)
                .map(TypedTimes::sinceMidnight)
                .toList();
        if (ends.size() != 2 || ends.contains(Optional.empty())) {
            throw column.fault(row, Labels.quote(text) + " is no break; write one such as 12:00-12:30.");
        }
        times.showClock();
        return new Break(ends.get(0).orElseThrow(), ends.get(1).orElseThrow(), column, text);
    }
}
