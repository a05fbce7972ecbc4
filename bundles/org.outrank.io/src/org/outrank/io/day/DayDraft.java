package org.outrank.io.day;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.outrank.base.InputException;
import org.outrank.io.table.Labels;
import org.outrank.scheduling.Contradiction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Precedence;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;

/** An instance's day while its tables are read into it. */
final class DayDraft {
    private static final Set<String> ALL = Set.of("all", "allmachines", "*", "alle", "everyone", "(all)");

    final Instance instance;
    final String durationMeasure;
    final TimeReader times;
    final NameIndex taskNames;
    final NameIndex machineNames;
    final List<TaskRule> tasks;
    final List<MachineRule> machines;
    /** The shifts that the instance had, and that no table has replaced. */
    final List<Shift> earlierShifts;

    final List<Shift> shifts = new ArrayList<>();
    final List<Downtime> holidays;
    /** What has clock times without a date, for a notice: machines by their names, and tables of downtimes. */
    final List<String> firstDayMachines = new ArrayList<>();

    final List<String> firstDayDowntimes = new ArrayList<>();
    Setups setups;
    Precedence precedence;

    private final Map<List<Object>, Function<String, InputException>> places = new HashMap<>();

    DayDraft(Instance instance, String durationMeasure, TimeReader times) {
        Day day = instance.day();
        this.instance = instance;
        this.durationMeasure = durationMeasure;
        this.times = times;
        taskNames = new NameIndex(instance.tasks(), "task");
        machineNames = new NameIndex(instance.machines(), "machine");
        tasks = new ArrayList<>(day.tasks());
        machines = new ArrayList<>(day.machines());
        earlierShifts = new ArrayList<>(day.hours().shifts());
        holidays = new ArrayList<>(day.hours().holidays());
        setups = day.setups();
        precedence = day.precedence();
    }

    /** The machine that a row is about, or {@link WorkingHours#ALL_MACHINES}. */
    int machineOrAll(DayRows rows, int row) {
        if (!rows.hasKey()) {
            return rows.origin() == DayRows.Origin.ORDERED_ROWS ? row : WorkingHours.ALL_MACHINES;
        }
        String name = rows.key().text(row);
        boolean all = !DayRows.isFilled(rows.key(), row) || meansAll(name);
        return all && machineNames.find(name).isEmpty()
                ? WorkingHours.ALL_MACHINES
                : machineNames.require(rows.key(), row);
    }

    static boolean meansAll(String name) {
        return ALL.contains(Labels.key(name));
    }

    String machineName(int machine) {
        return machine == WorkingHours.ALL_MACHINES
                ? "all machines"
                : instance.machines().get(machine);
    }

    WorkingHours hours() {
        List<Shift> all = new ArrayList<>(earlierShifts);
        all.addAll(shifts);
        return new WorkingHours(all, holidays);
    }

    /** Remembers the row that speaks of a task or a machine, to name it in a contradiction. */
    void place(Contradiction.Part part, int index, DayRows rows, int row) {
        places.put(List.of(part, index), text -> rows.table().fault(row, text));
    }

    /** Refuses a day that contradicts itself. */
    Instance finish() {
        Instance result = instance.with(
                new Day(tasks, machines, setups, hours(), instance.day().now(), times.clock(), precedence));
        Contradiction.in(result).stream().findFirst().ifPresent(found -> {
            throw places.getOrDefault(
                            List.of(found.part(), found.index()),
                            text -> new InputException(text, found.remedies(result.day())))
                    .apply(found.text());
        });
        return result;
    }
}
