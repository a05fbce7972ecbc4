package org.outrank.study.solving;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.outrank.relations.PerformanceTable;
import org.outrank.scheduling.Schedule;
import org.outrank.solver.Pooling;

/**
 * What a launch found.
 *
 * @param bounds for each objective on its own, a value that no schedule can beat
 * @param reference the schedule of the current policy
 */
public record Outcome(Launch launch, Pooling pooling, double[] bounds, Schedule reference) {
    public static final String REFERENCE_NAME = "Current policy";

    public List<Schedule> schedules() {
        return pooling.result().schedules();
    }

    /** The schedules' names, S1 being the best compromise. */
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
        return new Results(
                table,
                launch.preferences(),
                Arrays.stream(bounds).mapToObj(OptionalDouble::of).toList());
    }
}
