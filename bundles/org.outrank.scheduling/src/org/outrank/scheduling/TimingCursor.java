package org.outrank.scheduling;

import org.outrank.base.Tolerance;

/**
 * Gives a hot loop the starts and ends of {@link Timing} along one machine's sequence. It keeps its place in the
 * calendar from task to task, which is several times quicker than looking each time up. It is for one thread, and for
 * tasks that have not started.
 */
public final class TimingCursor {
    private final Timing timing;
    private final int machine;
    private final MachineCalendar calendar;
    private final double opening;
    private Periods periods;
    /** No period before this one reaches {@link #free}. */
    private int at;

    /** That period, if the machine works at that time; else nothing lies between the two. */
    private double periodFrom;

    private double periodUntil = Double.NEGATIVE_INFINITY;
    private double free;
    private double start;

    public TimingCursor(Timing timing, int machine) {
        this.timing = timing;
        this.machine = machine;
        calendar = timing.calendar(machine);
        opening = timing.opening(machine);
        periods = calendar.periodsUpTo(opening);
        if (calendar.isUnbroken()) {
            periodFrom = opening;
            periodUntil = Day.NEVER;
        }
    }

    /** From now on the machine is free at this finite time. */
    public void moveTo(double time) {
        free = later(time, opening);
        if (free < periodFrom || free > periodUntil) {
            findPeriod();
        }
    }

    /** Takes the next task, and tells its end. After {@link Day#NEVER}, the cursor must be moved. */
    public double advance(int task, double setup, double work) {
        return advance(task, setup, work, timing.release(task));
    }

    /** The same for a task that starts no sooner than this, whatever its own release. */
    public double advance(int task, double setup, double work, double release) {
        double begin = later(free + setup, release);
        if (begin + work < periodUntil && work >= 0) {
            start = begin;
            free = begin + work;
            return free;
        }
        return advanceBeyondPeriod(task, release, setup, work);
    }

    /** Of the last task. */
    public double start() {
        return start;
    }

    private void findPeriod() {
        periods = calendar.periodsUpTo(free);
        at = periods.at(free);
        boolean works = at < periods.size() && periods.from[at] <= free;
        periodFrom = works ? periods.from[at] : free;
        periodUntil = works ? periods.until[at] : Double.NEGATIVE_INFINITY;
    }

    private double advanceBeyondPeriod(int task, double release, double setup, double work) {
        boolean pauses = timing.pauses(task);
        if (work > 0 && (pauses ? advancePausing(release, setup, work) : advanceUnbroken(release, setup, work))) {
            return free;
        }
        start = timing.start(task, machine, free, setup, release);
        double end = timing.end(task, machine, start);
        if (end < Day.NEVER) {
            moveTo(end);
        }
        return end;
    }

    /** This and the next give up where the periods that are listed so far do not suffice. */
    private boolean advanceUnbroken(double release, double setup, double work) {
        if (calendar.exceedsWeeklyShifts(setup + work)) {
            return false;
        }
        double[] from = periods.from;
        double[] until = periods.until;
        double earliest = later(free + setup, release);
        for (int period = at; period < from.length; period++) {
            double begin = later(earliest, from[period] + setup);
            if (!Tolerance.exceeds(begin + work, until[period])) {
                return arrive(period, begin, begin + work);
            }
        }
        return false;
    }

    private boolean advancePausing(double release, double setup, double work) {
        double[] from = periods.from;
        double[] until = periods.until;
        int period = at;
        double time = free;
        for (double left = setup; left > 0 && period < from.length; period++) {
            time = later(time, from[period]);
            if (!Tolerance.exceeds(time + left, until[period])) {
                time += left;
                break;
            }
            left -= until[period] - time;
        }
        time = later(time, release);
        while (period < from.length && !Tolerance.exceeds(until[period], time)) {
            period++;
        }
        if (period == from.length) {
            return false;
        }
        double begin = later(time, from[period]);
        for (double left = work; period < from.length; period++) {
            time = later(begin, from[period]);
            if (!Tolerance.exceeds(time + left, until[period])) {
                return arrive(period, begin, time + left);
            }
            left -= until[period] - time;
        }
        return false;
    }

    private boolean arrive(int period, double begin, double end) {
        at = period;
        periodFrom = periods.from[period];
        periodUntil = periods.until[period];
        start = begin;
        free = end;
        return true;
    }

    /** Quicker than Math.max, which heeds NaN and the sign of 0. */
    private static double later(double one, double other) {
        return one > other ? one : other;
    }
}
