package org.outrank.solver.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.Timing;

/** Narrows each task's window by the steps ahead of it and behind it, as if each had its best machine to itself. */
final class StepWindows {
    private final Problem problem;
    private final Day day;
    private final Precedence precedence;
    private final Timing timing;

    /** The tasks that wait for others, each behind those. What has started waits for nothing. */
    private final int[] followers;

    private final double[] earliest;

    StepWindows(Problem problem) {
        this.problem = problem;
        day = problem.instance().day();
        precedence = day.precedence();
        timing = problem.timing();
        followers = IntStream.range(0, day.tasks().size())
                .filter(task -> precedence.depth(task) > 0 && !day.task(task).hasStarted())
                .boxed()
                .sorted(Comparator.comparingInt(precedence::depth))
                .mapToInt(Integer::intValue)
                .toArray();
        earliest = day.tasks().stream().mapToDouble(TaskRule::release).toArray();
        for (int task : followers) {
            double ready = precedence.readyAt(task, this::earliestEnd);
            earliest[task] = ready < Day.NEVER ? Math.max(earliest[task], ready) : earliest[task];
        }
    }

    double earliestStart(int task) {
        return earliest[task];
    }

    /** On a machine that is free from that time. */
    double earliestEnd(int task, int machine, double free) {
        return timing.end(task, machine, timing.start(task, machine, free, 0, earliest[task]));
    }

    /** On any machine; infinite if it fits on none. */
    double earliestEnd(int task) {
        return Arrays.stream(problem.instance().allowedMachines(task))
                .mapToDouble(machine -> earliestEnd(task, machine, 0))
                .min()
                .orElse(Day.NEVER);
    }

    /** Brings the latest ends forward by the work behind them, which must end by the horizon too. */
    void leaveRoomBehind(double[] latest, double horizon) {
        for (int at = followers.length - 1; at >= 0; at--) {
            int task = followers[at];
            double work = Arrays.stream(problem.instance().allowedMachines(task))
                    .mapToDouble(machine -> timing.duration(task, machine))
                    .min()
                    .orElse(0);
            double start = Math.min(latest[task], horizon) - work;
            for (int step : precedence.ahead(task)) {
                latest[step] = Math.min(latest[step], start - precedence.waiting(task));
            }
        }
    }
}
