package org.outrank.ui.imports;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.outrank.io.KnownCriteria;
import org.outrank.io.PerformanceFiles;
import org.outrank.io.shape.ScheduleSheet;
import org.outrank.io.table.Column;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.study.imports.Import;
import org.outrank.ui.imports.RoleFields.Line;

/** A table of schedules for the archive. */
final class ScheduleSource extends TableSource<ScheduleSource.Use> {
    private final ScheduleSheet sheet;
    private final KnownCriteria known;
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

    ScheduleSource(ScheduleSheet sheet, KnownCriteria known) {
        super(sheet.table(), List.of(Use.values()));
        this.sheet = sheet;
        this.known = known;
        PerformanceFiles.noticeUnused(sheet, sheet.values(), "it holds no numbers");
        proposals = propose(
                column -> sheet.ids().orElse(null) == column
                        ? Use.ID
                        : sheet.values().contains(column)
                                ? Use.valueOf(criterion(column).direction().name())
                                : Use.NONE,
                column -> known.name(column.name(), sheet.table().header()));
    }

    @Override
    List<Line<Use>> proposals() {
        return proposals;
    }

    @Override
    public Choices createChoices(Composite panel, Runnable changed) {
        RoleFields<Use> fields = createFields(panel, changed);
        return (times, notices) -> {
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
                        criterion(columns.get(k)).unit(),
                        Direction.valueOf(named.get(k).role().name())))
                .toList();
        Optional<Column> ids = lines.stream().anyMatch(line -> line.role() == Use.ID)
                ? Optional.of(RoleFields.only(lines, Use.ID, table()))
                : Optional.empty();
        return Import.of(table().name(), PerformanceFiles.of(sheet, ids, columns, criteria));
    }

    private Criterion criterion(Column column) {
        return PerformanceFiles.criterion(sheet, column, known);
    }
}
