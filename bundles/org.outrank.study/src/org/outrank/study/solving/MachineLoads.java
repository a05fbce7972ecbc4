package org.outrank.study.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.outrank.base.Sheet;
import org.outrank.model.ScheduleEntry;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.study.Instances;
import org.outrank.study.Schedules;

/** A schedule as a table: each machine with its total and its tasks, shortest first. */
public final class MachineLoads {
    private MachineLoads() {}

    /** Empty for a schedule without an assignment. */
    public static Sheet sheet(ScheduleEntry schedule) {
        return Schedules.assignment(schedule)
                .map(machineOf -> sheet(Instances.problem(schedule.getInstance()), machineOf))
                .orElseGet(() -> new Sheet("Machines", List.of("Machine"), List.of()));
    }

    public static Sheet sheet(Problem problem, int[] machineOf) {
        Instance instance = problem.instance();
        String measure = problem.durationMeasure();
        List<List<Object>> rows = new ArrayList<>();
        for (List<Integer> tasks : problem.tasksByMachine(machineOf)) {
            int machine = rows.size();
            rows.add(List.of(
                    instance.machines().get(machine),
                    tasks.stream()
                            .mapToDouble(task -> instance.value(measure, task, machine))
                            .sum(),
                    tasks.stream().map(instance.tasks()::get).collect(Collectors.joining(", "))));
        }
        return new Sheet("Machines", List.of("Machine", "Total " + measure, "Tasks, shortest first"), rows);
    }
}
