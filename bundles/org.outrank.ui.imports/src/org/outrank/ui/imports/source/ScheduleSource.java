package org.outrank.ui.imports.source;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.io.KnownCriteria;
import org.outrank.io.PerformanceFiles;
import org.outrank.io.shape.Blocks;
import org.outrank.io.shape.ScheduleSheet;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Table;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.study.imports.Import;

/** A table of schedules for the archive. */
final class ScheduleSource extends OneSheetSource {
    private static final List<Use> CRITERIA = List.of(Use.MIN, Use.MAX);

    private final ImportChoices choices;
    private final List<Table> tables;
    private final KnownCriteria known;
    private @Nullable ShownSheet shown;

    /** What a column holds. */
    enum Use {
        NONE("Not used"),
        ID("Schedule's name"),
        MIN("Less is better"),
        MAX("More is better");

        private final String label;

        Use(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    ScheduleSource(ImportChoices choices, List<Table> tables, KnownCriteria known) {
        super(choices, tables, PerformanceFiles::fits, "Schedules");
        this.choices = choices;
        this.tables = tables;
        this.known = known;
    }

    @Override
    public Import read() {
        ScheduleSheet sheet =
                Blocks.reading(table(), () -> ScheduleSheet.of(table(), tables, List.of(), known.names()));
        ColumnUses<Use> uses = new ColumnUses<>(choices, sheet.table(), Use.class, column -> propose(sheet, column));
        shown = ShownSheet.of(sheet.table(), null, (at, plain) -> {
            Column column = sheet.table().columns().get(at);
            String key = column.fullTitle();
            return CRITERIA.contains(uses.of(column))
                    ? uses.decorate(at, plain).withName(name(sheet, column), typed -> choices.setName(key, typed))
                    : uses.decorate(at, plain);
        });
        List<Column> columns = uses.columns(CRITERIA);
        PerformanceFiles.noticeUnused(sheet, sheet.values(), "it holds no numbers");
        if (columns.isEmpty()
                || columns.stream().anyMatch(column -> name(sheet, column).isEmpty())) {
            throw new InputException("Choose at least one criterion, and give each a name.");
        }
        List<Criterion> criteria = columns.stream()
                .map(column -> new Criterion(
                        name(sheet, column),
                        PerformanceFiles.criterion(sheet, column, known).unit(),
                        Direction.valueOf(uses.of(column).name())))
                .toList();
        Optional<Column> ids =
                uses.columns(List.of(Use.ID)).isEmpty() ? Optional.empty() : Optional.of(uses.only(Use.ID));
        return Import.of(table().name(), PerformanceFiles.of(sheet, ids, columns, criteria));
    }

    /** A sheet whose shape is unclear has no roles yet. */
    @Override
    ShownSheet shown() {
        return shown != null ? shown : ShownSheet.of(table(), null, (at, plain) -> plain);
    }

    private Use propose(ScheduleSheet sheet, Column column) {
        if (sheet.ids().orElse(null) == column) {
            return Use.ID;
        }
        return sheet.values().contains(column)
                ? Use.valueOf(PerformanceFiles.criterion(sheet, column, known)
                        .direction()
                        .name())
                : Use.NONE;
    }

    private String name(ScheduleSheet sheet, Column column) {
        return choices.name(column.fullTitle())
                .map(Labels::clean)
                .orElseGet(() -> known.name(column.name(), sheet.table().header()));
    }
}
