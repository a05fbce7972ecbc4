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

    /** For a front that has no options: each notice without its remedies. */
    static Notices asPlainText(Consumer<String> listener) {
        return notice -> listener.accept(notice.text());
    }

    void tell(Notice notice);

    default void tell(String text, Remedy... remedies) {
        tell(new Notice(text, remedies));
    }
}
