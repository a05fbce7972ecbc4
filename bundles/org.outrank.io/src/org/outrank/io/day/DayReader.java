package org.outrank.io.day;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.base.Notices;
import org.outrank.io.day.DayRows.Origin;
import org.outrank.io.shape.Noun;
import org.outrank.io.shape.Statistic;
import org.outrank.io.table.Column;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.text.Moment;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Problem;

/**
 * Gives an instance its day from tables, which are read together so that they count from one start. Of two tables of a
 * kind, the later has the last word.
 */
public final class DayReader {
    private final Instance instance;
    private final TimeSettings settings;
    private final Notices notices;
    private final NameIndex taskNames;
    private final NameIndex machineNames;
    private final List<DayRows> tables = new ArrayList<>();
    private Map<String, String> measureUnits = Map.of();
    private ListedOrders orders = ListedOrders.NONE;

    public DayReader(Instance instance, TimeSettings settings, Notices notices) {
        this.instance = instance;
        this.settings = settings;
        this.notices = notices;
        taskNames = new NameIndex(instance.tasks(), "task");
        machineNames = new NameIndex(instance.machines(), "machine");
    }

    /** The problem with these tables and settings. If its start moves, a limit on the last end stays the moment it was. */
    public static Problem read(Problem problem, List<DayInput> inputs, TimeSettings settings, Notices notices) {
        Instance read =
                new DayReader(problem.instance(), settings, notices).add(inputs).read(problem.objectives());
        ZonedDateTime start = read.day().clock().start();
        return new Problem(read, problem.objectives(), (start == null ? problem : problem.startingAt(start)).limits());
    }

    /** The units of the measures by their names, into which caps are converted. */
    public DayReader withMeasureUnits(Map<String, String> units) {
        measureUnits = units;
        return this;
    }

    /** The orders of the list from which the tasks came. */
    public DayReader withOrders(ListedOrders listed) {
        orders = listed;
        return this;
    }

    /** Tables of their own. */
    public DayReader add(List<DayInput> inputs) {
        inputs.forEach(input -> add(input.kind(), input.table()));
        return this;
    }

    /** A table that also has other columns, which are passed over in silence. */
    public DayReader addColumns(DayTable kind, Table table, Column names) {
        tables.add(new DayRows(kind, table, names, column -> true, Origin.SHARED_TABLE));
        return this;
    }

    /** The same for a table with a row for each task or machine, in their order. Only offered columns are read. */
    public DayReader addRows(DayTable kind, Table table, Predicate<Column> offered) {
        tables.add(new DayRows(kind, table, null, offered, Origin.ORDERED_ROWS));
        return this;
    }

    /** The columns of an added table that {@link #read} has used. */
    public List<Column> usedColumns(DayTable kind) {
        return all(kind)
                .flatMap(rows -> rows.table().columns().stream()
                        .filter(column -> !rows.unused().contains(column)))
                .toList();
    }

    /**
     * The instance with its day. A fault or a contradiction is named by its row.
     *
     * @param objectives they say which measure holds the durations; there may be none
     */
    public Instance read(List<Objective> objectives) {
        all(DayTable.DOWNTIMES).forEach(DowntimeRows::findDates);
        Day before = withUnit(instance.day());
        List<Moment> dates = Stream.concat(tables.stream().flatMap(DayRows::moments), settings.otherDates().stream())
                .toList();
        Day begun = PlanStart.of(before.clock(), settings, dates, notices)
                .map(before::startingAt)
                .orElse(before);
        DayDraft day = new DayDraft(
                instance.with(begun),
                Problem.durationMeasure(instance.measureNames(), objectives, false),
                new TimeReader(begun.clock(), settings.unit()));
        if (settings.pauses()) {
            day.tasks.replaceAll(rule -> rule.withPauses(true));
        }
        readTables(day);
        Instance result = day.finish();
        new DayNotices(day, before.clock(), settings, objectives, notices).tell(tables, result.day());
        return result;
    }

    private void readTables(DayDraft day) {
        StepRows steps = new StepRows(day, orders);
        all(DayTable.TASKS).forEach(rows -> new TaskRows(rows, day, steps).read());
        day.precedence = steps.finish();
        if (all(DayTable.TASKS).findAny().isPresent() || !orders.links().isEmpty()) {
            new OrderDueDates(day, orders, notices).countOnce();
        }
        if (all(DayTable.TASKS).findAny().isPresent()
                || all(DayTable.SETUPS).findAny().isPresent()) {
            TaskFamilies families = new TaskFamilies(day, all(DayTable.SETUPS).toList());
            families.adoptColumn(all(DayTable.TASKS).toList(), notices);
            families.spellAlike();
            families.tellOfThoseWithoutSetups(notices);
        }
        List<MachineRows> machines = Stream.concat(all(DayTable.SHIFTS), all(DayTable.MACHINES))
                .map(rows -> new MachineRows(rows, day, measureUnits))
                .toList();
        machines.forEach(MachineRows::readHours);
        machines.forEach(MachineRows::readRules);
        all(DayTable.DOWNTIMES).forEach(rows -> new DowntimeRows(rows, day).read());
        all(DayTable.SETUPS).forEach(rows -> day.setups = new SetupRows(rows, day).read());
    }

    private Day withUnit(Day day) {
        DurationUnit unit = settings.unit();
        return unit != null && day.clock().unit().isEmpty() ? day.with(Clock.plain(unit)) : day;
    }

    private void add(DayTable kind, Table headed) {
        boolean listsDates =
                kind == DayTable.DOWNTIMES && headed.columns().get(0).isDate(-1);
        Table table = listsDates ? headed.withoutHeader() : UnitRow.intoHeadings(headed);
        Optional<Column> names = names(kind, table);
        int last = table.rowCount() - 1;
        Table data = table.withRows(row ->
                row < last || names.filter(column -> isTotals(column.text(row))).isEmpty());
        if (data.rowCount() <= last) {
            notices.tell(table.source() + ": " + table.rowTitle(last) + " was left out, as it sums up the others.");
        }
        tables.add(new DayRows(kind, data, names.map(data::same).orElse(null), column -> true, Origin.OWN_TABLE));
    }

    /** Without a column of the usual name, the first says what a row is about. Shifts and holidays need none. */
    private Optional<Column> names(DayTable kind, Table table) {
        if (kind == DayTable.SETUPS) {
            return Optional.of(SetupColumns.previous(table));
        }
        List<Role> naming = List.of(Role.ID, kind == DayTable.TASKS ? Role.TASK : Role.MACHINE);
        Optional<Column> usual = table.columns().stream()
                .filter(column -> column.role().filter(naming::contains).isPresent())
                .findFirst()
                .or(() -> table.find(kind.firstColumn()));
        Column first = table.columns().get(0);
        boolean forAll = (kind == DayTable.SHIFTS || kind == DayTable.DOWNTIMES)
                && (DayTable.hasColumn(first) || first.isDates())
                && first.texts().stream()
                        .allMatch(text -> machineNames.find(text).isEmpty());
        return usual.or(() -> forAll
                ? table.columns().stream()
                        .filter(column -> Noun.MACHINE.heads(column.name()))
                        .findFirst()
                : Optional.of(first));
    }

    private boolean isTotals(String label) {
        return Statistic.isTotal(label)
                && !DayDraft.meansAll(label)
                && taskNames.find(label).isEmpty()
                && machineNames.find(label).isEmpty();
    }

    private Stream<DayRows> all(DayTable kind) {
        return tables.stream().filter(rows -> rows.kind() == kind);
    }
}
