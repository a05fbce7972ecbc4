package org.outrank.model.storage;

import java.nio.file.Path;
import org.outrank.base.InputException;

/** A save was refused, since it would have overwritten what another program wrote. */
public final class ChangedOutsideException extends InputException {
    private static final long serialVersionUID = 1L;

    ChangedOutsideException(Path file) {
        super(file + ": another program has changed the study since it was read, so nothing was written. Try again.");
    }
}
