package org.outrank.io.shape;

import java.util.ArrayList;
import java.util.List;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.io.table.Column;
import org.outrank.io.table.Table;
import org.outrank.io.text.DirectionText;

/** What {@link MatrixOrientation} and {@link ScheduleOrientation} propose for a table. */
enum Orientation {
    UPRIGHT,
    TURNED,
    UNCLEAR;

    /** The votes of a sign such as the corner cell, which heads the first row as often as the first column. */
    static final double WEAK = 2;

    static final double STRONG = 3;
    static final double ENOUGH = 2;

    /** The table with the tasks or schedules in its rows. Turning it is told, and a doubt is put to the user. */
    Table apply(Table table, Column labels, String plural) {
        Remedy rows = new Remedy("the " + plural + " are the rows", "no-transpose", "");
        if (this == UNCLEAR) {
            throw new InputException(
                    table.source() + " is ambiguous: the " + plural
                            + " may be its rows or its columns; say that they are the rows, or the columns.",
                    rows,
                    new Remedy("the " + plural + " are the columns", "transpose", ""));
        }
        if (this == UPRIGHT) {
            return table;
        }
        table.notice(
                table.source() + ": the " + plural + " were read from the columns. If they are the rows, say so.",
                rows);
        return turned(table, labels);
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

    static boolean isAnnotation(String label) {
        return TableAxis.SCHEDULES
                        .byWord(label)
                        .or(() -> TableAxis.SCHEDULES.byLetter(label))
                        .isPresent()
                || Statistic.suggestedBy(label).isPresent();
    }
}
