package org.outrank.io.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;

/** What a row or a column of a table may stand for. {@link HeadingTerm} has the headings that suggest each. */
public enum Role {
    /** A schedule, a criterion, a task, a machine or a measure, whatever its label suggests. */
    DATA,
    IGNORE,
    /** The column that names the schedules. */
    ID,
    /** The column that names the tasks. */
    TASK,
    /** The column that names the machines. */
    MACHINE,
    /** Says more of a task or a machine. It travels with a task, and formulas may use it. */
    INFO,
    /** How long a whole order takes. */
    DURATION,
    QUANTITY,
    TIME_PER_PIECE,
    /** One of a column for each step, whose filled cells are tasks for machines of that {@link #MACHINE_TYPE}. */
    STEP_TIME,
    /** Pieces in a unit of time. */
    OUTPUT_RATE,
    /** A factor by which a machine is faster than usual. */
    SPEED,
    HOURLY_RATE,
    MACHINE_TYPE,
    /** When a machine stands still, as in "Wed 07:00-11:00". */
    MAINTENANCE,
    /** The machines that may take a task. */
    ALLOWED_MACHINES,
    /** Which step of its order a row is. */
    STEP,
    WEIGHT,
    DIRECTION,
    UNIT,
    INDIFFERENCE,
    PREFERENCE,
    PRE_VETO,
    VETO,
    LAMBDA,
    BETA,
    EPSILON,
    RELEASE,
    DUE,
    DEADLINE,
    PAUSE,
    REQUIRED,
    /** The tasks that must have ended before a task starts. */
    AFTER,
    /** The least time from their ends to its start. */
    WAIT,
    /** A weight turned round: the task with the lowest number counts most. */
    RANK,
    FAMILY,
    /** The most that a machine may take of a measure. */
    CAPACITY,
    MAX_TASKS,
    FROM,
    UNTIL,
    REGULAR_UNTIL,
    /** The weekdays or the date of a shift. */
    DAYS,
    /** A shift's start and end in one cell, as in "04:00-12:00". */
    WORKING_HOURS;

    private static final Pattern LETTER = Pattern.compile("(?i)([a-z])(?:[_ ]?[ijk]|\\s*[(\\[][^()]*[)\\]])?");
    /** A keyword, or a heading that suggests a role, such as "start" or "to". */
    public static Role parse(String keyword) {
        return Arrays.stream(values())
                .filter(role -> Labels.key(role.name()).equals(Labels.key(keyword)))
                .findFirst()
                .or(() -> HeadingTerm.roleOfColumn(keyword))
                .orElseThrow(() -> new InputException("There is no role " + Labels.quote(keyword) + "; choose from "
                        + Arrays.stream(values()).map(Role::keyword).collect(Collectors.joining(", ")) + "."));
    }

    /** The role that a label spells out, such as "Weights (%)" or "q (indifference)". */
    public static Optional<Role> suggestedBy(String label) {
        return HeadingTerm.of(label).flatMap(HeadingTerm::role);
    }

    /** The lower-case letter of a symbol such as "W" or "q_j", or 0. */
    public static char letterOf(String label) {
        boolean symbol = LETTER.matcher(label).matches() && (label.length() != 2 || label.charAt(1) == 'j');
        return symbol ? Character.toLowerCase(label.charAt(0)) : 0;
    }

    /** As it is written in an option. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The choice that gives this role to the row or column of that label. */
    public Remedy remedy(String label) {
        String name = Labels.quote(label);
        return remedy(
                label,
                switch (this) {
                    case DATA -> name + " is data like the others";
                    case IGNORE -> "leave " + name + " out";
                    case ID -> name + " names the rows";
                    case TASK, MACHINE -> name + " names the " + keyword() + "s";
                    default -> name + " holds " + words();
                });
    }

    /** The same in other words. */
    public Remedy remedy(String label, String words) {
        return new Remedy(words, "role", label + "=" + keyword());
    }

    /** What a row or column in this role holds, for a sentence. */
    public String words() {
        return switch (this) {
            case WEIGHT, DIRECTION, UNIT, DEADLINE, RELEASE -> keyword() + "s";
            case INDIFFERENCE, PREFERENCE, PRE_VETO, VETO -> keyword() + " thresholds";
            case DUE -> "due dates";
            case AFTER -> "the tasks that come first";
            case WAIT -> "the waits after the tasks that come first";
            case RANK -> "ranks, of which the lowest counts most";
            case FAMILY -> "families";
            case CAPACITY -> "capacities";
            case MAX_TASKS -> "the most tasks";
            case FROM -> "the shifts' starts";
            case UNTIL -> "the shifts' ends";
            case WORKING_HOURS -> "working hours";
            case PAUSE -> "whether tasks may pause";
            case REQUIRED -> "whether tasks are required";
            case REGULAR_UNTIL -> "the ends of the regular hours";
            default -> keyword();
        };
    }

    public boolean isThreshold() {
        return compareTo(INDIFFERENCE) >= 0 && compareTo(VETO) <= 0;
    }

    /** Whether it says something of a criterion, or of the outranking as a whole. */
    public boolean isPreference() {
        return compareTo(WEIGHT) >= 0 && compareTo(EPSILON) <= 0;
    }

    /** Whether it is a column of a day's tables. */
    public boolean isOfDay() {
        return isOfTasks() || isOfMachines();
    }

    /** Whether it says something of a task. */
    public boolean isOfTasks() {
        return this == WEIGHT || (compareTo(RELEASE) >= 0 && compareTo(FAMILY) <= 0);
    }

    /** Whether it says something of a machine. */
    public boolean isOfMachines() {
        return compareTo(CAPACITY) >= 0;
    }
}
