package org.outrank.io.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Role;
import org.outrank.io.table.StepHeadings;
import org.outrank.io.table.Table;
import org.outrank.io.text.PriorityText;

/**
 * A task-by-machine matrix, taken apart.
 *
 * @param table the data alone, with a row a task
 * @param ids the column that names the tasks; without one they are numbered
 * @param others the columns that hold words only
 * @param unit that of a row of units, or the empty string
 */
public record MatrixSheet(
        Table table,
        Optional<Column> ids,
        List<Column> machines,
        List<Column> others,
        List<Extras> extras,
        String unit) {

    /** Takes the sheet apart. If it has the tasks of an earlier matrix as its columns, it is turned to fit. */
    public static MatrixSheet of(Table sheet, List<String> earlierTasks) {
        Table headed = Headings.withOrWithoutHeader(Blocks.main(sheet, List.of()));
        Table upright = MatrixOrientation.upright(headed, earlierTasks);
        Optional<Column> id = Headings.given(upright, Role.TASK, Role.ID, Role.MACHINE)
                .or(() -> upright.find("task").filter(column -> column.role().isEmpty()))
                .or(() -> Headings.names(upright, upright.columns(), true));
        Table whole = upright.withRowsAbove();
        Optional<Column> labels = id.map(whole::same);
        List<Column> times = whole.columns().stream()
                .filter(column -> column != labels.orElse(null) && column.hasNumber() && !isOfTasks(whole, column))
                .toList();
        if (times.isEmpty()) {
            throw whole.fault(-1, "no column holds a machine's values; give the matrix a column for each machine.");
        }
        List<Role> rowRoles = Margins.of(new Lines(whole, labels, times, true), TableAxis.TASKS, List.of());
        Table data = whole.withRows(row -> rowRoles.get(row) == Role.DATA);
        Optional<Column> ids = id.map(data::same);
        Map<Boolean, List<Column>> byUse = data.columns().stream()
                .filter(column -> column != ids.orElse(null))
                .collect(Collectors.partitioningBy(column ->
                        holdsValues(data, column) || (isOfTasks(data, column) && !holdsUnknownPriorities(column))));
        List<Column> filled = byUse.getOrDefault(true, List.of());
        List<Role> roles = Margins.of(new Lines(data, ids, filled, false), TableAxis.MACHINES, List.of(), proposed -> {
            if (earlierTasks.isEmpty()) {
                MachineDoubts.requireNone(data, machines(filled, proposed));
            }
        });
        List<Column> machines = machines(filled, roles);
        if (machines.isEmpty()) {
            throw data.fault(
                    -1,
                    "no column is left for a machine; say which is one.",
                    Remedy.toFillIn("choose a machine's column", "role", "NAME=data"));
        }
        machines.stream()
                .filter(column -> column.role().isEmpty() && HeadingTerm.WAIT.heads(column.name()))
                .forEach(column -> data.notice(
                        data.source() + ": " + column.fullTitle() + " was read as a machine. If it is none, say so.",
                        Role.WAIT.remedy(column.key()),
                        Role.IGNORE.remedy(column.key())));
        List<Extras> extras = new ArrayList<>();
        if (roles.stream().anyMatch(Role::isOfTasks) && ids.isEmpty()) {
            throw data.fault(-1, "what is said of the tasks needs their names; put a column of names first.");
        }
        ids.ifPresent(names -> extras.add(Extras.of(data, names, filled, roles, Role::isOfTasks)));
        if (labels.isPresent() && rowRoles.stream().anyMatch(Role::isOfMachines)) {
            extras.add(ofMachines(whole, labels.get(), machines, rowRoles));
        }
        extras.removeIf(some -> some.roles().isEmpty());
        int units = rowRoles.indexOf(Role.UNIT);
        return new MatrixSheet(
                data,
                ids,
                machines,
                byUse.getOrDefault(false, List.of()).stream()
                        .filter(column ->
                                extras.stream().noneMatch(some -> some.date().equals(Optional.of(column))))
                        .toList(),
                extras,
                units < 0 ? "" : unit(whole, machines, units));
    }

    private static List<Column> machines(List<Column> columns, List<Role> roles) {
        return IntStream.range(0, columns.size())
                .filter(at -> roles.get(at) == Role.DATA)
                .mapToObj(columns::get)
                .toList();
    }

    /** Numbers, or nothing but marks: a machine may be allowed for no task. */
    public static boolean holdsValues(Table table, Column column) {
        return column.hasNumber()
                || IntStream.range(0, table.rowCount()).allMatch(row -> ForbiddenMarks.test(table, column, row));
    }

    /** Priorities in words of the user's own wait for a scale. */
    private static boolean holdsUnknownPriorities(Column column) {
        return column.role().isEmpty()
                && TableAxis.MACHINES.byWord(column.name()).equals(Optional.of(Role.WEIGHT))
                && !PriorityText.fills(column);
    }

    /** The columns that only describe the tasks, such as customer and quantity. */
    public List<Column> descriptions() {
        return table.columns().stream()
                .filter(column -> column != ids.orElse(null)
                        && !machines.contains(column)
                        && !column.name().isEmpty())
                .filter(column -> column.role()
                        .map(role -> role != Role.IGNORE && !role.isOfTasks())
                        .orElseGet(() -> others.contains(column)
                                || TableAxis.MACHINES.byWord(column.name()).equals(Optional.of(Role.IGNORE))))
                .toList();
    }

    private static boolean isOfTasks(Table table, Column column) {
        return column.role()
                .or(() -> StepHeadings.amongValues(table, column))
                .or(() -> TableAxis.MACHINES.byWord(column.name()))
                .filter(Role::isOfTasks)
                .isPresent();
    }

    private static Extras ofMachines(Table whole, Column labels, List<Column> machines, List<Role> rowRoles) {
        List<Column> columns =
                Stream.concat(Stream.of(labels), machines.stream()).toList();
        Table turned = whole.withRows(row -> rowRoles.get(row).isOfMachines())
                .withColumns(columns, columns.stream().map(Column::name).toList())
                .turned();
        List<Column> all = turned.columns();
        return Extras.of(
                turned,
                all.get(0),
                all.subList(1, all.size()),
                rowRoles.stream().filter(Role::isOfMachines).toList(),
                Role::isOfMachines);
    }

    private static String unit(Table whole, List<Column> machines, int row) {
        List<String> units = machines.stream()
                .map(column -> whole.same(column).text(row).replaceAll("^[(\\[](.*)[)\\]]$", "$1"))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw whole.fault(
                    row, "the machines have different units, " + Texts.list(units) + "; convert the values to one.");
        }
        return units.isEmpty() ? "" : units.get(0);
    }
}
