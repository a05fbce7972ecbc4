package org.outrank.solver.sequence;

import java.util.Arrays;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timing;
import org.outrank.scheduling.TimingCursor;

/** One machine's sequence, with the times and totals from which an insertion is priced. */
final class MachineSequence {
    // The places in totals. Those of the caps follow, and then those of the objectives' measures.
    static final int END = 0;
    /** The time spent on tasks and set-ups. */
    static final int BUSY = 1;

    static final int SETUP = 2;
    static final int TARDINESS = 3;
    static final int LATE = 4;
    static final int OVERTIME = 5;
    static final int COST = 6;
    static final int FIRST_MEASURE = 7;

    private static final int NOWHERE = Integer.MAX_VALUE;

    final int machine;
    /** So many tasks at its head have started, and stay. */
    final int fixed;

    /** Whoever lays tasks out on this machine may move it. */
    final TimingCursor cursor;

    final double[] totals;
    int size;
    boolean feasible = true;
    double longestSetup;
    int[] task = {};
    double[] setup = {};
    double[] duration = {};
    double[] end = {};
    /** A task that starts later than this makes itself or a later one miss a deadline or the closing. */
    double[] latestStart = {};
    /** The weight of the late tasks that any delay at this place, in working time, reaches in full. */
    double[] lateWeight = {};
    /** The overtime of each task with its set-up; kept only if an objective asks. */
    double[] overtime = {};
    /** The same of this place and all later ones. */
    double[] overtimeFrom = {};

    /** Each end in {@link #workingTime}; the very array of the ends where that is the time itself. */
    private double[] workedByEnd = {};
    /** The first place whose task, with its set-up, fits into no period. */
    private int firstTooLong = NOWHERE;

    private final double costPerUnit;
    private final boolean followsCalendar;
    private final boolean countsWorkingTime;
    private final ProblemArrays data;
    private final Timing timing;
    private final Usage[] usages;

    MachineSequence(ProblemArrays data, Usage[] usages, int machine) {
        this.data = data;
        this.usages = usages;
        this.machine = machine;
        timing = data.timing;
        cursor = new TimingCursor(timing, machine);
        costPerUnit = data.costPerUnit[machine];
        followsCalendar = data.followsCalendar[machine];
        countsWorkingTime = followsCalendar && data.hasDueDates;
        fixed = data.started[machine].length;
        totals = new double[FIRST_MEASURE + usages.length];
    }

    int before(int place) {
        return place == 0 ? Timing.NO_TASK : task[place - 1];
    }

    /** When the machine is done with what comes before the place. */
    double freeAt(int place) {
        return place == 0 ? 0 : end[place - 1];
    }

    /**
     * A time on a clock that stops when the machine does, if delays have a price. A break can absorb a delay of the
     * time, but none of this, and a task ends at least as much later as this says.
     */
    double workingTime(double time) {
        return countsWorkingTime ? timing.calendar(machine).workedBy(time) : time;
    }

    /** {@link #freeAt} in {@link #workingTime}. */
    double workedAt(int place) {
        return place == 0 ? 0 : workedByEnd[place - 1];
    }

    /** Whether the task at the place may not follow what comes before it. */
    boolean isForbiddenAt(int place) {
        return place >= fixed && place < size && timing.isForbidden(machine, before(place), task[place]);
    }

    /** The first free place whose task does not end before that time, or else the last. */
    int placeAt(double time) {
        int place = fixed;
        while (place < size - 1 && end[place] < time) {
            place++;
        }
        return place;
    }

    /** Whether the number of tasks and the caps leave room for the task. */
    boolean hasRoomFor(int newTask) {
        for (int cap = 0; cap < data.caps.length; cap++) {
            double total = totals[FIRST_MEASURE + cap] + usages[cap].of(newTask, machine);
            if (Tolerance.exceeds(total, data.caps[cap].most()[machine])) {
                return false;
            }
        }
        return size < data.maxTasks[machine];
    }

    void insert(int place, int newTask) {
        reserve(size + 1);
        shift(place, place + 1);
        task[place] = newTask;
        duration[place] = timing.duration(newTask, machine);
        link(place);
        link(place + 1);
        update(place);
    }

    void remove(int place, int count) {
        shift(place + count, place);
        link(place);
        update(place);
    }

    void copyFrom(MachineSequence other) {
        reserve(other.size);
        size = other.size;
        feasible = other.feasible;
        longestSetup = other.longestSetup;
        firstTooLong = other.firstTooLong;
        System.arraycopy(other.totals, 0, totals, 0, totals.length);
        System.arraycopy(other.task, 0, task, 0, size);
        System.arraycopy(other.setup, 0, setup, 0, size);
        System.arraycopy(other.duration, 0, duration, 0, size);
        if (!data.packed) {
            System.arraycopy(other.end, 0, end, 0, size);
            System.arraycopy(other.latestStart, 0, latestStart, 0, size);
            System.arraycopy(other.lateWeight, 0, lateWeight, 0, size);
        }
        if (countsWorkingTime) {
            System.arraycopy(other.workedByEnd, 0, workedByEnd, 0, size);
        }
        if (data.hasOvertime) {
            System.arraycopy(other.overtime, 0, overtime, 0, size);
            System.arraycopy(other.overtimeFrom, 0, overtimeFrom, 0, size);
        }
    }

    /** Renews the times from a place on, and all totals. */
    void update(int from) {
        double setups = 0;
        double work = 0;
        double longest = 0;
        for (int place = 0; place < size; place++) {
            setups += setup[place];
            work += duration[place];
            longest = setup[place] > longest ? setup[place] : longest;
        }
        longestSetup = longest;
        totals[SETUP] = setups;
        totals[BUSY] = setups + work;
        totals[COST] = costPerUnit * totals[BUSY];
        if (data.packed) {
            totals[END] = size == 0 ? 0 : timing.opening(machine) + totals[BUSY];
            feasible = size == 0 || !Tolerance.exceeds(totals[END], timing.closing(machine));
        } else {
            layOut(from);
            lookBack();
        }
        for (int at = 0; at < usages.length; at++) {
            totals[FIRST_MEASURE + at] = usages[at].total(task, size, machine);
        }
        for (int cap = 0; cap < data.caps.length && size > fixed; cap++) {
            feasible &= !Tolerance.exceeds(
                    totals[FIRST_MEASURE + cap], data.caps[cap].most()[machine]);
        }
        for (int place = fixed; data.hasForbidden && feasible && place < size; place++) {
            feasible = !isForbiddenAt(place);
        }
        feasible &= size == fixed || size <= data.maxTasks[machine];
    }

    private void layOut(int from) {
        firstTooLong = firstTooLong < from ? firstTooLong : NOWHERE;
        cursor.moveTo(freeAt(from));
        for (int place = from; place < size; place++) {
            end[place] = place < fixed ? Day.NEVER : cursor.advance(task[place], setup[place], duration[place]);
            double start = end[place] == Day.NEVER ? layOutAsTimetable(place) : cursor.start();
            if (countsWorkingTime) {
                workedByEnd[place] = workingTime(end[place]);
            }
            if (data.hasOvertime) {
                overtime[place] = timing.overtime(task[place], machine, setup[place], start, end[place]);
            }
        }
    }

    /** For a task that has started, or that fits into no period. Tells its start. */
    private double layOutAsTimetable(int place) {
        Slot before = place == 0 ? null : new Slot(task[place - 1], machine, 0, freeAt(place), freeAt(place));
        Slot slot = timing.next(machine, before, task[place]);
        end[place] = slot.end();
        cursor.moveTo(slot.end());
        firstTooLong = place < fixed ? firstTooLong : Math.min(firstTooLong, place);
        return slot.start();
    }

    /** Notes the latest start at a place, and tells the latest end of the task before. */
    private double noteLatestStart(int place, double latestEnd) {
        if (!followsCalendar || latestEnd == Day.NEVER) {
            latestStart[place] = latestEnd - duration[place];
            return latestStart[place] - setup[place];
        }
        // An insertion before the task changes its set-up.
        latestStart[place] = timing.latestStart(task[place], machine, 0, latestEnd);
        double start = setup[place] > 0
                ? timing.latestStart(task[place], machine, setup[place], latestEnd)
                : latestStart[place];
        return Double.isFinite(start) ? timing.setupStart(task[place], machine, setup[place], start) : start;
    }

    private void lookBack() {
        double closing = timing.closing(machine);
        double latestEnd = closing;
        double last = 0;
        double tardiness = 0;
        double late = 0;
        double reached = 0;
        feasible = firstTooLong == NOWHERE;
        for (int place = size - 1; place >= 0; place--) {
            int at = task[place];
            double limit = data.deadline[at] < closing ? data.deadline[at] : closing;
            feasible &= place < fixed || !Tolerance.exceeds(end[place], limit);
            latestEnd = noteLatestStart(place, limit < latestEnd ? limit : latestEnd);
            last = end[place] > last ? end[place] : last;
            if (Tolerance.exceeds(end[place], data.due[at])) {
                tardiness += data.weight[at] * (end[place] - data.due[at]);
                late++;
                reached += data.weight[at];
            }
            lateWeight[place] = reached;
            if (Tolerance.exceeds(workedAt(place + 1), workedAt(place) + setup[place] + duration[place])) {
                reached = 0;
            }
        }
        totals[END] = last;
        totals[TARDINESS] = tardiness;
        totals[LATE] = late;
        totals[OVERTIME] = 0;
        for (int place = size - 1; data.hasOvertime && place >= 0; place--) {
            totals[OVERTIME] += overtime[place];
            overtimeFrom[place] = totals[OVERTIME];
        }
    }

    private void link(int place) {
        if (place < size) {
            double changeover = data.setups.between(machine, before(place), task[place]);
            setup[place] = changeover == Setups.FORBIDDEN ? 0 : changeover;
        }
    }

    private void shift(int from, int to) {
        int count = size - from;
        System.arraycopy(task, from, task, to, count);
        System.arraycopy(setup, from, setup, to, count);
        System.arraycopy(duration, from, duration, to, count);
        size = to + count;
    }

    private void reserve(int needed) {
        if (needed > task.length) {
            int length = 2 * needed;
            task = Arrays.copyOf(task, length);
            setup = Arrays.copyOf(setup, length);
            duration = Arrays.copyOf(duration, length);
            end = Arrays.copyOf(end, length);
            latestStart = Arrays.copyOf(latestStart, length);
            lateWeight = Arrays.copyOf(lateWeight, length);
            overtime = Arrays.copyOf(overtime, length);
            overtimeFrom = Arrays.copyOf(overtimeFrom, length);
            workedByEnd = countsWorkingTime ? Arrays.copyOf(workedByEnd, length) : end;
        }
    }
}
