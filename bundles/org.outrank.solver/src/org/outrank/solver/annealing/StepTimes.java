package org.outrank.solver.annealing;

import java.util.Arrays;
import org.outrank.scheduling.Timetable;
import org.outrank.solver.sequence.ProblemArrays;

/** What a machine's sequence knows of the steps on other machines, for each task. */
final class StepTimes {
    /** The soonest start that its own release and the steps ahead allow. */
    final double[] release;

    /**
     * A guess at what those who wait for it would gain if it ended well before its present {@link #end}. Without it, a
     * sequence would refuse the moves that pay off on another machine.
     */
    final double[] pull;

    final double[] end;
    private final double reach;

    StepTimes(ProblemArrays data, Timetable start) {
        release = new double[data.tasks];
        Arrays.setAll(
                release, task -> start.readyAt(task) > data.release[task] ? start.readyAt(task) : data.release[task]);
        pull = new double[data.tasks];
        end = new double[data.tasks];
        reach = AnnealingTuning.PULL_REACH * data.typicalDuration;
    }

    /** The share of a pull that is left after a change of the end. */
    double shareLeft(double shift) {
        return shift >= 0 ? 1 : shift <= -reach ? 0 : 1 + shift / reach;
    }
}
