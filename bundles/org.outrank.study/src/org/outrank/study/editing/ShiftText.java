package org.outrank.study.editing;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.outrank.base.Texts;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.day.Weekdays;
import org.outrank.model.InstanceEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.MachineCalendar;
import org.outrank.scheduling.Shift;
import org.outrank.scheduling.WorkingHours;
import org.outrank.study.Vocabulary;
import org.outrank.study.mapping.DayEntries;

/** The cells of the table of shifts, in the form that {@link ShiftEdit} reads. */
public final class ShiftText {
    static final String ONCE = "once";
    static final String NEXT_DAY = " next day";

    private ShiftText() {}

    public static String days(ShiftRow row, Clock clock) {
        if (row.isWeekly()) {
            return Weekdays.format(row.days());
        }
        return row.date() == null ? ONCE : TimeText.of(row.time(0, clock), clock, Edge.START);
    }

    public static String from(ShiftRow row, Clock clock) {
        return time(row, row.from(), clock);
    }

    public static String until(ShiftRow row, Clock clock) {
        double length = row.until() - row.from();
        if (!row.isOnADay() || length <= 0 || length > ShiftRow.MINUTES_PER_DAY) {
            return TimeText.of(row.time(row.until(), clock), clock, Edge.END);
        }
        return row.until() == ShiftRow.MINUTES_PER_DAY
                ? "24:00"
                : time(row, row.until(), clock) + (row.until() > ShiftRow.MINUTES_PER_DAY ? NEXT_DAY : "");
    }

    public static String breaks(ShiftRow row, Clock clock) {
        return row.breaks().stream()
                .map(gap -> time(row, gap.from(), clock) + "-" + time(row, gap.until(), clock))
                .collect(Collectors.joining(", "));
    }

    public static String hours(ShiftRow row) {
        return Texts.rounded(row.hours()) + (row.isWeekly() ? "" : " " + ONCE);
    }

    /** What all weekly shifts together give each machine: "40 hours a week: A, B. 48 hours a week: C." */
    public static String week(InstanceEntry instance) {
        Day day = DayEntries.read(instance);
        Day week = Day.open(0, day.machines().size())
                .with(Clock.MINUTES.startingAt(LocalDate.EPOCH.atStartOfDay(ZoneOffset.UTC)))
                .with(WorkingHours.NONE.withShifts(day.hours().shifts().stream()
                        .filter(Shift.Weekly.class::isInstance)
                        .toList()));
        Map<String, List<String>> machines = new LinkedHashMap<>();
        for (int machine = 0; machine < day.machines().size(); machine++) {
            String hours;
            if (day.hours().shiftsOf(machine).isEmpty()) {
                hours = "No shift, and so no nights or weekends off";
            } else if (week.hours().shiftsOf(machine).isEmpty()) {
                hours = "Single shifts only";
            } else {
                double minutes = new MachineCalendar(week, machine).workingTime(0, 7 * ShiftRow.MINUTES_PER_DAY);
                hours = Texts.rounded(minutes / 60) + " hours a week";
            }
            machines.computeIfAbsent(hours, key -> new ArrayList<>())
                    .add(instance.getMachines().get(machine));
        }
        String all = "all " + Vocabulary.around(instance).machines();
        return machines.entrySet().stream()
                .map(group -> group.getKey() + ": " + (machines.size() == 1 ? all : Texts.list(group.getValue())) + ".")
                .collect(Collectors.joining(" "));
    }

    private static String time(ShiftRow row, double minutes, Clock clock) {
        return row.isOnADay()
                ? ShiftRow.timeOfDay(minutes).toString()
                : TimeText.of(row.time(minutes, clock), clock, Edge.START);
    }
}
