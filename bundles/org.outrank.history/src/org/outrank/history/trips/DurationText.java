package org.outrank.history.trips;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outrank.base.DurationUnit;

/** A duration that shows its own unit: 1:30, "1 day 02:00:00", "1h 30m", "90 min", PT1H30M. */
final class DurationText {
    private static final int LONGEST = 80;
    private static final String NUMBER = "\\d+(?:[.,]\\d+)?";
    private static final Pattern AMOUNT = Pattern.compile("(" + NUMBER + ")\\h*(\\p{L}+)\\.?[,\\h]*(?:and )?");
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
        double minutes = 0;
        Optional<DurationUnit> unit = Optional.empty();
        String rest = text;
        for (Matcher amount = AMOUNT.matcher(rest); amount.lookingAt(); amount = AMOUNT.matcher(rest)) {
            unit = DurationUnit.ofWord(amount.group(2));
            // "1,800 s" may be a thousand times "1.8 s".
            if (unit.isEmpty() || amount.group(1).matches("[1-9]\\d{0,2},\\d{3}")) {
                return Double.NaN;
            }
            minutes += unit.get().toMinutes(number(amount.group(1)));
            rest = rest.substring(amount.end());
        }
        if (unit.isPresent() && rest.isEmpty()) {
            return minutes;
        }
        if (unit.equals(Optional.of(DurationUnit.HOURS)) && rest.matches("[0-5]\\d")) {
            return minutes + number(rest);
        }
        Matcher clock = CLOCK.matcher(rest);
        return clock.matches() ? minutes + clock(clock, endsInSeconds && unit.isEmpty()) : Double.NaN;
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
