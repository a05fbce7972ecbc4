package org.outrank.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.base.Notice;
import org.outrank.io.shape.Noun;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;

/** What the readers of schedules and of instances both do with a table's columns. */
final class TableColumns {
    private TableColumns() {}

    /** The rows' names, or "1", "2", ... without a column of names. */
    static List<String> names(Table table, Optional<Column> ids) {
        return ids.map(Column::distinctIds)
                .orElseGet(() -> IntStream.rangeClosed(1, table.rowCount())
                        .mapToObj(String::valueOf)
                        .toList());
    }

    /** Refuses two columns that would get the same name. */
    static void requireDistinct(List<Column> columns, List<String> names) {
        Map<String, Column> seen = new HashMap<>();
        for (int k = 0; k < names.size(); k++) {
            Column earlier = seen.putIfAbsent(names.get(k), columns.get(k));
            if (earlier != null) {
                throw columns.get(k)
                        .fault(
                                -1,
                                Labels.quote(names.get(k)) + " is a duplicate of " + earlier.title()
                                        + "; rename or remove one.");
            }
        }
    }

    static void noticeUnused(Table table, List<Column> used, String reason) {
        noticeUnused(table, used, reason, List.of());
    }

    /** @param descriptions those that stay with the tasks all the same */
    static void noticeUnused(Table table, List<Column> used, String reason, List<Column> descriptions) {
        table.columns().stream()
                .filter(column -> !used.contains(column) && column.role().isEmpty())
                .forEach(column -> {
                    String lead = table.source() + ": " + column.title().replaceFirst(" .*", " ") + column
                            + (descriptions.contains(column) ? " only describes the tasks, as " : " was left out, as ");
                    Notice notice = new Notice(lead + (column.name().isEmpty() ? "it has no heading." : reason + "."));
                    boolean graded = !column.name().isEmpty()
                            && (!descriptions.contains(column)
                                    || Noun.QUANTITY.occursIn(column.name())
                                    || HeadingTerm.roleOfColumn(column.name()).equals(Optional.of(Role.WEIGHT)));
                    table.notice(graded ? column.withScaleHint(notice) : notice);
                });
    }
}
