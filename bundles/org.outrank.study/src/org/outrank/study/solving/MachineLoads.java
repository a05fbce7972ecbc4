package org.outrank.study.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.outrank.base.Sheet;
import org.outrank.model.ScheduleEntry;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;
import org.outrank.study.Vocabulary;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;

/** A schedule as a table: each machine with its total and its tasks in order. */
public final class MachineLoads {
    private MachineLoads() {}

    /** Empty for a schedule without an assignment. */
    public static Sheet sheet(ScheduleEntry entry) {
        if (Schedules.assignment(entry).isEmpty()) {
            return new Sheet("Machines", List.of("Machine"), List.of());
        }
        Problem problem = Instances.problem(entry.getInstance());
        Vocabulary words = Vocabulary.around(entry);
        Sheet plain = sheet(problem, Schedules.schedule(entry, problem));
        return new Sheet(
                plain.name(),
                List.of(
                        Vocabulary.capital(words.machine()),
                        plain.header().get(1),
                        Vocabulary.capital(words.tasks()) + " in order"),
                plain.rows());
    }

    public static Sheet sheet(Problem problem, Schedule schedule) {
        Instance instance = problem.instance();
        Timetable timetable = problem.timetable(schedule);
        List<List<Object>> rows = new ArrayList<>();
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            List<Slot> slots = timetable.slots(machine);
            rows.add(List.of(
                    instance.machines().get(machine),
                    slots.stream()
                            .mapToDouble(slot -> problem.timing().duration(slot.task(), slot.machine()))
                            .sum(),
                    slots.stream()
                            .map(slot -> instance.tasks().get(slot.task()))
                            .collect(Collectors.joining(", "))));
        }
        return new Sheet("Machines", List.of("Machine", "Total " + problem.durationMeasure(), "Tasks in order"), rows);
    }
}
