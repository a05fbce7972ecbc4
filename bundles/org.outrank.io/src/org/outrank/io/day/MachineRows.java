package org.outrank.io.day;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.base.Texts;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.UnitHeadings;
import org.outrank.io.text.ClockRange;
import org.outrank.scheduling.Contradiction;
import org.outrank.scheduling.Day;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.RegularHours;
import org.outrank.scheduling.TaskRule;
import org.outrank.scheduling.WorkingHours;

/**
 * Reads a table of machines or of shifts. Among the machines, a lone row without days bounds all of a machine's work;
 * any other row is a shift.
 */
final class MachineRows {
    private static final Pattern CAP = Pattern.compile("(?i)max(?:imum)?[\\s_.-]*(.*)");

    private final DayRows rows;
    private final DayDraft day;
    private final Map<String, String> measureUnits;
    private final ShiftRows shifts;
    private final Map<Integer, List<Integer>> rowsOf = new LinkedHashMap<>();

    MachineRows(DayRows rows, DayDraft day, Map<String, String> measureUnits) {
        this.measureUnits = measureUnits;
        this.rows = rows;
        this.day = day;
        shifts = new ShiftRows(rows, day.times);
        for (int row = 0; row < rows.table().rowCount(); row++) {
            rowsOf.computeIfAbsent(day.machineOrAll(rows, row), machine -> new ArrayList<>())
                    .add(row);
        }
    }

    /** When the machines work. A table of shifts replaces all earlier ones, and one of machines those of its machines. */
    void readHours() {
        if (rows.kind() == DayTable.SHIFTS) {
            if (rows.days().isEmpty()
                    && rows.column(HeadingTerm.UNTIL).isEmpty()
                    && rows.column(HeadingTerm.FROM).filter(ClockRange::fills).isEmpty()
                    && rows.workingHours().isEmpty()) {
                throw rows.table()
                        .fault(-1, "the shifts have no times; give the columns machine, days, from and until.");
            }
            day.earlierShifts.clear();
            day.shifts.clear();
        }
        rowsOf.forEach(this::readHours);
    }

    /** The other columns. What regular hours mean depends on the shifts, so those of all tables come first. */
    void readRules() {
        rows.column(HeadingTerm.MAX_TASKS);
        Map<String, Column> capped = cappedMeasures();
        rowsOf.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(own -> machines(own.getKey())
                        .forEach(machine -> day.machines.set(machine, rule(machine, own.getValue(), capped))));
    }

    private void readHours(int machine, List<Integer> own) {
        Map<Integer, RowSpan> spans = new LinkedHashMap<>();
        own.forEach(row -> spans.put(row, RowSpan.of(rows, row, day.times)));
        spans.values().removeIf(RowSpan::isEmpty);
        boolean daily = rows.kind() == DayTable.SHIFTS
                || rows.days().isPresent()
                || (day.times.clock().isDated() && spans.values().stream().anyMatch(RowSpan::isRange));
        if (!daily
                && spans.values().stream()
                        .anyMatch(span -> span.isTimesOfDay() && span.until().isPresent())) {
            day.firstDayMachines.add(day.machineName(machine));
        }
        boolean areShifts = daily || spans.size() > 1 || spans.keySet().stream().anyMatch(shifts::hasBreak);
        if (areShifts && !spans.isEmpty() && rows.kind() == DayTable.MACHINES) {
            day.earlierShifts.removeIf(shift -> shift.machine() == machine);
            machines(machine)
                    .forEach(one -> day.machines.set(one, day.machines.get(one).between(0, Day.NEVER)));
        }
        spans.forEach((row, span) -> {
            if (areShifts) {
                day.shifts.addAll(shifts.read(machine, row, span, daily));
            } else {
                machines(machine).forEach(one -> {
                    MachineRule old = day.machines.get(one);
                    double from = span.from().isPresent() ? day.times.clock().keptAsDate(span.start(0)) : old.from();
                    day.machines.set(one, old.between(from, span.end(old.until())));
                });
            }
        });
    }

    private IntStream machines(int machine) {
        return machine == WorkingHours.ALL_MACHINES ? IntStream.range(0, day.machines.size()) : IntStream.of(machine);
    }

    private Map<String, Column> cappedMeasures() {
        List<String> measures = day.instance.measureNames();
        Map<String, Column> capped = new LinkedHashMap<>();
        for (Column column : rows.unused()) {
            Optional<String> measure = Stream.of(
                            Labels.withoutUnit(column.name()), UnitHeadings.withoutUnit(column.name()))
                    .map(CAP::matcher)
                    .filter(Matcher::matches)
                    .map(heading -> Labels.spelling(measures, heading.group(1)))
                    .map(name -> !measures.contains(name)
                                    && (name.equalsIgnoreCase("time")
                                            || (name.isEmpty()
                                                    && UnitHeadings.unit(column.name())
                                                            .isPresent()))
                            ? day.durationMeasure
                            : name)
                    .filter(measures::contains)
                    .findFirst()
                    .or(() -> Optional.of(day.durationMeasure).filter(any -> capsTime(column)));
            if (measure.isPresent()) {
                capped.put(measure.get(), rows.use(column));
            } else if (column.name().matches("(?i)max.+") && rows.origin() == DayRows.Origin.OWN_TABLE) {
                throw column.fault(
                        -1,
                        "a cap is max_tasks, or max_ and a measure: " + Texts.list(measures)
                                + ". Rename or remove the column.");
            }
        }
        return capped;
    }

    /** A capacity may also count tasks or kilograms, so it takes a given role or a unit of time. */
    private boolean capsTime(Column column) {
        return rows.offered(HeadingTerm.CAPACITY).anyMatch(column::equals)
                && (column.role().isPresent()
                        || UnitHeadings.unit(column.name()).isPresent());
    }

    private MachineRule rule(int machine, List<Integer> own, Map<String, Column> capped) {
        MachineRule old = day.machines.get(machine);
        day.place(Contradiction.Part.MACHINES, machine, rows, own.get(0));
        Map<String, Double> caps = new HashMap<>(old.caps());
        capped.forEach((measure, column) ->
                only(column, own).ifPresent(row -> caps.put(measure, cap(measure, column, row))));
        int mostTasks = rows.column(HeadingTerm.MAX_TASKS)
                .flatMap(column -> only(column, own).map(row -> count(column, row)))
                .orElse(old.maxTasks());
        return old.withCaps(mostTasks, caps)
                .withFamily(rows.column(HeadingTerm.FAMILY)
                        .flatMap(column -> only(column, own).map(row -> family(column.text(row))))
                        .orElse(old.family()))
                .with(rows.column(HeadingTerm.REGULAR_UNTIL)
                        .flatMap(column ->
                                only(column, own).map(row -> regularHours(machine, new RowTime(column, row))))
                        .orElse(old.regularHours()));
    }

    /** The first of a machine's rows that has something in the column. The others may only repeat it. */
    private Optional<Integer> only(Column column, List<Integer> own) {
        List<Integer> filled =
                own.stream().filter(row -> DayRows.isFilled(column, row)).toList();
        for (int row : filled) {
            if (!column.text(row).equals(column.text(filled.get(0)))) {
                throw column.fault(
                        row,
                        "this differs from " + rows.table().rowTitle(filled.get(0))
                                + ", but a machine has only one such value; make them the same, or empty one.");
            }
        }
        return filled.stream().findFirst();
    }

    private double cap(String measure, Column column, int row) {
        if (measure.equals(day.durationMeasure)) {
            return day.times.length(rows, column, row, rows.unit(column, row));
        }
        double cap = column.number(row);
        // An "m" is more likely a metre.
        Optional<DurationUnit> named = column.unitOfCell(row)
                .or(() -> UnitHeadings.unit(column.name())
                        .filter(unit -> !column.name().matches("(?i).*[\\W_]m\\W?")));
        Optional<DurationUnit> own = DurationUnit.ofWord(measureUnits.getOrDefault(measure, ""));
        if (named.isEmpty() || named.equals(own)) {
            return cap;
        }
        if (own.isEmpty()) {
            rows.table()
                    .noticeOnce(
                            column.name(),
                            () -> column.fault(
                                            -1,
                                            "the unit of " + measure + " is not known, so it is taken to be in "
                                                    + named.get()
                                                    + " too. If it is not, give the cap in the unit of its values.")
                                    .getMessage());
            return cap;
        }
        return named.get().toMinutes(cap) / own.get().toMinutes(1);
    }

    private String family(String name) {
        return Labels.spelling(
                Stream.concat(day.tasks.stream().map(TaskRule::family), day.setups.keys().stream())
                        .distinct()
                        .toList(),
                name);
    }

    /** A time of day holds in every shift that has a date or repeats. */
    private RegularHours regularHours(int machine, RowTime cell) {
        rows.tellIfRange(cell);
        boolean daily = RegularHours.repeatIn(day.hours().shiftsOf(machine), day.times.clock());
        if (daily && cell.timeOfDay().isPresent()) {
            return new RegularHours.Daily(LocalTime.MIDNIGHT.plus(day.times.timeOfDay(cell)));
        }
        RowTime dated = cell.on(
                rows.time(HeadingTerm.FROM, cell.row()).flatMap(RowTime::day).orElse(null));
        return new RegularHours.Until(day.times.time(rows, dated, Edge.END));
    }

    private static int count(Column column, int row) {
        double count = column.number(row);
        if (count < 0 || count != Math.rint(count)) {
            throw column.fault(row, column.text(row) + " is no number of tasks; enter a whole number, 0 or more.");
        }
        return (int) count;
    }
}
