package org.outrank.io.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.shape.Statistic;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;

/**
 * A list of orders, of machines or of rates, in which each column has its role.
 *
 * @param title "orders", "machines" or "rates", which qualifies a heading as the table's name does
 * @param roles by {@link Column#key}
 * @param units of time, by the same; of pieces per hour that is the hour
 */
public record ListTable(String title, Table table, Map<String, Role> roles, Map<String, String> units) {
    public Role role(Column column) {
        return roles.getOrDefault(column.key(), Role.INFO);
    }

    /** Those that are not ignored. */
    public List<Column> columns() {
        return table.columns().stream()
                .filter(column -> role(column) != Role.IGNORE)
                .toList();
    }

    public List<Column> all(Role role) {
        return table.columns().stream().filter(column -> role(column) == role).toList();
    }

    public Optional<Column> first(Role role) {
        return all(role).stream().findFirst();
    }

    Optional<DurationUnit> unit(Column column) {
        return DurationUnit.ofWord(units.getOrDefault(column.key(), ""));
    }

    /** Whether a qualifier, as in [machines:Speed], means this table. */
    boolean isCalled(String name) {
        return Stream.of(title, table.name()).map(Labels::key).anyMatch(Labels.key(name)::equals)
                || (title.equals("orders") && Labels.key(name).equals("tasks"));
    }

    /** The choice that gives the column another role. */
    Remedy remedy(String label, Column column, Role role) {
        return new Remedy(label, "role", title + ":" + column.key() + "=" + role.keyword());
    }

    /** The list without its rows of units, totals and notes, which are told. */
    ListTable withoutMargins(Role naming) {
        table.requireRegular();
        Column names = first(naming).orElse(table.columns().get(0));
        List<String> dropped = new ArrayList<>();
        Table data = table.withRows(row -> {
            boolean margin = isMargin(names, row);
            if (margin) {
                dropped.add(table.rowTitle(row));
            }
            return !margin;
        });
        if (!dropped.isEmpty()) {
            table.notice(table.source() + ": left out, as units, totals or notes: " + Texts.list(dropped) + ".");
        }
        return new ListTable(title, data, roles, units);
    }

    /** Whether the first row names the columns' units. */
    static boolean hasUnitRow(Table table) {
        Column first = table.columns().get(0);
        return table.rowCount() > 1
                && (first.isEmpty(0) || Role.suggestedBy(first.text(0)).equals(Optional.of(Role.UNIT)))
                && table.columns().stream().allMatch(column -> Double.isNaN(column.peek(0)) && !column.isDate(0))
                && table.columns().stream().anyMatch(column -> column.isNumeric() && !column.isEmpty(0));
    }

    private boolean isMargin(Column names, int row) {
        if (row == 0 && hasUnitRow(table)) {
            return true;
        }
        boolean apart = table.followsGap(row) || row == table.rowCount() - 1;
        if (!apart && !names.isEmpty(row)) {
            return false;
        }
        List<Column> filled =
                table.columns().stream().filter(column -> !column.isEmpty(row)).toList();
        if (filled.isEmpty()) {
            return true;
        }
        String label = filled.get(0).text(row);
        boolean total =
                Statistic.isTotal(label) && table.settings().shape().role(label).isEmpty();
        boolean note =
                table.followsGap(row) && filled.size() == 1 && table.columns().size() > 1 && label.contains(" ");
        return total || note;
    }
}
