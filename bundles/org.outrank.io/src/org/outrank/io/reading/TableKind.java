package org.outrank.io.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.io.day.DayTable;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;

/** What one of a planner's tables is. */
public enum TableKind {
    /** A row for each task, whose values on the machines follow from formulas. */
    ORDERS("List of orders"),
    /** A row for each allowed pair of task and machine. */
    PAIRS("Pairs of task and machine"),
    /** A row for each task, and a column for each machine. */
    MATRIX("Matrix of tasks by machines"),
    /** Values that hold for a machine and the tasks that agree with the row. */
    RATES("Rates by product"),
    /** More on tasks that another table lists. */
    TASKS("More on the tasks"),
    MACHINES("List of machines"),
    SHIFTS("Shifts"),
    DOWNTIMES("Downtimes and holidays"),
    SETUPS("Set-ups"),
    UNUSED("Not used");

    private final String label;

    TableKind(String label) {
        this.label = label;
    }

    public static TableKind parse(String keyword) {
        return Arrays.stream(values())
                .filter(kind -> kind.keyword().equals(Labels.key(keyword)))
                .findFirst()
                .orElseThrow(() -> new InputException(Labels.quote(keyword) + " is no kind of table; choose from "
                        + Arrays.stream(values()).map(TableKind::keyword).collect(Collectors.joining(", ")) + "."));
    }

    public static TableKind of(DayTable table) {
        return valueOf(table.name());
    }

    /** In a planner's words. */
    public String label() {
        return label;
    }

    /** As it is written in an option. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The roles that its columns may have, the usual ones first. {@link Role#DATA} is a machine, a measure, or read by its heading. */
    public List<Role> roles() {
        Stream<Role> ofTasks = Arrays.stream(Role.values()).filter(Role::isOfTasks);
        Stream<Role> ofMachines = Arrays.stream(Role.values()).filter(Role::isOfMachines);
        Stream<Role> own =
                switch (this) {
                    case ORDERS ->
                        Stream.of(
                                        Stream.of(
                                                Role.TASK,
                                                Role.INFO,
                                                Role.DURATION,
                                                Role.QUANTITY,
                                                Role.TIME_PER_PIECE,
                                                Role.OUTPUT_RATE,
                                                Role.STEP_TIME),
                                        ofTasks,
                                        Stream.of(Role.MACHINE, Role.ALLOWED_MACHINES, Role.STEP, Role.UNIT))
                                .flatMap(roles -> roles);
                    case PAIRS ->
                        Stream.concat(
                                Stream.of(Role.TASK, Role.MACHINE, Role.DATA, Role.INFO, Role.UNIT),
                                Stream.concat(ofTasks, ofMachines));
                    case MATRIX ->
                        Stream.concat(Stream.of(Role.TASK, Role.DATA, Role.INFO, Role.STEP_TIME, Role.UNIT), ofTasks);
                    case RATES ->
                        Stream.of(
                                Role.MACHINE,
                                Role.INFO,
                                Role.DURATION,
                                Role.TIME_PER_PIECE,
                                Role.OUTPUT_RATE,
                                Role.SPEED);
                    case TASKS -> Stream.concat(Stream.of(Role.TASK, Role.INFO, Role.MACHINE), ofTasks);
                    case MACHINES ->
                        Stream.concat(
                                Stream.of(
                                        Role.MACHINE,
                                        Role.INFO,
                                        Role.SPEED,
                                        Role.OUTPUT_RATE,
                                        Role.TIME_PER_PIECE,
                                        Role.HOURLY_RATE,
                                        Role.MACHINE_TYPE,
                                        Role.MAINTENANCE,
                                        Role.FAMILY,
                                        Role.DATA),
                                ofMachines);
                    case SHIFTS -> Stream.concat(Stream.of(Role.MACHINE, Role.DATA), ofMachines);
                    case DOWNTIMES -> Stream.of(Role.MACHINE, Role.DAYS, Role.FROM, Role.UNTIL, Role.DATA);
                    case SETUPS -> Stream.of(Role.DATA, Role.MACHINE);
                    case UNUSED -> Stream.empty();
                };
        return Stream.concat(own, Stream.of(Role.IGNORE)).distinct().toList();
    }

    /** Whether it holds the tasks and what they take. */
    public boolean isMain() {
        return this == ORDERS || this == PAIRS || this == MATRIX;
    }

    Optional<DayTable> dayTable() {
        return Arrays.stream(DayTable.values())
                .filter(table -> table.name().equals(name()))
                .findFirst();
    }
}
