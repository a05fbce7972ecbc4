package org.outrank.scheduling;

import java.util.Locale;

/** How an objective combines one measure over a schedule. None depends on the order within a machine. */
public enum Aggregate {
    /** The largest machine total. */
    MAKESPAN,
    /** The median over the tasks; for an even count, the mean of the middle two. */
    MEDIAN,
    /** The largest value over the tasks. */
    MAX,
    /** The sum over the machines of the machine's total divided by a size, rounded up. */
    CONTAINERS,
    /** The sum over the tasks. */
    SUM;

    /** The name in an objective's formula. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
