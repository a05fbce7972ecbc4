package org.outrank.io.shape;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.StepHeadings;
import org.outrank.io.table.Table;
import org.outrank.io.text.PriorityText;

/**
 * What an instance's sheet says of its tasks or of its machines beside their measures, such as due dates or capacities.
 *
 * @param table has a row for each task or machine
 * @param partners beside a column of dates the one with their times of day, or the other way round
 */
public record Extras(Table table, Column names, Map<Role, Column> roles, Map<Role, Column> partners) {
    /** Column k has role k, and is taken if that role is wanted. */
    static Extras of(Table table, Column names, List<Column> columns, List<Role> roles, Predicate<Role> wanted) {
        Map<Role, Column> found = new EnumMap<>(Role.class);
        Map<Role, Column> partners = new EnumMap<>(Role.class);
        for (int k = 0; k < columns.size(); k++) {
            Column earlier = wanted.test(roles.get(k)) && !yieldsToOtherWeights(k, columns, roles, table)
                    ? found.putIfAbsent(roles.get(k), columns.get(k))
                    : null;
            if (earlier != null
                    && (!earlier.makesMomentsWith(columns.get(k))
                            || partners.put(roles.get(k), columns.get(k)) != null)) {
                throw columns.get(k)
                        .fault(
                                -1,
                                earlier.fullTitle() + " gives the "
                                        + roles.get(k).words() + " too; leave one out.",
                                Role.IGNORE.remedy(earlier.key()));
            }
        }
        return new Extras(table, names, found, partners);
    }

    /** Penalties are the weights only where no other column is. */
    private static boolean yieldsToOtherWeights(int k, List<Column> columns, List<Role> roles, Table table) {
        Predicate<Column> penalty = column -> column.role().isEmpty() && HeadingTerm.PENALTY.names(column.name());
        boolean yields = penalty.test(columns.get(k))
                && IntStream.range(0, columns.size())
                        .anyMatch(other -> (roles.get(other) == Role.WEIGHT || roles.get(other) == Role.RANK)
                                && !penalty.test(columns.get(other)));
        if (yields) {
            table.notice(table.source() + ": " + columns.get(k).fullTitle()
                    + " was left out, as another column gives the weights.");
        }
        return yields;
    }

    /** The role that a heading spells out in a table with a row a pair. */
    public static Optional<Role> suggestedAmongPairs(Table table, Column column) {
        return StepHeadings.amongValues(table, column).or(() -> Role.suggestedBy(column.name()));
    }

    /** Of a table with a row a pair: the columns in a wanted role that say the same in all rows of a name. */
    public static Extras ofPairs(Table table, Column names, Predicate<Role> wanted) {
        Function<Column, Role> role = column ->
                column.role().or(() -> suggestedAmongPairs(table, column)).orElse(Role.DATA);
        List<Column> suspects = table.columns().stream()
                .filter(column -> wanted.test(role.apply(column))
                        && (column.hasNumber() || PriorityText.fills(column) || role.apply(column) != Role.WEIGHT))
                .filter(column -> column.role().isPresent()
                        || column.isYesOrNo()
                        || (role.apply(column) != Role.PAUSE && role.apply(column) != Role.REQUIRED))
                .toList();
        if (suspects.isEmpty()) {
            return new Extras(table, names, Map.of(), Map.of());
        }
        Map<String, Integer> first = new HashMap<>();
        int[] firstRow = IntStream.range(0, table.rowCount())
                .map(row -> first.computeIfAbsent(names.text(row), name -> row))
                .toArray();
        Table once = table.withRows(row -> firstRow[row] == row);
        List<Column> constant = new ArrayList<>();
        for (Column column : suspects) {
            OptionalInt other = IntStream.range(0, firstRow.length)
                    .filter(row -> !column.isEmpty(row) && !column.text(row).equals(column.text(firstRow[row])))
                    .findFirst();
            if (other.isEmpty()) {
                constant.add(once.same(column));
                if (column.role().isEmpty()) {
                    table.notice(
                            table.source() + ": " + column.fullTitle() + " was read as "
                                    + role.apply(column).words() + ". If it is only a measure, say so.",
                            Role.DATA.remedy(column.key(), column + " is only a measure"));
                }
            } else if (column.role().isPresent()
                    || StepHeadings.amongValues(table, column).isPresent()) {
                throw column.fault(
                        other.getAsInt(),
                        "this differs from " + table.rowTitle(firstRow[other.getAsInt()]) + "; make them the same.");
            }
        }
        return of(once, once.same(names), constant, constant.stream().map(role).toList(), wanted);
    }

    /** The column "date", if there are times of day to put on its dates. */
    public Optional<Column> date() {
        return date(table, roles.values()).filter(column -> column != names);
    }

    /** The same for these columns of a table. */
    public static Optional<Column> date(Table table, Collection<Column> times) {
        return table.columns().stream()
                .filter(column -> Labels.key(column.name()).equals("date")
                        && column.role().isEmpty()
                        && times.stream().anyMatch(Column::isClockTimes)
                        && column.isDates())
                .findFirst();
    }

    public boolean areOfTasks() {
        return roles.keySet().stream().anyMatch(Role::isOfTasks);
    }
}
