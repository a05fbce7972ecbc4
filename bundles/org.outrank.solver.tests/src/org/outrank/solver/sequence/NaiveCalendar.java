package org.outrank.solver.sequence;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.Shift;

/** The ticks in which a machine of {@link RandomDays} works, and works overtime, marked one by one. */
final class NaiveCalendar {
    /** No day of so many tasks goes on longer. */
    final int length;

    final BitSet working = new BitSet();
    final BitSet overtime = new BitSet();
    long closing;

    private final Day day;
    private final MachineRule rule;

    NaiveCalendar(Day day, int machine) {
        this.day = day;
        rule = day.machine(machine);
        length = 10_000 + 4000 * day.tasks().size();
        closing = ticks(rule.until());
        markShifts(day.hours().shiftsOf(machine));
        working.clear(0, within(ticks(rule.from())));
        for (Downtime down : Stream.concat(rule.downtimes().stream(), day.hours().holidays().stream())
                .toList()) {
            if (down.until() == Day.NEVER) {
                closing = Math.min(closing, ticks(down.from()));
            } else {
                working.clear(within(ticks(down.from())), within(ticks(down.until())));
            }
        }
        if (rule.regularHours() instanceof RegularHours.Until end) {
            overtime.set(within(ticks(end.time())), length);
        }
        overtime.and(working);
    }

    static long ticks(double time) {
        return Math.round(10 * time);
    }

    private void markShifts(List<Shift> shifts) {
        if (!day.clock().isDated()) {
            working.set(0, length);
            return;
        }
        long lastEnd = 0;
        for (Shift shift : shifts) {
            if (shift instanceof Shift.Once once) {
                mark(ticks(once.from()), ticks(once.until()));
                lastEnd = Math.max(lastEnd, ticks(once.until()));
            }
        }
        if (!shifts.isEmpty() && shifts.stream().allMatch(Shift.Once.class::isInstance)) {
            // A task that has started is finished after the last shift.
            closing = Math.min(closing, lastEnd);
            working.set(within(lastEnd), length);
            return;
        }
        for (LocalDate date = start().toLocalDate().minusDays(1);
                tick(date, LocalTime.MIDNIGHT) < length;
                date = date.plusDays(1)) {
            if (shifts.isEmpty()) {
                mark(tick(date, LocalTime.MIDNIGHT), tick(date.plusDays(1), LocalTime.MIDNIGHT));
            }
            for (Shift shift : shifts) {
                if (shift instanceof Shift.Weekly weekly && weekly.days().contains(date.getDayOfWeek())) {
                    mark(
                            tick(date, weekly.from()),
                            tick(date.plusDays(weekly.until().isAfter(weekly.from()) ? 0 : 1), weekly.until()));
                }
            }
        }
    }

    private void mark(long from, long until) {
        working.set(within(from), within(until));
        if (rule.regularHours() instanceof RegularHours.Daily daily) {
            LocalDate date =
                    start().plusMinutes(Math.round(from * minutesPerTick())).toLocalDate();
            long first = tick(date, daily.time());
            long second = tick(date.plusDays(1), daily.time());
            double middle = (from + until) / 2.0;
            boolean isNextDay = until >= tick(date.plusDays(1), LocalTime.MIDNIGHT)
                    && Math.abs(second - middle) <= Math.abs(first - middle);
            overtime.set(within(Math.min(until, Math.max(from, isNextDay ? second : first))), within(until));
        }
    }

    private long tick(LocalDate date, LocalTime time) {
        return Math.round(Duration.between(start(), ZonedDateTime.of(date, time, start().getZone()))
                        .toMinutes()
                / minutesPerTick());
    }

    private double minutesPerTick() {
        return day.clock().minutesPerUnit() / 10;
    }

    private ZonedDateTime start() {
        return Objects.requireNonNull(day.clock().start());
    }

    private int within(long tick) {
        return (int) Math.max(0, Math.min(length, tick));
    }
}
