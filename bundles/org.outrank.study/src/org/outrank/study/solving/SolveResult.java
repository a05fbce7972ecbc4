package org.outrank.study.solving;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.outrank.base.Progress;
import org.outrank.base.Texts;
import org.outrank.graph.Notation;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;
import org.outrank.scheduling.CurrentPolicy;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.Pooling;
import org.outrank.solver.SolverResult;
import org.outrank.study.graph.Graphs;

/**
 * What a launch found.
 *
 * @param chosen the place of the schedule to take, where something other than the best-compromise rule has said so
 * @param guarantees about the schedule to take
 * @param reference the schedule of the current policy
 */
public record SolveResult(
        SolveRequest launch, Pooling pooling, OptionalInt chosen, Guarantees guarantees, Schedule reference) {
    public static final String REFERENCE_NAME = "Current policy";

    /** Adds the guarantees and the current policy to a search, whose best compromise comes first. */
    public static SolveResult of(SolveRequest launch, Pooling pooling, OptionalInt chosen, Progress progress) {
        Problem problem = launch.problem();
        List<Direction> directions = launch.preferences().criteria().stream()
                .map(CriterionPreference::direction)
                .toList();
        Schedule taken = pooling.result().schedules().get(chosen.orElse(0));
        return new SolveResult(
                launch,
                pooling,
                chosen,
                Guarantees.of(problem, directions, taken, progress),
                CurrentPolicy.schedule(problem));
    }

    /** For schedules that no solver has ranked, such as the rungs of a re-plan. */
    public static SolveResult of(SolveRequest launch, SolverResult result, int chosen, Progress progress) {
        Pooling single =
                new Pooling(result, List.of(new Pooling.Search(launch.settings().seed(), result)));
        return of(launch, single, OptionalInt.of(chosen), progress);
    }

    public List<Schedule> schedules() {
        return pooling.result().schedules();
    }

    /** The schedules' names. S1 is a solver's best compromise. */
    public List<String> ids() {
        return IntStream.rangeClosed(1, schedules().size())
                .mapToObj(number -> "S" + number)
                .toList();
    }

    public Results results() {
        PerformanceTable table = new PerformanceTable(
                launch.preferences().plainCriteria(),
                ids(),
                schedules().stream().map(Schedule::values).toList());
        return new Results(table, launch.preferences(), guarantees.bounds(), this::notations);
    }

    /** How the objectives read where there is no study to say more. */
    public List<Notation> notations() {
        return Graphs.notations(launch.problem(), launch.preferences().plainCriteria());
    }

    /** Says so if the solver has left out rivals of its recommendation, and why. */
    public Optional<String> withheld() {
        int count = pooling.result().withheld();
        return count == 0
                ? Optional.empty()
                : Optional.of("The search left out " + Texts.count(count, "rival") + " of " + ids().get(0)
                        + " that would head this list only because it is a sample: less tested, far off, or nearly"
                        + " beaten themselves. Decide draws on all trade-offs.");
    }
}
