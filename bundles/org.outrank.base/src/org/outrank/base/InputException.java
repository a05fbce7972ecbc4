package org.outrank.base;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A fault that the user can mend. Its message gives the place, the cause and the remedy, and is shown as it is. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Notice notice;

    public InputException(String message, Remedy... remedies) {
        this(new Notice(message, remedies), null);
    }

    public InputException(String message, Throwable cause) {
        this(new Notice(message), cause);
    }

    public InputException(Notice notice, @Nullable Throwable cause) {
        super(notice.withOptions(), cause);
        this.notice = notice;
    }

    /** The message and its remedies apart, for a front that offers them as choices. */
    public Notice notice() {
        return notice;
    }

    /** The same fault with a wider place, such as the file, in front. */
    public InputException at(Object place) {
        return new InputException(notice.at(place), this);
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNullElse(super.getMessage(), "");
    }
}
