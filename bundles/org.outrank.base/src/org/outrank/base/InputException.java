package org.outrank.base;

import java.util.Objects;

/** A fault that the user can mend. Its message gives the place, the cause and the remedy, and is shown as it is. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same fault with a wider place, such as the file, in front. */
    public InputException at(Object place) {
        return new InputException(place + ": " + getMessage(), this);
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNullElse(super.getMessage(), "");
    }
}
