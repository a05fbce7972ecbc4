package org.outrank.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.shape.Blocks;
import org.outrank.io.shape.Extras;
import org.outrank.io.shape.ForbiddenMarks;
import org.outrank.io.shape.MatrixSheet;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.io.table.UnitHeadings;

/** An instance as a task-by-machine matrix for each measure. An empty cell, or a mark such as "-", forbids the pair. */
public final class MatrixLayout {
    private MatrixLayout() {}

    /** Whether it has numbers beside its first column. */
    public static boolean fits(Table table) {
        return table.columns().stream()
                .skip(1)
                .anyMatch(column -> column.isNumeric()
                        || (column.hasNumber()
                                && IntStream.range(0, table.rowCount())
                                        .allMatch(row -> ForbiddenMarks.test(table, column, row)
                                                || !Double.isNaN(column.peek(row)))));
    }

    /** Whether it fits, and is not rather a list of pairs under other headings, with a usual measure in a column or a task in two rows. */
    public static boolean isLikely(Table table) {
        List<Column> columns = table.columns();
        List<String> first = columns.get(0).texts();
        return fits(table)
                && (MatrixSheet.holdsValues(table, columns.get(1))
                        || Set.copyOf(first).size() == first.size())
                && columns.stream()
                        .skip(1)
                        .noneMatch(column -> column.role().isEmpty() && Measures.isKnown(Measures.name(column.name())));
    }

    /** The measure that each matrix stands for: the name of its sheet or file. A lone matrix is time unless it says otherwise. */
    public static List<String> measures(List<Table> tables) {
        return tables.stream()
                .map(table ->
                        tables.size() == 1 ? usualMeasure(table).orElse(Measures.TIME) : Measures.name(table.name()))
                .toList();
    }

    /** Table k gives measure k. Tasks and machines are matched by name, and keep the order of the first table. */
    public static InstanceDraft read(List<Table> tables, List<String> measures) {
        Table first = tables.get(0);
        List<MatrixSheet> sheets =
                new ArrayList<>(List.of(Blocks.reading(first, () -> MatrixSheet.of(first, List.of()))));
        List<String> tasks = Blocks.reading(first, () -> tasks(sheets.get(0)));
        InstanceBuilder builder = new InstanceBuilder(first.source(), tasks, machines(sheets.get(0)), measures);
        if (measures.equals(List.of(Measures.TIME)) && usualMeasure(first).isEmpty()) {
            builder.markNameless();
        }
        for (int k = 0; k < tables.size(); k++) {
            Table table = tables.get(k);
            int measure = k;
            if (measures.indexOf(measures.get(k)) < k) {
                throw new InputException(table.source() + ": the measure " + Labels.quote(measures.get(k))
                        + " stands twice; rename one.");
            }
            if (k > 0) {
                sheets.add(MatrixSheet.of(table, tasks));
            }
            Blocks.reading(table, () -> fill(builder, measure, sheets.get(measure), sheets.get(0)));
            builder.describe(
                    k,
                    unit(table, sheets.get(k)),
                    sheets.get(k).machines().get(0).scale());
        }
        sheets.get(0).descriptions().forEach(column -> builder.describeTasks(column.name(), column.texts()));
        InstanceDraft draft = builder.build(first::notice);
        // Sheets often repeat the capacities, which are most likely of time.
        int main = Math.max(0, measures.indexOf(Measures.TIME));
        for (int k = 0; k < sheets.size(); k++) {
            List<Extras> extras = new ArrayList<>(sheets.get(k).extras());
            if (k != main
                    && sheets.get(main).extras().stream().anyMatch(some -> !some.areOfTasks())
                    && extras.removeIf(some -> !some.areOfTasks())) {
                first.notice(tables.get(k).source() + ": what it says of the machines was left out, as "
                        + tables.get(main).source() + " says that.");
            }
            draft = draft.with(extras, measures.get(k));
        }
        return draft;
    }

    private static Optional<String> usualMeasure(Table table) {
        List<String> known = Stream.concat(
                        Arrays.stream(Measures.name(table.name()).split("[\\s_.-]+")),
                        Stream.of(table.header().get(0)))
                .map(Measures::name)
                .filter(Measures::isKnown)
                .distinct()
                .toList();
        return known.size() == 1 ? Optional.of(known.get(0)) : Optional.empty();
    }

    /** From the cells' spelling, or else from the headings. Cells such as "2 h" are converted, and leave it open. */
    private static String unit(Table table, MatrixSheet sheet) {
        Column first = sheet.machines().get(0);
        boolean inWords = IntStream.range(0, first.size())
                .noneMatch(row -> first.text(row).matches(".*[:%].*"));
        return inWords || first.spelledUnit().isEmpty() ? headedUnit(table, sheet) : first.spelledUnit();
    }

    /** From a row of units, the name of the sheet, the corner cell, or all machines. "Copy (2)" names none. */
    private static String headedUnit(Table table, MatrixSheet sheet) {
        return Stream.of(
                        sheet.unit(),
                        Labels.unit(table.name()),
                        Labels.unit(table.header().get(0)),
                        sheet.machines().stream()
                                                .map(column -> Labels.unit(column.name()))
                                                .distinct()
                                                .count()
                                        == 1
                                ? Labels.unit(sheet.machines().get(0).name())
                                : "",
                        Stream.of(table.header().get(0), table.name())
                                .map(Measures::unit)
                                .filter(unit -> !unit.isEmpty())
                                .findFirst()
                                .orElse(""))
                .filter(unit -> !unit.matches("\\d*"))
                .findFirst()
                .orElse("");
    }

    private static InstanceBuilder fill(InstanceBuilder builder, int measure, MatrixSheet sheet, MatrixSheet first) {
        Table table = sheet.table();
        table.requireRegular();
        Optional<Column> units = UnitHeadings.unitColumn(table);
        List<Optional<DurationUnit>> headed = headedUnits(sheet);
        TableColumns.noticeUnused(
                table,
                table.columns().stream()
                        .filter(column -> !sheet.others().contains(column) || column == units.orElse(null))
                        .toList(),
                "it holds no numbers",
                sheet == first ? sheet.descriptions() : List.of());
        int[] taskOf = places(tasks(sheet), tasks(first), "task", table, first.table());
        int[] machineOf = places(machines(sheet), machines(first), "machine", table, first.table());
        for (int row = 0; row < taskOf.length; row++) {
            for (int at = 0; at < machineOf.length; at++) {
                Column column = sheet.machines().get(at);
                if (!ForbiddenMarks.test(table, column, row)) {
                    Optional<DurationUnit> unit =
                            units.isPresent() ? UnitHeadings.unit(units.get(), row) : Optional.empty();
                    Optional<DurationUnit> named = unit.isPresent() || headed.isEmpty() ? unit : headed.get(at);
                    if (named.isPresent()) {
                        builder.setUnit(measure, taskOf[row], machineOf[at], named.get());
                    }
                    builder.set(measure, taskOf[row], machineOf[at], column, row);
                }
            }
        }
        return builder;
    }

    /** Each machine's unit of time, if its values may need converting; else an empty list. */
    private static List<Optional<DurationUnit>> headedUnits(MatrixSheet sheet) {
        List<Optional<DurationUnit>> own = sheet.machines().stream()
                .map(column -> UnitHeadings.unitBehindName(column.name()))
                .toList();
        if (Set.copyOf(own).size() > 1) {
            return own;
        }
        return DurationUnit.ofHeading(headedUnit(sheet.table(), sheet))
                .filter(unit -> !sheet.machines().get(0).spelledUnit().isEmpty())
                .map(unit -> Collections.nCopies(sheet.machines().size(), Optional.of(unit)))
                .orElse(List.of());
    }

    private static List<String> tasks(MatrixSheet sheet) {
        return TableColumns.names(sheet.table(), sheet.ids());
    }

    private static List<String> machines(MatrixSheet sheet) {
        List<String> names =
                sheet.machines().stream().map(column -> column.id(-1)).toList();
        TableColumns.requireDistinct(sheet.machines(), names);
        List<String> bare = names.stream().map(UnitHeadings::nameBeforeUnit).toList();
        return Set.copyOf(bare).size() == bare.size() ? bare : names;
    }

    private static int[] places(List<String> names, List<String> wanted, String kind, Table table, Table first) {
        Map<String, Integer> open = new LinkedHashMap<>();
        wanted.forEach(name -> open.put(name, open.size()));
        String remedy = "; give every matrix the same " + kind + "s.";
        int[] places = new int[names.size()];
        for (int at = 0; at < places.length; at++) {
            String name = names.get(at);
            Integer place = open.remove(open.containsKey(name) ? name : Labels.spelling(wanted, name));
            if (place == null) {
                throw new InputException(table.source() + ": " + kind + " " + Labels.quote(name) + " is not in "
                        + first.source() + remedy);
            }
            places[at] = place;
        }
        if (!open.isEmpty()) {
            throw new InputException(table.source() + ": " + kind + " " + Texts.list(open.keySet()) + " of "
                    + first.source() + " is missing" + remedy);
        }
        return places;
    }
}
