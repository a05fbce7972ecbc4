package org.outrank.study.editing;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.Shift;

/**
 * A shift with its breaks, as a planner writes it. The engines know it as one shift for each stretch of work.
 *
 * @param machine an index, or {@link WorkingHours#ALL_MACHINES}
 * @param days empty for a shift that is worked once
 * @param date that of a shift that is worked once, on an instance with dates
 * @param stretches at least one, in order; in minutes by the clock since the midnight before the first, or for a single
 *     shift without a date since time 0
 */
public record ShiftRow(
        int machine, Set<DayOfWeek> days, @Nullable LocalDate date, List<Period> stretches) {
    static final int MINUTES_PER_DAY = 24 * 60;
    private static final int SECONDS_PER_MINUTE = 60;
    /** A longer gap parts two shifts. */
    private static final int LONGEST_BREAK = 120;

    static ShiftRow of(Shift shift, Clock clock) {
        if (shift instanceof Shift.Weekly weekly) {
            double from = minutes(weekly.from());
            return new ShiftRow(
                    shift.machine(),
                    weekly.days(),
                    null,
                    List.of(new Period(from, next(minutes(weekly.until()), from))));
        }
        Shift.Once once = (Shift.Once) shift;
        LocalDate date = clock.isDated() ? clock.moment(once.from()).toLocalDate() : null;
        return new ShiftRow(
                shift.machine(),
                Set.of(),
                date,
                List.of(new Period(minutesSince(date, once.from(), clock), minutesSince(date, once.until(), clock))));
    }

    public boolean isWeekly() {
        return !days.isEmpty();
    }

    public double from() {
        return stretches.get(0).from();
    }

    public double until() {
        return stretches.get(stretches.size() - 1).until();
    }

    public List<Period> breaks() {
        return IntStream.range(1, stretches.size())
                .mapToObj(at -> new Period(
                        stretches.get(at - 1).until(), stretches.get(at).from()))
                .toList();
    }

    /** The hours that it works in a week, or the one time. */
    public double hours() {
        return Math.max(1, days.size())
                * stretches.stream()
                        .mapToDouble(stretch -> stretch.until() - stretch.from())
                        .sum()
                / 60;
    }

    /** Whether its times are times of day, and not those of an instance without dates. */
    boolean isOnADay() {
        return isWeekly() || date != null;
    }

    /** The breaks must lie between the two, in order. */
    ShiftRow between(double from, double until, List<Period> breaks) {
        List<Period> work = new ArrayList<>();
        double start = from;
        for (Period gap : breaks) {
            work.add(new Period(start, gap.from()));
            start = gap.until();
        }
        work.add(new Period(start, until));
        return new ShiftRow(machine, days, date, work);
    }

    /** The two as one, if the other is a single stretch that goes on after a break. */
    Optional<ShiftRow> continuedBy(ShiftRow other) {
        double resumes = next(other.from() % MINUTES_PER_DAY, until());
        double ends = resumes + other.until() - other.from();
        int later = (int) (resumes / MINUTES_PER_DAY);
        boolean sameDays = date == null
                ? other.date == null && other.days.equals(daysLater(later)) && (isWeekly() || resumes == other.from())
                : date.plusDays(later).equals(other.date);
        if (other.machine != machine
                || !sameDays
                || resumes - until() > LONGEST_BREAK
                || until() <= from()
                || ends <= resumes
                || ends - from() > MINUTES_PER_DAY) {
            return Optional.empty();
        }
        List<Period> work = new ArrayList<>(stretches);
        work.add(new Period(resumes, ends));
        return Optional.of(new ShiftRow(machine, days, date, work));
    }

    List<Shift> shifts(Clock clock) {
        return stretches.stream()
                .<Shift>map(stretch -> isWeekly()
                        ? new Shift.Weekly(
                                machine,
                                daysLater((int) (stretch.from() / MINUTES_PER_DAY)),
                                timeOfDay(stretch.from()),
                                timeOfDay(stretch.until()))
                        : new Shift.Once(machine, time(stretch.from(), clock), time(stretch.until(), clock)))
                .toList();
    }

    /** The instance's time of one of a single shift's minutes. */
    double time(double minutes, Clock clock) {
        return date == null
                ? clock.time(minutes)
                : clock.time(date.atStartOfDay().plusSeconds(Math.round(minutes * SECONDS_PER_MINUTE)));
    }

    static double minutesSince(@Nullable LocalDate date, double time, Clock clock) {
        return date == null
                ? clock.minutes(time)
                : minutes(
                        Duration.between(date.atStartOfDay(), clock.moment(time).toLocalDateTime()));
    }

    /** The first time after the given one at which the clock shows this time of day. */
    static double next(double timeOfDay, double after) {
        return timeOfDay + MINUTES_PER_DAY * (Math.floor((after - timeOfDay) / MINUTES_PER_DAY) + 1);
    }

    static LocalTime timeOfDay(double minutes) {
        return LocalTime.MIDNIGHT.plusSeconds(Math.round(minutes * SECONDS_PER_MINUTE));
    }

    static double minutes(Duration duration) {
        return (double) duration.toSeconds() / SECONDS_PER_MINUTE;
    }

    private static double minutes(LocalTime time) {
        return minutes(Duration.between(LocalTime.MIDNIGHT, time));
    }

    private Set<DayOfWeek> daysLater(int count) {
        return days.stream().map(day -> day.plus(count)).collect(Collectors.toSet());
    }
}
