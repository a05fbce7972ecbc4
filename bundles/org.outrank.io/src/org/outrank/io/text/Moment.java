package org.outrank.io.text;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadSettings.DateOrder;

/**
 * A date and a time as a cell writes them.
 *
 * @param zone null if the cell names none
 * @param hasTime whether it names a time of day, and not a date alone
 */
public record Moment(LocalDateTime local, @Nullable ZoneId zone, boolean hasTime) {
    /** Nothing if the text is no date. Throws if day and month can be read in two ways and no order is given. */
    public static Optional<Moment> parse(String text, @Nullable DateOrder order) {
        return DateText.of(text).flatMap(date -> {
            Optional<Moment> dayFirst = date.moment(Objects.requireNonNullElse(order, DateOrder.DMY));
            Optional<Moment> monthFirst = date.moment(Objects.requireNonNullElse(order, DateOrder.MDY));
            if (dayFirst.isPresent() && monthFirst.isPresent() && !dayFirst.equals(monthFirst)) {
                throw new InputException(
                        Labels.quote(text) + " is ambiguous: the day or the month may come first; write it as "
                                + dayFirst.get().local().toLocalDate() + " or "
                                + monthFirst.get().local().toLocalDate() + ".");
            }
            return dayFirst.or(() -> monthFirst);
        });
    }

    /** The instant, for which the given zone counts only if the cell names none. */
    public ZonedDateTime assuming(ZoneId assumed) {
        return local.atZone(Objects.requireNonNullElse(zone, assumed));
    }
}
