package org.outrank.history.trips;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.outrank.base.InputException;
import org.outrank.io.table.Labels;

/** The days whose trips are learnt from, both ends included. */
public record DateRange(LocalDate from, LocalDate to) {
    public DateRange {
        if (from.isAfter(to)) {
            throw new InputException("The window would start on " + from + ", after its end on " + to
                    + "; choose an earlier start (--from) or a later end (--to).");
        }
    }

    /** Reads a day as the user types it; empty for blank text. The purpose, such as "--from", is for the message. */
    public static Optional<LocalDate> day(String text, String purpose) {
        try {
            return text.isBlank() ? Optional.empty() : Optional.of(LocalDate.parse(text.strip()));
        } catch (DateTimeParseException e) {
            throw new InputException(purpose + ": " + Labels.quote(text) + " is not a day; write it as 2024-01-31.", e);
        }
    }

    /** Unless it is told otherwise, it ends on the newest day and lasts a year. */
    public static DateRange of(Optional<LocalDate> from, Optional<LocalDate> to, LocalDate newest) {
        LocalDate last = to.orElse(newest);
        return new DateRange(from.orElse(last.minusYears(1).plusDays(1)), last);
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    @Override
    public String toString() {
        return from + " to " + to;
    }
}
