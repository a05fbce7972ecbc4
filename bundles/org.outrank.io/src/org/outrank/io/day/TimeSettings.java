package org.outrank.io.day;

import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.outrank.base.DurationUnit;
import org.outrank.base.InputException;
import org.outrank.io.table.Labels;
import org.outrank.io.table.ReadSettings.DateOrder;
import org.outrank.io.text.Moment;

/**
 * What the user has settled about an instance's time. Whatever is null stays as it is, or follows from the tables.
 *
 * @param start when the plan begins
 * @param unit that of the durations which name none
 * @param pauses whether a task may pause unless its row says no
 * @param otherDates those of a table that is read later, such as a plan, and counts from the same start
 */
public record TimeSettings(
        @Nullable Moment start,
        @Nullable ZoneId zone,
        @Nullable DurationUnit unit,
        boolean pauses,
        List<Moment> otherDates) {
    /** Nothing is settled. */
    public static final TimeSettings NONE = new TimeSettings(null, null, null, false);

    public TimeSettings(@Nullable Moment start, @Nullable ZoneId zone, @Nullable DurationUnit unit, boolean pauses) {
        this(start, zone, unit, pauses, List.of());
    }

    public TimeSettings withOtherDates(List<Moment> dates) {
        return new TimeSettings(start, zone, unit, pauses, dates);
    }

    /** From what was typed; a blank text settles nothing. */
    public static TimeSettings parse(
            String start, String zone, String unit, boolean pauses, @Nullable DateOrder order) {
        return new TimeSettings(
                unlessBlank(start, text -> TypedTimes.startMoment(text, order)),
                unlessBlank(zone, TypedTimes::zone),
                unlessBlank(unit, TimeSettings::unit),
                pauses);
    }

    private static DurationUnit unit(String word) {
        return DurationUnit.ofWord(word)
                .orElseThrow(() -> new InputException(
                        Labels.quote(word) + " is no unit of time; choose seconds, minutes, hours or days."));
    }

    private static <T> @Nullable T unlessBlank(String text, Function<String, T> parser) {
        return text.isBlank() ? null : parser.apply(text);
    }
}
