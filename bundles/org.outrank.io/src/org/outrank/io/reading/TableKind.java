package org.outrank.io.reading;

/** What one of a planner's tables is. */
public enum TableKind {
    /** A row for each task, whose values on the machines follow from formulas. */
    ORDERS,
    /** A row for each allowed pair of task and machine. */
    PAIRS,
    /** A row for each task, and a column for each machine. */
    MATRIX,
    /** Values that hold for a machine and the tasks that agree with the row. */
    RATES,
    /** More on tasks that another table lists. */
    TASKS,
    MACHINES,
    SHIFTS,
    DOWNTIMES,
    SETUPS,
    UNUSED
}
