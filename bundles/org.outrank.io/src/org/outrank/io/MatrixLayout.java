package org.outrank.io;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;

/** An instance as a task-by-machine matrix for each measure. An empty cell is a pair that is not allowed. */
public final class MatrixLayout {
    private MatrixLayout() {}

    /** Whether it has numbers beside a column of names. */
    public static boolean fits(Table table) {
        return besideTasks(table).stream().anyMatch(Column::isNumeric);
    }

    /** Whether it fits, and is not rather a list of pairs under other headings, with machines or a usual measure in a column. */
    public static boolean isLikely(Table table) {
        List<Column> columns = besideTasks(table);
        return fits(table)
                && !isRemarks(table, columns.get(0))
                && columns.stream().noneMatch(column -> Measures.isKnown(Measures.name(column.name())));
    }

    /** The measure that each matrix stands for: the name of its sheet or file. A lone matrix is time unless it says otherwise. */
    public static List<String> measures(List<Table> tables) {
        return tables.stream()
                .map(table -> {
                    String name = Measures.name(table.name());
                    List<String> known = Stream.concat(
                                    Arrays.stream(name.split("[\\s_.-]+")),
                                    Stream.of(table.header().get(0)))
                            .map(Measures::name)
                            .filter(Measures::isKnown)
                            .distinct()
                            .toList();
                    return tables.size() == 1 ? known.size() == 1 ? known.get(0) : "time" : name;
                })
                .toList();
    }

    /** Table k gives measure k. Tasks and machines are matched by name, and keep the order of the first table. */
    public static InstanceData read(List<Table> tables, List<String> measures) {
        Table first = tables.get(0);
        List<String> tasks = tasks(first).distinctIds();
        List<String> machines = names(machines(first));
        InstanceBuilder builder = new InstanceBuilder(first.source(), tasks, machines, measures);
        for (int k = 0; k < tables.size(); k++) {
            Table table = tables.get(k);
            if (measures.indexOf(measures.get(k)) < k) {
                throw new InputException(table.source() + ": the measure " + Labels.quote(measures.get(k))
                        + " stands twice; rename one.");
            }
            table.requireRegular();
            Column ids = tasks(table);
            List<Column> columns = machines(table);
            PerformanceFiles.noticeUnused(
                    table, Stream.concat(Stream.of(ids), columns.stream()).toList(), "it holds no numbers");
            int[] taskOf = places(ids.distinctIds(), tasks, "task", table, first);
            int[] machineOf = places(names(columns), machines, "machine", table, first);
            for (int row = 0; row < taskOf.length; row++) {
                for (int at = 0; at < machineOf.length; at++) {
                    Column column = columns.get(at);
                    if (!column.isEmpty(row)) {
                        builder.set(k, taskOf[row], machineOf[at], column, row);
                    }
                }
            }
        }
        return builder.build(first::notice);
    }

    private static Column tasks(Table table) {
        return table.find("task").orElse(table.columns().get(0));
    }

    private static List<Column> besideTasks(Table table) {
        Column tasks = tasks(table);
        return table.columns().stream().filter(column -> column != tasks).toList();
    }

    private static List<Column> machines(Table table) {
        return besideTasks(table).stream()
                .filter(column -> !isRemarks(table, column))
                .toList();
    }

    /** Words only. A column that is empty throughout is a machine that may take nothing. */
    private static boolean isRemarks(Table table, Column column) {
        return !column.hasNumber() && IntStream.range(0, table.rowCount()).anyMatch(row -> !column.isEmpty(row));
    }

    private static List<String> names(List<Column> machines) {
        for (Column column : machines) {
            if (Labels.isTotal(column.id(-1))) {
                throw column.fault(
                        -1, "this looks like a column of totals; remove it, or rename it if it is a machine.");
            }
        }
        List<String> names = machines.stream().map(Column::name).toList();
        PerformanceFiles.requireDistinct(machines, names);
        return names;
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
