package org.outrank.solver.steps;

import java.util.Arrays;
import org.outrank.base.Tolerance;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Placement;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timing;
import org.outrank.solver.sequence.ProblemArrays;

/**
 * A schedule whose tasks keep their times while others come and go. A task goes only into a gap, so nothing on another
 * machine has to follow. In its timetable every task starts then or sooner, so that keeps the rules too.
 */
final class FixedTimesPlan {
    private final ProblemArrays data;
    private final Timing timing;
    final int[][] sequences;
    final int[] machineOf;
    final double[] start;
    final double[] end;

    /** The sequences break no rule of a machine. */
    FixedTimesPlan(ProblemArrays data, int[][] sequences) {
        this.data = data;
        timing = data.timing;
        Schedule schedule = data.problem.schedule(sequences);
        this.sequences = schedule.sequences().clone();
        machineOf = schedule.machineOf().clone();
        start = new double[data.tasks];
        end = new double[data.tasks];
        for (Slot slot : data.problem.timetable(schedule).slots()) {
            start[slot.task()] = slot.start();
            end[slot.task()] = slot.end();
        }
    }

    FixedTimesPlan(FixedTimesPlan other) {
        data = other.data;
        timing = other.timing;
        sequences = other.sequences.clone();
        machineOf = other.machineOf.clone();
        start = other.start.clone();
        end = other.end.clone();
    }

    boolean has(int task) {
        return machineOf[task] != Schedule.LEFT_OUT;
    }

    /** Whether the number of tasks and the caps allow one more. */
    boolean hasRoom(int task, int machine) {
        return sequences[machine].length < data.maxTasks[machine]
                && keepsCaps(machine, Schedule.inserted(sequences[machine], 0, task));
    }

    /** When the task would end in the gap before a place; {@link Day#NEVER} if it does not fit there. */
    double endAt(int task, int machine, int place, double earliest) {
        int[] sequence = sequences[machine];
        boolean isLast = place == sequence.length;
        // Ahead of what ends by then, it could come before a step of its own order that takes no time.
        if (!isLast && end[sequence[place]] <= earliest) {
            return Day.NEVER;
        }
        double ends = timing.end(task, machine, startAt(task, machine, place, earliest));
        boolean fits = ends < Day.NEVER
                && !Tolerance.exceeds(ends, Math.min(data.deadline[task], timing.closing(machine)))
                && (isLast || keepsItsStart(sequence[place], machine, task, ends));
        return fits ? ends : Day.NEVER;
    }

    /** @param earliest as it was given to {@link #endAt} */
    void insert(Placement placement, double earliest) {
        int task = placement.task();
        int machine = placement.machine();
        start[task] = startAt(task, machine, placement.place(), earliest);
        end[task] = timing.end(task, machine, start[task]);
        machineOf[task] = machine;
        sequences[machine] = Schedule.inserted(sequences[machine], placement.place(), task);
    }

    /** Tells whether the rest keeps its times and the rules. The task may have bridged a long set-up. */
    boolean remove(int task) {
        int machine = machineOf[task];
        int[] old = sequences[machine];
        int place = 0;
        while (old[place] != task) {
            place++;
        }
        machineOf[task] = Schedule.LEFT_OUT;
        sequences[machine] = Arrays.stream(old).filter(other -> other != task).toArray();
        int before = place == 0 ? Timing.NO_TASK : old[place - 1];
        return (place == old.length - 1 || keepsItsStart(old[place + 1], machine, before, place == 0 ? 0 : end[before]))
                && (sequences[machine].length == data.started[machine].length
                        || keepsCaps(machine, sequences[machine]));
    }

    private double startAt(int task, int machine, int place, double earliest) {
        int before = place == 0 ? Timing.NO_TASK : sequences[machine][place - 1];
        return timing.isForbidden(machine, before, task)
                ? Day.NEVER
                : timing.start(
                        task, machine, place == 0 ? 0 : end[before], timing.setup(machine, before, task), earliest);
    }

    private boolean keepsItsStart(int task, int machine, int before, double free) {
        return !Tolerance.exceeds(free, start[task])
                && !timing.isForbidden(machine, before, task)
                && !Tolerance.exceeds(
                        timing.start(task, machine, free, timing.setup(machine, before, task), start[task]),
                        start[task]);
    }

    private boolean keepsCaps(int machine, int[] tasks) {
        return Arrays.stream(data.caps)
                .noneMatch(cap -> Tolerance.exceeds(
                        Arrays.stream(tasks)
                                .mapToDouble(task -> cap.matrix()[task * data.machines + machine])
                                .sum(),
                        cap.most()[machine]));
    }
}
