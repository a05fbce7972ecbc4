package org.outrank.history.trips;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outrank.base.DurationUnit;
import org.outrank.io.table.ReadSettings.DecimalMark;
import org.outrank.io.text.LengthText;

/** A duration that shows its own unit: 1:30, "1 day 02:00:00", "1h 30m", "90 min", PT1H30M. */
final class DurationText {
    private static final int LONGEST = 80;
    /** Amounts with their units, and the digits of a clock behind them. Either may be missing. */
    private static final Pattern PARTS = Pattern.compile("(.*?)((?<![\\d,])\\d[\\d.,]*:[\\d:.,]+\\h*(?:h|hrs?)?|\\d*)");
    /** "1,800 s" may be a thousand times "1.8 s". */
    private static final Pattern DOUBTFUL = Pattern.compile("(?<!\\d)[1-9]\\d{0,2},\\d{3}\\h*\\p{L}");
    /** The days before a point or a colon are how .NET and some spreadsheets write them. */
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d+)[.:](?=\\d+:\\d+:))?(\\d+):([0-5]\\d)(?::([0-5]\\d))?([.,]\\d+)?\\h*(?:h|hrs?)?");

    private DurationText() {}

    /**
     * Empty for a bare number, and for what is no duration.
     *
     * @param endsInSeconds whether 12:30 is minutes and seconds rather than hours and minutes
     */
    static OptionalDouble minutes(String cell, boolean endsInSeconds) {
        String text = cell.toLowerCase(Locale.ROOT);
        if (text.isEmpty() || text.length() > LONGEST) {
            return OptionalDouble.empty();
        }
        double minutes =
                text.startsWith("-") ? -unsigned(text.substring(1), endsInSeconds) : unsigned(text, endsInSeconds);
        return Double.isNaN(minutes) ? OptionalDouble.empty() : OptionalDouble.of(minutes);
    }

    private static double unsigned(String text, boolean endsInSeconds) {
        if (text.startsWith("p")) {
            return iso(text);
        }
        Matcher parts = PARTS.matcher(text.replaceAll("(?<=[\\p{L}.]),|\\hand\\h", " "));
        if (!parts.matches()) {
            return Double.NaN;
        }
        String words = parts.group(1).strip();
        String rest = parts.group(2);
        Matcher clock = CLOCK.matcher(rest);
        if (words.isEmpty()) {
            return clock.matches() ? clock(clock, endsInSeconds) : Double.NaN;
        }
        return LengthText.of(words, words.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT)
                .filter(length -> !DOUBTFUL.matcher(words).find())
                .map(length -> length.minutes()
                        + (rest.isEmpty() || (length.unit() == DurationUnit.HOURS && rest.matches("[0-5]\\d"))
                                ? number(rest.isEmpty() ? null : rest)
                                : clock.matches() ? clock(clock, false) : Double.NaN))
                .orElse(Double.NaN);
    }

    /** Only seconds have a fraction, so 12:30.5 ends in them. */
    private static double clock(Matcher parts, boolean endsInSeconds) {
        double fraction = number(parts.group(5));
        if (parts.group(4) == null && (endsInSeconds || parts.group(5) != null)) {
            return number(parts.group(2)) + DurationUnit.SECONDS.toMinutes(number(parts.group(3)) + fraction);
        }
        return DurationUnit.DAYS.toMinutes(number(parts.group(1)))
                + DurationUnit.HOURS.toMinutes(number(parts.group(2)))
                + number(parts.group(3))
                + DurationUnit.SECONDS.toMinutes(number(parts.group(4)) + fraction);
    }

    private static double iso(String text) {
        try {
            return DurationUnit.MILLISECONDS.toMinutes(
                    Duration.parse(text.replace("p0y0m", "p")).toMillis());
        } catch (DateTimeParseException | ArithmeticException e) {
            return Double.NaN;
        }
    }

    private static double number(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }
}
