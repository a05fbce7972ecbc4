package org.outrank.io.table;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.outrank.base.Texts;
import org.outrank.io.text.DateText;
import org.outrank.io.text.NumberText;

/** Spells a workbook's number by its cell's format: a percentage as "5%", a time as "6:28:00", a date in ISO. */
final class NumberFormats {
    private static final long MILLIS_A_DAY = Duration.ofDays(1).toMillis();
    private static final int LAST_DAY = 2_958_465;
    /** No duration is this long, and no working day's date this early (1927), so the number tells the two apart. */
    private static final int FIRST_DATE = 10_000;

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]|general|standard|am/pm");
    private static final Pattern TIME = Pattern.compile("[hs]|\\[m");

    /** What a format makes of a number. */
    enum Kind {
        NUMBER,
        PERCENT,
        /** Hours past 24 are shown, as in [h]:mm. */
        ELAPSED,
        /** A duration, a time of day, or a whole moment whose date is not shown. */
        TIME,
        DATE,
        /** A date whose time of day is shown, even at midnight. */
        DATE_TIME
    }

    private NumberFormats() {}

    /** By the format's own code, or else by the built-in ids of ISO/IEC 29500-1, 18.8.30, in all their languages. */
    static Kind kind(int id, Map<Integer, String> codes) {
        String code = codes.get(id);
        if (code != null) {
            return kind(code);
        }
        return switch (id) {
            case 9, 10, 67, 68 -> Kind.PERCENT;
            case 46, 79 -> Kind.ELAPSED;
            // 34, 35, 55 and 56 are times in Chinese, and dates in Japanese and Korean.
            case 18, 19, 20, 21, 32, 33, 34, 35, 45, 47, 55, 56, 75, 76, 78, 80 -> Kind.TIME;
            case 14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 81 -> Kind.DATE;
            case 22, 77 -> Kind.DATE_TIME;
            default -> Kind.NUMBER;
        };
    }

    /** Adds the number to the grid's open row. The origin is the workbook's day 0. */
    static void add(double value, Kind kind, LocalDate origin, Grid grid) {
        boolean moment =
                kind == Kind.DATE || kind == Kind.DATE_TIME ? value >= 0 : kind == Kind.TIME && value >= FIRST_DATE;
        if (moment && value <= LAST_DAY) {
            LocalDateTime time = origin.atStartOfDay().plus(Duration.ofMillis(Math.round(value * MILLIS_A_DAY)));
            grid.add(kind == Kind.DATE ? DateText.spell(time) : time.toString(), false);
        } else if (kind == Kind.TIME || kind == Kind.ELAPSED) {
            grid.add(duration(value), false);
        } else {
            grid.add(kind == Kind.PERCENT ? Texts.number(100 * value) + "%" : NumberText.spell(value), true);
        }
    }

    /** The first section is that of positive numbers. Days beside hours, without a month, count a duration. */
    private static Kind kind(String format) {
        String code =
                LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("").split(";", -1)[0];
        boolean time = TIME.matcher(code).find();
        if (code.contains("y") || code.contains("mmm") || code.matches("[^hs]*(m[^hs]*d|d[^hs]*m[^:hs]*(h|$)).*")) {
            return time ? Kind.DATE_TIME : Kind.DATE;
        }
        if (time) {
            return code.contains("[") ? Kind.ELAPSED : Kind.TIME;
        }
        return code.contains("d") ? Kind.DATE : code.contains("%") ? Kind.PERCENT : Kind.NUMBER;
    }

    private static String duration(double days) {
        long millis = Math.round(Math.abs(days) * MILLIS_A_DAY);
        long seconds = millis / 1000;
        return String.format(
                        Locale.ROOT,
                        "%s%d:%02d:%02d",
                        days < 0 ? "-" : "",
                        seconds / 3600,
                        seconds / 60 % 60,
                        seconds % 60)
                + (millis % 1000 == 0 ? "" : String.format(Locale.ROOT, ".%03d", millis % 1000));
    }
}
