package org.outrank.ui.table;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A working copy of a large array in the study, so that an edit of many cells copies it only once. */
public final class WorkingCopy<D> {
    private final Supplier<D> copier;
    private final Consumer<D> writer;
    private @Nullable D copy;

    public WorkingCopy(Supplier<D> copier, Consumer<D> writer) {
        this.copier = copier;
        this.writer = writer;
    }

    /** For a change within {@link #during}. */
    public D get() {
        if (copy == null) {
            copy = copier.get();
        }
        return copy;
    }

    /** Runs the change, and writes the copy back unless the change fails. */
    public void during(Runnable change) {
        try {
            change.run();
            if (copy != null) {
                writer.accept(copy);
            }
        } finally {
            copy = null;
        }
    }
}
