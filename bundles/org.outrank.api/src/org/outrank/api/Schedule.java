package org.outrank.api;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Each machine's tasks in order, as the product has evaluated them. Only the product implements this. */
public interface Schedule {
    /**
     * When a machine works on a task. A set-up ends at the start.
     *
     * @param task the task's name
     * @param machine the machine's name
     * @param start in the unit of the durations, counted from the plan's start, or from midnight on a day with
     *     clock times; {@link Schedule#moment} gives its date
     * @param end likewise; it includes the task's pauses
     */
    record Slot(String task, String machine, double start, double end) {}

    /** {@return for each machine, the numbers of its tasks in order; a copy} */
    int[][] sequences();

    /** {@return the value of each objective, which counts only the tasks that are placed} */
    Map<String, Double> values();

    /** {@return the slots, machine by machine, each as early as the order allows} */
    List<Slot> timetable();

    /**
     * Dates a time of the timetable.
     *
     * @param time a slot's start or end
     * @return its moment in the problem's zone; nothing if the problem has no dates
     */
    Optional<ZonedDateTime> moment(double time);

    /** {@return the names of the tasks that are left out, each with the reason} */
    Map<String, String> unassigned();

    /** {@return the hard rules of the day that it breaks, in words; none in a result of solving or deciding} */
    List<String> violations();

    /** {@return the limits on objectives that it misses, such as {@code time<=480}} */
    List<String> missedLimits();
}
