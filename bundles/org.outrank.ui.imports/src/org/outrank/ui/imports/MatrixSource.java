package org.outrank.ui.imports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.Notices;
import org.outrank.base.Sheet;
import org.outrank.io.InstanceDraft;
import org.outrank.io.MatrixLayout;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.table.Table;
import org.outrank.study.imports.Import;
import org.outrank.ui.imports.RoleFields.Line;

/** An instance with a task-by-machine matrix for each measure. The other tables may be its day's. */
record MatrixSource(InstanceOrigin origin, List<Table> tables, List<Table> others) implements ImportSource {
    @Override
    public Sheet preview() {
        return stacked(Stream.concat(tables.stream(), others.stream()).toList());
    }

    /** The tables one below the other, each under its own header. */
    static Sheet stacked(List<Table> tables) {
        if (tables.size() == 1) {
            return tables.get(0).preview(TableSource.PREVIEW_ROWS);
        }
        List<Sheet> parts = tables.stream()
                .map(table -> table.preview(Math.max(1, TableSource.PREVIEW_ROWS / tables.size())))
                .toList();
        int width = parts.stream().mapToInt(part -> part.header().size()).max().orElseThrow();
        List<List<Object>> rows = new ArrayList<>();
        for (Sheet part : parts) {
            if (!rows.isEmpty()) {
                rows.add(padded(part.name(), part.header(), width));
            }
            part.rows().forEach(row -> rows.add(padded(part.name(), row, width)));
        }
        return new Sheet(
                "Preview",
                padded("Table", parts.get(0).header(), width).stream()
                        .map(Object::toString)
                        .toList(),
                rows);
    }

    @Override
    public Choices createChoices(Composite panel, Runnable changed) {
        Supplier<String> nameField = RoleFields.nameField(panel, origin.name(), changed);
        List<String> names = MatrixLayout.measures(tables);
        RoleFields<MeasureUse> fields = new RoleFields<>(
                panel,
                tables.stream().map(Table::name).toList(),
                Arrays.stream(MeasureUse.values())
                        .filter(use -> use.compareTo(MeasureUse.NONE) >= 0)
                        .toList(),
                IntStream.range(0, tables.size())
                        .mapToObj(at -> MeasureUse.propose(
                                at,
                                names.get(at),
                                names,
                                Stream.concat(tables.stream(), others.stream()).toList()))
                        .toList(),
                changed);
        Supplier<Supplier<List<DayInput>>> dayFields =
                DayUse.createFields(panel, others, table -> Optional.empty(), changed);
        return (times, notices) -> {
            String name = nameField.get();
            List<Line<MeasureUse>> lines = fields.lines();
            Supplier<List<DayInput>> day = dayFields.get();
            return () -> read(name, MeasureUse.measures(lines), day.get(), times, notices);
        };
    }

    private Import read(
            String name, List<Line<MeasureUse>> measures, List<DayInput> day, TimeSettings times, Notices notices) {
        List<Table> chosen =
                measures.stream().map(line -> tables.get(line.index())).toList();
        InstanceDraft draft = MatrixLayout.read(chosen, MatrixLayout.measures(chosen));
        return MeasureUse.toImport(name, origin, draft.with(day), measures, times, notices);
    }

    private static List<Object> padded(String lead, List<?> cells, int width) {
        List<Object> row = new ArrayList<>(List.of(lead));
        row.addAll(cells);
        row.addAll(Collections.nCopies(width - cells.size(), ""));
        return row;
    }
}
