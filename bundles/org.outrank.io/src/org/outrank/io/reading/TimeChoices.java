package org.outrank.io.reading;

import org.jspecify.annotations.Nullable;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.table.ReadSettings.DateOrder;

/**
 * What is settled about an instance's time, as it was typed. An empty text settles nothing.
 *
 * @param unit that of the durations which name none
 * @param pauses whether a task may pause unless its row says no; null while that is open
 */
public record TimeChoices(
        String start, String zone, String unit, @Nullable Boolean pauses) {
    public static final TimeChoices NONE = new TimeChoices("", "", "", null);

    public TimeChoices withStart(String other) {
        return new TimeChoices(other, zone, unit, pauses);
    }

    public TimeChoices withZone(String other) {
        return new TimeChoices(start, other, unit, pauses);
    }

    public TimeChoices withUnit(String other) {
        return new TimeChoices(start, zone, other, pauses);
    }

    public TimeChoices withPauses(boolean other) {
        return new TimeChoices(start, zone, unit, other);
    }

    public TimeSettings settings(@Nullable DateOrder order) {
        return TimeSettings.parse(start, zone, unit, Boolean.TRUE.equals(pauses), order);
    }
}
