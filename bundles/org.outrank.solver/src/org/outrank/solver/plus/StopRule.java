package org.outrank.solver.plus;

import org.outrank.scheduling.Instance;
import org.outrank.solver.SolverSettings;

/**
 * After how many evaluations a run ends. Without a limit, that is when the leader has hardly moved in the later half
 * of the run. It counts evaluations rather than seconds, so that such a run can be repeated.
 */
final class StopRule {
    private static final long LEAST = 20_000;
    private static final long PER_PAIR = 1_000;
    private static final long PATIENT = 500_000;
    private static final long MOST = 2_000_000;
    /** In units of the yardstick. */
    private static final double NOTICEABLE = 0.05;

    private final Yardstick yardstick;
    private final boolean limited;
    private Find mark;
    private long end;
    private double share;

    StopRule(Instance instance, SolverSettings settings, Yardstick yardstick, Find leader) {
        this.yardstick = yardstick;
        mark = leader;
        limited = settings.timeLimit().isPresent() || settings.evaluations().isPresent();
        long pairs = (long) instance.taskCount() * instance.machineCount();
        end = limited ? settings.evaluations().orElse(Long.MAX_VALUE) : Math.min(PATIENT, LEAST + PER_PAIR * pairs);
    }

    void note(Find leader, long evaluations) {
        if (!limited && yardstick.distance(leader, mark) >= NOTICEABLE) {
            mark = leader;
            end = Math.max(end, Math.min(MOST, 2 * evaluations));
        }
    }

    boolean isMet(long evaluations) {
        return evaluations >= end;
    }

    /** How much of the run is done. It stands still rather than fall when the end recedes. */
    double share(long evaluations) {
        share = Math.max(share, (double) evaluations / end);
        return share;
    }
}
