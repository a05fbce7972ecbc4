package org.outrank.base;

/** Hears of what was assumed or left out. */
@FunctionalInterface
public interface Notices {
    Notices NONE = notice -> {};

    void tell(Notice notice);

    default void tell(String text, Remedy... remedies) {
        tell(new Notice(text, remedies));
    }
}
