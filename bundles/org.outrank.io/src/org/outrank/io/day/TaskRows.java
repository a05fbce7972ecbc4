package org.outrank.io.day;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.text.Moment;
import org.outrank.scheduling.Contradiction;
import org.outrank.scheduling.TaskRule;

/** Reads a table of tasks. A filled cell replaces what the day said. */
record TaskRows(DayRows rows, DayDraft day, StepRows steps) {
    void read() {
        tellOfMidnights(HeadingTerm.DUE);
        tellOfMidnights(HeadingTerm.DEADLINE);
        Optional<TaskWeights> weights = TaskWeights.of(rows);
        Map<Integer, Integer> rowOf = new HashMap<>();
        for (int row = 0; row < rows.table().rowCount(); row++) {
            int task = rows.hasKey() ? day.taskNames.require(rows.key(), row) : row;
            Integer earlier = rowOf.putIfAbsent(task, row);
            if (earlier != null) {
                throw rows.key()
                        .fault(
                                row,
                                Labels.quote(rows.key().text(row)) + " is a duplicate of row "
                                        + rows.table().line(earlier) + "; remove one.");
            }
            TaskRule rule = rule(day.tasks.get(task), row);
            day.tasks.set(
                    task,
                    weights.isEmpty() ? rule : rule.withWeight(weights.get().weight(row, rule.weight())));
            steps.read(rows, row, task);
            day.place(Contradiction.Part.TASKS, task, rows, row);
        }
        weights.ifPresent(read -> read.tellOfDirection(rows.table()));
    }

    /** Databases and scripts write a date alone with 00:00, which takes a whole day from each task. */
    private void tellOfMidnights(HeadingTerm name) {
        List<Moment> ends = IntStream.range(0, rows.table().rowCount())
                .mapToObj(row -> rows.time(name, row).flatMap(RowTime::moment))
                .flatMap(Optional::stream)
                .toList();
        if (!ends.isEmpty()
                && ends.stream()
                        .allMatch(end ->
                                end.hasTime() && end.local().toLocalTime().equals(LocalTime.MIDNIGHT))) {
            rows.table()
                    .notice(rows.column(name)
                            .orElseThrow()
                            .fault(
                                    -1,
                                    "every date has the time 00:00, which is the start of its day. For the end of the day, write or format the dates without a time.")
                            .getMessage());
        }
    }

    private TaskRule rule(TaskRule old, int row) {
        return old.withWindow(
                        time(HeadingTerm.RELEASE, row, Edge.START, old.release()),
                        time(HeadingTerm.DUE, row, Edge.END, old.due()),
                        time(HeadingTerm.DEADLINE, row, Edge.END, old.deadline()))
                .withFamily(rows.text(HeadingTerm.FAMILY, row).orElse(old.family()))
                .pinnedTo(rows.filled(HeadingTerm.PINNED_TO, row)
                        .map(column -> day.machineNames.require(column, row))
                        .orElse(old.machine()))
                .withPauses(rows.yesOrNo(HeadingTerm.PAUSE, row).orElse(old.pauses()))
                .withRequired(rows.yesOrNo(HeadingTerm.REQUIRED, row).orElse(old.required()));
    }

    /** As in a shift, a time of day without a date is the next one after the start. */
    private static RowTime after(Moment start, RowTime cell) {
        LocalDate date = start.local().toLocalDate();
        boolean later = cell.on(date)
                .moment()
                .filter(end -> end.local().isAfter(start.local()))
                .isPresent();
        return cell.on(later ? date : date.plusDays(1));
    }

    private double time(HeadingTerm name, int row, Edge edge, double otherwise) {
        Optional<Moment> release = rows.time(HeadingTerm.RELEASE, row).flatMap(RowTime::moment);
        return rows.time(name, row)
                .map(cell -> release.map(start -> after(start, cell)).orElse(cell))
                .map(cell -> day.times.time(rows, cell, edge))
                .map(time -> edge == Edge.START ? day.times.clock().keptAsDate(time) : time)
                .orElse(otherwise);
    }
}
