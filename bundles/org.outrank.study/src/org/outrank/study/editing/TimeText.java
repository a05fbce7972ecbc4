package org.outrank.study.editing;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.day.TypedTimes;
import org.outrank.io.day.TypedTimes.Edge;
import org.outrank.io.table.Labels;
import org.outrank.io.text.Moment;
import org.outrank.scheduling.Clock;

/** Times and lengths in a cell or a field. What it shows is read back as the same second. */
public final class TimeText {
    private static final String MIDNIGHT = " 00:00";
    private static final int SECONDS_PER_MINUTE = 60;

    private TimeText() {}

    /** A date alone where that says it all, and seconds where there are any. Without a clock, the number. */
    public static String of(double time, Clock clock, Edge edge) {
        if (!clock.isSet() || (time < 0 && !clock.isDated())) {
            return Texts.number(time);
        }
        long seconds = clock.isDated()
                ? clock.moment(time).getSecond()
                : Math.round(clock.minutes(time) * SECONDS_PER_MINUTE) % SECONDS_PER_MINUTE;
        if (seconds != 0) {
            double minute = time - clock.time((double) seconds / SECONDS_PER_MINUTE);
            return clock.format(clock.isDated() ? minute : Math.max(0, minute))
                    + String.format(Locale.ROOT, ":%02d", seconds);
        }
        if (edge == Edge.END) {
            return clock.formatEnd(time);
        }
        return clock.isDated() ? clock.format(time).replace(MIDNIGHT, "") : clock.format(time);
    }

    /** On a dated clock, a time of day alone lies on the day of {@code today}, and a weekday on or after it. */
    public static double time(String typed, Clock clock, Edge edge, double today) {
        if (!TypedValues.isNumber(typed)) {
            return TypedTimes.time(typed, clock, edge, today, null);
        }
        double time = TypedValues.number(typed);
        if (time < 0) {
            throw new InputException("\"" + typed.strip()
                    + "\" is no time; enter a date, a clock time such as 14:30, or a number from 0 on.");
        }
        return time;
    }

    /** A number, read as in any other field, or a length such as 1:30 or 2 h. */
    public static double length(String typed, Clock clock) {
        return TypedValues.isNumber(typed) ? TypedValues.number(typed) : TypedTimes.duration(typed, clock);
    }

    /** The date that the text names. One without its year is the nearest to the instance's start, or else to today. */
    static Optional<Moment> date(String typed, Clock clock) {
        String text = Labels.clean(typed);
        if (TypedTimes.sinceMidnight(text).isPresent()
                || TypedTimes.tryDuration(text, clock).isPresent()) {
            return Optional.empty();
        }
        return TypedTimes.moment(
                text, clock.isDated() ? clock.moment(0).toLocalDate() : LocalDate.now(ZoneId.systemDefault()), null);
    }
}
