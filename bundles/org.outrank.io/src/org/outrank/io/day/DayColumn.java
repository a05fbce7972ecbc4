package org.outrank.io.day;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;

/** The columns of a day's tables, with the other headings that they go by. */
enum DayColumn {
    RELEASE("release", "release time", "release date", "earliest start", "ready", "ready date", "ready time"),
    DUE("due", "due date", "due time", "due by", "due at"),
    DEADLINE("deadline", "latest end", "deadline date", "deadline time"),
    WEIGHT("weight"),
    FAMILY("family"),
    PAUSE("pause", "pauses", "may pause", "can pause", "pausable", "interruptible"),
    REQUIRED("required", "mandatory"),
    MACHINE("machine", "pin", "pinned to"),
    DAYS("days", "day", "weekdays", "weekday", "working days"),
    DATE("date", "dates"),
    FROM("from", "shift start", "available from", "start", "start time", "start date", "from time", "from date"),
    UNTIL(
            "until",
            "shift end",
            "available until",
            "end",
            "to",
            "end time",
            "end date",
            "until time",
            "until date",
            "to time",
            "to date"),
    BREAK("break", "breaks", "lunch", "lunch break", "pause"),
    BREAK_FROM("break from", "break start", "lunch from", "lunch start"),
    BREAK_UNTIL("break until", "break end", "break to", "lunch until", "lunch end", "lunch to"),
    REGULAR_UNTIL("regular_until", "overtime from", "overtime after"),
    CURRENT_FAMILY("family", "current family", "initial family", "current setup", "initial setup"),
    /** What a shift or a holiday is called. */
    TITLE("shift", "shift name", "holiday", "holidays", "name", "reason", "description"),
    MAX_TASKS("max_tasks"),
    TO("to"),
    TIME("time", "setup", "setup time", "changeover", "changeover time", "duration");

    private final List<String> headings;

    DayColumn(String... headings) {
        this.headings = List.of(headings);
    }

    Optional<Column> in(Table table) {
        return allIn(table).findFirst();
    }

    /** Those that the user has given this role first, and then by the order of the headings. */
    Stream<Column> allIn(Table table) {
        return Stream.of(
                        table.columns().stream().filter(this::isGiven),
                        headings.stream().flatMap(heading -> table.find(heading).stream()),
                        table.columns().stream()
                                .filter(column -> heads(column)
                                        || (this == TO && column.name().matches("(?i)to[\\s_].+"))))
                .flatMap(columns -> columns)
                .filter(column ->
                        isGiven(column) || column.role().filter(Role::isOfDay).isEmpty())
                .distinct();
    }

    boolean heads(Column column) {
        return Stream.of(column.name(), UnitHeadings.withoutUnit(column.name()))
                .anyMatch(name -> !Labels.matches(headings, name).isEmpty());
    }

    static boolean isOne(Column column) {
        return Arrays.stream(values()).anyMatch(some -> some.heads(column));
    }

    private boolean isGiven(Column column) {
        String name = this == CURRENT_FAMILY ? FAMILY.name() : name();
        return column.role()
                .filter(role -> role.isOfDay() && role.name().equals(name))
                .isPresent();
    }
}
