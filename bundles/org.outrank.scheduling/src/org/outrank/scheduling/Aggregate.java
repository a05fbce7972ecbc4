package org.outrank.scheduling;

import java.util.Locale;

/** How an objective combines one measure over a schedule. */
public enum Aggregate {
    /** The last end; of another measure than the durations, the largest machine total. */
    MAKESPAN,
    /** The median over the tasks; for an even count, the mean of the middle two. */
    MEDIAN,
    /** The largest value over the tasks. */
    MAX,
    /** The sum over the machines of the machine's total divided by a size, rounded up. */
    CONTAINERS,
    /** The sum over the tasks. */
    SUM,
    /** The sum over the late tasks of weight times the time past the due date. */
    TARDINESS,
    /** The number of tasks that end after their due date. */
    LATE,
    /** The sum of the set-ups. */
    SETUP,
    /** The working time after the machines' regular hours, set-ups included. */
    OVERTIME,
    /** The sum over the machines of the hourly rate times the hours of work, set-ups included and pauses not. */
    COST;

    /** Whether its value depends on the order within a machine on any day that gives it a meaning. */
    public boolean dependsOnOrder() {
        return this == TARDINESS || this == LATE || this == SETUP || this == OVERTIME || this == COST;
    }

    /** Whether its value has the unit of its measure, which a count and an amount of money have not. */
    public boolean keepsUnit() {
        return this != CONTAINERS && this != LATE && this != COST;
    }

    /** The name in an objective's formula. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
