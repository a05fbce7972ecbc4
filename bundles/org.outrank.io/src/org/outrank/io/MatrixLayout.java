package org.outrank.io;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;

/** An instance as a task-by-machine matrix for each measure. An empty cell is a pair that is not allowed. */
public final class MatrixLayout {
    private MatrixLayout() {}

    /** Whether numbers follow a first column of names. */
    public static boolean fits(Table table) {
        return table.columns().stream().skip(1).anyMatch(Column::isNumeric);
    }

    /** Whether it fits, and is not rather a list of pairs under other headings, in which names or a usual measure follow. */
    public static boolean isLikely(Table table) {
        return fits(table)
                && table.columns().stream()
                        .skip(1)
                        .noneMatch(column -> Measures.isKnown(Measures.name(column.name()))
                                || (!column.hasNumber() && !column.isEmpty(0)));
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
        List<String> tasks = first.columns().get(0).distinctIds();
        List<String> machines = machines(first);
        InstanceBuilder builder = new InstanceBuilder(first.source(), tasks, machines, measures);
        for (int k = 0; k < tables.size(); k++) {
            Table table = tables.get(k);
            if (measures.indexOf(measures.get(k)) < k) {
                throw new InputException(table.source() + ": the measure " + Labels.quote(measures.get(k))
                        + " stands twice; rename one.");
            }
            table.requireRegular();
            Column ids = table.columns().get(0);
            int[] taskOf = places(ids.distinctIds(), tasks, "task", table, first);
            int[] machineOf = places(machines(table), machines, "machine", table, first);
            for (int row = 0; row < taskOf.length; row++) {
                for (int at = 0; at < machineOf.length; at++) {
                    Column column = table.columns().get(at + 1);
                    if (!column.isEmpty(row)) {
                        builder.set(k, taskOf[row], machineOf[at], column, row);
                    }
                }
            }
        }
        return builder.build(first::notice);
    }

    private static List<String> machines(Table table) {
        List<Column> columns = table.columns().subList(1, table.columns().size());
        List<String> names = columns.stream().map(column -> column.id(-1)).toList();
        PerformanceFiles.requireDistinct(columns, names);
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
