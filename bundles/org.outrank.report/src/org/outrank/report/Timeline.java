package org.outrank.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;

/**
 * A schedule laid out in time: each machine starts at 0 and takes its tasks without a break, shortest first.
 *
 * @param measure the measure that says how long a task takes
 * @param unit that measure's unit; it may be empty
 * @param queues the slots of each machine, an idle one included, in the order of the instance
 */
public record Timeline(String name, Instance instance, String measure, String unit, Map<String, List<Slot>> queues) {
    /** The stretch of time in which a machine works on a task. Both are indices into the instance. */
    public record Slot(int task, int machine, double start, double end) {}

    public static Timeline of(String name, Problem problem, int[] machineOf, String unit) {
        Instance instance = problem.instance();
        String measure = problem.durationMeasure();
        List<List<Integer>> tasks = problem.tasksByMachine(machineOf);
        Map<String, List<Slot>> queues = new LinkedHashMap<>();
        for (int machine = 0; machine < tasks.size(); machine++) {
            List<Slot> slots = new ArrayList<>();
            double clock = 0;
            for (int task : tasks.get(machine)) {
                double end = clock + instance.value(measure, task, machine);
                slots.add(new Slot(task, machine, clock, end));
                clock = end;
            }
            queues.put(instance.machines().get(machine), slots);
        }
        return new Timeline(name, instance, measure, unit, queues);
    }

    /** None for an idle machine, or one that this instance does not have. */
    public List<Slot> slots(String machine) {
        return queues.getOrDefault(machine, List.of());
    }

    public double end(String machine) {
        List<Slot> slots = slots(machine);
        return slots.isEmpty() ? 0 : slots.get(slots.size() - 1).end();
    }

    /** When the last machine finishes. */
    public double end() {
        return queues.keySet().stream().mapToDouble(this::end).max().orElse(0);
    }

    public String task(Slot slot) {
        return instance.tasks().get(slot.task());
    }

    /** The name of each task's machine, by the task's name. */
    Map<String, String> machineByTask() {
        Map<String, String> machines = new LinkedHashMap<>();
        queues.forEach((machine, slots) -> slots.forEach(slot -> machines.put(task(slot), machine)));
        return machines;
    }
}
