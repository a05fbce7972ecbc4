package org.outrank.ui.imports;

import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.outrank.base.Notices;
import org.outrank.base.Sheet;
import org.outrank.io.day.TimeSettings;
import org.outrank.study.imports.Import;

/** Files that have been read. It is made on a background thread, and shows its choices on the UI thread. */
interface ImportSource {
    /** The data as it was read. */
    Sheet preview();

    /** Fills the panel with the choices, and returns what makes the import of them as they then stand. */
    Choices createChoices(Composite panel, Runnable changed);

    /** Choices on the screen. */
    interface Choices {
        /**
         * Reads the widgets. The supplier checks all the data, so it is for a background thread.
         *
         * @param notices take what holds only under these choices
         */
        Supplier<Import> plan(TimeSettings times, Notices notices);
    }
}
