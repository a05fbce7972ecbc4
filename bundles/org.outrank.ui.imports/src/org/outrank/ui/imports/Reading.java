package org.outrank.ui.imports;

import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.io.shape.Blocks;
import org.outrank.io.table.Table;

/**
 * One way to read the files: a sheet, or a layout. Only the chosen one is opened, so that the others raise no notices.
 *
 * @param cells what to show if it cannot be opened
 */
record Reading(String label, Supplier<Sheet> cells, Supplier<ImportSource> opener) {
    static Reading of(Table table, String label, Supplier<ImportSource> opener) {
        return new Reading(label, () -> table.preview(TableSource.PREVIEW_ROWS), () -> Blocks.reading(table, opener));
    }

    static Reading of(String label, ImportSource source) {
        return new Reading(label, source::preview, () -> source);
    }

    /** A source that cannot be opened still shows its cells, and tells its fault when it is checked. */
    ImportSource open() {
        try {
            return opener.get();
        } catch (InputException e) {
            return new Refused(cells.get(), e);
        }
    }

    private record Refused(Sheet preview, InputException fault) implements ImportSource {
        @Override
        public Choices createChoices(Composite panel, Runnable changed) {
            return (times, notices) -> () -> {
                throw fault;
            };
        }
    }
}
