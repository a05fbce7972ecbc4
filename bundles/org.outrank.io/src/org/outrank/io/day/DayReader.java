package org.outrank.io.day;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.shape.Statistic;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Contradiction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;

/**
 * Gives an instance its day from tables. A filled cell replaces what the instance said, downtimes are added, and a
 * table of set-ups replaces the earlier one.
 */
public final class DayReader {
    private static final Pattern CAP = Pattern.compile("(?i)max(?:imum)?[\\s_.-]*(.+)");

    private final Instance instance;
    private final Consumer<String> notices;
    private final Clock clock;
    private final DayTimes times;
    private final NameIndex taskNames;
    private final NameIndex machineNames;
    private final List<TaskRule> tasks;
    private final List<MachineRule> machines;
    private final Map<DayTable, DayRows> tables = new EnumMap<>(DayTable.class);
    private final Set<DayTable> mixed = EnumSet.noneOf(DayTable.class);
    private final Map<Integer, Integer> rowOfTask = new HashMap<>();
    private final Map<Integer, Integer> rowOfMachine = new HashMap<>();

    /** The clock says how long a unit of the durations is, unless the instance has one of its own. */
    public DayReader(Instance instance, Clock unit, Consumer<String> notices) {
        this.instance = instance;
        this.notices = notices;
        clock = instance.day().clock().or(unit);
        times = new DayTimes(clock);
        taskNames = new NameIndex(instance.tasks(), "task");
        machineNames = new NameIndex(instance.machines(), "machine");
        tasks = new ArrayList<>(instance.day().tasks());
        machines = new ArrayList<>(instance.day().machines());
    }

    /** A table of its own. Without a column of the usual name, the first says what a row is about. */
    public DayReader add(DayTable kind, Table table) {
        Column names = table.find(kind.firstColumn()).orElse(table.columns().get(0));
        int last = table.rowCount() - 1;
        Table data = table.withRows(row -> row < last || !isTotals(names.text(row)));
        if (data.rowCount() <= last) {
            notices.accept(table.source() + ": " + table.rowTitle(last) + " was left out, as it sums up the others.");
        }
        tables.put(kind, new DayRows(data, data.same(names), times));
        return this;
    }

    /** A table that also has other columns, which are passed over in silence. */
    public DayReader addColumns(DayTable kind, Table table, Column names) {
        tables.put(kind, new DayRows(table, names, times));
        mixed.add(kind);
        return this;
    }

    /** The same for a table with a row for each task or machine, in their order. Only offered columns are read. */
    public DayReader addRows(DayTable kind, Table table, Predicate<Column> offered) {
        tables.put(kind, new DayRows(table, null, offered, times));
        mixed.add(kind);
        return this;
    }

    /** The columns of an added table that {@link #read} has used. */
    public List<Column> usedColumns(DayTable kind) {
        DayRows rows = table(kind).orElseThrow();
        List<Column> used = new ArrayList<>(rows.table().columns());
        used.removeAll(rows.unused());
        return used;
    }

    /** The instance with its day. A fault or a contradiction is named by its row. */
    public Instance read() {
        tables.forEach((kind, rows) -> {
            switch (kind) {
                case TASKS -> rows.surveyTimes(DayColumn.RELEASE, DayColumn.DUE, DayColumn.DEADLINE);
                case MACHINES, DOWNTIMES -> rows.surveyTimes(DayColumn.FROM, DayColumn.UNTIL);
                case SETUPS -> {}
            }
        });
        table(DayTable.TASKS).ifPresent(rows -> table(DayTable.SETUPS).ifPresent(setups -> findFamily(rows, setups)));
        table(DayTable.TASKS).ifPresent(this::readTasks);
        table(DayTable.MACHINES).ifPresent(this::readMachines);
        table(DayTable.DOWNTIMES).ifPresent(this::readDowntimes);
        Setups setups = table(DayTable.SETUPS)
                .map(rows -> new SetupRows(rows, times, instance, tasks).read())
                .orElse(instance.day().setups());
        Instance result = instance.with(instance.day()
                .withTasks(tasks)
                .withMachines(machines)
                .with(setups)
                .with(shownClock()));
        Contradiction.in(result).stream().findFirst().ifPresent(this::refuse);
        tellOfAssumptions(result.day());
        return result;
    }

    private boolean isTotals(String label) {
        return Statistic.isTotal(label)
                && taskNames.find(label).isEmpty()
                && machineNames.find(label).isEmpty();
    }

    private Optional<DayRows> table(DayTable kind) {
        return Optional.ofNullable(tables.get(kind));
    }

    private Clock shownClock() {
        return times.sawClock() ? clock : instance.day().clock();
    }

    /** Under any heading, such as "Paper", the families are the words that the set-ups go by. */
    private void findFamily(DayRows rows, DayRows setups) {
        if (rows.column(DayColumn.FAMILY).isPresent() || mixed.contains(DayTable.TASKS)) {
            return;
        }
        Set<String> keys = setups.key().texts().stream()
                .filter(key -> !key.isEmpty() && taskNames.find(key).isEmpty())
                .map(Labels::key)
                .collect(Collectors.toSet());
        rows.unused().stream()
                .filter(column -> !column.isNumeric() && !DayColumn.isOne(column))
                .filter(column -> column.texts().stream().map(Labels::key).anyMatch(keys::contains))
                .findFirst()
                .ifPresent(column -> {
                    rows.adopt(DayColumn.FAMILY, column);
                    notices.accept(rows.table().source() + ": " + column.fullTitle()
                            + " gives the families, as the set-ups go by its words.");
                });
    }

    private void readTasks(DayRows rows) {
        for (int row = 0; row < rows.table().rowCount(); row++) {
            int at = row;
            int task = subject(rows, row, taskNames, rowOfTask);
            TaskRule old = tasks.get(task);
            tasks.set(
                    task,
                    new TaskRule(
                            rows.time(DayColumn.RELEASE, row, old.release()),
                            rows.time(DayColumn.DUE, row, old.due()),
                            rows.time(DayColumn.DEADLINE, row, old.deadline()),
                            rows.filled(DayColumn.WEIGHT, row)
                                    .map(column -> column.number(at))
                                    .orElse(old.weight()),
                            rows.filled(DayColumn.FAMILY, row)
                                    .map(column -> column.text(at))
                                    .orElse(old.family()),
                            rows.filled(DayColumn.MACHINE, row)
                                    .map(column -> machineNames.require(column, at))
                                    .orElse(old.machine()),
                            old.fixedStart()));
        }
    }

    private void readMachines(DayRows rows) {
        Optional<Column> most = rows.column(DayColumn.MAX_TASKS);
        Map<String, Column> capped = new LinkedHashMap<>();
        for (Column column : rows.unused()) {
            Matcher heading = CAP.matcher(Labels.withoutUnit(column.name()));
            String measure = heading.matches() ? Labels.spelling(instance.measureNames(), heading.group(1)) : "";
            if (instance.measureNames().contains(measure)) {
                capped.put(measure, rows.use(column));
            } else if (heading.matches() && !mixed.contains(DayTable.MACHINES)) {
                throw column.fault(
                        -1,
                        "a cap is max_tasks, or max_ and a measure: " + Texts.list(instance.measureNames())
                                + ". Rename or remove the column.");
            }
        }
        for (int row = 0; row < rows.table().rowCount(); row++) {
            int at = row;
            int machine = subject(rows, row, machineNames, rowOfMachine);
            MachineRule old = machines.get(machine);
            Map<String, Double> caps = new HashMap<>(old.caps());
            capped.forEach((measure, column) -> {
                if (DayRows.isFilled(column, at)) {
                    caps.put(measure, times.length(column, at));
                }
            });
            machines.set(
                    machine,
                    new MachineRule(
                            rows.time(DayColumn.FROM, row, old.from()),
                            rows.time(DayColumn.UNTIL, row, old.until()),
                            most.filter(column -> DayRows.isFilled(column, at))
                                    .map(column -> count(column, at))
                                    .orElse(old.maxTasks()),
                            caps,
                            old.downtimes()));
        }
    }

    private void readDowntimes(DayRows rows) {
        if (rows.column(DayColumn.FROM).isEmpty()
                && rows.column(DayColumn.UNTIL).isEmpty()) {
            throw rows.table().fault(-1, "the downtimes have no times; give the columns machine, from and until.");
        }
        for (int row = 0; row < rows.table().rowCount(); row++) {
            int machine = machineNames.require(rows.key(), row);
            if (rows.filled(DayColumn.FROM, row).isEmpty()
                    && rows.filled(DayColumn.UNTIL, row).isEmpty()) {
                continue;
            }
            Downtime downtime =
                    new Downtime(rows.time(DayColumn.FROM, row, 0), rows.time(DayColumn.UNTIL, row, Day.NEVER));
            Optional<String> contradiction =
                    Contradiction.of(downtime, instance.machines().get(machine), shownClock());
            if (contradiction.isPresent()) {
                throw rows.table().fault(row, contradiction.get());
            }
            machines.set(machine, machines.get(machine).with(downtime));
        }
    }

    private static int subject(DayRows rows, int row, NameIndex names, Map<Integer, Integer> rowOf) {
        int subject = rows.hasKey() ? names.require(rows.key(), row) : row;
        Integer earlier = rowOf.putIfAbsent(subject, row);
        if (earlier != null) {
            throw rows.key()
                    .fault(
                            row,
                            Labels.quote(rows.key().text(row)) + " is a duplicate of row "
                                    + rows.table().line(earlier) + "; remove one.");
        }
        return subject;
    }

    private static int count(Column column, int row) {
        double count = column.number(row);
        if (count < 0 || count != Math.rint(count)) {
            throw column.fault(row, column.text(row) + " is no number of tasks; enter a whole number, 0 or more.");
        }
        return (int) count;
    }

    private void refuse(Contradiction found) {
        boolean ofTask = found.part() == Contradiction.Part.TASKS;
        Integer row = (ofTask ? rowOfTask : rowOfMachine).get(found.index());
        throw table(ofTask ? DayTable.TASKS : DayTable.MACHINES)
                .filter(rows -> row != null)
                .map(rows -> rows.table().fault(Objects.requireNonNull(row), found.text()))
                .orElseGet(() -> new InputException(found.text()));
    }

    private void tellOfAssumptions(Day day) {
        tables.forEach((kind, rows) -> {
            if (!mixed.contains(kind)
                    && rows.table().rowCount() > 0
                    && !rows.unused().isEmpty()) {
                notices.accept(rows.table().source() + ": left out, as the " + kind.title() + " have no such column: "
                        + Texts.list(rows.unused()) + ".");
            }
        });
        times.doubt().ifPresent(notices);
        List<String> early = IntStream.range(0, machines.size())
                .filter(machine -> day.machine(machine).from() == 0)
                .mapToObj(instance.machines()::get)
                .toList();
        if (times.sawClock() && !early.isEmpty()) {
            notices.accept("Without the start of a shift, work starts at 00:00 for " + Texts.list(early)
                    + "; give it in the machines' column \"from\".");
        }
    }
}
