package org.outrank.solver.replan;

import java.util.List;
import java.util.stream.IntStream;
import org.outrank.scheduling.ObjectiveLimit;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;

/**
 * The repairs of a plan: that with the fewest moves which keeps the planned starts where it can, then each better one
 * that other starts or further moves allow.
 *
 * @param fewestProven whether no repair has fewer moves than the first
 * @param abandoned the hard limits that no repair was found to meet, and that the rungs therefore ignore
 * @param cancelled whether the user has stopped the search
 */
public record Ladder(
        List<Rung> rungs,
        int recommended,
        boolean fewestProven,
        List<ObjectiveLimit> abandoned,
        long evaluations,
        boolean cancelled) {
    /** A repair, and how many of the plan's tasks it gives another machine, and how many another start. */
    public record Rung(Schedule schedule, int moved, int retimed) {}

    public Ladder {
        rungs = List.copyOf(rungs);
        abandoned = List.copyOf(abandoned);
    }

    /** The objective that a ladder is about: the last end if there is one, else the first. */
    public static int mainObjective(Problem problem) {
        return IntStream.range(0, problem.objectives().size())
                .filter(problem::isEndOfAll)
                .findFirst()
                .orElse(0);
    }
}
