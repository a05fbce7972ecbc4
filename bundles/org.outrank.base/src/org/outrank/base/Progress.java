package org.outrank.base;

import java.util.concurrent.CancellationException;

/** How long work reports its progress and notices cancelling. It may be called from any thread. */
public interface Progress {
    /** Reports nothing and is never cancelled. */
    Progress NONE = (fraction, message) -> {};

    /** Tells the share of the work that is done, from 0 to 1, and what is going on. */
    void report(double fraction, String message);

    /** Work that holds a usable partial result returns it once this is true. */
    default boolean isCancelled() {
        return false;
    }

    /** For work whose partial result is of no use. */
    default void throwIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** The progress of a step that fills the given stretch of this work. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(double fraction, String message) {
                whole.report(from + fraction * (to - from), message);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
