package org.outrank.io.list;

import java.util.List;
import java.util.Optional;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.text.ClockRange;

/** The roles that headings have among the rules of tasks and of machines. */
public final class DayHeadings {
    private static final List<HeadingTerm> OF_TASKS = List.of(
            HeadingTerm.RELEASE,
            HeadingTerm.DUE,
            HeadingTerm.DEADLINE,
            HeadingTerm.WEIGHT,
            HeadingTerm.PRIORITY,
            HeadingTerm.PENALTY,
            HeadingTerm.RANK,
            HeadingTerm.FAMILY,
            HeadingTerm.PAUSE,
            HeadingTerm.REQUIRED,
            HeadingTerm.PINNED_TO);
    private static final List<HeadingTerm> OF_MACHINES = List.of(
            HeadingTerm.FROM,
            HeadingTerm.UNTIL,
            HeadingTerm.DAYS,
            HeadingTerm.DATE,
            HeadingTerm.BREAK,
            HeadingTerm.BREAK_FROM,
            HeadingTerm.BREAK_UNTIL,
            HeadingTerm.REGULAR_UNTIL,
            HeadingTerm.FAMILY,
            HeadingTerm.MAX_TASKS);

    private DayHeadings() {}

    /** A weight in kilograms is none, and "required" may as well head a date or a skill. */
    public static Optional<Role> ofTasks(Column column) {
        return role(OF_TASKS, column)
                .filter(role ->
                        role != Role.WEIGHT || !Labels.unit(column.name()).matches("(?i)k?g|t|lbs?"))
                .filter(role -> (role != Role.PAUSE && role != Role.REQUIRED)
                        || column.isYesOrNo()
                        || column.texts().stream().allMatch(String::isEmpty));
    }

    /** {@link Role#DATA} is a column that is read by its heading, as a break is. */
    public static Optional<Role> ofMachines(Column column) {
        return role(OF_MACHINES, column)
                .or(() -> role(List.of(HeadingTerm.WORKING_HOURS), column).filter(any -> ClockRange.fills(column)));
    }

    private static Optional<Role> role(List<HeadingTerm> terms, Column column) {
        return terms.stream()
                .filter(term -> term.heads(column.name()))
                .findFirst()
                .map(term -> term.role().orElse(Role.DATA));
    }
}
