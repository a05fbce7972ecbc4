package org.outrank.io.text;

import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.outrank.io.table.ReadSettings.DecimalMark;

/** Numbers as people write them. "5%" is 5, and a duration such as 6:28 is in minutes. */
public final class NumberText {
    private static final int LONGEST = 400;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(0, EXACT_DIGITS)
            .mapToDouble(n -> Math.pow(10, n))
            .toArray();
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", "\\.");
    private static final Pattern ORNAMENT = Pattern.compile("^([+-]?)\\p{Sc}\\h*|\\h*[%\\p{Sc}]$");
    private static final Pattern NOT_DIGITS = Pattern.compile("\\D");
    private static final Pattern DURATION = Pattern.compile("(-?)(\\d{1,7}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?");

    private NumberText() {}

    /** The value under this decimal mark, or NaN. */
    public static double parse(String text, DecimalMark mark) {
        String digits = text.endsWith("%") ? text.substring(0, text.length() - 1) : text;
        double value = plain(digits, mark == DecimalMark.POINT ? '.' : ',');
        if (Double.isNaN(value) && !text.isEmpty() && text.length() <= LONGEST && !Character.isLetter(text.charAt(0))) {
            value = ornate(text, mark);
        }
        return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }

    /** The value under the usual mark, or else under the other one, or NaN. */
    public static double parseEither(String text, DecimalMark usual) {
        double value = parse(text, usual);
        return Double.isNaN(value)
                ? parse(text, usual == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT)
                : value;
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text, DecimalMark.POINT)) || !Double.isNaN(parse(text, DecimalMark.COMMA));
    }

    public static boolean hasMark(String text) {
        return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    }

    /** The shortest text that gives the same number again. */
    public static String spell(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }

    /** Digits and at most one mark, as nearly every cell is. Large files need this to be quick. */
    private static double plain(String text, char mark) {
        long digits = 0;
        int count = 0;
        int markAt = -1;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == mark && markAt < 0) {
                markAt = at;
            } else {
                return Double.NaN;
            }
        }
        if (count > EXACT_DIGITS) {
            return Double.parseDouble(text.replace(mark, '.'));
        }
        // Both operands are exact, so the quotient is rounded correctly.
        return count == 0 ? Double.NaN : digits / POWERS_OF_TEN[markAt < 0 ? 0 : count - markAt];
    }

    private static double ornate(String text, DecimalMark mark) {
        String bare = Normalizer.normalize(text, Normalizer.Form.NFKD).equals(text) || text.matches(".*\\p{No}.*")
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKC);
        bare = bare.replace('−', '-').replace('–', '-');
        if (bare.startsWith("(") && bare.endsWith(")")) {
            bare = "-" + bare.substring(1, bare.length() - 1);
        }
        Matcher duration = DURATION.matcher(bare);
        if (duration.matches()) {
            double seconds = duration.group(4) == null
                    ? 0
                    : Double.parseDouble(duration.group(4).replace(',', '.'));
            double minutes = 60 * Long.parseLong(duration.group(2)) + Long.parseLong(duration.group(3)) + seconds / 60;
            return duration.group(1).isEmpty() ? minutes : -minutes;
        }
        Matcher parts = (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                .matcher(ORNAMENT.matcher(bare).replaceAll("$1"));
        if (!parts.matches() || (parts.group("whole") + Objects.toString(parts.group("part"), "")).isEmpty()) {
            return Double.NaN;
        }
        return Double.parseDouble(
                parts.group("sign") + NOT_DIGITS.matcher(parts.group("whole")).replaceAll("") + "."
                        + Objects.toString(parts.group("part"), "") + Objects.toString(parts.group("power"), ""));
    }

    /** Groups have three digits, or in India two before the last three. */
    private static Pattern pattern(String mark, String grouping) {
        return Pattern.compile("(?<sign>[+-]?)(?<whole>\\d*|[1-9]\\d{0,2}(?<gap>[\\h'’" + grouping
                + "])(?:(?:\\d{3}\\k<gap>)*|(?:\\d{2},)+)\\d{3})(?:" + mark
                + "(?<part>\\d*))?(?<power>[eE][+-]?\\d+)?");
    }
}
