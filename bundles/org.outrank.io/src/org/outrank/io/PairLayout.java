package org.outrank.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;

/** An instance with a row for each allowed pair of task and machine, and a column for each measure. */
public final class PairLayout {
    private static final List<String> TASK_NAMES = List.of("task", "job", "delivery");
    private static final List<String> MACHINE_NAMES = List.of("machine", "driver");

    private PairLayout() {}

    public static Optional<Column> taskColumn(Table table) {
        return TASK_NAMES.stream().flatMap(name -> table.find(name).stream()).findFirst();
    }

    public static Optional<Column> machineColumn(Table table) {
        return MACHINE_NAMES.stream().flatMap(name -> table.find(name).stream()).findFirst();
    }

    public static boolean fits(Table table) {
        return TASK_NAMES.stream().anyMatch(table::has)
                && MACHINE_NAMES.stream().anyMatch(table::has);
    }

    /** The columns that hold numbers or are named as a usual measure, other than these. */
    public static List<Column> measureColumns(Table table, List<Column> others) {
        List<Column> values = PerformanceFiles.valueColumns(table, others);
        return table.columns().stream()
                .filter(column -> values.contains(column) || Measures.isKnown(Measures.name(column.name())))
                .toList();
    }

    static InstanceData read(Table table) {
        Column task = taskColumn(table).orElseThrow();
        Column machine = machineColumn(table).orElseThrow();
        List<Column> columns = measureColumns(table, List.of(task, machine));
        PerformanceFiles.noticeUnused(
                table, Stream.concat(Stream.of(task, machine), columns.stream()).toList(), "it holds no numbers");
        return read(
                table,
                task,
                machine,
                columns,
                columns.stream().map(column -> Measures.name(column.name())).toList());
    }

    /** Column k gives measure k. A row without any value names a pair that is not allowed. */
    public static InstanceData read(
            Table table, Column task, Column machine, List<Column> columns, List<String> measures) {
        table.requireRegular();
        PerformanceFiles.requireDistinct(columns, measures);
        Map<String, Integer> tasks = new LinkedHashMap<>();
        Map<String, Integer> machines = new LinkedHashMap<>();
        int[] taskOf = indices(task, table.rowCount(), tasks);
        int[] machineOf = indices(machine, table.rowCount(), machines);
        InstanceBuilder builder = new InstanceBuilder(
                table.source(), List.copyOf(tasks.keySet()), List.copyOf(machines.keySet()), measures);
        int[] lineOf = new int[tasks.size() * machines.size()];
        for (int row = 0; row < taskOf.length; row++) {
            int pair = taskOf[row] * machines.size() + machineOf[row];
            if (lineOf[pair] > 0) {
                throw machine.fault(
                        row,
                        "the pair of " + Labels.quote(task.text(row)) + " and " + Labels.quote(machine.text(row))
                                + " is a duplicate of row " + lineOf[pair] + "; remove one.");
            }
            lineOf[pair] = table.line(row);
            if (hasValue(columns, row)) {
                for (int k = 0; k < columns.size(); k++) {
                    builder.set(k, taskOf[row], machineOf[row], columns.get(k), row);
                }
            }
        }
        return builder.build(table::notice);
    }

    private static boolean hasValue(List<Column> columns, int row) {
        for (Column column : columns) {
            if (!column.isEmpty(row)) {
                return true;
            }
        }
        return false;
    }

    private static int[] indices(Column column, int rows, Map<String, Integer> known) {
        return IntStream.range(0, rows)
                .map(row -> known.computeIfAbsent(column.id(row), id -> known.size()))
                .toArray();
    }
}
