package org.outrank.io.day;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.NameLists;
import org.outrank.base.Texts;
import org.outrank.io.shape.ForbiddenMarks;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.StepHeadings;
import org.outrank.scheduling.Contradiction;
import org.outrank.scheduling.Precedence;

/** Reads the columns "after" and "wait" of the tables of tasks. A filled cell replaces what the day said. */
final class StepRows {
    private final DayDraft day;
    private final ListedOrders orders;
    private final Map<String, List<Integer>> lastSteps;
    private final Map<Integer, List<Integer>> ahead = new HashMap<>();
    private final Map<Integer, Double> waits = new HashMap<>();
    private final Map<Integer, Cell> afterCells = new HashMap<>();
    private final List<Cell> waitCells = new ArrayList<>();

    private record Cell(DayRows rows, Column column, int row, int task) {}

    StepRows(DayDraft day, ListedOrders orders) {
        this.day = day;
        this.orders = orders;
        lastSteps = IntStream.range(0, orders.names().size())
                .filter(orders.links()::isLast)
                .boxed()
                .collect(Collectors.groupingBy(task -> Labels.key(orders.names().get(task))));
        Stream.concat(day.precedence.steps().stream(), orders.links().steps().stream())
                .forEach(step -> {
                    ahead.put(step.task(), step.after());
                    waits.put(step.task(), step.waiting());
                });
    }

    void read(DayRows rows, int row, int task) {
        if (rows.origin() == DayRows.Origin.OWN_TABLE) {
            rows.column(HeadingTerm.AFTER, column -> StepHeadings.mayName(column, day.instance.tasks()));
            rows.column(HeadingTerm.WAIT, column -> StepHeadings.mayHoldWaits(rows.table(), column));
        }
        rows.filled(HeadingTerm.AFTER, row)
                .filter(column -> !continuesRow(rows, row))
                .ifPresent(column -> readAfter(new Cell(rows, column, row, task)));
        rows.filled(HeadingTerm.WAIT, row).ifPresent(column -> {
            double wait = day.times.length(rows, column, row, rows.unit(column, row));
            if (wait < 0) {
                throw column.fault(row, "a wait cannot be negative; enter 0 or more.");
            }
            waits.put(task, wait);
            if (wait > 0) {
                waitCells.add(new Cell(rows, column, row, task));
            }
        });
    }

    /** Refuses a circle. */
    Precedence finish() {
        Precedence read = new Precedence(ahead.entrySet().stream()
                .map(link ->
                        new Precedence.Step(link.getKey(), link.getValue(), waits.getOrDefault(link.getKey(), 0.0)))
                .toList());
        List<Integer> circle = read.circle();
        List<Cell> cells =
                circle.stream().map(afterCells::get).filter(Objects::nonNull).toList();
        if (!cells.isEmpty()) {
            Cell first = cells.get(0);
            String lines = cells.stream()
                    .filter(cell -> cell.rows == first.rows)
                    .map(cell -> cell.rows.table().line(cell.row))
                    .sorted()
                    .map(String::valueOf)
                    .collect(Collectors.joining(", "));
            throw first.column.fault(
                    first.row,
                    Contradiction.ofCircle(day.instance.tasks(), circle)
                            + (cells.size() > 1 ? " They stand in rows " + lines + "." : ""));
        }
        tellOfIdleWaits(read);
        return read;
    }

    /** With a column for each step, a row stands once for each, and only the first of them waits for other orders. */
    private static boolean continuesRow(DayRows rows, int row) {
        return rows.origin() == DayRows.Origin.ORDERED_ROWS
                && row > 0
                && rows.table().line(row) == rows.table().line(row - 1);
    }

    private void readAfter(Cell cell) {
        List<Integer> tasks = new ArrayList<>();
        for (String name : NameLists.split(
                cell.column.text(cell.row), each -> !find(each, cell.task).isEmpty())) {
            List<Integer> found = find(name, cell.task);
            if (found.isEmpty() && !name.equals("0") && !ForbiddenMarks.isUsual(name)) {
                throw cell.column.fault(
                        cell.row,
                        "there is no task " + Labels.quote(name) + " to follow; choose from "
                                + Texts.list(day.instance.tasks()) + ", or remove it if it is done.",
                        Role.IGNORE.remedy(cell.column.key()));
            }
            tasks.addAll(found);
        }
        // To wait for another order does not free a step from those of its own.
        if (tasks.stream().noneMatch(other -> orders.areOfOneOrder(cell.task, other))) {
            Arrays.stream(orders.links().ahead(cell.task)).forEach(tasks::add);
        }
        ahead.put(cell.task, tasks);
        afterCells.put(cell.task, cell);
    }

    /** In a list, a name may also be that of a step of the task's own order, or of a whole order. */
    private List<Integer> find(String name, int task) {
        Stream<String> ofOwnOrder = orders.links().isEmpty()
                ? Stream.empty()
                : Stream.of("_", " ").map(gap -> orders.names().get(task) + gap + name);
        // A script writes a column of numbers with gaps as 1.0.
        return Stream.concat(Stream.of(name, name.replaceFirst("^(\\d+)\\.0$", "$1")), ofOwnOrder)
                .flatMap(spelling -> day.taskNames.find(spelling).stream().boxed())
                .findFirst()
                .map(List::of)
                .orElseGet(() -> lastSteps.getOrDefault(Labels.key(name), List.of()));
    }

    /** A row of several steps has its wait between them, so the first need not use it. */
    private void tellOfIdleWaits(Precedence read) {
        List<Cell> idle = waitCells.stream()
                .filter(cell ->
                        read.ahead(cell.task).length == 0 && orders.links().isLast(cell.task))
                .toList();
        if (!idle.isEmpty()) {
            Cell first = idle.get(0);
            first.rows
                    .table()
                    .notice(first.column
                            .fault(
                                    -1,
                                    "a wait counts from the end of the tasks that come first, so it does nothing for "
                                            + Texts.list(idle.stream()
                                                    .map(cell ->
                                                            day.instance.tasks().get(cell.task))
                                                    .toList())
                                            + ".")
                            .getMessage());
        }
    }
}
