package org.outrank.io.shape;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.text.DirectionText;

/** Proposes whether a table has its schedules in the columns. Each sign votes, for turning with a positive number. */
final class ScheduleOrientation {
    private final Table table;
    private final Column labels;
    private final List<Column> values;
    private final List<String> down;

    private ScheduleOrientation(Table table, Column labels) {
        this.table = table;
        this.labels = labels;
        values = table.columns().stream()
                .filter(column -> column != labels && column.hasNumber() && !Orientation.isAnnotation(column.name()))
                .toList();
        down = labels.texts().stream()
                .filter(label -> !Orientation.isAnnotation(label))
                .toList();
    }

    /** The table with a row a schedule. The names are those of criteria that it may have. */
    static Table upright(Table table, List<String> criteria) {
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
            return Boolean.TRUE.equals(settled) ? Orientation.turned(table, labels) : table;
        }
        return new ScheduleOrientation(table, labels).propose(criteria).apply(table, labels, "schedules");
    }

    /** The side with more of the known criteria holds the criteria. The sizes of the numbers alone turn nothing. */
    private Orientation propose(List<String> criteria) {
        long known = known(down, criteria) - known(table.header(), criteria);
        if (known != 0 || values.isEmpty()) {
            return known > 0 ? Orientation.TURNED : Orientation.UPRIGHT;
        }
        double words = cornerNamesCriteria() + labelsNameCriteria() + columnOfDirections() + rowOfWeights();
        if (words + rowsOfOneSize() < Orientation.ENOUGH) {
            return Orientation.UPRIGHT;
        }
        return words > 0 ? Orientation.TURNED : Orientation.UNCLEAR;
    }

    private double cornerNamesCriteria() {
        return Noun.of(labels.name())
                .map(corner -> corner == Noun.CRITERION ? Orientation.WEAK : -Orientation.WEAK)
                .orElse(labels.name().isEmpty() ? 0 : -Orientation.WEAK / 2);
    }

    /** "price" and "C2" down, or "Option 1" and "A2" across. */
    private double labelsNameCriteria() {
        return Orientation.STRONG
                * (asCriteria(down)
                        - asCriteria(values.stream().map(Column::name).toList()));
    }

    private double columnOfDirections() {
        return table.columns().stream().anyMatch(ScheduleOrientation::holdsDirections) ? 2 * Orientation.STRONG : 0;
    }

    private double rowOfWeights() {
        return labels.texts().stream().anyMatch(label -> label.matches("(?i)direction|unit|veto|weights"))
                ? -Orientation.STRONG
                : 0;
    }

    /** A criterion's numbers are of one size, and those of a schedule seldom are. */
    private double rowsOfOneSize() {
        Table data = table.withRows(row -> row < Lines.SAMPLE && !Orientation.isAnnotation(labels.text(row)));
        if (values.size() < 2 || data.rowCount() < 2) {
            return 0;
        }
        List<Column> columns = values.stream().map(data::same).toList();
        double inRows = scatter(new Lines(data, Optional.empty(), columns, true));
        double inColumns = scatter(new Lines(data, Optional.empty(), columns, false));
        return inColumns > 3 * inRows + 1 ? Orientation.WEAK : inRows > 3 * inColumns + 1 ? -Orientation.WEAK : 0;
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
