package org.outrank.io.day;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.shape.ForbiddenMarks;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;
import org.outrank.scheduling.MachineRule;
import org.outrank.scheduling.Setups;
import org.outrank.scheduling.TaskRule;

/** Reads set-ups: a row for each, or a matrix whose rows are what comes before and whose columns what comes after. */
final class SetupRows {
    private static final double MOST = 0.75;

    private record Pair(String from, String to, int machine) {
        Pair reversed() {
            return new Pair(to, from, machine);
        }
    }

    private final DayRows rows;
    private final TimeReader times;
    /** Empty in a matrix. */
    private final Optional<Column> to;

    private final List<String> keys;
    private final Optional<DurationUnit> unitOfTable;
    private final NameIndex keyNames;
    private final NameIndex machineNames;
    private final Setups.Builder setups = new Setups.Builder();
    private final Map<Pair, Integer> rowOf = new HashMap<>();
    private final Map<Pair, Double> stated = new LinkedHashMap<>();
    private final Set<String> forbidding = new LinkedHashSet<>();
    private final Set<String> blank = new LinkedHashSet<>();
    private final Set<String> unknown = new LinkedHashSet<>();

    SetupRows(DayRows rows, DayDraft day) {
        this.rows = rows;
        times = day.times;
        to = SetupColumns.next(rows.table()).map(rows::use);
        keys = Stream.of(
                        day.instance.tasks().stream(),
                        day.tasks.stream().map(TaskRule::family),
                        day.machines.stream().map(MachineRule::family))
                .flatMap(names -> names)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        keyNames = new NameIndex(keys, "task or family");
        machineNames = day.machineNames;
        unitOfTable = UnitHeadings.unit(rows.key().name())
                .or(() -> UnitHeadings.unit(rows.table().name()));
    }

    Setups read() {
        Table table = rows.table();
        Optional<Column> machines = SetupColumns.machine(table)
                .filter(column -> column != rows.key())
                .map(rows::use);
        List<Column> open = rows.unused();
        List<Column> lengths =
                to.isPresent() ? SetupColumns.time(table, open).stream().toList() : open;
        lengths.forEach(rows::use);
        if (lengths.isEmpty()
                || (to.isEmpty()
                        && lengths.stream()
                                .noneMatch(
                                        column -> keyNames.find(column.name()).isPresent()))) {
            throw table.fault(
                    -1,
                    "these are no set-ups; give the columns from, to and time, or a matrix with a row and a column for each task or family.");
        }
        if (to.isPresent() && !SetupColumns.namesTime(lengths.get(0))) {
            table.notice(table.source() + ": " + lengths.get(0).fullTitle()
                    + " was read as the times of the set-ups, as no other column holds numbers.");
        }
        for (int row = 0; row < table.rowCount(); row++) {
            int at = row;
            int machine = machines.filter(column -> DayRows.isFilled(column, at))
                    .map(column -> machineNames.require(column, at))
                    .orElse(Setups.ALL_MACHINES);
            for (Column length : lengths) {
                if (!length.isEmpty(row)
                        && (DayRows.isFilled(length, row) || !rows.key().isEmpty(row))) {
                    String next = to.map(column -> column.id(at)).orElse(length.name());
                    add(new Pair(key(rows.key().id(row)), key(next), machine), length, row);
                }
            }
        }
        if (to.isEmpty()) {
            mirrorTriangle(table);
        }
        // A standing table may well name families that today has no task of.
        if (!unknown.isEmpty()) {
            table.notice(table.source() + ": no task has the name or family "
                    + Texts.list(unknown.stream().map(Labels::quote).toList())
                    + ", so those set-ups do not apply; check the spelling.");
        }
        tellOfMarks(table);
        return setups.build();
    }

    /** A table of distances has one half only. It takes three names, and most of their pairs, to tell it from a sparse one. */
    private void mirrorTriangle(Table table) {
        List<Pair> changes = stated.keySet().stream()
                .filter(pair -> !pair.from().equals(pair.to()))
                .toList();
        long names = changes.stream()
                .flatMap(pair -> Stream.of(pair.from(), pair.to()))
                .distinct()
                .count();
        if (changes.isEmpty() || changes.stream().map(Pair::reversed).anyMatch(stated::containsKey)) {
            return;
        }
        if (names < 3 || changes.size() < MOST * names * (names - 1) / 2) {
            Pair back = changes.get(0).reversed();
            table.notice(table.source() + ": an empty cell takes no time, such as that from "
                    + Labels.quote(back.from()) + " to " + Labels.quote(back.to())
                    + ". If a set-up holds in both directions, fill in both cells.");
            return;
        }
        stated.forEach((pair, time) -> {
            if (Double.isFinite(time) && !pair.from().equals(pair.to())) {
                setups.add(pair.to(), pair.from(), pair.machine(), time);
            }
        });
        table.notice(
                table.source()
                        + ": half of the matrix is empty, so each set-up holds in both directions. For one that takes no time, write 0.");
    }

    private void add(Pair pair, Column length, int row) {
        double time = time(pair, length, row);
        if (to.isEmpty()) {
            stated.put(pair, time);
        }
        if (Double.isNaN(time)) {
            return;
        }
        if (time < 0) {
            throw length.fault(
                    row,
                    "a set-up cannot take a negative time; enter 0 or more, or say that it marks a forbidden changeover.",
                    new Remedy(length.text(row) + " forbids a changeover", "forbidden", length.text(row)));
        }
        Integer earlier = rowOf.putIfAbsent(pair, row);
        if (earlier == null) {
            setups.add(pair.from(), pair.to(), pair.machine(), time);
        } else if (time != time(pair, length, earlier)) {
            throw length.fault(
                    row, "row " + rows.table().line(earlier) + " gives this set-up another time; remove one.");
        }
    }

    /** NaN for a mark that stands for no set-up: a dash, as in the other tables, or any mark on a matrix's diagonal. In a matrix, -1 is a mark too. */
    private double time(Pair pair, Column length, int row) {
        boolean listed = to.isPresent();
        String text = length.text(row);
        if (!ForbiddenMarks.test(rows.table(), length, row) && (listed || length.peek(row) != -1)) {
            Optional<DurationUnit> unit = listed ? rows.unit(length, row) : rows.unit(row);
            return times.length(rows, length, row, unit.or(() -> unitOfTable));
        }
        boolean same = pair.from().equals(pair.to());
        boolean nothing = (!DayRows.isFilled(length, row) || text.matches("(?i)none|nil"))
                && !rows.table().settings().shape().forbidden().contains(text);
        if (same && (nothing || !listed)) {
            return Double.NaN;
        }
        (nothing ? blank : forbidding).add(Labels.quote(text));
        return nothing ? Double.NaN : Setups.FORBIDDEN;
    }

    private void tellOfMarks(Table table) {
        if (!forbidding.isEmpty()) {
            table.notice(table.source() + ": a changeover that is marked " + Texts.list(forbidding)
                    + " is forbidden. For one that takes no time, write 0.");
        }
        if (!blank.isEmpty()) {
            table.notice(table.source() + ": a changeover that is marked " + Texts.list(blank)
                    + " takes no time. To forbid it, write x.");
        }
    }

    private String key(String name) {
        OptionalInt at = keyNames.find(name);
        if (at.isEmpty()) {
            unknown.add(name);
        }
        return at.isPresent() ? keys.get(at.getAsInt()) : name;
    }
}
