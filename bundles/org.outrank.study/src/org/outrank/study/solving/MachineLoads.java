package org.outrank.study.solving;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.outrank.base.Sheet;
import org.outrank.model.ScheduleEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.MachineCalendar;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.Timetable;
import org.outrank.study.Vocabulary;
import org.outrank.study.mapping.Instances;
import org.outrank.study.mapping.Schedules;

/** A schedule as a table: each machine with its total work and its tasks in order. With dates, also how busy it is. */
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
        List<String> header = new ArrayList<>(plain.header());
        header.set(0, Vocabulary.capital(words.machine()));
        header.set(header.size() - 1, Vocabulary.capital(words.tasks()) + " in order");
        return new Sheet(plain.name(), header, plain.rows());
    }

    public static Sheet sheet(Problem problem, Schedule schedule) {
        Instance instance = problem.instance();
        Timetable timetable = problem.timetable(schedule);
        Clock clock = instance.day().clock();
        List<List<Object>> rows = new ArrayList<>();
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            List<Slot> slots = timetable.slots(machine);
            double work = slots.stream()
                    .mapToDouble(slot -> problem.timing().duration(slot.task(), slot.machine()))
                    .sum();
            List<Object> row = new ArrayList<>(List.of(instance.machines().get(machine), clock.durationCell(work)));
            if (clock.isDated()) {
                double busy = work + slots.stream().mapToDouble(Slot::setup).sum();
                double available = workingTime(problem.timing().calendar(machine), timetable, clock);
                row.add(available > 0 ? Math.round(100 * busy / available) : "");
            }
            row.add(slots.stream()
                    .map(slot -> instance.tasks().get(slot.task()))
                    .collect(Collectors.joining(", ")));
            rows.add(row);
        }
        List<String> header =
                new ArrayList<>(List.of("Machine", "Total " + problem.durationMeasure(), "Tasks in order"));
        if (clock.isDated()) {
            header.add(2, "Busy (%)");
        }
        return new Sheet("Machines", header, rows);
    }

    /** From the plan's start to its last end. A machine that closes on that day counts until it does. */
    private static double workingTime(MachineCalendar calendar, Timetable timetable, Clock clock) {
        double midnight = clock.timeOfDay(timetable.end(), Duration.ofDays(1));
        return calendar.workingTime(0, calendar.closing() <= midnight ? calendar.closing() : timetable.end());
    }
}
