package org.outrank.scheduling;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.outrank.base.Tolerance;

/** Turns one machine's shifts into periods of the instance's time. */
final class ShiftPattern {
    private static final ZonedDateTime ANY_MIDNIGHT = LocalDate.EPOCH.atStartOfDay(ZoneOffset.UTC);
    private static final Shift.Weekly ALL_DAY = new Shift.Weekly(
            WorkingHours.ALL_MACHINES, EnumSet.allOf(DayOfWeek.class), LocalTime.MIDNIGHT, LocalTime.MIDNIGHT);

    private final Clock clock;
    private final List<Shift.Weekly> weekly = new ArrayList<>();
    private final List<Period> single = new ArrayList<>();

    ShiftPattern(List<Shift> shifts, Clock clock) {
        // Without dates there are only shifts of every day, which any midnight suits.
        this.clock = clock.isDated() ? clock : clock.startingAt(ANY_MIDNIGHT);
        for (Shift shift : shifts) {
            if (shift instanceof Shift.Weekly repeated) {
                weekly.add(repeated);
            } else if (shift instanceof Shift.Once once) {
                single.add(new Period(once.from(), once.until()));
            }
        }
    }

    boolean isEmpty() {
        return weekly.isEmpty() && single.isEmpty();
    }

    boolean repeats() {
        return !weekly.isEmpty();
    }

    /** The end of the last shift that is worked once; negative infinity without any. */
    double lastSingleEnd() {
        return single.stream().mapToDouble(Period::until).max().orElse(Double.NEGATIVE_INFINITY);
    }

    /** The longest that the weekly shifts go on without a break, summer time aside; infinite if they leave none. */
    double longestWeekly() {
        ShiftPattern plain = new ShiftPattern(List.copyOf(weekly), clock.startingAt(ANY_MIDNIGHT));
        double longest = Periods.joined(plain.before(3 * week())).stream()
                .mapToDouble(period -> period.until() - period.from())
                .max()
                .orElse(0);
        return longest > 2 * week() ? Day.NEVER : longest;
    }

    double week() {
        return clock.time(Duration.ofDays(7).toMinutes());
    }

    /** Every shift from the day before the start on that begins before the horizon, and perhaps later ones. */
    List<Period> before(double horizon) {
        List<Period> periods = new ArrayList<>(single);
        addWeekly(weekly, horizon, periods);
        return periods;
    }

    /** The parts of those shifts that lie after a time of day. */
    List<Period> after(LocalTime timeOfDay, double horizon) {
        List<Period> shifts = new ArrayList<>(single);
        addWeekly(isEmpty() ? List.of(ALL_DAY) : weekly, horizon, shifts);
        shifts.replaceAll(shift -> new Period(Math.max(shift.from(), occurrence(timeOfDay, shift)), shift.until()));
        return shifts;
    }

    /** The shifts without what lies after a time of day. No shift at all stands for day and night. */
    static List<Shift> endingAt(LocalTime timeOfDay, List<Shift> shifts, Clock clock) {
        ShiftPattern dated = new ShiftPattern(List.of(), clock);
        ShiftPattern plain = new ShiftPattern(List.of(), Clock.MINUTES);
        List<Shift> kept = new ArrayList<>();
        for (Shift shift : shifts.isEmpty() ? List.<Shift>of(ALL_DAY) : shifts) {
            if (shift instanceof Shift.Once once) {
                double end = dated.occurrence(timeOfDay, new Period(once.from(), once.until()));
                if (Tolerance.exceeds(end, once.from())) {
                    kept.add(new Shift.Once(once.machine(), once.from(), Math.min(end, once.until())));
                }
            } else if (shift instanceof Shift.Weekly repeated) {
                Period period = plain.on(LocalDate.EPOCH, repeated);
                double end = plain.occurrence(timeOfDay, period);
                if (end > period.from()) {
                    kept.add(
                            end < period.until()
                                    ? new Shift.Weekly(repeated.machine(), repeated.days(), repeated.from(), timeOfDay)
                                    : shift);
                }
            }
        }
        return kept;
    }

    /** On the shift's date; for a shift up to or past midnight, on whichever of its dates is nearer to its middle. */
    private double occurrence(LocalTime timeOfDay, Period shift) {
        LocalDate date = clock.moment(shift.from()).toLocalDate();
        double first = clock.time(date.atTime(timeOfDay));
        double second = clock.time(date.plusDays(1).atTime(timeOfDay));
        boolean pastMidnight = shift.until() >= clock.time(date.plusDays(1).atStartOfDay());
        return pastMidnight && !Tolerance.exceeds(first + second, shift.from() + shift.until()) ? second : first;
    }

    private void addWeekly(List<Shift.Weekly> shifts, double horizon, List<Period> periods) {
        if (shifts.isEmpty()) {
            return;
        }
        LocalDate last = clock.moment(horizon).toLocalDate();
        LocalDate first = Objects.requireNonNull(clock.start()).toLocalDate().minusDays(1);
        for (LocalDate date = first; !date.isAfter(last); date = date.plusDays(1)) {
            for (Shift.Weekly shift : shifts) {
                if (shift.days().contains(date.getDayOfWeek())) {
                    periods.add(on(date, shift));
                }
            }
        }
    }

    private Period on(LocalDate date, Shift.Weekly shift) {
        LocalDate endDate = shift.until().isAfter(shift.from()) ? date : date.plusDays(1);
        return new Period(clock.time(date.atTime(shift.from())), clock.time(endDate.atTime(shift.until())));
    }
}
