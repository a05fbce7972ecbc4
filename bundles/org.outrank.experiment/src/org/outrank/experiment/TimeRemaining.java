package org.outrank.experiment;

import java.util.List;
import org.outrank.experiment.ExperimentPlan.Run;

/** How far an experiment is, and the time that is left at its pace since it was started or resumed. */
final class TimeRemaining {
    /** What an evaluation costs whatever the size, in tasks. */
    private static final int FIXED_COST = 100;

    private final ExperimentPlan plan;
    private final double workAtStart;
    private double workDone;
    private int runsDone;

    TimeRemaining(ExperimentPlan plan, List<Run> missing) {
        this.plan = plan;
        workAtStart = missing.stream().mapToDouble(this::work).sum();
        runsDone = plan.runCount() - missing.size();
    }

    void done(Run run) {
        workDone += work(run);
        runsDone++;
    }

    double fraction() {
        return (double) runsDone / plan.runCount();
    }

    String message(double secondsSoFar) {
        String count = runsDone + " of " + plan.runCount() + " runs";
        if (workDone == 0 || runsDone == plan.runCount()) {
            return count;
        }
        return count + ", about " + duration(secondsSoFar * (workAtStart - workDone) / workDone) + " left";
    }

    private double work(Run run) {
        return plan.settings().timeLimit().isPresent()
                ? 1
                : FIXED_COST + run.subject().tasks();
    }

    private static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (seconds < 90) {
            return (long) Math.ceil(seconds) + " s";
        }
        return minutes < 90 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
