package org.outrank.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrank.base.Handout;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.io.day.DispatchFile;
import org.outrank.model.Measure;
import org.outrank.model.ScheduleEntry;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Schedule;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskColumns;
import org.outrank.scheduling.Unassigned;
import org.outrank.study.mapping.Schedules;
import org.outrank.study.plans.Revision;

/** A schedule as a coordinator hands it out: a row for each task, machine by machine and in the order of work. */
public final class DispatchList {
    private static final int TASK_COLUMN = 2;

    private DispatchList() {}

    /**
     * If the instance marks estimates, a column names the measures of each row that rest on wider data. A day with a
     * clock also gets clock times, one with dates its due dates, and one with windows or set-ups remarks. Tasks that are left out come last.
     */
    public static Sheet of(ScheduleEntry schedule) {
        return of(timeline(schedule), marked(schedule));
    }

    /** The list, one for each machine to print, and the changes if it replaces a plan that was handed out. */
    public static Handout handout(ScheduleEntry schedule) {
        Timeline timeline = timeline(schedule);
        List<Handout.Part> parts = new ArrayList<>(MachineLists.of(timeline));
        Revision.of(schedule)
                .ifPresent(revision -> parts.add(
                        new Handout.Part("Changes since " + Schedules.fullName(revision.known()), revision.sheet())));
        return new Handout(of(timeline, marked(schedule)), parts);
    }

    public static Handout handout(Timeline timeline) {
        return new Handout(of(timeline), MachineLists.of(timeline));
    }

    /** For a repair that need not be in a study, with its changes since the named plan. */
    public static Handout handout(Timeline timeline, String known, Sheet changes) {
        List<Handout.Part> parts = new ArrayList<>(MachineLists.of(timeline));
        parts.add(new Handout.Part("Changes since " + known, changes));
        return new Handout(of(timeline), parts);
    }

    public static Sheet of(Timeline timeline) {
        return of(timeline, List.of());
    }

    /** It marks the tasks that the plan which was last handed out lacks. */
    static Timeline timeline(ScheduleEntry schedule) {
        return Timeline.of(schedule.getName(), schedule)
                .marking(Revision.of(schedule).map(Revision::changes).orElse(List.of()));
    }

    private static Sheet of(Timeline timeline, List<Measure> marked) {
        Instance instance = timeline.instance();
        Clock clock = timeline.day().clock();
        String unit = timeline.unit().isEmpty() ? "" : " (" + timeline.unit() + ")";
        List<Map.Entry<String, Function<Slot, Object>>> columns = new ArrayList<>();
        BiConsumer<String, Function<Slot, Object>> add = (heading, cell) -> columns.add(Map.entry(heading, cell));
        add.accept("machine", timeline::machine);
        add.accept(
                "position", slot -> timeline.timetable().slots(slot.machine()).indexOf(slot) + 1);
        add.accept("task", timeline::task);
        if (clock.isSet()) {
            add.accept("starts at", slot -> clock.cell(slot.start()));
            add.accept("ends at", slot -> clock.cell(slot.end()));
        }
        boolean dueDates = clock.isDated() && timeline.day().tasks().stream().anyMatch(task -> task.due() < Day.NEVER);
        int dueColumn = columns.size();
        if (dueDates) {
            add.accept("due", slot -> due(timeline.day(), slot.task()));
        }
        add.accept("start" + unit, Slot::start);
        add.accept("end" + unit, Slot::end);
        instance.measureNames()
                .forEach(measure -> add.accept(measure, slot -> instance.value(measure, slot.task(), slot.machine())));
        if (!marked.isEmpty()) {
            add.accept(
                    "from wider data",
                    slot -> estimates(marked, slot.task() * instance.machineCount() + slot.machine()));
        }
        if (!timeline.day().isOpen()) {
            add.accept("remarks", slot -> String.join("; ", timeline.remarks(slot, !dueDates, true)));
        }
        List<List<Object>> rows = new ArrayList<>();
        List<Integer> tasks = new ArrayList<>();
        for (Slot slot : timeline.timetable().slots()) {
            rows.add(columns.stream()
                    .map(column -> column.getValue().apply(slot))
                    .collect(Collectors.toCollection(ArrayList::new)));
            tasks.add(slot.task());
        }
        for (Unassigned task : Unassigned.of(timeline.problem(), timeline.schedule())) {
            List<Object> row = new ArrayList<>(Collections.nCopies(columns.size(), ""));
            row.set(TASK_COLUMN, instance.tasks().get(task.task()));
            if (dueDates) {
                row.set(dueColumn, due(timeline.day(), task.task()));
            }
            row.set(row.size() - 1, "LEFT OUT. " + task.reason());
            rows.add(row);
            tasks.add(task.task());
        }
        return withOwnColumns(timeline, columns.stream().map(Map.Entry::getKey).toList(), rows, tasks);
    }

    /** They stand last, so that a program finds the other columns in the same places with and without them. */
    private static Sheet withOwnColumns(
            Timeline timeline, List<String> headings, List<List<Object>> rows, List<Integer> tasks) {
        List<String> header = new ArrayList<>(headings);
        for (TaskColumns.Column column : timeline.instance().columns().all()) {
            header.add(ownHeading(timeline, column.heading(), headings));
            List<Object> cells = ColumnCells.of(column.texts());
            for (int row = 0; row < rows.size(); row++) {
                rows.get(row).add(cells.get(tasks.get(row)));
            }
        }
        return new Sheet(DispatchFile.SHEET_NAME + " list", header, rows);
    }

    /** A heading that would be mistaken for one of ours gets the word for a task before it. */
    static String ownHeading(Timeline timeline, String heading, List<String> ours) {
        return DispatchFile.clashes(heading, ours)
                ? Texts.unique(
                        timeline.words().task() + "'s " + heading,
                        timeline.instance().columns().headings())
                : heading;
    }

    private static Object due(Day day, int task) {
        return day.task(task).due() < Day.NEVER
                ? day.clock().endCell(day.task(task).due())
                : "";
    }

    /** A sentence on the schedule's values that rest on wider data than their own pair's, if there are any. */
    static Optional<String> caveat(ScheduleEntry schedule) {
        int[] machineOf = Schedules.assignment(schedule).orElseThrow();
        int machines = schedule.getInstance().getMachines().size();
        List<String> parts = new ArrayList<>();
        for (Measure measure : marked(schedule)) {
            long count = IntStream.range(0, machineOf.length)
                    .filter(task -> machineOf[task] != Schedule.LEFT_OUT)
                    .filter(task -> measure.getEstimated().array()[task * machines + machineOf[task]] != 0)
                    .count();
            if (count > 0) {
                parts.add("the " + measure.getName() + " of " + count + " of " + Texts.count(machineOf.length, "task"));
            }
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("Where a machine has too little history of its own, wider data stands in. Here it gives "
                        + String.join(" and ", parts) + ".");
    }

    private static List<Measure> marked(ScheduleEntry schedule) {
        return schedule.getInstance().getMeasures().stream()
                .filter(measure -> measure.getEstimated() != null
                        && measure.getEstimated().size() == measure.getValues().size())
                .toList();
    }

    private static String estimates(List<Measure> marked, int pair) {
        return marked.stream()
                .filter(measure -> measure.getEstimated().array()[pair] != 0)
                .map(Measure::getName)
                .collect(Collectors.joining(", "));
    }
}
