package org.outrank.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.outrank.base.DurationUnit;
import org.outrank.base.NameLists;
import org.outrank.base.Notices;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.history.trips.TripLog;
import org.outrank.io.day.DayReader;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.day.Weekdays;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.TaskRule;

/** The columns of a day's tasks and machines, such as due times and shifts, among those of the deliveries and drivers. */
record DayRules(Optional<Table> deliveries, Optional<Table> drivers) {
    private static final TimeSettings IN_MINUTES = new TimeSettings(null, null, DurationUnit.MINUTES, false);

    /** The instance with these rules. The tables' rows are its tasks and machines, in order. */
    Instance applyTo(Instance instance, TripLog log) {
        DayReader day = new DayReader(instance, IN_MINUTES, Notices.asText(log::notice));
        deliveries.ifPresent(table ->
                day.addRows(DayTable.TASKS, table, isCargoWeight(table, log).negate()));
        drivers.ifPresent(table -> day.addRows(DayTable.MACHINES, table, column -> true));
        Instance ruled = day.read(List.of());
        deliveries.ifPresent(table -> tell(table, day.usedColumns(DayTable.TASKS)));
        drivers.ifPresent(table -> tell(table, day.usedColumns(DayTable.MACHINES)));
        if (ruled.day().tasks().stream().anyMatch(rule -> rule.due() != Day.NEVER)) {
            log.notice("Due times count only once the instance has an objective such as tardiness=tardiness(time).");
        }
        return ruled;
    }

    /** The rules as the sheets that an instance's workbook may have; none for a day without any. */
    static List<Sheet> sheets(Instance instance) {
        Day day = instance.day();
        if (day.isOpen()) {
            return List.of();
        }
        List<String> header =
                new ArrayList<>(List.of("machine", "from", "until", "regular_until", "family", "max_tasks"));
        instance.measureNames().forEach(measure -> header.add("max_" + measure));
        List<Sheet> sheets = new ArrayList<>(List.of(
                sheet(
                        "Tasks",
                        List.of(
                                "task",
                                "release",
                                "due",
                                "deadline",
                                "weight",
                                "family",
                                "machine",
                                "pause",
                                "required",
                                "after",
                                "wait"),
                        instance.taskCount(),
                        task -> taskRow(instance, task)),
                sheet("Machines", header, instance.machineCount(), machine -> machineRow(instance, machine))));
        List<Shift> shifts = day.hours().shifts();
        if (!shifts.isEmpty()) {
            sheets.add(sheet(
                    "Shifts",
                    List.of("machine", "days", "from", "until"),
                    shifts.size(),
                    row -> shiftRow(instance, shifts.get(row))));
        }
        return sheets;
    }

    /** What a load weighs is not how much it matters. */
    private static Predicate<Column> isCargoWeight(Table deliveries, TripLog log) {
        List<Column> ofLoad = log.loads().in(deliveries).all();
        return column -> Labels.key(Labels.withoutUnit(column.name())).equals("weight")
                && (ofLoad.contains(column) || Labels.unit(column.name()).matches("(?i)k?gs?|t|ton.*|lbs?|kilo.*"));
    }

    private static void tell(Table table, List<Column> used) {
        if (!used.isEmpty()) {
            table.notice(table.source() + ": the day's rules are read from " + Texts.list(used)
                    + ". Rename a column that means something else.");
        }
    }

    private static List<Object> taskRow(Instance instance, int task) {
        TaskRule rule = instance.day().task(task);
        Precedence links = instance.day().precedence();
        Clock clock = instance.day().clock();
        return List.of(
                instance.tasks().get(task),
                time(rule.release(), 0, clock),
                time(rule.due(), Day.NEVER, clock),
                time(rule.deadline(), Day.NEVER, clock),
                rule.weight(),
                rule.family(),
                rule.isPinned() ? instance.machines().get(rule.machine()) : "",
                rule.pauses() ? "yes" : "",
                rule.required() ? "yes" : "",
                NameLists.join(IntStream.of(links.ahead(task))
                        .mapToObj(instance.tasks()::get)
                        .toList()),
                links.waiting(task) > 0 ? links.waiting(task) : "");
    }

    private static List<Object> machineRow(Instance instance, int machine) {
        MachineRule rule = instance.day().machine(machine);
        Clock clock = instance.day().clock();
        List<Object> row = new ArrayList<>(List.of(
                instance.machines().get(machine),
                time(rule.from(), 0, clock),
                time(rule.until(), Day.NEVER, clock),
                rule.regularHours() instanceof RegularHours.Daily daily
                        ? daily.time().toString()
                        : time(((RegularHours.Until) rule.regularHours()).time(), Day.NEVER, clock),
                rule.family(),
                rule.maxTasks() == MachineRule.ANY_NUMBER ? "" : rule.maxTasks()));
        for (String measure : instance.measureNames()) {
            row.add(rule.caps().containsKey(measure) ? rule.caps().get(measure) : "");
        }
        return row;
    }

    private static List<Object> shiftRow(Instance instance, Shift shift) {
        String machine = instance.machines().get(shift.machine());
        if (shift instanceof Shift.Weekly weekly) {
            return List.of(
                    machine,
                    Weekdays.format(weekly.days()),
                    weekly.from().toString(),
                    weekly.until().toString());
        }
        // Without days, clock times would repeat; plain numbers and dates do not.
        Shift.Once once = (Shift.Once) shift;
        Clock clock = instance.day().clock();
        return clock.isDated()
                ? List.of(machine, "", clock.iso(once.from()), clock.iso(once.until()))
                : List.of(machine, "", once.from(), once.until());
    }

    private static Object time(double time, double none, Clock clock) {
        if (time != none && clock.isDated()) {
            return clock.iso(time);
        }
        return time == none ? "" : clock.isSet() && time == Math.rint(time) ? clock.format(time) : time;
    }

    private static Sheet sheet(String name, List<String> header, int rows, IntFunction<List<Object>> row) {
        return new Sheet(name, header, IntStream.range(0, rows).mapToObj(row).toList());
    }
}
