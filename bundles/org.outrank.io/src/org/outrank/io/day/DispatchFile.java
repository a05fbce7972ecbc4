package org.outrank.io.day;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.io.shape.Noun;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.Table;
import org.outrank.io.table.TableReader;
import org.outrank.io.text.Moment;
import org.outrank.scheduling.Clock;
import org.outrank.scheduling.Problem;
import org.outrank.scheduling.replan.DispatchedPlan;
import org.outrank.scheduling.replan.ListedFacts;

/** Reads a dispatch list. The columns machine, task and start suffice. */
public final class DispatchFile {
    /** How the name of the sheet with the whole list begins. */
    public static final String SHEET_NAME = "Dispatch";

    /** The headings that mean something to the reader, beside that of the durations. */
    private static final List<String> HEADINGS =
            List.of("machine", "task", "start", "end", "starts at", "date", "day", "remarks");

    /** A shown time is rounded to the minute. */
    private static final double ROUNDED_MINUTES = 0.501;

    private final Table table;
    private final Column machine;
    private final Column task;
    private final DispatchTimes times;
    /** A row without a machine is a task that was left out. */
    private final List<Integer> rows;

    private final Problem problem;
    private final Clock clock;

    /**
     * The plan in the instance's spelling, and the problem as the list shows it: with the list's clock times or dates
     * if it had none, and with the facts of the repair that wrote the list.
     */
    public record Read(DispatchedPlan plan, Problem problem) {}

    private DispatchFile(Table table, Problem given) {
        this.table = table;
        machine = column(table, Role.MACHINE, Noun.MACHINE);
        task = column(table, Role.TASK, Noun.TASK);
        times = new DispatchTimes(table);
        rows = IntStream.range(0, table.rowCount())
                .filter(row -> !machine.isEmpty(row) || !times.start().isEmpty(row))
                .boxed()
                .toList();
        problem = withClockOfList(given);
        clock = problem.instance().day().clock();
    }

    public static Table table(Path file, TableReader reader) {
        TableReader companion = new TableReader(
                reader.settings().forDay().onSheet(reader.settings().sheet()), reader.notices(), reader.progress());
        List<Table> sheets = companion.readAll(file, "machine", "task").stream()
                .map(sheet -> sheet.alsoCalled("plan"))
                .toList();
        Predicate<Table> fits = sheet -> Stream.of(Role.MACHINE, Role.TASK)
                .allMatch(role ->
                        sheet.has(role.keyword()) || sheet.withRole(role).isPresent());
        // In a workbook that we wrote, the other sheets repeat the first for print.
        Table table = sheets.get(0).name().startsWith(SHEET_NAME) && fits.test(sheets.get(0))
                ? sheets.get(0)
                : companion.choose(file, sheets, fits);
        table.requireRegular();
        return table;
    }

    /** Whether a further column of that heading could be mistaken for one of these, or for one that the reader knows. */
    public static boolean clashes(String heading, List<String> others) {
        return Stream.concat(HEADINGS.stream(), others.stream())
                .anyMatch(
                        other -> Labels.key(Labels.withoutUnit(other)).equals(Labels.key(Labels.withoutUnit(heading))));
    }

    /** The starts that have a date. */
    public static List<Moment> dates(Table table) {
        return new DispatchTimes(table).dates();
    }

    /** @param gone tasks that the instance need not have */
    public static Read read(Table table, Problem problem, Collection<String> gone) {
        return new DispatchFile(table, problem).read(gone);
    }

    /** The column with this role, or with its name, or the only one with a heading of its kind, such as "Line". */
    private static Column column(Table table, Role role, Noun noun) {
        List<Column> alike = table.columns().stream()
                .filter(column -> column.role().isEmpty() && noun.heads(column.name()))
                .toList();
        return table.withRole(role)
                .or(() -> table.find(role.keyword()))
                .or(() -> alike.stream().filter(column -> alike.size() == 1).findFirst())
                .orElseThrow(() -> DispatchTimes.missing(table, role.keyword()));
    }

    private Read read(Collection<String> gone) {
        NameIndex tasks = new NameIndex(problem.instance().tasks(), "task");
        NameIndex machines = new NameIndex(problem.instance().machines(), "machine");
        double offset = commonOffset();
        Map<String, Integer> rowOf = new HashMap<>();
        List<DispatchedPlan.Entry> entries = new ArrayList<>();
        ListedFacts facts = new ListedFacts(problem);
        for (int row : rows) {
            OptionalInt known = tasks.find(task.id(row));
            String name = known.isPresent() ? problem.instance().tasks().get(known.getAsInt()) : task.text(row);
            if (known.isEmpty() && !gone.contains(name)) {
                notice(task, row, "the instance has no task " + Labels.quote(name) + ", so it counts as cancelled.");
            }
            Integer earlier = rowOf.putIfAbsent(name, row);
            if (earlier != null) {
                throw task.fault(
                        row, Labels.quote(name) + " is a duplicate of row " + table.line(earlier) + "; remove one.");
            }
            int on = machines.require(machine, row);
            double listed = listedStart(row) + offset;
            double end = optional(table.withRole(Role.UNTIL).map(Column::name).orElse("end"), row, listed) + offset;
            double start = listed;
            double doneShare = 0;
            if (known.isPresent() && problem.instance().canTake(known.getAsInt(), on)) {
                int at = known.getAsInt();
                String remarks =
                        table.find("remarks").map(column -> column.text(row)).orElse("");
                doneShare = facts.takeWork(at, on, optional(problem.durationMeasure(), row, 0), remarks);
                start = start(row, listed, end, from -> facts.end(at, on, from));
                // Once the start has been changed, the list's end no longer belongs to it.
                end = start == listed ? end : Double.NaN;
                facts.takeEnd(at, on, start, end, remarks);
            }
            entries.add(
                    new DispatchedPlan.Entry(name, problem.instance().machines().get(on), start, end, doneShare));
        }
        if (entries.stream().noneMatch(entry -> tasks.find(entry.task()).isPresent())) {
            throw new InputException(table.source()
                    + ": the list has none of the instance's tasks; choose the dispatch list of this instance.");
        }
        return new Read(new DispatchedPlan(entries), facts.problem());
    }

    private Problem withClockOfList(Problem given) {
        Clock own = given.instance().day().clock();
        List<Moment> dates = times.dates();
        if (!own.isDated() && !dates.isEmpty()) {
            return DayReader.read(given, List.of(), TimeSettings.NONE.withOtherDates(dates), table::notice);
        }
        if (own.isSet() || !times.hasClockTimes(rows)) {
            return given;
        }
        if (own.unit().isEmpty()) {
            table.notice(DayNotices.MINUTES_ASSUMED);
        }
        return given.with(given.instance().with(given.instance().day().with(own.shown())));
    }

    /** How far the numbers lie behind the shown times, if that is the same in all rows, as under another start. */
    private double commonOffset() {
        double[] offsets = rows.stream()
                .mapToDouble(row -> shownStart(row, listedStart(row)) - listedStart(row))
                .toArray();
        if (offsets.length < 2
                || !clock.isDated()
                || isClose(offsets[0], 0)
                || !IntStream.range(0, offsets.length).allMatch(at -> isClose(offsets[at], offsets[0]))) {
            return 0;
        }
        notice(
                times.start(),
                -1,
                "in every row, the number differs from \"starts at\" by " + clock.formatDuration(Math.abs(offsets[0]))
                        + ", so the dates are used.");
        return clock.time(Math.round(clock.minutes(offsets[0])));
    }

    /** If the two columns of starts clash, the list's end shows which of them has been changed. */
    private double start(int row, double listed, double end, DoubleUnaryOperator endAfter) {
        double shown = shownStart(row, listed);
        // When the clocks go back, they show the same time twice.
        double listedOnClock = clock.isDated() ? clock.time(clock.moment(listed).toLocalDateTime()) : listed;
        if (Double.isNaN(shown) || isClose(shown, listed) || isClose(shown, listedOnClock)) {
            return listed;
        }
        Column column = times.shownStart().orElseThrow();
        Clock onClock = clock.shown();
        String clash = task.text(row) + " starts at " + onClock.format(shown) + " here, but " + times.start() + " says "
                + times.start().text(row) + ", which is " + onClock.format(listed);
        boolean shownIsNew = isClose(endAfter.applyAsDouble(listed), end);
        if (shownIsNew == isClose(endAfter.applyAsDouble(shown), end)) {
            throw column.fault(row, clash + "; correct one of the two, or remove one of these columns.");
        }
        notice(
                column,
                row,
                clash + ". The one that was changed is used: " + onClock.format(shownIsNew ? shown : listed) + ".");
        return shownIsNew ? shown : listed;
    }

    private double listedStart(int row) {
        Column column = times.shownStart()
                .filter(shown -> times.start().isEmpty(row) && !shown.isEmpty(row))
                .orElse(times.start());
        if (column.isEmpty(row)) {
            throw column.fault(row, "the cell is empty; enter the start, or remove the machine.");
        }
        double start = times.read(column, row, clock, 0);
        if (start < 0 && !clock.isDated()) {
            throw column.fault(row, "a day has no negative times; enter 0 or more.");
        }
        return start;
    }

    private double shownStart(int row, double today) {
        return times.shownStart()
                .filter(column -> !column.isEmpty(row))
                .map(column -> times.read(column, row, clock, today))
                .orElse(Double.NaN);
    }

    private double optional(String heading, int row, double today) {
        List<Integer> found = Labels.matches(table.header(), heading);
        return found.size() == 1 ? times.tryRead(table.columns().get(found.get(0)), row, clock, today) : Double.NaN;
    }

    private boolean isClose(double one, double other) {
        return Math.abs(clock.minutes(one - other)) <= ROUNDED_MINUTES;
    }

    private void notice(Column column, int row, String text) {
        table.notice(column.fault(row, text).getMessage());
    }
}
