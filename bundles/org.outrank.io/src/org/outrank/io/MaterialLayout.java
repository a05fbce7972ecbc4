package org.outrank.io;

import java.util.List;
import java.util.regex.Pattern;
import org.outrank.io.shape.Statistic;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;

/** The O-PSO authors' instances: a row a task, in which column Obj0h is the material on machine h and Obj1h the time. */
public final class MaterialLayout {
    private static final Pattern HEADING = Pattern.compile("obj\\d{2,}");
    private static final List<String> MEASURES = List.of("material", "time");

    private MaterialLayout() {}

    public static boolean fits(Table table) {
        return table.has("Obj00");
    }

    public static InstanceDraft read(Table sheet) {
        Column labels = sheet.find("job").orElse(sheet.columns().get(0));
        Table table = sheet.withRows(row -> !Statistic.isSuggestedBy(labels.text(row)));
        if (table.rowCount() < sheet.rowCount()) {
            table.notice(table.source() + ": its rows of totals and the like were left out, as they are no tasks.");
        }
        table.requireRegular();
        table.find("job").ifPresent(Column::distinctIds);
        long headings = table.header().stream()
                .filter(name -> HEADING.matcher(Labels.key(name)).matches())
                .count();
        int machines = (int) (headings + 1) / MEASURES.size();
        InstanceBuilder builder = new InstanceBuilder(
                table.source(),
                InstanceBuilder.numbered(table.rowCount()),
                InstanceBuilder.numbered(machines),
                MEASURES);
        for (int machine = 0; machine < machines; machine++) {
            for (int k = 0; k < MEASURES.size(); k++) {
                Column column = table.column("Obj" + k + machine);
                for (int task = 0; task < table.rowCount(); task++) {
                    builder.set(k, task, machine, column, task);
                }
            }
        }
        return builder.build(table::notice);
    }
}
