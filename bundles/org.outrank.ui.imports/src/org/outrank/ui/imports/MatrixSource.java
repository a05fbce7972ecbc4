package org.outrank.ui.imports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.Sheet;
import org.outrank.io.InstanceData;
import org.outrank.io.MatrixLayout;
import org.outrank.io.table.Table;
import org.outrank.study.imports.Import;
import org.outrank.ui.imports.RoleFields.Line;

/** An instance with a task-by-machine matrix for each measure. */
record MatrixSource(Origin origin, List<Table> tables) implements Source {
    @Override
    public String label() {
        return "A task-by-machine matrix for each measure";
    }

    /** The matrices one below the other, each under its own header. */
    @Override
    public Sheet preview() {
        List<Sheet> parts = tables.stream()
                .sorted(Comparator.comparing(table -> !MatrixLayout.fits(table)))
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
                origin.name(),
                padded("Matrix", parts.get(0).header(), width).stream()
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
                        .filter(use -> use == MeasureUse.NONE || use.isNamed())
                        .toList(),
                IntStream.range(0, tables.size())
                        .mapToObj(at -> new Line<>(
                                at,
                                MatrixLayout.fits(tables.get(at)) ? MeasureUse.of(names.get(at)) : MeasureUse.NONE,
                                names.get(at)))
                        .toList(),
                changed);
        return () -> {
            String name = nameField.get();
            List<Line<MeasureUse>> lines = fields.lines();
            return () -> read(name, RoleFields.named(lines, "measure"));
        };
    }

    private Import read(String name, List<Line<MeasureUse>> measures) {
        InstanceData data = MatrixLayout.read(
                measures.stream().map(line -> tables.get(line.index())).toList(),
                measures.stream().map(Line::name).toList());
        return MeasureUse.toImport(name, origin, data, measures);
    }

    private static List<Object> padded(String lead, List<?> cells, int width) {
        List<Object> row = new ArrayList<>(List.of(lead));
        row.addAll(cells);
        row.addAll(Collections.nCopies(width - cells.size(), ""));
        return row;
    }
}
