package org.outrank.io.list;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.formula.Requirement;
import org.outrank.io.shape.Noun;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;

/** The rules that propose the roles and units in lists of orders, machines and rates. A role that was given stands. */
public final class ListRoles {
    private final Table orders;
    private final Optional<Table> machines;
    private final Optional<Table> rates;
    private final Set<String> setupNames = new HashSet<>();
    private final SettledColumns settled;
    private final Map<Column, Role> roles = new HashMap<>();
    private final Optional<RatesGrid> grid;

    /** @param machineCount so many alike, where no table lists the machines; else 0 */
    public ListRoles(
            Table orders,
            Optional<Table> machines,
            Optional<Table> rates,
            List<Table> setups,
            int machineCount,
            List<String> formulas,
            List<Requirement> requirements) {
        this.orders = orders;
        this.machines = machines;
        this.rates = rates;
        settled = new SettledColumns(formulas, requirements);
        setups.forEach(table -> table.columns().stream()
                .limit(2)
                .filter(column -> column == table.columns().get(0) || !column.isNumeric())
                .forEach(column -> setupNames.addAll(keys(column))));
        Stream.concat(Stream.of(orders), Stream.concat(machines.stream(), rates.stream()))
                .flatMap(table -> table.columns().stream())
                .forEach(column ->
                        column.role().ifPresent(role -> roles.put(column, role == Role.DATA ? Role.INFO : role)));
        name(orders, Role.TASK, orders.columns().get(0));
        tellOfOddNames();
        machines.ifPresent(table -> name(table, Role.MACHINE, machineNames(table)));
        grid = rates.flatMap(table -> RatesGrid.of(table, orders, headedByMachine(table, machineCount)));
        grid.ifPresentOrElse(
                some -> some.machineColumns().forEach(column -> roles.putIfAbsent(column, some.role())),
                () -> rates.ifPresent(table -> machineOfRates(table, machineCount)));
        machineOfOrders(machineCount);
        stepColumns();
        stepRows();
        open(orders).forEach(column -> ofOrders(column).ifPresent(role -> roles.put(column, role)));
        open(orders).stream()
                .filter(column -> isCountedByRate(
                        column, Stream.concat(machines.stream(), rates.stream()).toList()))
                .findFirst()
                .filter(column -> find(orders, Role.QUANTITY).isEmpty())
                .ifPresent(column -> roles.put(column, Role.QUANTITY));
        familyBySetups();
        routeBesideStep();
        machines.ifPresent(table ->
                open(table).forEach(column -> ofMachines(table, column).ifPresent(role -> roles.put(column, role))));
        rates.ifPresent(table ->
                open(table).forEach(column -> ofNumbers(column).ifPresent(role -> roles.put(column, role))));
    }

    /** The table with a role for each column. The given units go before those that it names itself. */
    public ListTable of(String title, Table table, Map<String, String> givenUnits) {
        Map<String, Role> byKey = new LinkedHashMap<>();
        Map<String, String> units = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            Role role = roles.getOrDefault(column, Role.INFO);
            byKey.putIfAbsent(column.key(), role);
            ListUnits.of(table, column, role).ifPresent(unit -> units.put(column.key(), unit.symbol()));
        }
        grid.filter(any -> rates.equals(Optional.of(table)))
                .ifPresent(some -> some.machineColumns().stream()
                        .flatMap(column -> Stream.ofNullable(givenUnits.get(column.key())))
                        .findFirst()
                        .or(() -> ListHeadings.unit(some.name()).map(DurationUnit::symbol))
                        .or(() -> some.machineColumns().stream()
                                .flatMap(column -> Stream.ofNullable(units.get(column.key())))
                                .findFirst())
                        .ifPresent(unit -> some.machineColumns().forEach(column -> units.put(column.key(), unit))));
        units.putAll(givenUnits);
        return new ListTable(title, table, byKey, units);
    }

    /** Present if the rates have a column for each machine. */
    public Optional<RatesGrid> grid() {
        return grid;
    }

    /** The rates with a row for each machine, however they are laid out. */
    public ListTable inRows(ListTable listed) {
        return grid.map(some -> some.stacked(listed)).orElse(listed);
    }

    /** What a column of numbers says of how long work takes or what it costs, by its given role or its heading. */
    public static Optional<Role> ofNumbers(Column column) {
        return column.role().or(() -> ListHeadings.ofNumbers(column.name()).filter(role -> column.hasNumber()));
    }

    /** "Bottles" are a quantity where one of these tables has a rate in "Bottles per hour" or "Bottles/h". */
    public static boolean isCountedByRate(Column column, List<Table> tables) {
        Pattern rate = Pattern.compile("(?iu)" + Pattern.quote(column.name()) + "\\s*(/|\\sper\\s).+");
        return !column.name().isEmpty()
                && column.isNumeric()
                && tables.stream()
                        .flatMap(table -> Stream.concat(Stream.of(table.name()), table.header().stream()))
                        .anyMatch(heading -> rate.matcher(heading).matches()
                                && ListHeadings.unit(heading).isPresent());
    }

    /** The same for what a column of machines says beside their working hours. */
    public static Optional<Role> ofMachineExtras(Column column) {
        return ofNumbers(column)
                .or(() -> Optional.of(Role.MAINTENANCE).filter(role -> ListHeadings.isMaintenance(column)));
    }

    private void name(Table table, Role role, Column otherwise) {
        table.columns().forEach(column -> roles.replace(column, Role.ID, role));
        if (find(table, role).isEmpty()) {
            Stream.concat(Stream.of(otherwise).filter(column -> !roles.containsKey(column)), open(table).stream())
                    .findFirst()
                    .ifPresent(column -> roles.put(column, role));
        }
    }

    private void tellOfOddNames() {
        Column first = orders.columns().get(0);
        boolean odd = first.role().isEmpty()
                && (DayHeadings.ofTasks(first).isPresent() || ofNumbers(first).isPresent());
        if (odd && roles.get(first) == Role.TASK) {
            orders.notice(
                    orders.source() + ": " + first.fullTitle()
                            + " names the tasks, as it is the first. If another does, say which.",
                    open(orders).stream()
                            .filter(column -> Noun.TASK.heads(column.name()))
                            .map(column -> Role.TASK.remedy(column.key()))
                            .toArray(Remedy[]::new));
        }
    }

    /** The first column, unless the orders pin their tasks by another. Beside formulas, only a plain heading pins them. */
    private Column machineNames(Table table) {
        return orders.columns().stream()
                .filter(column -> column.role()
                        .map(Role.MACHINE::equals)
                        .orElse(!isMentioned(orders, column)
                                && (settled.hasFormulas()
                                        ? HeadingTerm.PINNED_TO.names(column.name())
                                        : Noun.MACHINE.heads(column.name()))))
                .flatMap(own -> table.columns().stream()
                        .filter(column -> column == table.columns().get(0) || Noun.MACHINE.heads(column.name()))
                        .filter(column -> isMostlyAmong(keys(own), keys(column))))
                .findFirst()
                .orElse(table.columns().get(0));
    }

    /** Where nothing else names the machines, the headings of the rates that mean nothing else do. */
    private Predicate<Column> headedByMachine(Table table, int machineCount) {
        Predicate<Column> namesMachines = column -> column.role().equals(Optional.of(Role.MACHINE))
                || ListHeadings.listsMachines(column.name())
                || Noun.MACHINE.heads(column.name());
        List<Column> naming = machines.map(list -> find(list, Role.MACHINE).stream())
                .orElseGet(() -> orders.columns().stream().filter(namesMachines))
                .toList();
        Set<String> names = naming.stream()
                .flatMap(column -> column.texts().stream())
                .flatMap(text -> Stream.concat(Stream.of(text), Requirement.items(text).stream()))
                .map(Labels::key)
                .collect(Collectors.toSet());
        boolean free = machines.isEmpty()
                && machineCount == 0
                && naming.isEmpty()
                && table.columns().size() > 2
                && table.columns().stream()
                        .skip(1)
                        .noneMatch(column -> isMentioned(table, column)
                                || ListHeadings.ofNumbers(column.name()).isPresent())
                && table.columns().stream()
                        .skip(1)
                        .allMatch(column -> column.hasNumber() || keys(column).isEmpty())
                && table.columns().stream()
                        .noneMatch(column -> Noun.MACHINE.heads(column.name())
                                && (column == table.columns().get(0)
                                        || !column.name().matches(".*[ \\d].*")));
        Set<String> listed = listedMachines(machineCount);
        return column -> !isMentioned(table, column)
                && (names.contains(Labels.key(column.name())) || listed.contains(Labels.key(column.name())) || free);
    }

    /** Where the machines are known, the column's cells must name some, whatever its heading says. */
    private void machineOfRates(Table table, int machineCount) {
        if (find(table, Role.MACHINE).isPresent()) {
            return;
        }
        Set<String> known = listedMachines(machineCount);
        String heading = machines.flatMap(list -> find(list, Role.MACHINE))
                .map(names -> Labels.key(names.name()))
                .orElse("");
        List<Column> free = open(table).stream()
                .filter(column -> !isMentioned(table, column))
                .toList();
        List<Column> own =
                free.stream().filter(column -> !orders.has(column.name())).toList();
        List<Column> words = own.stream()
                .filter(column -> !column.hasNumber() && !column.texts().contains(""))
                .toList();
        Predicate<Column> names = column -> !Collections.disjoint(keys(column), known);
        Predicate<Column> headed = column -> Noun.MACHINE.heads(column.name());
        boolean ordersName = orders.columns().stream().anyMatch(headed);
        Stream.of(
                        open(table).stream()
                                .filter(column -> Labels.key(column.name()).equals(heading))
                                .filter(names),
                        own.stream().filter(headed).filter(names),
                        free.stream().filter(headed).filter(names),
                        own.stream().filter(column -> isMostlyAmong(keys(column), known)),
                        own.stream().filter(headed),
                        free.stream().filter(headed).filter(any -> known.isEmpty()),
                        words.stream().filter(any -> known.isEmpty() && !ordersName && words.size() == 1))
                .flatMap(columns -> columns)
                .findFirst()
                .ifPresent(column -> roles.put(column, Role.MACHINE));
    }

    private Set<String> listedMachines(int machineCount) {
        return machines.flatMap(list -> find(list, Role.MACHINE))
                .map(ListRoles::keys)
                .orElseGet(() -> ListedMachines.alike(orders, machineCount).stream()
                        .map(Labels::key)
                        .collect(Collectors.toSet()));
    }

    /** A "Line" may be that of an order, so beside other machines its cells must name them. */
    private void machineOfOrders(int machineCount) {
        Set<String> known = new HashSet<>(listedMachines(machineCount));
        rates.flatMap(table -> find(table, Role.MACHINE)).ifPresent(column -> known.addAll(keys(column)));
        for (Column column : open(orders)) {
            boolean plain = HeadingTerm.PINNED_TO.names(column.name());
            if (isMentioned(orders, column)) {
                continue;
            }
            if (ListHeadings.listsMachines(column.name())) {
                roles.put(column, Role.ALLOWED_MACHINES);
            } else if (plain || Noun.MACHINE.heads(column.name())) {
                Set<String> items = column.texts().stream()
                        .flatMap(text -> ListedMachines.items(text).stream())
                        .map(Labels::key)
                        .collect(Collectors.toSet());
                boolean names = known.isEmpty()
                        ? !items.isEmpty()
                        : (plain && machineCount == 0)
                                || isMostlyAmong(items, known)
                                || isMostlyAmong(keys(column), known);
                boolean several = column.texts().stream()
                        .anyMatch(text -> text.matches(".+[,;|].+") && !known.contains(Labels.key(text)));
                if (names && (several || find(orders, Role.MACHINE).isEmpty())) {
                    roles.put(column, several ? Role.ALLOWED_MACHINES : Role.MACHINE);
                    if (!plain && !known.isEmpty()) {
                        orders.notice(
                                orders.source() + ": " + column.fullTitle()
                                        + " keeps each task to the machines that it names. If it should not, say so.",
                                Role.INFO.remedy("orders:" + column.key(), "it only describes the tasks"));
                    }
                }
            }
        }
    }

    /** Columns of numbers that are headed by two or more of the words in a column of the machines are steps. */
    private void stepColumns() {
        for (Column types : machines.map(Table::columns).orElse(List.of())) {
            if (roles.getOrDefault(types, Role.MACHINE_TYPE) != Role.MACHINE_TYPE || types.isNumeric()) {
                continue;
            }
            Set<String> words = types.texts().stream()
                    .flatMap(text -> Requirement.items(text).stream())
                    .collect(Collectors.toSet());
            List<Column> steps = orders.columns().stream()
                    .filter(column -> roles.get(column) == Role.STEP_TIME
                            || (!roles.containsKey(column)
                                    && !isMentioned(orders, column)
                                    && (column.hasNumber() || keys(column).isEmpty())))
                    .filter(column -> words.stream().anyMatch(word -> ListHeadings.contains(column.name(), word)))
                    .toList();
            if ((steps.size() > 1 && settled.allowsStepColumns())
                    || steps.stream().anyMatch(roles::containsKey)) {
                steps.forEach(column -> roles.put(column, Role.STEP_TIME));
                roles.put(types, Role.MACHINE_TYPE);
                return;
            }
        }
    }

    /** One step is no route. Where nothing lists the machines, the unexplained columns of numbers are the other steps. */
    private void routeBesideStep() {
        List<Column> others = open(orders).stream()
                .filter(column -> column.hasNumber() && !isMentioned(orders, column))
                .toList();
        if (machines.isEmpty() && Collections.frequency(roles.values(), Role.STEP_TIME) == 1 && !others.isEmpty()) {
            others.forEach(column -> roles.put(column, Role.STEP_TIME));
            orders.notice(
                    orders.source() + ": these are steps too, from left to right: " + Texts.list(others)
                            + ". If one is none, say so.",
                    Remedy.toFillIn("choose a column that only describes the orders", "role", "NAME=info"));
        }
    }

    /** Where an order has several rows, a column numbers its steps, and one of tasks completes their names. */
    private void stepRows() {
        Optional<Column> names = find(orders, Role.TASK);
        if (names.isEmpty() || find(orders, Role.STEP).isPresent()) {
            return;
        }
        boolean repeats = Set.copyOf(names.get().texts()).size() < orders.rowCount();
        Optional<Column> number = open(orders).stream()
                .filter(column -> ListHeadings.isStep(column.name()) && (repeats || !isMentioned(orders, column)))
                .filter(column ->
                        repeats || (column.isNumeric() && column.name().matches("(?i)step.*")))
                .findFirst();
        number.ifPresent(column -> roles.put(column, Role.STEP));
        open(orders).stream()
                .filter(column -> repeats
                        && Noun.TASK.heads(column.name())
                        && column.name().matches("(?i)task.*"))
                .findFirst()
                .ifPresent(column -> roles.put(column, Role.TASK));
    }

    private Optional<Role> ofOrders(Column column) {
        boolean operand = settled.isOperand("orders", orders, column);
        if (!operand && HeadingTerm.AFTER.names(column.name())) {
            return Optional.of(Role.AFTER);
        }
        if (!operand && HeadingTerm.WAIT.heads(column.name()) && hasSteps()) {
            return Optional.of(Role.WAIT);
        }
        if (UnitHeadings.unitColumn(orders).equals(Optional.of(column))) {
            return Optional.of(Role.UNIT);
        }
        if (operand && DayHeadings.ofTasks(column).equals(Optional.of(Role.WEIGHT))) {
            orders.notice(
                    orders.source() + ": " + column.fullTitle()
                            + " stands in a formula, so it does not weigh the tasks' lateness. If it should, say so.",
                    Role.WEIGHT.remedy("orders:" + column.key(), "it weighs the lateness too"));
            return Optional.empty();
        }
        return DayHeadings.ofTasks(column)
                .filter(role -> role != Role.MACHINE)
                .filter(role -> orders.columns().stream()
                        .noneMatch(other -> roles.get(other) == role && !other.makesMomentsWith(column)))
                .or(() -> ofNumbers(column).filter(role -> role != Role.HOURLY_RATE));
    }

    private boolean hasSteps() {
        return Stream.of(Role.STEP, Role.STEP_TIME).anyMatch(roles::containsValue)
                || HeadingTerm.AFTER.columnsIn(orders).findAny().isPresent();
    }

    private Optional<Role> ofMachines(Table table, Column column) {
        if (settled.capsMeasure(column.name())) {
            return Optional.of(Role.DATA);
        }
        return ofMachineExtras(column)
                .filter(role -> role != Role.DURATION && role != Role.QUANTITY)
                .or(() -> DayHeadings.ofMachines(column)
                        .filter(role -> role != Role.MACHINE && !isMentioned(table, column)));
    }

    /** Under any heading, such as "Material", the families are the words that the set-ups go by. */
    private void familyBySetups() {
        boolean byTasks = find(orders, Role.TASK)
                .filter(names -> isMostlyAmong(keys(names), setupNames))
                .isPresent();
        if (byTasks || find(orders, Role.FAMILY).isPresent()) {
            return;
        }
        open(orders).stream()
                .filter(column -> column.isNumeric()
                        ? isMostlyAmong(keys(column), setupNames)
                        : !Collections.disjoint(keys(column), setupNames))
                .max(Comparator.comparing(column ->
                        keys(column).stream().filter(setupNames::contains).count()))
                .ifPresent(column -> {
                    roles.put(column, Role.FAMILY);
                    orders.notice(orders.source() + ": " + column.fullTitle()
                            + " decides which set-up a task needs, since the table of set-ups names the same things.");
                });
    }

    private boolean isMentioned(Table table, Column column) {
        return settled.uses(
                table == orders ? "orders" : table == machines.orElse(null) ? "machines" : "rates", table, column);
    }

    private List<Column> open(Table table) {
        return table.columns().stream()
                .filter(column -> !roles.containsKey(column))
                .toList();
    }

    private Optional<Column> find(Table table, Role role) {
        return table.columns().stream()
                .filter(column -> roles.get(column) == role)
                .findFirst();
    }

    private static Set<String> keys(Column column) {
        return column.texts().stream()
                .distinct()
                .filter(text -> !text.isEmpty())
                .map(Labels::key)
                .collect(Collectors.toSet());
    }

    private static boolean isMostlyAmong(Set<String> some, Set<String> all) {
        return 2 * some.stream().filter(all::contains).count() > some.size();
    }
}
