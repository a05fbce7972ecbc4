package org.outrank.base;

import java.util.function.Consumer;

/** Hears of what was assumed or left out. */
@FunctionalInterface
public interface Notices {
    Notices NONE = notice -> {};

    /** For a front that shows only text: each notice with its remedies as options. */
    static Notices asText(Consumer<String> listener) {
        return notice -> listener.accept(notice.withOptions());
    }

    void tell(Notice notice);

    default void tell(String text, Remedy... remedies) {
        tell(new Notice(text, remedies));
    }
}
