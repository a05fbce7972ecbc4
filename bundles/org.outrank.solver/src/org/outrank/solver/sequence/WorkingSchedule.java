package org.outrank.solver.sequence;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.outrank.scheduling.Schedule;

/** The schedule that a search works on. The changes since the last {@link #commit} can be rolled back. */
final class WorkingSchedule {
    final ProblemArrays data;
    final MachineSequence[] sequences;
    final int[] machineOf;
    /** When each task ended before it was last taken out; NaN if it never was. */
    final double[] formerEnd;
    /** Each of the sequences' totals, summed over the machines. */
    final double[] totals;
    /** The tasks without a machine, in its first {@link #outCount} places. */
    final int[] out;

    int outCount;

    private final MachineSequence[] saved;
    private final boolean[] isTouched;
    private final int[] touched;
    private final int[] savedOut;
    private int touchedCount;
    private int savedOutCount;

    /** A plan of the tasks that have started. The usages begin with those of the data's caps. */
    WorkingSchedule(ProblemArrays data, Usage[] usages) {
        this.data = data;
        sequences = new MachineSequence[data.machines];
        saved = new MachineSequence[data.machines];
        Arrays.setAll(sequences, machine -> new MachineSequence(data, usages, machine));
        Arrays.setAll(saved, machine -> new MachineSequence(data, usages, machine));
        machineOf = new int[data.tasks];
        formerEnd = new double[data.tasks];
        Arrays.fill(formerEnd, Double.NaN);
        totals = new double[MachineSequence.FIRST_MEASURE + usages.length];
        out = new int[data.tasks];
        savedOut = new int[data.tasks];
        isTouched = new boolean[data.machines];
        touched = new int[data.machines];
        load(data.started);
    }

    /** Takes over these sequences, without the tasks that would break a rule. */
    void load(int[][] tasks) {
        Arrays.fill(machineOf, Schedule.LEFT_OUT);
        for (MachineSequence sequence : sequences) {
            sequence.remove(0, sequence.size);
            for (int task : data.started[sequence.machine]) {
                append(sequence, task);
            }
        }
        for (MachineSequence sequence : sequences) {
            for (int task : tasks[sequence.machine]) {
                if (machineOf[task] == Schedule.LEFT_OUT
                        && data.problem.instance().isAllowed(task, sequence.machine)) {
                    append(sequence, task);
                    if (!sequence.feasible) {
                        sequence.remove(sequence.size - 1, 1);
                        machineOf[task] = Schedule.LEFT_OUT;
                    }
                }
            }
        }
        outCount = 0;
        for (int task : data.movable) {
            if (machineOf[task] == Schedule.LEFT_OUT) {
                out[outCount++] = task;
            }
        }
        commit();
    }

    /** The caller takes the task from {@link #out}. */
    void insert(int task, int machine, int place) {
        MachineSequence sequence = open(machine);
        sequence.insert(place, task);
        machineOf[task] = machine;
        add(sequence, 1);
    }

    void remove(int machine, int place, int count) {
        MachineSequence sequence = open(machine);
        for (int at = place; at < place + count; at++) {
            machineOf[sequence.task[at]] = Schedule.LEFT_OUT;
            formerEnd[sequence.task[at]] = sequence.end[at];
            out[outCount++] = sequence.task[at];
        }
        sequence.remove(place, count);
        add(sequence, 1);
    }

    boolean isTouched(int machine) {
        return isTouched[machine];
    }

    /** Taking a task away can break a rule too, where it bridged a long set-up. */
    boolean isFeasible() {
        for (int at = 0; at < touchedCount; at++) {
            if (!sequences[touched[at]].feasible) {
                return false;
            }
        }
        return true;
    }

    /** One of the first so many places of {@link #out}; mostly that of a required task, if one may fit. */
    int drawOut(int count, SplittableRandom random) {
        int drawn = random.nextInt(count);
        if (data.hasRequired && random.nextDouble() < SequenceTuning.REQUIRED_FIRST) {
            for (int step = 0; step < count; step++) {
                int at = (drawn + step) % count;
                if (data.required[out[at]] && data.fitsAlone[out[at]]) {
                    return at;
                }
            }
        }
        return drawn;
    }

    int placed() {
        return data.tasks - outCount;
    }

    double worthLeftOut() {
        double worth = 0;
        for (int at = 0; at < outCount; at++) {
            worth += data.worth[out[at]];
        }
        return worth;
    }

    /** Renews every total, after a usage has changed. */
    void recount() {
        for (MachineSequence sequence : sequences) {
            sequence.update(sequence.size);
        }
        commit();
    }

    /** Adds the totals up afresh, so that rounding errors do not gather. */
    void sum() {
        for (int at = 0; at < totals.length; at++) {
            double total = 0;
            for (MachineSequence sequence : sequences) {
                total += sequence.totals[at];
            }
            totals[at] = total;
        }
    }

    void commit() {
        while (touchedCount > 0) {
            isTouched[touched[--touchedCount]] = false;
        }
        savedOutCount = outCount;
        System.arraycopy(out, 0, savedOut, 0, outCount);
        sum();
    }

    void rollBack() {
        while (touchedCount > 0) {
            int machine = touched[--touchedCount];
            isTouched[machine] = false;
            MachineSequence sequence = saved[machine];
            add(sequences[machine], -1);
            add(sequence, 1);
            saved[machine] = sequences[machine];
            sequences[machine] = sequence;
            for (int place = 0; place < sequence.size; place++) {
                machineOf[sequence.task[place]] = machine;
            }
        }
        outCount = savedOutCount;
        for (int at = 0; at < outCount; at++) {
            out[at] = savedOut[at];
            machineOf[out[at]] = Schedule.LEFT_OUT;
        }
    }

    int[][] toSequences() {
        int[][] tasks = new int[sequences.length][];
        Arrays.setAll(tasks, machine -> Arrays.copyOf(sequences[machine].task, sequences[machine].size));
        return tasks;
    }

    private void append(MachineSequence sequence, int task) {
        sequence.insert(sequence.size, task);
        machineOf[task] = sequence.machine;
    }

    private MachineSequence open(int machine) {
        if (!isTouched[machine]) {
            isTouched[machine] = true;
            touched[touchedCount++] = machine;
            saved[machine].copyFrom(sequences[machine]);
        }
        add(sequences[machine], -1);
        return sequences[machine];
    }

    private void add(MachineSequence sequence, int sign) {
        for (int at = 0; at < totals.length; at++) {
            totals[at] += sign * sequence.totals[at];
        }
    }
}
