package org.outrank.solver.published;

/**
 * A schedule in the paper's encoding, with its objective values. The sequence lists the tasks machine by machine, with
 * a {@link #STAR} between one machine and the next.
 */
public record Position(int[] sequence, double[] values) {
    static final int STAR = -1;

    public Position copy() {
        return new Position(sequence.clone(), values.clone());
    }

    void copyFrom(Position other) {
        System.arraycopy(other.sequence, 0, sequence, 0, sequence.length);
        System.arraycopy(other.values, 0, values, 0, values.length);
    }

    int[] machineOf(int taskCount) {
        int[] machineOf = new int[taskCount];
        int machine = 0;
        for (int element : sequence) {
            if (element == STAR) {
                machine++;
            } else {
                machineOf[element] = machine;
            }
        }
        return machineOf;
    }

    /** The sequence that gives each machine its tasks in the given order. Stars in that order are skipped. */
    static int[] encode(int[] order, int[] machineOf, int machineCount) {
        int[] next = new int[machineCount + 1];
        for (int machine : machineOf) {
            next[machine + 1]++;
        }
        int[] sequence = new int[machineOf.length + machineCount - 1];
        for (int machine = 1; machine < machineCount; machine++) {
            next[machine] += next[machine - 1] + 1;
            sequence[next[machine] - 1] = STAR;
        }
        for (int task : order) {
            if (task != STAR) {
                sequence[next[machineOf[task]]++] = task;
            }
        }
        return sequence;
    }
}
