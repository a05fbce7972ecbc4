package org.outrank.io.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.formula.Requirement;
import org.outrank.io.shape.ForbiddenMarks;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;

/** Who can do what: by the requirements, the steps, the machines that an order names, and the rows of the rates. */
final class AllowedPairs {
    static final int NO_ROW = -1;

    /** @param refusal why it allows a task no machine */
    private record Rule(Function<ListedTasks.Task, boolean[]> machines, Function<ListedTasks.Task, String> refusal) {}

    private final OrderLists lists;
    private final ListedMachines machines;
    private final boolean[] everyMachine;
    private final List<Rule> rules = new ArrayList<>();
    private final Map<Column, Column> shared;
    private final Map<List<String>, int[]> ratesByKey = new HashMap<>();
    private final int[] noRates;

    AllowedPairs(OrderLists lists, ListedMachines machines, List<Requirement> requirements) {
        this.lists = lists;
        this.machines = machines;
        shared = lists.sharedColumns();
        everyMachine = new boolean[machines.names.size()];
        Arrays.fill(everyMachine, true);
        noRates = new int[everyMachine.length];
        Arrays.fill(noRates, NO_ROW);
        addSteps();
        requirements.forEach(this::add);
        lists.orders().all(Role.ALLOWED_MACHINES).forEach(this::addNamed);
        if (machines.areNamedByOrders) {
            lists.orders().all(Role.MACHINE).forEach(this::addNamed);
        }
        lists.rates().ifPresent(this::addRates);
    }

    /** Refuses a task that no machine may take. */
    boolean[] machines(ListedTasks.Task task) {
        boolean[] allowed = everyMachine.clone();
        for (Rule rule : rules) {
            boolean[] own = rule.machines.apply(task);
            boolean any = false;
            for (int machine = 0; machine < allowed.length; machine++) {
                allowed[machine] &= own[machine];
                any |= allowed[machine];
            }
            if (!any) {
                throw stranded(task, rule.refusal.apply(task));
            }
        }
        return allowed;
    }

    /** For each machine, the row of the rates that holds for the task. */
    int[] ratesRows(ListedTasks.Task task) {
        return ratesByKey.getOrDefault(key(shared.values(), task.row()), noRates);
    }

    InputException stranded(ListedTasks.Task task, String causeAndRemedy) {
        return lists.orders()
                .table()
                .fault(
                        task.row(),
                        "no machine may take " + Labels.quote(task.name()) + ", as " + causeAndRemedy
                                + ", or remove the row.");
    }

    private void addSteps() {
        Map<Column, boolean[]> byStep = new HashMap<>();
        rules.add(new Rule(
                task -> task.step() == null ? everyMachine : byStep.computeIfAbsent(task.step(), machines::ofStep),
                task -> "none is of its type; add one"));
    }

    private void add(Requirement requirement) {
        String user = "The requirement " + requirement;
        ListTable list = lists.machines()
                .orElseThrow(() -> new InputException(
                        user + " needs the list of machines; give it.",
                        new Remedy("add the list of machines", "machines", "")));
        Column needs = lists.find(requirement.taskColumn(), List.of(lists.orders()), user)
                .column();
        Column offers =
                lists.find(requirement.machineColumn(), List.of(list), user).column();
        List<Set<String>> offered = IntStream.range(0, everyMachine.length)
                .mapToObj(machine -> Requirement.items(offers.text(machines.row(machine, offers))))
                .toList();
        Map<String, boolean[]> byCell = new HashMap<>();
        rules.add(new Rule(
                task -> byCell.computeIfAbsent(needs.text(task.row()), cell -> {
                    Set<String> needed = Requirement.items(cell);
                    return where(machine -> offered.get(machine).containsAll(needed));
                }),
                task -> "none that is otherwise allowed has " + Labels.quote(needs.text(task.row())) + " under "
                        + offers + " in " + list.table().source() + "; correct its " + needs + ", add that there"));
    }

    private void addNamed(Column column) {
        rules.add(new Rule(
                task -> machines.index.find(column.text(task.row())).isEmpty()
                                && ForbiddenMarks.isUsual(column.text(task.row()))
                        ? everyMachine
                        : machines.namedIn(column, task.row()),
                task -> column + " names none that is otherwise allowed; correct it"));
    }

    private void addRates(ListTable rates) {
        Table table = rates.table();
        Optional<Column> named = rates.first(Role.MACHINE);
        if (named.isEmpty() && shared.isEmpty()) {
            throw table.fault(
                    -1,
                    "the rates name no machine, and share no column with "
                            + lists.orders().table().source()
                            + "; head their columns as there, or give one the role of the machine.");
        }
        Set<String> unknown = new LinkedHashSet<>();
        Map<List<Object>, Integer> seen = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            int at = row;
            String name = named.map(column -> column.text(at)).orElse("");
            int machine = machines.index.find(name).orElse(NO_ROW);
            List<String> key = key(shared.keySet(), row);
            if (machine == NO_ROW && !name.isEmpty()) {
                unknown.add(Labels.quote(name));
                continue;
            }
            Integer earlier = seen.putIfAbsent(List.of(key, machine), row);
            if (earlier != null
                    && rates.columns().stream()
                            .anyMatch(column -> !column.text(at).equalsIgnoreCase(column.text(earlier)))) {
                throw table.fault(
                        row,
                        "this holds for the same tasks and machine as " + table.rowTitle(earlier)
                                + "; remove one, or head the column that tells them apart as in "
                                + lists.orders().table().source() + ".");
            }
            int[] rows = ratesByKey.computeIfAbsent(key, any -> noRates.clone());
            if (machine == NO_ROW) {
                Arrays.setAll(rows, other -> rows[other] == NO_ROW ? at : rows[other]);
            } else {
                rows[machine] = row;
            }
        }
        if (!unknown.isEmpty()) {
            table.notice(table.source() + ": the rows for " + Texts.list(unknown)
                    + " were left out, as there is no such machine.");
        }
        rules.add(new Rule(
                task -> {
                    int[] rows = ratesRows(task);
                    return where(machine -> rows[machine] != NO_ROW);
                },
                task -> table.source() + " has no row for "
                        + shared.values().stream()
                                .map(column ->
                                        "the " + column.key() + " " + Labels.quote(column.text(task.row())) + " and ")
                                .collect(Collectors.joining())
                        + "a machine that is otherwise allowed; add one there"));
    }

    private boolean[] where(IntPredicate test) {
        boolean[] allowed = new boolean[everyMachine.length];
        for (int machine = 0; machine < allowed.length; machine++) {
            allowed[machine] = test.test(machine);
        }
        return allowed;
    }

    private static List<String> key(Collection<Column> columns, int row) {
        return columns.stream()
                .map(column -> Requirement.compared(column.text(row)))
                .toList();
    }
}
