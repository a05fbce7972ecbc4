package org.outrank.scheduling.replan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.outrank.base.InputException;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.MachineCalendar;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Period;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.WorkingHours;

/** Copies of a day in which one machine works at other times. */
final class CalendarChanges {
    private static final Duration ONE_DAY = Duration.ofDays(1);
    private static final Duration ONE_WEEK = Duration.ofDays(7);

    private CalendarChanges() {}

    /**
     * A machine that was out is repaired, and keeps its shifts and holidays. One that was not works from then on: its
     * shifts during the rest of a holiday, and outside its shifts until the next one, or else until midnight.
     */
    static Day back(Day day, int machine, double from) {
        MachineRule old = day.machine(machine);
        MachineRule repaired = old.between(Math.min(old.from(), from), old.until())
                .withDowntimes(old.downtimes().stream()
                        .map(down -> holds(down, from) ? new Downtime(down.from(), from) : down)
                        .toList());
        if (!repaired.downtimes().equals(old.downtimes())) {
            return day.with(machine, repaired);
        }
        Day working = withoutHoliday(day.with(machine, repaired), machine, from);
        if (day.hours().shiftsOf(machine).isEmpty() || from >= old.until()) {
            return working;
        }
        double midnight = day.clock().timeOfDay(from, ONE_DAY);
        double next = shifts(day, machine, from, midnight).stream()
                .mapToDouble(Period::from)
                .findFirst()
                .orElse(midnight);
        return next > from ? working.with(working.hours().with(new Shift.Once(machine, from, next))) : working;
    }

    /** Without shifts, the machine closes then. With shifts, only that day's work ends sooner or later. */
    static Day workingUntil(Day day, int machine, String name, double until) {
        MachineRule rule = day.machine(machine);
        if (day.hours().shiftsOf(machine).isEmpty()) {
            return day.with(machine, rule.between(rule.from(), until));
        }
        Clock clock = day.clock();
        double oneDay = clock.time(ONE_DAY.toMinutes());
        double midnight = clock.timeOfDay(until, Duration.ZERO);
        MachineRule open = rule.between(rule.from(), Math.max(rule.until(), until));
        List<Period> begun = shifts(day, machine, until - clock.time(ONE_WEEK.toMinutes()), until + oneDay).stream()
                .filter(shift -> Tolerance.exceeds(until, shift.from()))
                .toList();
        Period last = begun.isEmpty() ? null : begun.get(begun.size() - 1);
        if (last != null && !Tolerance.exceeds(until, last.until())) {
            double nextMidnight = clock.timeOfDay(until, ONE_DAY);
            boolean isNightShift =
                    last.until() - last.from() < oneDay && (last.from() < midnight || last.until() > nextMidnight);
            double off = isNightShift ? last.until() : clock.isEndOfDay(until) ? until : nextMidnight;
            return day.with(machine, off > until ? open.with(new Downtime(until, off)) : open);
        }
        double from = last == null ? Day.NEVER : extraFrom(begun, until, clock);
        if (!(until - from < oneDay && from < until)) {
            throw new InputException(name + " has no shift that could go on until " + clock.format(until)
                    + "; say first from when it has come.");
        }
        return day.with(machine, open).with(day.hours().with(new Shift.Once(machine, from, until)));
    }

    /** The last machine gets the model's own shifts. */
    static Day withShiftsLike(Day day, int model) {
        WorkingHours hours = day.hours();
        for (Shift shift : day.hours().shifts()) {
            hours = shift.machine() == model
                    ? hours.with(shift.on(day.machines().size() - 1))
                    : hours;
        }
        return day.with(hours);
    }

    /** The end of the last shift; but on a day off, the time of day at which the last working day began. */
    private static double extraFrom(List<Period> begun, double until, Clock clock) {
        Period last = begun.get(begun.size() - 1);
        double lastDay = clock.timeOfDay(last.from(), Duration.ZERO);
        double first = begun.stream()
                .mapToDouble(Period::from)
                .filter(start -> start >= lastDay)
                .findFirst()
                .orElse(last.from());
        double usual = clock.timeOfDay(until, Duration.ofMinutes(Math.round(clock.minutes(first - lastDay))));
        return usual < until ? Math.max(usual, last.until()) : last.until();
    }

    /** The machine's shifts between two times, whatever else keeps it from working. */
    private static List<Period> shifts(Day day, int machine, double from, double until) {
        MachineCalendar calendar = new MachineCalendar(
                day.with(machine, MachineRule.NONE)
                        .with(WorkingHours.NONE.withShifts(day.hours().shifts())),
                machine);
        return calendar.workingPeriods(from, Math.min(until, calendar.closing()));
    }

    /** What is left of a holiday at that time becomes a downtime of each other machine. */
    private static Day withoutHoliday(Day day, int machine, double from) {
        List<Downtime> holidays = new ArrayList<>();
        Day changed = day;
        for (Downtime holiday : day.hours().holidays()) {
            holidays.add(holds(holiday, from) ? new Downtime(holiday.from(), from) : holiday);
            for (int other = 0; holds(holiday, from) && other < day.machines().size(); other++) {
                if (other != machine) {
                    changed = changed.with(other, changed.machine(other).with(new Downtime(from, holiday.until())));
                }
            }
        }
        return changed.with(new WorkingHours(day.hours().shifts(), holidays));
    }

    private static boolean holds(Downtime downtime, double time) {
        return downtime.from() <= time && time < downtime.until();
    }
}
