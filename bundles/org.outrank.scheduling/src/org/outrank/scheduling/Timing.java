package org.outrank.scheduling;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one rule for when a task starts and ends. It starts as early as the task before, its set-up, the present time,
 * its release and its machine's calendar allow, and the set-up ends at its start. The two lie within one period of the
 * calendar, unless the task may pause: then both stop when the machine does, and resume there.
 *
 * <p>{@link #next} takes one step along a sequence. A hot loop calls {@link #start} and {@link #end} instead, which
 * allocate nothing, or has a {@link TimingCursor}. It is safe for use by several threads.
 */
public final class Timing {
    /** What comes before a machine's first task. */
    public static final int NO_TASK = -1;

    private final double[] durations;
    private final int machines;
    private final SetupTimes setups;
    private final double[] release;
    private final double[] fixedStart;
    private final double[] fixedEnd;
    private final boolean[] pauses;
    private final MachineCalendar[] calendars;
    private final double[] opening;
    private final double[] closing;

    Timing(Instance instance, String measure) {
        Day day = instance.day();
        durations = instance.matrix(measure);
        machines = instance.machineCount();
        setups = new SetupTimes(instance);
        release = day.tasks().stream().mapToDouble(TaskRule::release).toArray();
        fixedStart = day.tasks().stream().mapToDouble(TaskRule::fixedStart).toArray();
        fixedEnd = day.tasks().stream().mapToDouble(TaskRule::fixedEnd).toArray();
        pauses = new boolean[release.length];
        IntStream.range(0, pauses.length)
                .forEach(task -> pauses[task] = day.task(task).pauses());
        calendars = IntStream.range(0, machines)
                .mapToObj(machine -> new MachineCalendar(day, machine))
                .toArray(MachineCalendar[]::new);
        opening = IntStream.range(0, machines)
                .mapToDouble(machine -> Math.max(calendars[machine].opening(), day.now()))
                .toArray();
        closing = IntStream.range(0, machines)
                .mapToDouble(machine -> calendars[machine].closing())
                .toArray();
    }

    public MachineCalendar calendar(int machine) {
        return calendars[machine];
    }

    /** The task's own work, without its pauses. */
    public double duration(int task, int machine) {
        return durations[task * machines + machine];
    }

    /** After {@link #NO_TASK}, the set-up from what the machine is set up for at the start. 0 if it is forbidden. */
    public double setup(int machine, int before, int task) {
        double setup = changeover(machine, before, task);
        return setup == Setups.FORBIDDEN ? 0 : setup;
    }

    /** The {@link #setup}, or {@link Setups#FORBIDDEN}. */
    public double changeover(int machine, int before, int task) {
        return setups.between(machine, before, task);
    }

    public boolean isForbidden(int machine, int before, int task) {
        return changeover(machine, before, task) == Setups.FORBIDDEN;
    }

    /** The soonest that the machine begins a set-up or a task: its calendar's opening, or the present time. */
    public double opening(int machine) {
        return opening[machine];
    }

    /** The latest that the machine may end a task. */
    public double closing(int machine) {
        return closing[machine];
    }

    /**
     * The first moment of the task's own work, after a set-up of that length, on a machine that is free from the given
     * time. It is {@link Day#NEVER} if no period to come is long enough.
     */
    public double start(int task, int machine, double free, double setup) {
        return start(task, machine, free, setup, release[task]);
    }

    /** The same, with the earliest start in place of the task's release. */
    public double start(int task, int machine, double free, double setup, double earliest) {
        if (!Double.isNaN(fixedStart[task])) {
            return fixedStart[task];
        }
        return pauses[task]
                ? pausingStart(machine, free, setup, earliest)
                : calendars[machine].unbrokenStart(
                        soonest(machine, free, setup, earliest), setup, duration(task, machine));
    }

    /** When a task that starts at this time ends; {@link Day#NEVER} if it does not. */
    public double end(int task, int machine, double start) {
        if (!Double.isNaN(fixedEnd[task])) {
            return fixedEnd[task];
        }
        return end(task, machine, start, duration(task, machine));
    }

    /** When so much of its work is done. */
    public double end(int task, int machine, double start, double work) {
        return pauses[task] ? calendars[machine].afterWorking(start, work) : start + work;
    }

    /** After a set-up of that length, a task that has not started cannot start later and still end by that time. */
    public double latestStart(int task, int machine, double setup, double end) {
        double work = duration(task, machine);
        if (!Double.isFinite(end)) {
            return end;
        }
        return pauses[task]
                ? calendars[machine].beforeWorking(end, work)
                : calendars[machine].latestUnbrokenStart(end, setup, work);
    }

    /** When a set-up of that length begins, for a task that starts at this finite time. */
    public double setupStart(int task, int machine, double setup, double start) {
        return pauses[task] ? calendars[machine].beforeWorking(start, setup) : start - setup;
    }

    /** How much of a task with finite times, and of its set-up, is overtime. */
    public double overtime(int task, int machine, double setup, double start, double end) {
        MachineCalendar calendar = calendars[machine];
        return calendar.hasOvertime() ? calendar.overtime(setupStart(task, machine, setup, start), end) : 0;
    }

    /**
     * The task's slot behind another, or with null as the machine's first. Its times are finite: a task for which no
     * period is long enough begins in the next one and runs on, which {@link Timetable} tells as a broken rule.
     */
    public Slot next(int machine, @Nullable Slot before, int task) {
        return next(machine, before, task, Double.NaN);
    }

    /** The same for a task that waits for that start, unless it is NaN. */
    public Slot next(int machine, @Nullable Slot before, int task, double heldStart) {
        double free = before == null ? 0 : before.end();
        double setup = setup(machine, before == null ? NO_TASK : before.task(), task);
        double earliest = heldStart > release[task] ? heldStart : release[task];
        double start = start(task, machine, free, setup, earliest);
        double end = end(task, machine, start);
        if (end < Day.NEVER) {
            return new Slot(task, machine, setup, start, end);
        }
        if (start == Day.NEVER) {
            start = pausingStart(machine, free, setup, earliest);
            start = start < Day.NEVER ? start : soonest(machine, free, setup, earliest);
        }
        return new Slot(task, machine, setup, start, start + duration(task, machine));
    }

    /** The periods in which the slot's task is worked on: one, unless it pauses. */
    public List<Period> workPeriods(Slot slot) {
        return periods(slot, slot.start(), slot.end());
    }

    /** The same for its set-up; none without one. */
    public List<Period> setupPeriods(Slot slot) {
        double from = setupStart(slot.task(), slot.machine(), slot.setup(), slot.start());
        return slot.setup() > 0 ? periods(slot, from, slot.start()) : List.of();
    }

    /** Whether the calendar has room for the slot's task from its start on, on a machine that is free from that time. */
    boolean fits(Slot slot, double free) {
        double start = start(slot.task(), slot.machine(), free, slot.setup(), slot.start());
        return end(slot.task(), slot.machine(), start) < Day.NEVER;
    }

    double release(int task) {
        return release[task];
    }

    boolean pauses(int task) {
        return pauses[task];
    }

    /** When the task would end if it could pause. */
    double pausingEnd(int task, int machine, double free, double setup) {
        return calendars[machine].afterWorking(
                pausingStart(machine, free, setup, release[task]), duration(task, machine));
    }

    private List<Period> periods(Slot slot, double from, double until) {
        List<Period> parts = pauses[slot.task()] ? calendars[slot.machine()].workingPeriods(from, until) : List.of();
        return parts.isEmpty() ? List.of(new Period(from, until)) : parts;
    }

    private double soonest(int machine, double free, double setup, double earliest) {
        return Math.max(Math.max(free, opening[machine]) + setup, earliest);
    }

    private double pausingStart(int machine, double free, double setup, double earliest) {
        MachineCalendar calendar = calendars[machine];
        return calendar.nextWorking(Math.max(calendar.afterWorking(Math.max(free, opening[machine]), setup), earliest));
    }
}
