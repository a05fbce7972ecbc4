package org.outrank.io.list;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.day.ListedOrders;
import org.outrank.io.shape.ForbiddenMarks;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.TaskColumns;

/** The tasks of a list of orders: one for each row, or for each filled cell in the columns of its steps. */
final class ListedTasks {
    /** @param step the column of its step, if the list has such columns */
    record Task(String name, int row, @Nullable Column step) {}

    private static final Set<Role> SHOWN_ELSEWHERE = EnumSet.of(
            Role.TASK,
            Role.MACHINE,
            Role.RELEASE,
            Role.DUE,
            Role.DEADLINE,
            Role.PAUSE,
            Role.REQUIRED,
            Role.AFTER,
            Role.WAIT);

    final List<Task> all = new ArrayList<>();
    private final ListTable orders;
    private final List<Column> naming;
    private final List<Precedence.Step> links = new ArrayList<>();

    ListedTasks(ListTable orders) {
        this.orders = orders;
        naming = orders.all(Role.TASK);
        if (naming.isEmpty()) {
            throw orders.table().fault(-1, "no column names the tasks; give one that role.");
        }
        Optional<Column> steps = orders.first(Role.STEP);
        List<String> names = names(naming);
        if (steps.isPresent() && Set.copyOf(names).size() < names.size()) {
            names = names(Stream.concat(naming.stream(), steps.stream()).toList());
        }
        int[] firstTask = new int[names.size() + 1];
        for (int row = 0; row < names.size(); row++) {
            add(row, names.get(row));
            firstTask[row + 1] = all.size();
        }
        steps.ifPresent(column -> IntStream.range(0, column.size())
                .boxed()
                .collect(Collectors.groupingBy(naming.get(0)::text))
                .values()
                .forEach(own -> own.forEach(row -> links.add(new Precedence.Step(
                        firstTask[row],
                        rowsBefore(column, own, row)
                                .map(before -> firstTask[before + 1] - 1)
                                .toList(),
                        0)))));
        requireDistinct();
    }

    List<String> names() {
        return all.stream().map(Task::name).toList();
    }

    /** The steps that the numbered rows and the columns of steps spell out. */
    ListedOrders inOrders() {
        return new ListedOrders(
                all.stream().map(task -> naming.get(0).text(task.row)).toList(), new Precedence(links));
    }

    /** The list with a row for each task. */
    Table rows() {
        return orders.table().withRowsAt(all.stream().mapToInt(Task::row).toArray());
    }

    /** What travels with the tasks. */
    TaskColumns columns() {
        TaskColumns columns = TaskColumns.NONE;
        boolean renamed =
                all.stream().anyMatch(task -> !task.name.equals(naming.get(0).text(task.row)));
        for (Column column : orders.columns()) {
            if ((renamed && naming.contains(column))
                    || (!SHOWN_ELSEWHERE.contains(orders.role(column))
                            && !Labels.key(column.name()).matches("family|weight"))) {
                columns = columns.with(
                        Texts.unique(column.key(), columns.headings()),
                        all.stream()
                                .map(task -> isOfOtherStep(column, task) ? "" : column.text(task.row))
                                .toList());
            }
        }
        return columns;
    }

    private boolean isOfOtherStep(Column column, Task task) {
        return orders.role(column) == Role.STEP_TIME && !column.equals(task.step);
    }

    /** "J1 Milling", but "J1_2", as a number that stands apart looks like another name. */
    private static List<String> names(List<Column> columns) {
        return IntStream.range(0, columns.get(0).size())
                .mapToObj(row -> columns.stream()
                        .map(column -> column.id(row))
                        .reduce((name, part) -> name + (part.matches("\\d+") ? "_" : " ") + part)
                        .orElseThrow())
                .toList();
    }

    /** The rows of an order's last step before this row's: by their numbers, or else as they stand. */
    private static Stream<Integer> rowsBefore(Column steps, List<Integer> own, int row) {
        boolean numbered = own.stream().noneMatch(other -> Double.isNaN(steps.peek(other)));
        Function<Integer, Double> place = other -> numbered ? steps.peek(other) : other;
        Optional<Double> last = own.stream()
                .map(place)
                .filter(other -> other < place.apply(row))
                .max(Comparator.naturalOrder());
        return own.stream().filter(other -> last.equals(Optional.of(place.apply(other))));
    }

    private void add(int row, String name) {
        List<Column> columns = orders.all(Role.STEP_TIME);
        if (columns.isEmpty()) {
            all.add(new Task(name, row, null));
            return;
        }
        List<Column> filled = columns.stream()
                .filter(column -> !ForbiddenMarks.test(orders.table(), column, row) && column.number(row) != 0)
                .toList();
        if (filled.isEmpty()) {
            throw orders.table()
                    .fault(
                            row,
                            Labels.quote(name) + " has no step; enter a time under one of " + Texts.list(columns)
                                    + ", or remove the row.");
        }
        for (Column step : filled) {
            if (step != filled.get(0)) {
                links.add(new Precedence.Step(all.size(), List.of(all.size() - 1), 0));
            }
            all.add(new Task(filled.size() == 1 ? name : name + " " + ListHeadings.stepName(step.key()), row, step));
        }
    }

    private void requireDistinct() {
        Map<String, Integer> rowOf = new HashMap<>();
        for (Task task : all) {
            Integer earlier = rowOf.putIfAbsent(task.name, task.row);
            if (earlier != null) {
                Remedy[] others = orders.columns().stream()
                        .filter(column -> !naming.contains(column)
                                && !column.texts().contains("")
                                && Set.copyOf(column.texts()).size() == column.size())
                        .limit(2)
                        .map(column -> orders.remedy(column + " names the tasks", column, Role.TASK))
                        .toArray(Remedy[]::new);
                throw new InputException(
                        naming.get(0)
                                .fault(
                                        task.row,
                                        Labels.quote(task.name) + " is a duplicate of "
                                                + orders.table().rowTitle(earlier)
                                                + "; rename or remove one, or say which column names the tasks.")
                                .getMessage(),
                        others);
            }
        }
    }
}
