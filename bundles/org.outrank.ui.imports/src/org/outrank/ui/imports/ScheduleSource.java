package org.outrank.ui.imports;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.outrank.io.PerformanceFiles;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.study.imports.Import;
import org.outrank.ui.imports.RoleFields.Line;

/** A table of schedules for the archive. */
final class ScheduleSource extends TableSource<ScheduleSource.Use> {
    private final List<Line<Use>> proposals;

    /** What a column holds. */
    enum Use implements RoleFields.Role {
        NONE("Leave out"),
        ID("Schedule's id"),
        MIN("Less is better"),
        MAX("More is better");

        private final String label;

        Use(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }

        @Override
        public boolean isNamed() {
            return this == MIN || this == MAX;
        }
    }

    ScheduleSource(Table table, Known known) {
        super(table, List.of(Use.values()));
        Column id = PerformanceFiles.idColumn(table, List.of());
        List<Column> values = PerformanceFiles.valueColumns(table, List.of(id));
        Function<Column, String> name =
                column -> Labels.spelling(known.criterionNames(), Labels.withoutUnit(column.name()));
        proposals = propose(
                column -> column == id
                        ? Use.ID
                        : values.contains(column)
                                ? Use.valueOf(
                                        known.direction(name.apply(column)).name())
                                : Use.NONE,
                name);
    }

    @Override
    List<Line<Use>> proposals() {
        return proposals;
    }

    @Override
    public Choices createChoices(Composite panel, Runnable changed) {
        RoleFields<Use> fields = createFields(panel, changed);
        return () -> {
            List<Line<Use>> lines = fields.lines();
            return () -> read(lines);
        };
    }

    private Import read(List<Line<Use>> lines) {
        List<Line<Use>> named = RoleFields.named(lines, "criterion");
        List<Column> columns = columns(named);
        List<Criterion> criteria = IntStream.range(0, named.size())
                .mapToObj(k -> new Criterion(
                        named.get(k).name(),
                        columns.get(k).unit(),
                        Direction.valueOf(named.get(k).role().name())))
                .toList();
        return Import.of(PerformanceFiles.of(table(), RoleFields.only(lines, Use.ID, table()), columns, criteria));
    }
}
