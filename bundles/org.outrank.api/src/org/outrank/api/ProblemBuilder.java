package org.outrank.api;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Gathers the objectives, limits and settings of time of a problem. {@link Outrank#problem} starts one; only the product implements it. */
public interface ProblemBuilder {
    /**
     * Adds an objective. Without any, the usual ones for the instance's measures hold.
     *
     * @param formula as on the command line, such as {@code late=tardiness(time)}
     * @return this builder
     */
    ProblemBuilder objective(String formula);

    /**
     * Says that more of an objective is better, as it is of reliability anyway. In solving, the preferences say so.
     *
     * @param objective its name
     * @return this builder
     */
    ProblemBuilder maximize(String objective);

    /**
     * Adds a hard limit on an objective.
     *
     * @param formula as on the command line, such as {@code time<=480}, {@code time at most 16:00} or
     *     {@code time<=2026-03-06}
     * @return this builder
     */
    ProblemBuilder limit(String formula);

    /**
     * Says when the plan begins. Without it, that is midnight of the earliest date in any table.
     *
     * @param moment as the clocks of the problem's zone show it
     * @return this builder
     */
    ProblemBuilder start(LocalDateTime moment);

    /**
     * Names the time zone. Without it, that is the one that the tables name, or else one without summer time.
     *
     * @param zone that of the dates which name none, and of the results
     * @return this builder
     */
    ProblemBuilder zone(ZoneId zone);

    /**
     * Names the unit of the durations that name none. Without it, they are minutes wherever that matters.
     *
     * @param unit from milliseconds to days
     * @return this builder
     */
    ProblemBuilder timeUnit(TimeUnit unit);

    /**
     * Gives the machines their shifts, in place of any table of shifts among the problem's files.
     *
     * @param table with the columns machine, days, from and until; it is read by {@link #build}
     * @return this builder
     */
    ProblemBuilder shifts(Path table);

    /**
     * Lets every task stop when its machine does and resume there, unless its row says no.
     *
     * @return this builder
     */
    ProblemBuilder allowPauses();

    /**
     * Says which tasks a task follows, in place of what the problem's files say of that. Its set-up need not wait for
     * them, and if one of them is left out, so is the task.
     *
     * @param task its name
     * @param ahead the names of the tasks that must have ended before it starts
     * @param wait the least time from their ends to its start, in the unit of the durations
     * @return this builder
     */
    ProblemBuilder after(String task, List<String> ahead, double wait);

    /**
     * Reads the problem's file as a list of orders, and adds a measure that follows from its columns.
     *
     * @param formula as on the command line, such as {@code time=[Qty]*[min/pc]/[Speed]}
     * @return this builder
     */
    ProblemBuilder measure(String formula);

    /**
     * Allows a pair only if the order's cell is among those in the machine's.
     *
     * @param requirement as on the command line, such as {@code [Material] in [Materials]}
     * @return this builder
     */
    ProblemBuilder requires(String requirement);

    /**
     * Gives the problem its list of machines, in place of any among its files.
     *
     * @param table with a row for each machine; it is read by {@link #build}
     * @return this builder
     */
    ProblemBuilder machines(Path table);

    /**
     * Gives a list of orders machines that are all alike, in place of their list.
     *
     * @param count at least 1
     * @return this builder
     */
    ProblemBuilder machineCount(int count);

    /**
     * Gives a list of orders its rates.
     *
     * @param table whose rows hold for the machine that they name, and for the orders that agree with them in the columns
     *     that both tables have; it is read by {@link #build}
     * @return this builder
     */
    ProblemBuilder rates(Path table);

    /**
     * {@return the problem}
     *
     * @throws OutrankException if a formula or a table is wrong, or the rules contradict each other
     */
    Problem build();
}
