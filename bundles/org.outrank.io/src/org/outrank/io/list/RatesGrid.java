package org.outrank.io.list;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.shape.ForbiddenMarks;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.StackedColumns;
import org.outrank.io.table.Table;

/**
 * Rates with a row for each product and a column for each machine. To a formula, all its cells are one column.
 *
 * @param machineColumns those that are headed by a machine
 * @param name of that one column: the corner cell if it says what the cells are, and else the table's name
 * @param rowHeading the heading that the orders have for what the rows name
 */
public record RatesGrid(List<Column> machineColumns, String name, String rowHeading) {
    private static final Set<Role> OF_TIME =
            EnumSet.of(Role.DURATION, Role.TIME_PER_PIECE, Role.OUTPUT_RATE, Role.SPEED);

    /** Whether its name or its corner says how long work takes, and its rows name something of the orders. */
    public static boolean holdsRates(Table table, Table orders) {
        return role(name(table, orders)).isPresent()
                && ofOrders(table.columns().get(0), orders).isPresent()
                && table.columns().stream().skip(1).anyMatch(Column::hasNumber);
    }

    static Optional<RatesGrid> of(Table table, Table orders, Predicate<Column> isMachine) {
        List<Column> columns = table.columns().stream()
                .skip(1)
                .filter(column -> !column.name().isEmpty() && !orders.has(column.name()))
                .filter(isMachine)
                .toList();
        if (columns.stream().noneMatch(Column::hasNumber)
                || table.withRole(Role.MACHINE).isPresent()) {
            return Optional.empty();
        }
        Column first = table.columns().get(0);
        String name = name(table, orders);
        return Optional.of(new RatesGrid(
                columns,
                orders.has(name)
                                || columns.stream()
                                        .anyMatch(column -> column.name().equals(name))
                        ? name + " by machine"
                        : name,
                ofOrders(first, orders).map(Column::name).orElse(first.name())));
    }

    /** What the cells are: as the user has said of one column, or else as the name says. */
    Role role() {
        return machineColumns.stream()
                .flatMap(column -> column.role().stream())
                .filter(OF_TIME::contains)
                .findFirst()
                .or(() -> role(name))
                .orElse(Role.INFO);
    }

    /** The same rates with a row for each cell that is filled. */
    ListTable stacked(ListTable given) {
        ListTable list = given.withoutMargins(Role.MACHINE);
        Table table = list.table();
        List<Column> cells = machineColumns.stream()
                .map(table::same)
                .filter(column -> list.role(column) != Role.IGNORE)
                .toList();
        if (cells.isEmpty()) {
            throw table.fault(-1, "the columns of all machines are left out; use one, or leave the table out.");
        }
        Column first = cells.get(0);
        for (Column column : cells) {
            if (list.role(column) != list.role(first) || !list.unit(column).equals(list.unit(first))) {
                throw column.fault(-1, "its role or unit is not that of " + first + "; give all machines the same.");
            }
        }
        List<Column> kept = list.columns().stream()
                .filter(column -> !cells.contains(column))
                .toList();
        List<String> headings = new ArrayList<>();
        Map<String, Role> roles = new LinkedHashMap<>();
        Map<String, String> units = new LinkedHashMap<>(list.units());
        for (Column column : kept) {
            headings.add(column == table.columns().get(0) ? rowHeading : column.name());
            roles.put(headings.get(headings.size() - 1), list.role(column));
        }
        headings.add(name);
        String machine = Texts.unique("Machine", headings);
        headings.add(kept.size(), machine);
        roles.put(machine, Role.MACHINE);
        roles.put(name, list.role(first));
        list.unit(first).ifPresent(unit -> units.put(name, unit.symbol()));
        // A bad cell is refused here, where its own column is known.
        Table rows = StackedColumns.of(
                table,
                kept,
                cells,
                headings,
                (column, row) -> !ForbiddenMarks.test(table, column, row) && !Double.isNaN(column.number(row)));
        table.notice(
                table.source() + " has a column for each machine. A formula calls its cells [" + name
                        + "], and an empty cell means that the machine cannot do that work."
                        + (list.role(first) == Role.INFO ? " If they are rates or times, say which." : ""),
                list.role(first) == Role.INFO
                        ? new Remedy[] {
                            list.remedy("they are pieces in a unit of time", first, Role.OUTPUT_RATE),
                            list.remedy("they are times per piece", first, Role.TIME_PER_PIECE)
                        }
                        : new Remedy[0]);
        return new ListTable(list.title(), rows, roles, units);
    }

    private static Optional<Role> role(String name) {
        return ListHeadings.ofNumbers(name).filter(OF_TIME::contains);
    }

    private static String name(Table table, Table orders) {
        String corner = table.columns().get(0).name();
        return !orders.has(corner) && role(corner).isPresent() ? corner : table.name();
    }

    /** The column of the orders with this heading, or else the one with the most of these words. */
    private static Optional<Column> ofOrders(Column rows, Table orders) {
        Set<String> words = rows.texts().stream()
                .filter(text -> !text.isEmpty())
                .map(Labels::folded)
                .collect(Collectors.toSet());
        Map<Column, Long> known = new LinkedHashMap<>();
        for (Column column : orders.columns()) {
            if (!column.name().isEmpty() && Labels.key(column.name()).equals(Labels.key(rows.name()))) {
                return Optional.of(column);
            }
            known.put(
                    column,
                    column.texts().stream()
                            .map(Labels::folded)
                            .filter(words::contains)
                            .count());
        }
        return known.keySet().stream()
                .filter(column -> 2 * known.getOrDefault(column, 0L) > column.size())
                .max(Comparator.comparing(known::get));
    }
}
