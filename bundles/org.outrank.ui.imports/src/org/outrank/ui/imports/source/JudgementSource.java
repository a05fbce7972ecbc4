package org.outrank.ui.imports.source;

import java.util.List;
import org.outrank.base.InputException;
import org.outrank.io.JudgementFiles;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.study.imports.Import;

/** A table of judgements on the archived schedules. */
final class JudgementSource extends OneSheetSource {
    private final List<String> archive;
    private final ColumnUses<Use> uses;

    /** What a column holds. After the first, they are in the order of {@link JudgementFiles#COLUMNS}. */
    enum Use {
        NONE("Not used"),
        A("First schedule"),
        RELATION("Relation"),
        B("Second schedule");

        private final String label;

        Use(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    JudgementSource(ImportChoices choices, List<Table> tables, List<String> archive) {
        super(choices, tables, JudgementFiles::fits, "Judgements");
        this.archive = archive;
        uses = new ColumnUses<>(choices, table(), Use.class, this::propose);
    }

    @Override
    public Import read() {
        if (archive.isEmpty()) {
            throw new InputException(
                    "Judgements speak of archived schedules, and the study has none. Import the schedules first.");
        }
        return Import.of(
                JudgementFiles.of(table(), uses.only(Use.A), uses.only(Use.RELATION), uses.only(Use.B), archive),
                archive);
    }

    @Override
    ShownSheet shown() {
        return ShownSheet.of(table(), null, uses::decorate);
    }

    /** By heading, or else in the usual order. */
    private Use propose(Column column) {
        int place = JudgementFiles.fits(table())
                ? JudgementFiles.COLUMNS.indexOf(Labels.key(column.name()))
                : table().columns().indexOf(column);
        return place < JudgementFiles.COLUMNS.size() ? Use.values()[place + 1] : Use.NONE;
    }
}
