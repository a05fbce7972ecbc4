package org.outrank.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.outrank.base.Tolerance;

/**
 * When one machine works: within its shifts, from its opening on, less its downtimes and the holidays. The periods do
 * not stop at its {@link #closing}, so that work which comes too late still has a time. Weekly shifts are listed as far
 * as they are asked for, up to twenty years; an answer beyond that is {@link Day#NEVER}. Safe for use by several threads.
 */
public final class MachineCalendar {
    private static final int FIRST_WEEKS = 4;
    private static final int MOST_WEEKS = 1024;

    private final ShiftPattern pattern;
    private final List<Downtime> downtimes = new ArrayList<>();
    private final RegularHours regular;
    private final double opening;
    private final double closing;
    private final double longestWeekly;
    /** From then on, every week is like the one before. */
    private final double periodicFrom;

    private final boolean unbroken;
    private final LazyPeriods working;
    private final LazyPeriods overtime;

    public MachineCalendar(Day day, int machine) {
        MachineRule rule = day.machine(machine);
        pattern = new ShiftPattern(day.hours().shiftsOf(machine), day.clock());
        regular = rule.regularHours();
        longestWeekly = pattern.repeats() ? pattern.longestWeekly() : Day.NEVER;
        double end =
                pattern.isEmpty() || pattern.repeats() ? rule.until() : Math.min(rule.until(), pattern.lastSingleEnd());
        double lastException = Math.max(Math.max(0, rule.from()), pattern.lastSingleEnd());
        for (Downtime downtime : Stream.concat(rule.downtimes().stream(), day.hours().holidays().stream())
                .toList()) {
            if (downtime.until() == Day.NEVER) {
                end = Math.min(end, downtime.from());
            } else if (downtime.from() < downtime.until()) {
                downtimes.add(downtime);
                lastException = Math.max(lastException, downtime.until());
            }
        }
        closing = end;
        periodicFrom = lastException + FIRST_WEEKS * pattern.week();
        opening = Math.max(rule.from(), firstShiftStart());
        working = new LazyPeriods(this::workingBefore);
        overtime = new LazyPeriods(this::overtimeBefore);
        unbroken = longestWeekly == Day.NEVER && working.listed.size() == 1 && working.listed.from[0] <= opening;
    }

    /** The soonest that it works, downtimes aside. */
    public double opening() {
        return opening;
    }

    /** When its work must be over: at the end of its last shift, or when it goes out for good. May be infinite. */
    public double closing() {
        return closing;
    }

    /** Whether it works from its opening to its closing without a break. */
    public boolean isUnbroken() {
        return unbroken;
    }

    /** Whether some of its work can be overtime. */
    public boolean hasOvertime() {
        return !regular.equals(RegularHours.ALWAYS);
    }

    /**
     * The first start from {@code earliest} on for which the set-up before it and the work after it lie within one
     * period, or {@link Day#NEVER}. The caller sees to it that the set-up does not begin before the opening.
     */
    public double unbrokenStart(double earliest, double setup, double work) {
        if (unbroken) {
            return earliest;
        }
        boolean tooLong = exceedsWeeklyShifts(setup + work);
        Periods periods = working.covering(earliest);
        for (int at = periods.at(earliest); ; at++) {
            if (at >= periods.size() && at >= (periods = working.holding(at)).size()) {
                return Day.NEVER;
            }
            if (tooLong && periods.from[at] > periodicFrom) {
                return Day.NEVER;
            }
            double start = Math.max(earliest, periods.from[at] + setup);
            if (!Tolerance.exceeds(start + work, periods.until[at])) {
                return start;
            }
        }
    }

    /** The last such start for work that must be done by this finite time, or negative infinity. */
    public double latestUnbrokenStart(double end, double setup, double work) {
        if (unbroken) {
            return end - work;
        }
        Periods periods = working.covering(end);
        for (int at = Math.min(periods.at(end), periods.size() - 1); at >= 0; at--) {
            double last = Math.min(end, periods.until[at]);
            if (!Tolerance.exceeds(periods.from[at] + setup + work, last)) {
                return last - work;
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    /** The first moment from this time on at which it works, or {@link Day#NEVER}. */
    public double nextWorking(double time) {
        if (unbroken || time == Day.NEVER) {
            return Math.max(time, opening);
        }
        Periods periods = working.covering(time);
        for (int at = periods.at(time); ; at++) {
            if (at >= periods.size() && at >= (periods = working.holding(at)).size()) {
                return Day.NEVER;
            }
            if (Tolerance.exceeds(periods.until[at], time)) {
                return Math.max(time, periods.from[at]);
            }
        }
    }

    /** When so much work is done that begins at this time and pauses with the machine, or {@link Day#NEVER}. */
    public double afterWorking(double time, double work) {
        if (work <= 0 || time == Day.NEVER) {
            return time + work;
        }
        if (unbroken) {
            return Math.max(time, opening) + work;
        }
        Periods periods = working.covering(time);
        double left = work;
        for (int at = periods.at(time); ; at++) {
            if (at >= periods.size() && at >= (periods = working.holding(at)).size()) {
                return Day.NEVER;
            }
            double start = Math.max(time, periods.from[at]);
            if (!Tolerance.exceeds(start + left, periods.until[at])) {
                return start + left;
            }
            left -= periods.until[at] - start;
        }
    }

    /** The latest that so much work can begin, if it pauses with the machine, to be done by this finite time. */
    public double beforeWorking(double time, double work) {
        if (unbroken || work <= 0) {
            return time - work;
        }
        Periods periods = working.covering(time);
        double left = work;
        double end = time;
        for (int at = Math.min(periods.at(time), periods.size() - 1); at >= 0; at--) {
            if (periods.from[at] < time) {
                end = Math.min(time, periods.until[at]);
                if (!Tolerance.exceeds(periods.from[at] + left, end)) {
                    return end - left;
                }
                left -= end - periods.from[at];
                end = periods.from[at];
            }
        }
        return end - left;
    }

    /** How long it works between two times, its closing aside; infinite if the second is. */
    public double workingTime(double from, double until) {
        return until == Day.NEVER ? until : working.covering(until).overlap(from, until);
    }

    /** How long it has worked by this finite time, since its opening. */
    public double workedBy(double time) {
        return working.covering(time).totalBy(time);
    }

    /** Those periods themselves, between two finite times. */
    public List<Period> workingPeriods(double from, double until) {
        return working.covering(until).within(from, until);
    }

    /** How much of its working time between two finite times is overtime. */
    public double overtime(double from, double until) {
        return overtime.covering(until).overlap(from, until);
    }

    /** Those periods themselves. */
    public List<Period> overtimePeriods(double from, double until) {
        return overtime.covering(until).within(from, until);
    }

    Periods periodsUpTo(double time) {
        return working.covering(time);
    }

    boolean exceedsWeeklyShifts(double length) {
        return Tolerance.exceeds(length, longestWeekly);
    }

    private double firstShiftStart() {
        return pattern.before(2 * pattern.week()).stream()
                .filter(shift -> shift.until() > 0)
                .mapToDouble(Period::from)
                .min()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private Periods workingBefore(double horizon) {
        boolean periodic = longestWeekly < Day.NEVER;
        return Periods.of(from(opening, shiftsBefore(horizon)), downtimes, periodic ? horizon : Day.NEVER);
    }

    private List<Period> shiftsBefore(double horizon) {
        if (pattern.isEmpty() || (pattern.repeats() && longestWeekly == Day.NEVER)) {
            return List.of(new Period(opening, Day.NEVER));
        }
        List<Period> shifts = pattern.before(horizon);
        if (!pattern.repeats()) {
            shifts.add(new Period(pattern.lastSingleEnd(), Day.NEVER));
        }
        return shifts;
    }

    private Periods overtimeBefore(double horizon) {
        if (regular instanceof RegularHours.Daily daily) {
            boolean endless = pattern.isEmpty() || pattern.repeats();
            return Periods.of(from(opening, pattern.after(daily.time(), horizon)), downtimes, Day.NEVER)
                    .knownUntil(endless ? horizon : Day.NEVER);
        }
        double end = ((RegularHours.Until) regular).time();
        return end == Day.NEVER
                ? Periods.of(List.of(), List.of(), Day.NEVER)
                : Periods.of(
                        from(Math.max(opening, end), shiftsBefore(horizon)),
                        downtimes,
                        longestWeekly < Day.NEVER ? horizon : Day.NEVER);
    }

    private static List<Period> from(double start, List<Period> periods) {
        return periods.stream()
                .map(period -> new Period(Math.max(start, period.from()), period.until()))
                .toList();
    }

    /** Periods that are listed for twice as many weeks whenever they fall short. Earlier ones keep their places. */
    private final class LazyPeriods {
        private final DoubleFunction<Periods> before;
        private int weeks = FIRST_WEEKS;
        private volatile Periods listed;

        LazyPeriods(DoubleFunction<Periods> before) {
            this.before = before;
            listed = before.apply(weeks * pattern.week());
        }

        Periods covering(double time) {
            Periods periods = listed;
            while (time >= periods.known && extend(periods)) {
                periods = listed;
            }
            return periods;
        }

        Periods holding(int place) {
            Periods periods = listed;
            while (place >= periods.size() && extend(periods)) {
                periods = listed;
            }
            return periods;
        }

        /** Tells whether there is a longer list than this one now. */
        private synchronized boolean extend(Periods tooShort) {
            if (listed == tooShort && tooShort.known < Day.NEVER && weeks < MOST_WEEKS) {
                weeks *= 2;
                listed = before.apply(weeks * pattern.week());
            }
            return listed != tooShort;
        }
    }
}
