package org.outrank.io.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.io.table.Column;
import org.outrank.io.table.DirectionText;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;

/**
 * Finds out whether a table is turned. Each sign votes, for turning with a positive number. The corner cell alone is a
 * weak sign, as people use it to head the first row as often as the first column.
 */
final class Orientation {
    private static final double CORNER = 2;
    private static final double LABELS = 3;
    private static final double SIZES = 2;
    private static final double ENOUGH = 2;

    private Orientation() {}

    /** The table with a row a schedule. The names are those of criteria that it may have. */
    static Table ofSchedules(Table table, List<String> criteria) {
        Boolean settled = table.settings().shape().transposed();
        Column labels = table.columns().stream()
                .filter(column -> !column.isNumeric()
                        && !holdsDirections(column)
                        && Role.suggestedBy(column.name()).isEmpty())
                .findFirst()
                .orElse(table.columns().get(0));
        if (settled != null
                || !table.hasHeader()
                || labels.isNumeric()
                || Headings.given(table, Role.ID).isPresent()) {
            return Boolean.TRUE.equals(settled) ? turned(table, labels) : table;
        }
        List<Column> values = table.columns().stream()
                .filter(column -> column != labels && column.hasNumber() && !isAnnotation(column.name()))
                .toList();
        List<String> across = values.stream().map(Column::name).toList();
        List<String> down =
                labels.texts().stream().filter(label -> !isAnnotation(label)).toList();
        long known = known(down, criteria) - known(table.header(), criteria);
        Noun corner = Noun.of(labels.name()).orElse(null);
        double words = (corner == Noun.CRITERION
                        ? CORNER
                        : corner != null ? -CORNER : labels.name().isEmpty() ? 0 : -CORNER / 2)
                + LABELS * (asCriteria(down) - asCriteria(across))
                + (table.columns().stream().anyMatch(Orientation::holdsDirections) ? 2 * LABELS : 0)
                - (labels.texts().stream().anyMatch(label -> label.matches("(?i)direction|unit|veto|weights"))
                        ? LABELS
                        : 0);
        double votes = words + SIZES * sizes(table, labels, values);
        if (known == 0 && across.isEmpty()) {
            return table;
        }
        if (known == 0 && votes >= ENOUGH && words <= 0) {
            throw ambiguous(table, "schedules");
        }
        return (known == 0 ? votes >= ENOUGH : known > 0) ? told(turned(table, labels), "schedules") : table;
    }

    /** The matrix with a row a task. The tasks of an earlier matrix, if there is one, settle it. */
    static Table ofMatrix(Table table, List<String> tasks) {
        Boolean settled = table.settings().shape().transposed();
        if (settled == null && !tasks.isEmpty()) {
            settled = table.columns().get(0).texts().stream().noneMatch(tasks.get(0)::equalsIgnoreCase)
                    && table.has(tasks.get(0));
        }
        Column labels =
                Headings.given(table, Role.MACHINE).orElse(table.columns().get(0));
        if (settled != null
                || labels.role().isPresent()
                || !table.hasHeader()
                || Headings.given(table, Role.TASK).isPresent()) {
            boolean turn = settled == null ? labels.role().equals(Optional.of(Role.MACHINE)) : settled;
            return turn ? turned(table, labels) : table;
        }
        List<String> across = table.columns().stream()
                .filter(column -> column != labels
                        && column.hasNumber()
                        && TableAxis.MACHINES.byWord(column.name()).isEmpty())
                .map(Column::name)
                .toList();
        List<String> down = labels.texts().stream()
                .filter(label -> Role.suggestedBy(label).isEmpty())
                .toList();
        Noun corner = Noun.of(labels.name()).orElse(null);
        boolean dueRow = labels.texts().stream()
                .anyMatch(label -> Role.suggestedBy(label)
                        .filter(role -> role == Role.DUE || role == Role.DEADLINE)
                        .isPresent());
        double words = LABELS * (asTasks(across) - asTasks(down)) + (dueRow ? CORNER : 0);
        double votes = words + (corner == Noun.MACHINE ? CORNER : corner == Noun.TASK ? -CORNER : 0);
        // There are seldom fewer tasks than machines.
        boolean wide = across.size() > down.size();
        if (votes >= ENOUGH && (words > 0 || across.size() >= down.size())) {
            return told(turned(table, labels), "tasks");
        }
        if (votes >= ENOUGH
                || (wide
                        && words >= 0
                        && votes >= 0
                        && (votes > 0
                                || (labels.name().isEmpty()
                                        && !labels.isNumeric()
                                        && down.size() > 1
                                        && across.size() >= 2 * down.size())))) {
            throw ambiguous(table, "tasks");
        }
        return table;
    }

    /** The labels become the header, even if weights stand left of them. Without labels there is no header. */
    static Table turned(Table table, Column labels) {
        List<Column> columns = new ArrayList<>(List.of(labels));
        for (Column column : table.columns()) {
            if (column != labels && isRemarks(table, column)) {
                table.notice(table.source() + ": " + column.fullTitle() + " was left out, as it holds no numbers.");
            } else if (column != labels) {
                columns.add(column);
            }
        }
        Table turned = table.withColumns(
                        columns, columns.stream().map(Column::name).toList())
                .turned();
        return labels.isNumeric()
                        && Headings.names(table, table.columns(), true).isEmpty()
                ? turned.withoutHeader()
                : turned;
    }

    /** Words only, which are neither directions nor units nor on a scale. */
    private static boolean isRemarks(Table table, Column column) {
        return !MatrixSheet.holdsValues(table, column)
                && !column.name().isEmpty()
                && column.role().isEmpty()
                && !isAnnotation(column.name())
                && !DirectionText.areAll(column.texts())
                && table.settings().shape().scales().isEmpty();
    }

    private static Table told(Table turned, String plural) {
        turned.notice(turned.source() + ": the " + plural
                + " were read from the columns. If they are the rows, say so (--no-transpose).");
        return turned;
    }

    private static InputException ambiguous(Table table, String plural) {
        return new InputException(table.source() + " is ambiguous: the " + plural
                + " may be its rows or its columns; say which (--no-transpose for rows or --transpose for columns).");
    }

    private static boolean isAnnotation(String label) {
        return TableAxis.SCHEDULES
                        .byWord(label)
                        .or(() -> TableAxis.SCHEDULES.byLetter(label))
                        .isPresent()
                || Statistic.suggestedBy(label).isPresent();
    }

    private static boolean holdsDirections(Column column) {
        boolean announced = Role.suggestedBy(column.name()).equals(Optional.of(Role.DIRECTION));
        List<String> cells = column.texts();
        return DirectionText.areAll(cells)
                && (announced || cells.stream().allMatch(cell -> cell.matches("(?i)m(in|ax).*")));
    }

    private static long known(List<String> labels, List<String> criteria) {
        return criteria.stream()
                .filter(name -> !Labels.matches(labels, name).isEmpty())
                .count();
    }

    private static double asCriteria(List<String> labels) {
        return Noun.QUANTITY.share(labels, "cgf")
                + Noun.CRITERION.share(labels, "")
                - Noun.SCHEDULE.share(labels, "as");
    }

    private static double asTasks(List<String> labels) {
        return Noun.TASK.share(labels, "tj") - Noun.MACHINE.share(labels, "m");
    }

    /** 1 if the numbers are of one size along each row and not down each column, -1 the other way round, else 0. */
    private static int sizes(Table table, Column labels, List<Column> values) {
        Table data = table.withRows(row -> row < Lines.SAMPLE && !isAnnotation(labels.text(row)));
        List<Column> columns = values.stream().map(data::same).toList();
        double rows = scatter(new Lines(data, Optional.empty(), columns, true));
        double down = scatter(new Lines(data, Optional.empty(), columns, false));
        return values.size() < 2 || data.rowCount() < 2 ? 0 : down > 3 * rows + 1 ? 1 : rows > 3 * down + 1 ? -1 : 0;
    }

    /** The mean logarithm of the ratio of a line's greatest number to its least. */
    private static double scatter(Lines lines) {
        return IntStream.range(0, lines.count())
                .mapToObj(line -> lines.numbers(line)
                        .map(Math::abs)
                        .filter(value -> value > 0)
                        .summaryStatistics())
                .filter(sizes -> sizes.getCount() > 0)
                .mapToDouble(sizes -> Math.log(sizes.getMax() / sizes.getMin()))
                .average()
                .orElse(0);
    }
}
