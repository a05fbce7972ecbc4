package org.outrank.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.Handout;
import org.outrank.base.Sheet;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.Downtime;
import org.outrank.scheduling.Slot;
import org.outrank.scheduling.TaskColumns;
import org.outrank.study.Vocabulary;

/** For each machine with work or an outage, the list that its worker needs. An empty column is left out. */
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

    private record Row(double start, List<Object> cells) {}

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
                .mapToObj(lists::part)
                .filter(part -> !part.table().rows().isEmpty())
                .toList();
    }

    private Handout.Part part(int machine) {
        List<Slot> slots = timeline.timetable().slots(machine);
        List<ListColumn> columns = new ArrayList<>(List.of(
                new ListColumn("No.", slot -> slots.indexOf(slot) + 1),
                new ListColumn(Vocabulary.capital(timeline.words().task()), timeline::task)));
        own.stream()
                .filter(column -> slots.stream().anyMatch(slot -> addsToName(column, slot)))
                .limit(MOST_OWN_COLUMNS)
                .forEach(columns::add);
        int startColumn = columns.size();
        columns.add(new ListColumn("Start", slot -> timeline.time(slot.start())));
        columns.add(new ListColumn("End", slot -> timeline.time(slot.end())));
        Stream.of(new ListColumn("Due", this::due), new ListColumn("Remarks", this::remarks))
                .filter(column -> column.hasAny(slots))
                .forEach(columns::add);
        List<Row> rows = new ArrayList<>();
        // An idle crew needs a list only to learn that its machine is out, or will be.
        List<Downtime> downtimes = day.machine(machine).downtimes().stream()
                .filter(down -> !slots.isEmpty() || down.until() > day.now())
                .toList();
        rows.addAll(outages(downtimes, "DOWNTIME", startColumn, columns.size()));
        rows.addAll(
                outages(slots.isEmpty() ? List.of() : day.hours().holidays(), "HOLIDAY", startColumn, columns.size()));
        for (Slot slot : slots) {
            rows.add(new Row(
                    slot.start(),
                    columns.stream().map(column -> column.cell().apply(slot)).toList()));
        }
        rows.sort(Comparator.comparingDouble(Row::start));
        String name = timeline.instance().machines().get(machine);
        return new Handout.Part(
                name + ": " + (slots.isEmpty() ? "no work" : timeline.words().tasks(slots.size()) + ", " + span(slots)),
                new Sheet(
                        name,
                        columns.stream().map(ListColumn::heading).toList(),
                        rows.stream().map(Row::cells).toList()));
    }

    /** A row for each that falls within the plan, with the label where a task has its name. */
    private List<Row> outages(List<Downtime> downtimes, String label, int startColumn, int width) {
        List<Row> rows = new ArrayList<>();
        for (Downtime down : downtimes) {
            if (down.until() > 0 && (down.from() < timeline.timetable().end() || down.from() <= day.now())) {
                List<Object> cells = new ArrayList<>(Collections.nCopies(width, ""));
                cells.set(1, label);
                cells.set(startColumn, timeline.time(down.from()));
                cells.set(
                        startColumn + 1,
                        down.until() < Day.NEVER ? timeline.time(down.until()) : "until further notice");
                rows.add(new Row(down.from(), cells));
            }
        }
        return rows;
    }

    /** An order's number says nothing new beside "WO-1" or "WO-1 Milling". */
    private boolean addsToName(ListColumn column, Slot slot) {
        String text = column.cell().apply(slot).toString();
        String name = timeline.task(slot);
        return !text.isEmpty() && !name.equals(text) && !name.startsWith(text + " ") && !name.startsWith(text + "_");
    }

    /** A worker knows when the daily breaks and the nights are. */
    private String remarks(Slot slot) {
        List<String> remarks = new ArrayList<>(timeline.remarks(slot, false, false));
        timeline.pauses(slot).ifPresent(remarks::remove);
        UnusualPauses.remark(timeline, slot).ifPresent(remarks::add);
        return String.join("; ", remarks);
    }

    private String due(Slot slot) {
        double due = day.task(StepRemarks.dueStep(timeline, slot).orElse(slot).task())
                .due();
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
