package org.outrank.io.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.InstanceBuilder;
import org.outrank.io.day.NameIndex;
import org.outrank.io.formula.Requirement;
import org.outrank.io.shape.ForbiddenMarks;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;

/** The machines for a list of orders: those of their own list, so many alike, or those that the rates or the orders name. */
final class ListedMachines {
    private static final Pattern BRACKETED = Pattern.compile("[\\[({](.*)[\\])}]");

    final List<String> names;
    final NameIndex index;
    /** Whether nothing but the orders' own column says which machines there are. */
    final boolean areNamedByOrders;

    private final OrderLists lists;
    private final Map<String, List<Integer>> rowsOf = new LinkedHashMap<>();

    ListedMachines(OrderLists lists) {
        this.lists = lists;
        ListTable orders = lists.orders();
        lists.machines().ifPresent(this::listed);
        if (lists.machineCount() > 0 && !rowsOf.isEmpty()) {
            throw new InputException(lists.machines().orElseThrow().table().source()
                    + " lists the machines, so their number cannot be given too; leave out one of the two.");
        }
        alike(orders.table(), lists.machineCount()).forEach(this::add);
        if (rowsOf.isEmpty()) {
            lists.rates()
                    .flatMap(rates -> rates.first(Role.MACHINE))
                    .ifPresent(column -> column.texts().forEach(this::add));
        }
        areNamedByOrders = rowsOf.isEmpty();
        if (areNamedByOrders) {
            orders.all(Role.MACHINE)
                    .forEach(column -> column.texts().stream()
                            .filter(text -> !ForbiddenMarks.isUsual(text)
                                    || text.length() == 1 && Character.isLetter(text.charAt(0)))
                            .forEach(this::add));
            orders.all(Role.ALLOWED_MACHINES)
                    .forEach(
                            column -> column.texts().forEach(text -> items(text).forEach(this::add)));
            orders.all(Role.STEP_TIME).forEach(column -> add(ListHeadings.stepName(column.key())));
        }
        if (rowsOf.isEmpty()) {
            throw new InputException(
                    orders.table().source()
                            + " is a list of orders, but nothing says which machines there are. Give their list or their number.",
                    new Remedy("add the list of machines", "machines", ""),
                    new Remedy("there are two machines alike", "machine-count", "2"));
        }
        names = List.copyOf(rowsOf.keySet());
        index = new NameIndex(names, "machine");
    }

    /** The names of so many machines for these orders. */
    static List<String> alike(Table orders, int count) {
        InstanceBuilder.checkSize(orders.source(), Math.max(1L, count) * Math.max(1, orders.rowCount()));
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> "Machine " + number)
                .toList();
    }

    /** The machine's row that fills the column, or else its first; -1 if it has none. It has several if each is a shift. */
    int row(int machine, Column column) {
        List<Integer> rows = rowsOf.getOrDefault(names.get(machine), List.of());
        List<Integer> filled = rows.stream().filter(row -> !column.isEmpty(row)).toList();
        for (int row : filled) {
            if (!column.text(row).equals(column.text(filled.get(0)))) {
                throw column.fault(
                        row,
                        "this differs from an earlier row of " + Labels.quote(names.get(machine))
                                + ", but a machine has only one such value; make them the same, or empty one.");
            }
        }
        return filled.isEmpty() ? rows.get(0) : filled.get(0);
    }

    /** Which machines are among those that a cell of the orders names. */
    boolean[] namedIn(Column column, int row) {
        boolean[] named = new boolean[names.size()];
        for (String name :
                index.find(column.text(row)).isPresent() ? List.of(column.text(row)) : items(column.text(row))) {
            named[
                    index.find(name)
                            .orElseThrow(() -> column.fault(
                                    row,
                                    "there is no machine " + Labels.quote(name) + "; choose from " + Texts.list(names)
                                            + "."))] = true;
        }
        return named;
    }

    /** Which machines are of a step's type. Without a column of types, their names must say so. */
    boolean[] ofStep(Column step) {
        Optional<Column> types = lists.machines().flatMap(list -> list.first(Role.MACHINE_TYPE));
        String name = ListHeadings.stepName(step.key());
        List<Set<String>> own = IntStream.range(0, names.size())
                .mapToObj(machine -> types.map(column -> Requirement.items(column.text(row(machine, column))))
                        .orElse(Set.of(names.get(machine))))
                .toList();
        // "Fine milling" is not for a machine of the type "Milling", if there is one of its own type.
        List<Predicate<String>> tests = List.of(
                type -> Labels.key(type).equals(Labels.key(name)),
                type -> ListHeadings.contains(step.key(), type) || ListHeadings.contains(type, name));
        Predicate<String> test = tests.stream()
                .filter(some -> own.stream().flatMap(Set::stream).anyMatch(some))
                .findFirst()
                .orElseThrow(() -> step.fault(
                        -1,
                        "no machine is of the type " + Labels.quote(name)
                                + "; give one that type in the list of machines."));
        boolean[] fitting = new boolean[names.size()];
        IntStream.range(0, fitting.length)
                .forEach(machine -> fitting[machine] = own.get(machine).stream().anyMatch(test));
        return fitting;
    }

    private void listed(ListTable list) {
        Column column = list.first(Role.MACHINE)
                .orElseThrow(() -> list.table().fault(-1, "no column names the machines; give one that role."));
        if (column.size() == 0) {
            throw list.table().fault(-1, "the list has no machine; add a row for each.");
        }
        for (int row = 0; row < column.size(); row++) {
            rowsOf.computeIfAbsent(column.id(row), name -> new ArrayList<>()).add(row);
        }
    }

    private void add(String name) {
        if (!name.isEmpty()
                && !rowsOf.containsKey(name)
                && (lists.machineCount() > 0 || rowsOf.keySet().stream().noneMatch(name::equalsIgnoreCase))) {
            rowsOf.put(name, List.of());
        }
    }

    /** In brackets, as a program prints a list, spaces separate too. */
    static List<String> items(String cell) {
        Matcher bracketed = BRACKETED.matcher(cell);
        String inner = bracketed.matches() ? bracketed.group(1).replaceAll("['\"]", "") : cell;
        return Arrays.stream(inner.split(bracketed.matches() && !inner.contains(",") ? "[\\s;|]" : "[,;|]"))
                .map(Labels::clean)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
