package org.outrank.io.list;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Progress;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.InstanceBuilder;
import org.outrank.io.InstanceDraft;
import org.outrank.io.Measures;
import org.outrank.io.day.DayReader;
import org.outrank.io.day.DayTable;
import org.outrank.io.formula.Requirement;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;
import org.outrank.io.text.DateNumbers;
import org.outrank.scheduling.Objective;

/** An instance as a list of orders, whose measures follow from formulas. It guesses nothing. */
public final class ListLayout {
    private final OrderLists lists;
    private final ListedTasks tasks;
    private final ListedMachines machines;
    private final AllowedPairs allowed;
    private final List<BoundFormula> formulas = new ArrayList<>();
    private final List<Requirement> requirements;
    private final List<Objective> objectives;

    /** @param unnamed the unit of durations that name none */
    public ListLayout(
            OrderLists lists,
            List<String> texts,
            List<Requirement> requirements,
            List<Objective> objectives,
            @Nullable DurationUnit unnamed) {
        this.lists = lists;
        this.requirements = requirements;
        this.objectives = objectives;
        tasks = new ListedTasks(lists.orders());
        machines = new ListedMachines(lists);
        texts.forEach(text -> formulas.add(new BoundFormula(text, formulas, lists, tasks, machines, unnamed)));
        allowed = new AllowedPairs(lists, machines, requirements);
    }

    /** Calculates every pair. */
    public InstanceDraft read(Progress progress) {
        Table table = lists.orders().table();
        InstanceBuilder builder = new InstanceBuilder(
                table.source(),
                tasks.names(),
                machines.names,
                formulas.stream().map(formula -> formula.measure).toList());
        for (int task = 0; task < tasks.all.size(); task++) {
            progress.throwIfCancelled();
            fill(builder, task);
        }
        for (int k = 0; k < formulas.size(); k++) {
            builder.describe(k, formulas.get(k).unit, List.of());
        }
        tellOfUnused();
        return builder.build(table::notice).with(tasks.columns()).withRules(this::addRules);
    }

    /** For the tasks of a row of the orders, a line such as "WO-4107 on Lathe 2: 20 x 15 / 0.8 = 375 min" for each machine and formula. */
    public List<String> workedOut(int line) {
        List<String> lines = new ArrayList<>();
        for (int task = 0; task < tasks.all.size(); task++) {
            ListedTasks.Task own = tasks.all.get(task);
            if (lists.orders().table().line(own.row()) == line) {
                boolean[] may = allowed.machines(own);
                lists.orders()
                        .first(Role.MACHINE)
                        .map(pins -> machines.index.find(pins.text(own.row())))
                        .filter(OptionalInt::isPresent)
                        .ifPresent(pin -> IntStream.range(0, may.length)
                                .forEach(machine -> may[machine] &= machine == pin.getAsInt()));
                for (int machine = 0; machine < may.length; machine++) {
                    double[] values = new double[formulas.size()];
                    if (may[machine] && calculate(task, machine, allowed.ratesRows(own)[machine], values) < 0) {
                        for (int k = 0; k < values.length; k++) {
                            BoundFormula formula = formulas.get(k);
                            String result = Texts.rounded(values[k]);
                            lines.add((own.name() + " on " + machines.names.get(machine) + ": "
                                            + (values.length > 1 ? formula.measure + " = " : "")
                                            + (formula.spelled().equals(result) ? "" : formula.spelled() + " = ")
                                            + result + " " + shownUnit(formula))
                                    .strip());
                        }
                    }
                }
            }
        }
        return lines;
    }

    private static String shownUnit(BoundFormula formula) {
        return formula.unit.isEmpty() && Measures.isDuration(formula.measure) ? "min (no unit is named)" : formula.unit;
    }

    private void fill(InstanceBuilder builder, int task) {
        ListedTasks.Task own = tasks.all.get(task);
        boolean[] may = allowed.machines(own);
        int[] ratesRows = allowed.ratesRows(own);
        double[] values = new double[formulas.size()];
        int lacking = -1;
        boolean any = false;
        for (int machine = 0; machine < may.length; machine++) {
            if (may[machine]) {
                lacking = calculate(task, machine, ratesRows[machine], values);
                any |= lacking < 0;
                for (int k = 0; lacking < 0 && k < values.length; k++) {
                    builder.set(k, task, machine, values[k]);
                    if (values[k] < 0) {
                        builder.markNegative(k, () -> negative(own));
                    }
                }
            }
        }
        if (!any) {
            throw allowed.stranded(
                    own,
                    formulas.get(lacking)
                                    .place(Double::isNaN)
                                    .map(place -> place.column()
                                            + (place.list() == lists.orders()
                                                    ? ""
                                                    : " in "
                                                            + place.list()
                                                                    .table()
                                                                    .source()))
                                    .orElse("a cell of its formula")
                            + " is empty; enter a number");
        }
    }

    /** The place of the first formula that meets an empty cell, or -1 if the pair has all its values. */
    private int calculate(int task, int machine, int ratesRow, double[] values) {
        for (int k = 0; k < values.length; k++) {
            BoundFormula formula = formulas.get(k);
            values[k] = formula.calculate(task, machine, ratesRow, values);
            if (Double.isNaN(values[k])) {
                return k;
            }
            if (Double.isInfinite(values[k])) {
                throw fault(
                        formula,
                        value -> value == 0,
                        task,
                        machine,
                        ratesRow,
                        "divides by 0; correct the number, or empty its cell to forbid the pair.");
            }
            if (values[k] < 0 && Measures.isDuration(formula.measure)) {
                throw fault(
                        formula,
                        value -> value < 0,
                        task,
                        machine,
                        ratesRow,
                        "is negative, which a time cannot be; correct the number.");
            }
        }
        return -1;
    }

    private InputException fault(
            BoundFormula formula, DoublePredicate culprit, int task, int machine, int ratesRow, String causeAndRemedy) {
        ListedTasks.Task own = tasks.all.get(task);
        String text = "for " + Labels.quote(own.name()) + " on " + Labels.quote(machines.names.get(machine)) + ", "
                + formula.measure + " = " + formula.spelled() + " " + causeAndRemedy;
        return formula.place(culprit)
                .map(place -> place.column()
                        .fault(
                                place.list() == lists.orders()
                                        ? own.row()
                                        : place.list() == lists.rates().orElse(null)
                                                ? ratesRow
                                                : machines.row(machine, place.column()),
                                text))
                .orElseGet(() -> lists.orders().table().fault(own.row(), text));
    }

    private String negative(ListedTasks.Task task) {
        return lists.orders()
                .table()
                .fault(
                        task.row(),
                        "a formula gives " + Labels.quote(task.name())
                                + " a negative value, which a time or an amount cannot be; correct it.")
                .getMessage();
    }

    private void addRules(DayReader day) {
        ListTable orders = lists.orders();
        Predicate<Role> ofTasks = role -> role.isOfTasks() || (role == Role.MACHINE && !machines.areNamedByOrders);
        day.withOrders(tasks.inOrders());
        if (orders.roles().values().stream().anyMatch(ofTasks)) {
            day.addRows(DayTable.TASKS, rules(orders, tasks.rows(), ofTasks), column -> true);
        }
        lists.machines().ifPresent(list -> {
            Table table =
                    rules(list, list.table(), role -> role.isOfDay() || role == Role.MACHINE || role == Role.DATA);
            day.addColumns(
                    DayTable.MACHINES,
                    table,
                    table.same(list.first(Role.MACHINE).orElseThrow()));
        });
    }

    /** The columns in the wanted roles, each headed with its unit. */
    private Table rules(ListTable list, Table rows, Predicate<Role> wanted) {
        List<Column> columns = list.columns().stream()
                .filter(column -> wanted.test(list.role(column)))
                .toList();
        Map<String, Role> roles = new LinkedHashMap<>();
        List<String> headings = new ArrayList<>();
        for (Column column : columns) {
            Role role = list.role(column);
            String heading = role == Role.MACHINE
                    ? role.keyword()
                    : list.unit(column)
                            .filter(unit -> !UnitHeadings.unit(column.name()).equals(Optional.of(unit)))
                            .map(unit -> column.key() + " (" + unit.symbol() + ")")
                            .orElse(column.key() + (lacksDateFormat(list, column) ? " (date)" : ""));
            headings.add(heading);
            if (role != Role.DATA) {
                roles.put(heading, role);
            }
        }
        return rows.withColumns(columns, headings).withRoles(roles);
    }

    /** Among durations in seconds, a number such as 46097 is more likely a time of the first day. */
    private boolean lacksDateFormat(ListTable list, Column column) {
        return EnumSet.of(Role.RELEASE, Role.DUE, Role.DEADLINE).contains(list.role(column))
                && list.unit(column).isEmpty()
                && UnitHeadings.unit(column.name()).isEmpty()
                && !column.hasDatesAsNumbers()
                && DateNumbers.areSerial(column)
                && formulas.stream()
                        .flatMap(formula -> DurationUnit.ofWord(formula.unit).stream())
                        .allMatch(unit -> unit.toMinutes(1) >= 1);
    }

    /** Says truly what the plan does not depend on. */
    private void tellOfUnused() {
        Set<Column> used = new HashSet<>();
        formulas.forEach(formula -> used.addAll(formula.columns()));
        lists.orders().columns().stream()
                .filter(column -> objectives.stream().anyMatch(objective -> objective.dependsOnColumn(column.key())))
                .forEach(used::add);
        lists.sharedColumns().forEach((ofRates, ofOrders) -> used.addAll(List.of(ofRates, ofOrders)));
        for (Requirement requirement : requirements) {
            used.add(lists.find(requirement.taskColumn(), List.of(lists.orders()), "")
                    .column());
            used.add(lists.find(
                            requirement.machineColumn(),
                            List.of(lists.machines().orElseThrow()),
                            "")
                    .column());
        }
        Set<Role> idle =
                EnumSet.of(Role.INFO, Role.DURATION, Role.QUANTITY, Role.TIME_PER_PIECE, Role.OUTPUT_RATE, Role.SPEED);
        for (ListTable list : lists.lists()) {
            List<Column> unused = list.columns().stream()
                    .filter(column -> idle.contains(list.role(column)) && !used.contains(column))
                    .toList();
            boolean ofTasks = list == lists.orders();
            Remedy[] dueDates = unused.stream()
                    .filter(column -> ofTasks
                            && list.first(Role.DUE).isEmpty()
                            && (column.isDates() || HeadingTerm.DUE.occursIn(column.name())))
                    .sorted(Comparator.comparing(column -> !HeadingTerm.DUE.occursIn(column.name())))
                    .map(column -> list.remedy(column + " holds due dates", column, Role.DUE))
                    .limit(3)
                    .toArray(Remedy[]::new);
            if (!unused.isEmpty()) {
                list.table()
                        .notice(
                                list.table().source() + ": the plan does not depend on "
                                        + unused.stream().map(Column::toString).collect(Collectors.joining(", "))
                                        + (ofTasks
                                                ? ", which only travel" + (unused.size() == 1 ? "s" : "")
                                                        + " with the tasks."
                                                : ".")
                                        + (dueDates.length > 0 ? " If one holds due dates, say so." : ""),
                                dueDates);
            }
        }
    }
}
