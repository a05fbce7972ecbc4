package org.outrank.ui.imports;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.outrank.io.InstanceData;
import org.outrank.io.Measures;
import org.outrank.io.PairLayout;
import org.outrank.io.table.Column;
import org.outrank.io.table.Table;
import org.outrank.study.imports.Import;
import org.outrank.ui.imports.RoleFields.Line;

/** An instance with a row for each allowed pair. */
final class PairSource extends TableSource<MeasureUse> {
    private final Origin origin;
    private final List<Line<MeasureUse>> proposals;

    PairSource(Origin origin, Table table) {
        super(table, List.of(MeasureUse.values()));
        this.origin = origin;
        List<Column> columns = table.columns();
        Column task = PairLayout.taskColumn(table).orElse(columns.get(0));
        Column machine = PairLayout.machineColumn(table)
                .or(() -> columns.stream().filter(column -> column != task).findFirst())
                .orElse(task);
        List<Column> measures = PairLayout.measureColumns(table, List.of(task, machine));
        Function<Column, String> name = column -> Measures.name(column.name());
        proposals = propose(
                column -> column == task
                        ? MeasureUse.TASK
                        : column == machine
                                ? MeasureUse.MACHINE
                                : measures.contains(column) ? MeasureUse.of(name.apply(column)) : MeasureUse.NONE,
                name);
    }

    @Override
    List<Line<MeasureUse>> proposals() {
        return proposals;
    }

    @Override
    public String label() {
        return "A row for each pair: " + table().name();
    }

    @Override
    public Choices createChoices(Composite panel, Runnable changed) {
        Supplier<String> nameField = RoleFields.nameField(panel, origin.name(), changed);
        RoleFields<MeasureUse> fields = createFields(panel, changed);
        return () -> {
            String name = nameField.get();
            List<Line<MeasureUse>> lines = fields.lines();
            return () -> read(name, lines);
        };
    }

    private Import read(String name, List<Line<MeasureUse>> lines) {
        List<Line<MeasureUse>> measures = RoleFields.named(lines, "measure");
        InstanceData data = PairLayout.read(
                table(),
                RoleFields.only(lines, MeasureUse.TASK, table()),
                RoleFields.only(lines, MeasureUse.MACHINE, table()),
                columns(measures),
                measures.stream().map(Line::name).toList());
        return MeasureUse.toImport(name, origin, data, measures);
    }
}
