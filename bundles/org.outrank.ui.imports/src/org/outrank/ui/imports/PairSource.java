package org.outrank.ui.imports;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.Notices;
import org.outrank.io.InstanceDraft;
import org.outrank.io.PairLayout;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.table.Column;
import org.outrank.io.table.Table;
import org.outrank.study.imports.Import;
import org.outrank.ui.imports.RoleFields.Line;

/** An instance with a row for each allowed pair. The other tables may be its day's. */
final class PairSource extends TableSource<MeasureUse> {
    private final InstanceOrigin origin;
    private final List<Table> others;
    private final List<Line<MeasureUse>> proposals;

    PairSource(InstanceOrigin origin, Table table, List<Table> others) {
        super(table, List.of(MeasureUse.values()));
        this.origin = origin;
        this.others = others;
        List<Column> columns = table.columns();
        Column task = PairLayout.taskColumn(table).orElse(columns.get(0));
        Column machine = PairLayout.machineColumn(table)
                .or(() -> columns.stream().filter(column -> column != task).findFirst())
                .orElse(task);
        List<Column> measures = PairLayout.measureColumns(table, List.of(task, machine));
        List<String> names = measures.stream().map(this::measure).toList();
        proposals = IntStream.range(0, columns.size())
                .mapToObj(at -> {
                    Column column = columns.get(at);
                    return measures.contains(column)
                            ? MeasureUse.propose(
                                    at,
                                    measure(column),
                                    names,
                                    Stream.concat(Stream.of(table), others.stream())
                                            .toList())
                            : new Line<>(
                                    at,
                                    column == task
                                            ? MeasureUse.TASK
                                            : column == machine ? MeasureUse.MACHINE : MeasureUse.NONE,
                                    measure(column));
                })
                .toList();
    }

    @Override
    List<Line<MeasureUse>> proposals() {
        return proposals;
    }

    @Override
    public Choices createChoices(Composite panel, Runnable changed) {
        Supplier<String> nameField = RoleFields.nameField(panel, origin.name(), changed);
        RoleFields<MeasureUse> fields = createFields(panel, changed);
        Supplier<Supplier<List<DayInput>>> dayFields =
                DayUse.createFields(panel, others, table -> Optional.empty(), changed);
        return (times, notices) -> {
            String name = nameField.get();
            List<Line<MeasureUse>> lines = fields.lines();
            Supplier<List<DayInput>> day = dayFields.get();
            return () -> read(name, lines, day.get(), times, notices);
        };
    }

    private String measure(Column column) {
        return PairLayout.measure(table(), column);
    }

    private Import read(
            String name, List<Line<MeasureUse>> lines, List<DayInput> day, TimeSettings times, Notices notices) {
        List<Line<MeasureUse>> measures = MeasureUse.measures(lines);
        List<Column> columns = columns(measures);
        InstanceDraft draft = PairLayout.read(
                table(),
                RoleFields.only(lines, MeasureUse.TASK, table()),
                RoleFields.only(lines, MeasureUse.MACHINE, table()),
                columns,
                columns.stream().map(this::measure).toList());
        return MeasureUse.toImport(name, origin, draft.with(day), measures, times, notices);
    }
}
