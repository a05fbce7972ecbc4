package org.outrank.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.outrank.base.Sheet;
import org.outrank.model.Measure;
import org.outrank.model.ScheduleEntry;
import org.outrank.report.Timeline.Slot;

/** A schedule as a coordinator hands it out: a row for each task, machine by machine and in the order of work. */
public final class DispatchList {
    private DispatchList() {}

    /** If the instance marks estimates, a last column names the measures of each row that rest on wider data. */
    public static Sheet of(ScheduleEntry schedule) {
        Timeline timeline = Timelines.of(schedule.getName(), schedule);
        List<String> measures = timeline.instance().measureNames();
        List<Measure> marked = schedule.getInstance().getMeasures().stream()
                .filter(measure -> measure.getEstimated() != null
                        && measure.getEstimated().size() == measure.getValues().size())
                .toList();
        String unit = timeline.unit().isEmpty() ? "" : " (" + timeline.unit() + ")";
        List<String> header = new ArrayList<>(List.of("machine", "position", "task", "start" + unit, "end" + unit));
        header.addAll(measures);
        if (!marked.isEmpty()) {
            header.add("from wider data");
        }
        List<List<Object>> rows = new ArrayList<>();
        timeline.queues().forEach((machine, slots) -> {
            for (int position = 0; position < slots.size(); position++) {
                Slot slot = slots.get(position);
                List<Object> row =
                        new ArrayList<>(List.of(machine, position + 1, timeline.task(slot), slot.start(), slot.end()));
                measures.forEach(measure -> row.add(timeline.instance().value(measure, slot.task(), slot.machine())));
                if (!marked.isEmpty()) {
                    row.add(estimates(marked, slot.task() * timeline.instance().machineCount() + slot.machine()));
                }
                rows.add(row);
            }
        });
        return new Sheet("Dispatch list", header, rows);
    }

    private static String estimates(List<Measure> marked, int pair) {
        return marked.stream()
                .filter(measure -> measure.getEstimated().array()[pair] != 0)
                .map(Measure::getName)
                .collect(Collectors.joining(", "));
    }
}
