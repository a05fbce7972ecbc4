package org.outrank.io.shape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;

/** What the rows or the columns of a table are meant to be, and what else people put among them. */
enum TableAxis {
    SCHEDULES("schedule", HeadingTerm.TARGET),
    CRITERIA("criterion"),
    TASKS("task", HeadingTerm.SPEED, HeadingTerm.HOURLY_RATE, HeadingTerm.COST, HeadingTerm.MACHINE_DETAIL),
    MACHINES("machine", HeadingTerm.QUANTITY, HeadingTerm.COST, HeadingTerm.DATE, HeadingTerm.TASK_DETAIL);

    private static final Pattern REFERENCE = Pattern.compile("(customer|client|order|job|task)(id|no|number)?");

    private static final Map<Character, Role> OF_CRITERIA = Map.of(
            'w', Role.WEIGHT,
            'q', Role.INDIFFERENCE,
            'u', Role.INDIFFERENCE,
            'p', Role.PREFERENCE,
            's', Role.PRE_VETO,
            'v', Role.VETO);
    private static final Map<Character, Role> OF_TASKS = Map.of(
            'w', Role.WEIGHT, 'd', Role.DUE, 'r', Role.RELEASE, 'p', Role.IGNORE, 'q', Role.IGNORE, 'v', Role.IGNORE);
    private static final Map<Character, Role> OF_MACHINES = Map.of(
            'c',
            Role.CAPACITY,
            's',
            Role.IGNORE,
            'w',
            Role.IGNORE,
            'p',
            Role.IGNORE,
            'q',
            Role.IGNORE,
            'v',
            Role.IGNORE);

    private final String noun;
    /** What people put among them, and has no use here. */
    private final List<HeadingTerm> others;

    TableAxis(String noun, HeadingTerm... others) {
        this.noun = noun;
        this.others = List.of(others);
    }

    String noun() {
        return noun;
    }

    String plural() {
        return this == CRITERIA ? "criteria" : noun + "s";
    }

    /** Whether the user may give this role to one of its lines. One that only lists use leaves the line out of the data. */
    boolean allows(Role role) {
        return uses(role)
                || !(role.isPreference()
                        || role.isOfDay()
                        || role == Role.ID
                        || role == Role.TASK
                        || role == Role.MACHINE);
    }

    /** The role that a label's words suggest here. One that has no use here is {@link Role#IGNORE}. */
    Optional<Role> byWord(String label) {
        if (this == CRITERIA || label.isEmpty()) {
            return Optional.empty();
        }
        if (others.stream().anyMatch(term -> term.names(label)) || (this == MACHINES && isReference(label))) {
            return Optional.of(Role.IGNORE);
        }
        if (this == MACHINES && (HeadingTerm.PENALTY.names(label) || HeadingTerm.PRIORITY.names(label))) {
            return Optional.of(Role.WEIGHT);
        }
        // A task may well be called "Release".
        return Role.suggestedBy(label)
                .filter(role -> this != TASKS || !label.matches("(?i)release|family|ready|arrival|type|goal"))
                .filter(role -> this == MACHINES || (role != Role.PAUSE && role != Role.REQUIRED))
                .filter(role -> this == SCHEDULES || role.compareTo(Role.LAMBDA) < 0 || !role.isPreference())
                .map(role -> uses(role) ? role : Role.IGNORE);
    }

    /** The role of a symbol of the field, such as q for the indifference threshold or d for a due date. */
    Optional<Role> byLetter(String label) {
        Map<Character, Role> symbols = this == SCHEDULES ? OF_CRITERIA : this == TASKS ? OF_MACHINES : OF_TASKS;
        return this == CRITERIA ? Optional.empty() : Optional.ofNullable(symbols.get(Role.letterOf(label)));
    }

    /** Whether a line in this role is taken in: a row among the tasks says something of each machine, and so on. */
    boolean uses(Role role) {
        return switch (this) {
            case SCHEDULES -> role.isPreference();
            case CRITERIA -> false;
            case TASKS -> role.isOfMachines() || role == Role.UNIT;
            case MACHINES -> role.isOfTasks();
        };
    }

    private static boolean isReference(String label) {
        return REFERENCE
                .matcher(String.join("", Labels.words(Labels.withoutUnit(label))))
                .matches();
    }
}
