package org.outrank.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells whether a column headed "after" or "wait" links tasks. It may as well be a machine, a measure or a remark. */
public final class StepHeadings {
    private StepHeadings() {}

    /** {@link Role#AFTER} or {@link Role#WAIT}, in a table of all tasks and their values. A wait needs tasks to wait for. */
    public static Optional<Role> amongValues(Table table, Column column) {
        if (HeadingTerm.AFTER.names(column.name()) && isAfter(table, column)) {
            return Optional.of(Role.AFTER);
        }
        return Optional.of(Role.WAIT)
                .filter(role -> HeadingTerm.WAIT.heads(column.name())
                        && HeadingTerm.AFTER.columnsIn(table).anyMatch(other -> isAfter(table, other)));
    }

    /** Whether its cells are meant as names of these tasks. Times, dates, numbers and yes or no are not, unless one names a task. */
    public static boolean mayName(Column column, List<String> tasks) {
        if (column.role().equals(Optional.of(Role.AFTER))) {
            return true;
        }
        Set<String> names = tasks.stream().map(Labels::key).collect(Collectors.toSet());
        boolean otherwise = column.isClockTimes()
                || column.isDates()
                || column.isYesOrNo() && !column.isNumeric()
                || column.isNumeric() && tasks.stream().noneMatch(task -> task.matches("\\d+"));
        return !otherwise || column.texts().stream().map(Labels::key).anyMatch(names::contains);
    }

    /** Whether its cells are meant as lengths of time. */
    public static boolean mayHoldWaits(Table table, Column column) {
        return column.role().equals(Optional.of(Role.WAIT))
                || amongValues(table, column).isPresent()
                || column.hasNumber()
                || column.texts().stream().allMatch(String::isEmpty);
    }

    /** Some task goes first, so a number in every row is a value, unless those numbers are the tasks of a circle. */
    private static boolean isAfter(Table table, Column column) {
        if (column.role().isPresent()) {
            return column.role().equals(Optional.of(Role.AFTER));
        }
        List<String> tasks = table.columns().get(0).texts();
        return IntStream.range(0, column.size()).allMatch(row -> Math.abs(column.peek(row)) > 0)
                ? Set.copyOf(tasks).containsAll(column.texts())
                : column.isNumeric() || mayName(column, tasks);
    }
}
