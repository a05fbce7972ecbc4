package org.outrank.io.day;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.outrank.base.InputException;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.replan.DispatchedPlan;

/** Reads a dispatch list. The columns machine, task and start suffice. */
public final class DispatchFile {
    private DispatchFile() {}

    /**
     * The plan in the instance's spelling, with the instance's clock, or a new one if the starts are clock times. A
     * row without a machine is a task that was left out.
     */
    public record Read(DispatchedPlan plan, Clock clock) {
        public Problem clocked(Problem problem) {
            return problem.with(problem.instance().with(problem.instance().day().with(clock)));
        }
    }

    /**
     * @param usual how long a unit of the instance's time is
     * @param gone tasks that the instance need not have
     */
    public static Read read(Path file, Instance instance, Clock usual, Collection<String> gone, TableReader reader) {
        Table table = reader.forCompanion().read(file, "machine", "task");
        table.requireRegular();
        Column machine = table.column("machine");
        Column task = table.column("task");
        Column start =
                table.find("starts at").filter(clock -> !table.has("start")).orElseGet(() -> table.column("start"));
        Clock unit = instance.day().clock().or(usual);
        DayTimes times = new DayTimes(unit);
        times.survey(start, table.rowCount());
        NameIndex tasks = new NameIndex(instance.tasks(), "task");
        NameIndex machines = new NameIndex(instance.machines(), "machine");
        Map<String, Integer> rowOf = new HashMap<>();
        List<DispatchedPlan.Entry> entries = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            if (machine.isEmpty(row) && start.isEmpty(row)) {
                continue;
            }
            OptionalInt known = tasks.find(task.id(row));
            String name = known.isPresent() ? instance.tasks().get(known.getAsInt()) : task.text(row);
            if (known.isEmpty() && !gone.contains(name)) {
                table.notice(task.fault(
                                row, "the instance has no task " + Labels.quote(name) + ", so it counts as cancelled.")
                        .getMessage());
            }
            Integer earlier = rowOf.putIfAbsent(name, row);
            if (earlier != null) {
                throw task.fault(
                        row, Labels.quote(name) + " is a duplicate of row " + table.line(earlier) + "; remove one.");
            }
            entries.add(new DispatchedPlan.Entry(
                    name,
                    instance.machines().get(machines.require(machine, row)),
                    times.read(start, row),
                    Double.NaN,
                    0));
        }
        if (entries.stream().noneMatch(entry -> tasks.find(entry.task()).isPresent())) {
            throw new InputException(
                    file + ": the list has none of the instance's tasks; choose the dispatch list of this day.");
        }
        return new Read(
                new DispatchedPlan(entries),
                times.sawClock() ? unit : instance.day().clock());
    }
}
