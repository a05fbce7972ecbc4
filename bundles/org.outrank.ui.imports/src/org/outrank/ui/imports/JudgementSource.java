package org.outrank.ui.imports;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.outrank.io.JudgementFiles;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.study.imports.Import;
import org.outrank.ui.imports.RoleFields.Line;

/** A table of judgements on the archived schedules. */
final class JudgementSource extends TableSource<JudgementSource.Use> {
    private final List<String> archive;

    /** What a column holds. */
    enum Use implements RoleFields.Role {
        A("First schedule (a)"),
        RELATION("Relation"),
        B("Second schedule (b)"),
        NONE("Leave out");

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
            return false;
        }
    }

    JudgementSource(Table table, Known known) {
        super(table, List.of(Use.values()));
        archive = known.archive();
    }

    /** By heading, or else in the usual order. */
    @Override
    List<Line<Use>> proposals() {
        boolean byName = JudgementFiles.fits(table());
        return propose(
                column -> {
                    int place = byName
                            ? JudgementFiles.COLUMNS.indexOf(Labels.key(column.name()))
                            : table().columns().indexOf(column);
                    return place < 0 || place >= JudgementFiles.COLUMNS.size() ? Use.NONE : Use.values()[place];
                },
                column -> "");
    }

    @Override
    public Choices createChoices(Composite panel, Runnable changed) {
        RoleFields<Use> fields = createFields(panel, changed);
        return (times, notices) -> {
            List<Line<Use>> lines = fields.lines();
            Function<Use, Column> column = use -> RoleFields.only(lines, use, table());
            return () -> Import.of(
                    JudgementFiles.of(
                            table(), column.apply(Use.A), column.apply(Use.RELATION), column.apply(Use.B), archive),
                    archive);
        };
    }
}
