package org.outrank.io.day;

import java.util.Optional;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.table.HeadingTerm;
import org.outrank.scheduling.Contradiction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.WorkingHours;

/** Reads downtimes, which are added to those of the day. One of no machine in particular is a holiday. */
record DowntimeRows(DayRows rows, DayDraft day) {
    /** A list of holidays may have its dates under any heading. */
    static void findDates(DayRows rows) {
        if (rows.column(HeadingTerm.FROM).isEmpty()
                && rows.column(HeadingTerm.UNTIL).isEmpty()
                && rows.days().isEmpty()) {
            rows.adopt(
                    HeadingTerm.DATE,
                    rows.unused().stream()
                            .filter(column -> column.isDates() || (!rows.hasKey() && column.size() == 0))
                            .findFirst()
                            .orElseThrow(() -> rows.table()
                                    .fault(
                                            -1,
                                            "the downtimes have no times; give the columns machine, from and until.")));
        }
    }

    void read() {
        for (int row = 0; row < rows.table().rowCount(); row++) {
            int machine = day.machineOrAll(rows, row);
            RowSpan span = RowSpan.of(rows, row, day.times);
            if (span.weekdays().isPresent()) {
                throw rows.table()
                        .fault(
                                row,
                                "a downtime happens once; give its date, or make it a break in the table of shifts.");
            }
            if (!span.isEmpty()) {
                add(machine, row, span);
            }
        }
    }

    /** A table may say how long a downtime lasts in place of when it ends. */
    private Optional<Double> length(int row) {
        return rows.filled(HeadingTerm.DURATION, row)
                .map(column -> day.times.length(rows, column, row, rows.unit(column, row)));
    }

    private void add(int machine, int row, RowSpan span) {
        boolean holiday = machine == WorkingHours.ALL_MACHINES;
        double otherwise = span.from()
                .flatMap(RowTime::moment)
                .filter(date -> holiday && !date.hasTime())
                .map(date -> day.times.time(date, Edge.END))
                .orElse(Day.NEVER);
        Downtime downtime = new Downtime(
                span.start(0),
                span.end(length(row).map(length -> span.start(0) + length).orElse(otherwise)));
        Contradiction.of(downtime, day.machineName(machine), day.times.clock()).ifPresent(text -> {
            throw rows.table().fault(row, text);
        });
        if (span.isTimesOfDay() && span.until().isPresent()) {
            day.firstDayDowntimes.add(rows.table().source());
        }
        if (!holiday) {
            MachineRule rule = day.machines.get(machine);
            day.machines.set(machine, rule.downtimes().contains(downtime) ? rule : rule.with(downtime));
        } else if (!day.holidays.contains(downtime)) {
            day.holidays.add(downtime);
        }
    }
}
