package org.outrank.io.day;

import java.time.Duration;
import java.time.LocalTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outrank.base.Notice;
import org.outrank.base.Notices;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Role;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Objective;
import org.outrank.scheduling.Shift;

/**
 * Tells what was assumed or left out in reading a day.
 *
 * @param before the instance's clock before the tables were read
 */
record DayNotices(DayDraft draft, Clock before, TimeSettings settings, List<Objective> objectives, Notices notices) {
    static final Notice MINUTES_ASSUMED = new Notice(
            "The durations name no unit, so they are read as minutes. If they are not, name it.",
            new Remedy("they are hours", "time-unit", "hours"));

    void tell(List<DayRows> tables, Day day) {
        for (DayRows rows : tables) {
            if (rows.origin() == DayRows.Origin.OWN_TABLE
                    && rows.table().rowCount() > 0
                    && !unknownColumns(rows).isEmpty()) {
                notices.tell(ofUnusedColumns(rows));
            }
        }
        if (before.unit().isEmpty() && day.clock().unit().isPresent()) {
            notices.tell(MINUTES_ASSUMED);
        }
        draft.times.tellOfDoubts(notices);
        if (draft.times.sawClock() && settings.start() == null) {
            tellOfMachinesWithoutStart(day);
        }
        if (spansSeveralDays(day)) {
            tellOfFirstDayOnly(day);
        }
    }

    private List<Column> unknownColumns(DayRows rows) {
        return rows.unused().stream()
                .filter(column -> column.role().filter(Role.INFO::equals).isEmpty())
                .filter(column -> rows.kind() != DayTable.TASKS
                        || objectives.stream().noneMatch(objective -> objective.dependsOnColumn(column.key())))
                .toList();
    }

    private Notice ofUnusedColumns(DayRows rows) {
        Notice notice = new Notice(rows.table().source() + ": left out, as the "
                + rows.kind().title() + " have no such column: " + Texts.list(unknownColumns(rows)) + ".");
        for (Column column : unknownColumns(rows)) {
            if (rows.kind() == DayTable.TASKS && HeadingTerm.PRIORITY.heads(column.name())) {
                return column.withScaleHint(notice);
            }
            if (rows.kind() == DayTable.MACHINES && HeadingTerm.CAPACITY.heads(column.name())) {
                return notice.and(
                        "If " + column + " caps each machine's total time or its number of tasks, say which.",
                        Role.CAPACITY.remedy(column.key(), "it caps the total time"),
                        Role.MAX_TASKS.remedy(column.key(), "it caps the number of tasks"));
            }
        }
        return notice;
    }

    private void tellOfMachinesWithoutStart(Day day) {
        List<String> early = machines(machine -> day.machine(machine).from() == 0
                && day.machine(machine).until() == Day.NEVER
                && day.hours().shiftsOf(machine).isEmpty());
        if (early.isEmpty()) {
            return;
        }
        if (!day.clock().isDated()) {
            notices.tell("Without the start of a shift, work starts at 00:00 for " + Texts.list(early)
                    + "; give it in the machines' column \"from\".");
        } else if (!before.isDated() && day.clock().moment(0).toLocalTime().equals(LocalTime.MIDNIGHT)) {
            notices.tell(
                    "Without shifts, work goes on day and night for " + Texts.list(early) + "; give the working hours.",
                    Remedy.toFillIn("add a table of shifts", "shifts", ""));
        }
    }

    private void tellOfFirstDayOnly(Day day) {
        double secondDay = secondDay(day.clock());
        LinkedHashSet<String> names = new LinkedHashSet<>(draft.firstDayMachines);
        if (!draft.shifts.isEmpty()) {
            names.addAll(machines(machine -> day.machine(machine).until() <= secondDay && repeats(day, machine)));
        }
        if (!names.isEmpty()) {
            notices.tell("The plan has several days, but the hours of " + Texts.list(names)
                    + " hold on the first only, and no work follows. To repeat them, give the machines' table a column"
                    + " \"days\" with days such as Mon-Fri.");
        }
        draft.firstDayDowntimes.stream()
                .filter(source -> day.clock().isDated())
                .distinct()
                .forEach(source -> notices.tell(source + ": a downtime without a date lies on the plan's first day"
                        + " only. One that repeats is a break in the table of shifts."));
    }

    private boolean spansSeveralDays(Day day) {
        return IntStream.range(0, day.machines().size()).anyMatch(machine -> repeats(day, machine))
                || (day.clock().isDated()
                        && day.tasks().stream()
                                .flatMapToDouble(task -> DoubleStream.of(task.release(), task.due(), task.deadline()))
                                .anyMatch(time -> time < Day.NEVER && time > secondDay(day.clock())));
    }

    private static boolean repeats(Day day, int machine) {
        return day.hours().shiftsOf(machine).stream().anyMatch(Shift.Weekly.class::isInstance);
    }

    private static double secondDay(Clock clock) {
        return clock.timeOfDay(0, Duration.ofDays(1));
    }

    private List<String> machines(IntPredicate test) {
        return IntStream.range(0, draft.machines.size())
                .filter(test)
                .mapToObj(draft::machineName)
                .toList();
    }
}
