package org.outrank.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.outrank.base.Handout;
import org.outrank.base.Sheet;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskColumns;
import org.outrank.study.Vocabulary;

/** For each machine that has work, the list that its worker needs. A column that says nothing there is left out. */
final class MachineLists {
    /** More of the tasks' own columns would shrink the print until nobody can read it. */
    private static final int MOST_OWN_COLUMNS = 6;

    private final Timeline timeline;
    private final Day day;
    private final List<ListColumn> own = new ArrayList<>();

    private record ListColumn(String heading, Function<Slot, Object> cell) {
        boolean hasAny(List<Slot> slots) {
            return slots.stream().map(cell).anyMatch(value -> !"".equals(value));
        }
    }

    private MachineLists(Timeline timeline) {
        this.timeline = timeline;
        day = timeline.day();
        for (TaskColumns.Column column : timeline.instance().columnsAndFamily().all()) {
            List<Object> cells = ColumnCells.of(column.texts());
            own.add(new ListColumn(
                    DispatchList.ownHeading(timeline, column.heading(), List.of("Due")),
                    slot -> cells.get(slot.task())));
        }
    }

    static List<Handout.Part> of(Timeline timeline) {
        MachineLists lists = new MachineLists(timeline);
        return IntStream.range(0, timeline.instance().machineCount())
                .mapToObj(timeline.timetable()::slots)
                .filter(slots -> !slots.isEmpty())
                .map(lists::part)
                .toList();
    }

    private Handout.Part part(List<Slot> slots) {
        List<ListColumn> columns = new ArrayList<>(List.of(
                new ListColumn("No.", slot -> slots.indexOf(slot) + 1),
                new ListColumn(Vocabulary.capital(timeline.words().task()), timeline::task)));
        own.stream()
                .filter(column -> slots.stream().anyMatch(slot -> addsToName(column, slot)))
                .limit(MOST_OWN_COLUMNS)
                .forEach(columns::add);
        columns.addAll(List.of(
                new ListColumn("Start", slot -> timeline.time(slot.start())),
                new ListColumn("End", slot -> timeline.time(slot.end())),
                new ListColumn("Due", this::due),
                new ListColumn("Remarks", this::remarks)));
        columns.removeIf(column -> !column.hasAny(slots));
        String machine = timeline.machine(slots.get(0));
        return new Handout.Part(
                machine + ": " + timeline.words().tasks(slots.size()) + ", " + span(slots),
                new Sheet(
                        machine,
                        columns.stream().map(ListColumn::heading).toList(),
                        slots.stream()
                                .map(slot -> columns.stream()
                                        .map(column -> column.cell().apply(slot))
                                        .toList())
                                .toList()));
    }

    /** An order's number says nothing new beside "WO-1" or "WO-1 Milling". */
    private boolean addsToName(ListColumn column, Slot slot) {
        String text = column.cell().apply(slot).toString();
        String name = timeline.task(slot);
        return !text.isEmpty() && !name.equals(text) && !name.startsWith(text + " ") && !name.startsWith(text + "_");
    }

    /** A worker knows when the breaks and the nights are. */
    private String remarks(Slot slot) {
        List<String> remarks = new ArrayList<>(timeline.remarks(slot, false));
        timeline.pauses(slot).ifPresent(remarks::remove);
        return String.join("; ", remarks);
    }

    private String due(Slot slot) {
        double due = day.task(slot.task()).due();
        return due < Day.NEVER ? timeline.endTime(due) : "";
    }

    /** The rows name no year, so the title does. */
    private String span(List<Slot> slots) {
        Clock clock = day.clock();
        double from = timeline.setupStart(slots.get(0));
        double until = slots.get(slots.size() - 1).end();
        String span = timeline.span(from, until);
        String year = clock.isDated() ? String.valueOf(clock.moment(from).getYear()) : "";
        return span.contains(year) ? span : span + " (" + year + ")";
    }
}
