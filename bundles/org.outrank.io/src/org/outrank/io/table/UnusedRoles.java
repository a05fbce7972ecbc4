package org.outrank.io.table;

import java.util.List;
import org.outrank.base.Notices;

/** Tells of the roles that name no row or column of any table. */
public final class UnusedRoles {
    private UnusedRoles() {}

    public static void tell(Shape given, List<Table> tables, Notices notices) {
        for (String key : given.roles().keySet()) {
            if (tables.stream().noneMatch(table -> namesColumn(key, table))
                    && tables.stream().noneMatch(table -> namesRow(key, table))) {
                notices.tell("No table has a row or column " + Labels.quote(key) + ", so its role has no effect.");
            }
        }
    }

    private static boolean namesColumn(String key, Table table) {
        String label = table.labelOfRole(key);
        return table.has(label)
                || table.columns().stream().anyMatch(column -> column.letters().equals(label));
    }

    private static boolean namesRow(String key, Table table) {
        String label = table.labelOfRole(key);
        return label.matches("\\d+")
                || table.withRowsAbove().columns().stream()
                        .anyMatch(column -> !column.isNumeric()
                                && !Labels.matches(column.texts(), label).isEmpty());
    }
}
