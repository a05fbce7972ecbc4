package org.outrank.ui.imports.source;

import java.util.List;
import java.util.Optional;
import org.outrank.io.reading.InstanceReading;
import org.outrank.study.imports.Import;

/** Files as they are read under the present choices. It is made and asked on a background thread. */
public interface ImportSource {
    /** Checks all the data. */
    Import read();

    /** The sheets with their choices, which are shown also if {@link #read} has failed. */
    List<ShownSheet> sheets();

    /** Which of the study's instances the files are read like or are for, if there is such a choice. */
    default Optional<DropDown> instanceChoice() {
        return Optional.empty();
    }

    /** The completed reading of tables that make an instance or add to one. */
    default Optional<InstanceReading> reading() {
        return Optional.empty();
    }
}
