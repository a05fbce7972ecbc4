package org.outrank.io.reading;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outrank.base.DurationUnit;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;

/**
 * What one table is, and what its columns are. Columns go by {@code Column.key}.
 *
 * @param name that of its sheet, or of its file without the extension
 * @param kind null while it is not settled
 * @param roles a proposal gives one to each column
 * @param units of time, such as "min" or "h"; of pieces per hour that is the hour
 */
public record TableReading(String name, @Nullable TableKind kind, Map<String, Role> roles, Map<String, String> units) {
    private static final Set<Role> SINGLE = EnumSet.of(Role.TASK, Role.MACHINE, Role.FAMILY, Role.WEIGHT);

    public TableReading {
        roles = Collections.unmodifiableMap(new LinkedHashMap<>(roles));
        units = Collections.unmodifiableMap(new LinkedHashMap<>(units));
    }

    /** Another kind of table has other roles, so they are open again. */
    TableReading with(TableKind other) {
        return kind == null || kind == other
                ? new TableReading(name, other, roles, units)
                : new TableReading(name, other, Map.of(), Map.of());
    }

    TableReading withRole(String column, Role role) {
        Map<String, Role> all = new LinkedHashMap<>(roles);
        all.replaceAll((other, its) -> its == role && SINGLE.contains(role) ? Role.INFO : its);
        all.put(column, role);
        return new TableReading(name, kind, all, units);
    }

    TableReading withUnit(String column, String unit) {
        Map<String, String> all = new LinkedHashMap<>(units);
        all.put(column, unit);
        return new TableReading(name, kind, roles, all);
    }

    /** With the column under its new heading, or without it if that is empty. Its unit is that of the new heading, if it names one. */
    TableReading renaming(String column, String heading) {
        Map<String, Role> newRoles = new LinkedHashMap<>();
        roles.forEach((other, role) -> newRoles.put(other.equals(column) ? heading : other, role));
        newRoles.remove("");
        Map<String, String> newUnits = new LinkedHashMap<>(units);

        String unit = newUnits.remove(column);

        if (unit != null
                && !heading.isEmpty()
                && DurationUnit.ofHeading(heading).isEmpty()) {
            newUnits.put(heading, unit);
        }
        return new TableReading(name, kind, newRoles, newUnits);
    }

    /** Whether the TABLE of TABLE:COLUMN means this one: by its name, its file's name or its kind. */
    boolean isCalled(String word) {
        String key = Labels.key(word);
        return key.equals(Labels.key(name))
                || key.replaceFirst("\\.(csv|tsv|txt|xlsx)$", "").equals(Labels.key(name))
                || otherNames().contains(key);
    }

    List<String> otherNames() {
        if (kind == null) {
            return List.of();
        }
        return kind == TableKind.ORDERS
                ? List.of("orders", "tasks")
                : kind.isMain() ? List.of(kind.keyword(), "orders") : List.of(kind.keyword());
    }
}
