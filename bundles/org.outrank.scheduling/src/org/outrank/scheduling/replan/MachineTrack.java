package org.outrank.scheduling.replan;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.outrank.scheduling.Timing;

/** How far one machine's planned tasks have been followed towards the present. */
final class MachineTrack {
    final int machine;

    /** When it comes free, after which task, and whether later than planned. */
    double free = Double.NEGATIVE_INFINITY;

    int previous = Timing.NO_TASK;
    boolean delayed;

    private final int[] sequence;
    private int lastTold;
    private int place;

    MachineTrack(int machine, int[] sequence, IntPredicate endIsTold) {
        this.machine = machine;
        this.sequence = sequence;
        lastTold = sequence.length - 1;
        while (lastTold >= 0 && !endIsTold.test(sequence[lastTold])) {
            lastTold--;
        }
    }

    boolean hasTask() {
        return place < sequence.length;
    }

    /** The one that is being settled. */
    int task() {
        return sequence[place];
    }

    int[] behind() {
        return Arrays.copyOfRange(sequence, place + 1, sequence.length);
    }

    /** Whether the end of this task is told, or that of one behind it. */
    boolean isVouchedFor() {
        return place <= lastTold;
    }

    /** Goes on to the next task, and gives the one that is left. */
    int leave() {
        return sequence[place++];
    }
}
