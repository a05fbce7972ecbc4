package org.outrank.io.reading;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Remedy;
import org.outrank.io.InstanceFiles;
import org.outrank.io.MatrixLayout;
import org.outrank.io.Measures;
import org.outrank.io.PairLayout;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.Weekdays;
import org.outrank.io.list.DayHeadings;
import org.outrank.io.list.ListHeadings;
import org.outrank.io.list.ListRoles;
import org.outrank.io.list.RatesGrid;
import org.outrank.io.shape.Noun;
import org.outrank.io.shape.Statistic;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;

/** The rules that propose what each table is. A kind that was settled, or that came with its file, stands. */
final class TableKindRules {
    private static final Set<Role> OF_LISTS =
            EnumSet.of(Role.DURATION, Role.QUANTITY, Role.TIME_PER_PIECE, Role.STEP_TIME);

    private final List<Table> tables;
    private final Map<Table, TableKind> kinds = new HashMap<>();

    private TableKindRules(List<Table> tables, Map<Table, TableKind> settled) {
        this.tables = tables;
        kinds.putAll(settled);
    }

    /** @param list whether the user has said something that only a list of orders has, such as a formula */
    static Map<Table, TableKind> propose(List<Table> tables, Map<Table, TableKind> settled, boolean list) {
        TableKindRules rules = new TableKindRules(tables, settled);
        if (settled.values().stream().noneMatch(TableKind::isMain)) {
            rules.orders(list || settled.containsValue(TableKind.RATES))
                    .ifPresent(orders -> rules.kinds.put(orders, TableKind.ORDERS));
        }
        if (rules.kinds.containsValue(TableKind.ORDERS)) {
            rules.besideOrders();
        } else {
            rules.besideMeasures();
        }
        return rules.kinds;
    }

    /** What the name of a table beside a list of orders says: "Machine info", "line_rates", "changeover_matrix". */
    static Optional<TableKind> byName(Table table) {
        List<String> words = Labels.words(table.name().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
        String first = table.columns().get(0).name();
        if (String.join("", words).matches(".*(changeover|setup|rustzeit).*")) {
            return Optional.of(TableKind.SETUPS);
        }
        if (String.join(" ", words).matches("(.* )?(rates|cycle times|run rates?)( .*)?")) {
            return Optional.of(TableKind.RATES);
        }
        boolean machines = !words.isEmpty() && Noun.MACHINE.heads(words.get(0)) && !Noun.TASK.heads(first);
        return Optional.of(TableKind.MACHINES).filter(kind -> machines || Noun.MACHINE.heads(table.name()));
    }

    /** Why tables that could not be read as matrices are none, if their kind is the reason. */
    static Optional<InputException> whyNoMatrices(List<Table> tables) {
        if (tables.size() == 1) {
            return byName(tables.get(0))
                    .filter(kind -> kind == TableKind.SETUPS || kind == TableKind.RATES)
                    .map(kind -> new InputException(
                            tables.get(0).source() + " holds " + kind.label().toLowerCase(Locale.ROOT)
                                    + ", but no tasks. Name the list of orders first, and give this table beside it.",
                            new Remedy("give it beside the orders", kind.keyword(), "")));
        }
        List<String> rows = tables.stream()
                .flatMap(table -> table.columns().get(0).texts().stream().distinct())
                .toList();
        if (Set.copyOf(rows).size() < rows.size()
                || tables.stream().anyMatch(table -> Measures.isDuration(Measures.name(table.name())))) {
            return Optional.empty();
        }
        return Optional.of(new InputException(
                tables.get(0).source()
                        + " and the tables beside it have different rows, so they are not the matrices of one instance, and none is a"
                        + " list of orders with their durations. Durations and skills are read from columns of lists, not from a grid with a"
                        + " row of times above its marks. Say which table lists the orders, and give a formula for their time.",
                tables.stream()
                        .map(table -> new Remedy(
                                Labels.quote(table.name()) + " lists the orders", "kind", table.name() + "=orders"))
                        .toArray(Remedy[]::new)));
    }

    private Optional<Table> orders(boolean certain) {
        List<Table> candidates = open().stream()
                .filter(table -> byName(table).isEmpty()
                        && DayTable.of(table)
                                .filter(kind -> kind != DayTable.TASKS)
                                .isEmpty())
                .toList();
        Optional<Table> likeliest = (candidates.isEmpty() || open().size() == 1 ? open() : candidates)
                .stream()
                        .max(Comparator.comparing((Table table) -> Noun.TASK.occursIn(table.name())
                                        && !listColumns(table).isEmpty())
                                .thenComparing(table -> !listColumns(table).isEmpty())
                                .thenComparing(table -> Noun.TASK.occursIn(table.name())));
        return certain ? likeliest : likeliest.filter(this::isList);
    }

    /** A table is a list if a column holds durations or quantities, unless it is pairs or a matrix, or stands beside one. */
    private boolean isList(Table table) {
        List<Column> telling = listColumns(table);
        if (telling.stream().anyMatch(column -> column.role().isPresent())) {
            return true;
        }
        if (telling.isEmpty()
                || InstanceFiles.holdsSeveralMeasures(table)
                || isPairs(table, telling)
                || standsBesideMeasures(table)) {
            return false;
        }
        Optional<Table> machines = tables.stream()
                .filter(other -> other != table
                        && kinds.getOrDefault(other, byName(other).orElse(TableKind.UNUSED)) == TableKind.MACHINES)
                .findFirst()
                .or(this::sessions);
        if (machines.isPresent()) {
            return machines.get().columns().get(0).texts().stream()
                    .noneMatch(name -> table.has(name)
                            || (!name.matches("\\d*")
                                    && table.columns().get(0).texts().contains(name)));
        }
        long others = table.columns().stream()
                .skip(1)
                .filter(column -> !telling.contains(column)
                        && column.role().orElse(Role.DATA) == Role.DATA
                        && DayHeadings.ofTasks(column).isEmpty())
                .filter(Column::isNumeric)
                .count();
        boolean namesMachines = table.columns().stream()
                .skip(1)
                .anyMatch(column ->
                        Noun.MACHINE.heads(column.name()) || column.role().equals(Optional.of(Role.MACHINE)));
        if (!namesMachines
                && others > 1
                && telling.size() == 1
                && telling.get(0).name().equals("Min")) {
            // Beside other people's columns it is a person's too.
            return false;
        }
        boolean onlyDurations = telling.stream().allMatch(column -> role(column) == Role.DURATION);
        boolean onlyQuantities = telling.stream().allMatch(column -> role(column) == Role.QUANTITY);
        // A lone column of durations is the matrix of one machine, and a quantity may stand beside any matrix.
        return onlyQuantities ? others == 0 : namesMachines || !onlyDurations || others > 0 || telling.size() > 1;
    }

    /** Working hours with a row of its own for each machine, such as dated sessions, can be the list of machines. */
    private Optional<Table> sessions() {
        return open().stream()
                .filter(table -> DayTable.of(table)
                        .filter(kind -> kind == DayTable.MACHINES || kind == DayTable.SHIFTS)
                        .isPresent())
                .filter(table -> {
                    List<String> names = table.columns().get(0).texts();
                    return names.size() > 1
                            && !table.columns().get(0).isDates()
                            && Set.copyOf(names).size() == names.size()
                            && names.stream()
                                    .noneMatch(name -> name.isEmpty()
                                            || Weekdays.parse(name).isPresent()
                                            || name.contains(":"));
                })
                .findFirst();
    }

    /** Where each task stands once, pairs have nothing but measures and rules. */
    private static boolean isPairs(Table table, List<Column> telling) {
        if (!PairLayout.fits(table)
                || ListHeadings.listsMachines(
                        PairLayout.machineColumn(table).orElseThrow().name())) {
            return false;
        }
        List<String> tasks = PairLayout.taskColumn(table).orElseThrow().texts();
        return Set.copyOf(tasks).size() < tasks.size()
                || (telling.stream().anyMatch(column -> role(column) == Role.DURATION)
                        && table.columns().stream()
                                .noneMatch(column ->
                                        Measures.name(column.name()).equals("material") && !column.hasNumber()));
    }

    private boolean standsBesideMeasures(Table table) {
        Set<String> names = Set.copyOf(table.columns().get(0).texts());
        return open().stream()
                .filter(other -> other != table
                        && DayTable.of(other).isEmpty()
                        && byName(other).isEmpty()
                        && MatrixLayout.fits(other))
                .anyMatch(other ->
                        Stream.of(other.header(), other.columns().get(0).texts())
                                        .anyMatch(labels -> 2
                                                        * labels.stream()
                                                                .distinct()
                                                                .filter(names::contains)
                                                                .count()
                                                > names.size())
                                && (Measures.isDuration(Measures.name(other.name()))
                                        || PairLayout.fits(other)
                                        || DayTable.of(table).isPresent()
                                        || other.header().equals(table.header())
                                        || Labels.key(table.name()).equals("tasks")));
    }

    private List<Column> listColumns(Table table) {
        return table.columns().stream()
                .skip(1)
                .filter(column -> (OF_LISTS.contains(role(column)) && !isRowMinimum(table, column))
                        || ListRoles.isCountedByRate(
                                column,
                                tables.stream().filter(other -> other != table).toList()))
                .toList();
    }

    /** Beside a matrix, "Min" repeats one of its row's numbers, and means no minutes. */
    private static boolean isRowMinimum(Table table, Column column) {
        return Statistic.isSuggestedBy(column.name())
                && IntStream.range(0, table.rowCount())
                        .allMatch(row -> table.columns().stream()
                                .anyMatch(other -> other != column && other.peek(row) == column.peek(row)));
    }

    private static Role role(Column column) {
        return ListRoles.ofNumbers(column).orElse(Role.INFO);
    }

    private void besideOrders() {
        for (Table table : open()) {
            byName(table).ifPresent(kind -> kinds.put(table, kinds.containsValue(kind) ? TableKind.UNUSED : kind));
        }
        Table orders = tables.stream()
                .filter(table -> kinds.get(table) == TableKind.ORDERS)
                .findFirst()
                .orElseThrow();
        open().stream()
                .filter(table -> !kinds.containsValue(TableKind.RATES)
                        && DayTable.of(table).isEmpty()
                        && RatesGrid.holdsRates(table, orders))
                .findFirst()
                .ifPresent(table -> kinds.put(table, TableKind.RATES));
        if (!kinds.containsValue(TableKind.MACHINES)) {
            sessions()
                    .filter(table -> !table.name().matches("(?i)shifts?"))
                    .ifPresent(table -> kinds.put(table, TableKind.MACHINES));
        }
        for (Table table : open()) {
            TableKind kind = DayTable.of(table).map(TableKind::of).orElse(TableKind.UNUSED);
            boolean hours = kind == TableKind.MACHINES
                    && (kinds.containsValue(kind) || table.name().matches("(?i)shifts?"));
            kinds.put(table, hours ? TableKind.SHIFTS : kind);
        }
    }

    private void besideMeasures() {
        List<Table> open = open();
        boolean hasMain = kinds.values().stream().anyMatch(TableKind::isMain);
        List<Table> wide =
                open.stream().filter(InstanceFiles::holdsSeveralMeasures).toList();
        List<Table> measures = hasMain || !wide.isEmpty()
                ? open.stream()
                        .filter(table -> DayTable.of(table).isEmpty() || wide.contains(table))
                        .toList()
                : InstanceFiles.ofMeasures(open);
        measures.forEach(table -> kinds.put(table, PairLayout.fits(table) ? TableKind.PAIRS : TableKind.MATRIX));
        List<Table> rest = open();
        rest.forEach(table -> DayTable.of(table, rest).ifPresent(kind -> kinds.put(table, TableKind.of(kind))));
    }

    private List<Table> open() {
        return tables.stream().filter(table -> !kinds.containsKey(table)).toList();
    }
}
