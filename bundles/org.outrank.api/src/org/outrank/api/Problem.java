package org.outrank.api;

import java.util.List;

/**
 * Tasks to schedule on unrelated machines, with the day's rules and the objectives. Tasks and machines are numbered from
 * 0, in the order of their lists. Any thread may use it. Only the product implements this; see {@link ProblemBuilder}.
 */
public interface Problem {
    /** {@return the tasks' names} */
    List<String> tasks();

    /** {@return the machines' names} */
    List<String> machines();

    /** {@return the names of what is known of each pair of task and machine, such as time and risk} */
    List<String> measures();

    /** {@return one criterion for each objective} */
    List<Criterion> criteria();

    /** {@return each objective's formula, such as {@code time=makespan(time)}, in the order of the criteria} */
    List<String> objectives();

    /** {@return whether it is a mere assignment problem, without times of day, set-ups, steps, pins, caps or limits} */
    boolean isPlain();

    /**
     * {@return whether the machine can take the task, and the task is pinned to no other}
     *
     * @param task its number
     * @param machine its number
     */
    boolean isAllowed(int task, int machine);

    /**
     * {@return a measure of an allowed pair}
     *
     * @param measure one of {@link #measures}
     * @param task its number
     * @param machine its number
     */
    double value(String measure, int task, int machine);

    /**
     * {@return the task's earliest start, or 0}
     *
     * @param task its number
     */
    double release(int task);

    /**
     * {@return the time after which the task is late, or infinity}
     *
     * @param task its number
     */
    double due(int task);

    /**
     * {@return the time by which the task must end, or infinity}
     *
     * @param task its number
     */
    double deadline(int task);

    /**
     * {@return the numbers of the tasks that must have ended before the task starts}
     *
     * @param task its number
     */
    List<Integer> after(int task);

    /**
     * {@return the least time from the ends of the tasks {@link #after ahead} to the task's start, or 0}
     *
     * @param task its number
     */
    double waitBefore(int task);

    /**
     * Lays the sequences out in time, with shifts, downtimes, set-ups and the tasks ahead, whatever rules they break.
     *
     * @param sequences for each machine, the numbers of its tasks in order; a task in none is left out
     * @return their values, timetable and violations
     * @throws OutrankException if a task is unknown, stands twice, or is on a machine that cannot take it
     */
    Schedule evaluate(int[][] sequences);
}
