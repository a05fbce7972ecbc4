package org.outrank.io.text;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outrank.io.table.ReadSettings.DateOrder;

/**
 * A date as people write it, taken apart. Where day and month are both numbers before the year, their order is open.
 *
 * @param fields the three numbers as they stand
 * @param order their order if the spelling shows it
 */
public record DateText(List<Integer> fields, @Nullable DateOrder order, ClockText time) {
    public static final LocalDate SPREADSHEET_ORIGIN = LocalDate.of(1899, 12, 30);

    private static final int LONGEST = 100;
    private static final int FIRST_YEAR_OF_LAST_CENTURY = 70;
    /** This very object stands for a date without a time. */
    private static final ClockText MIDNIGHT = new ClockText(Duration.ZERO, null);

    private static final Pattern TIME = Pattern.compile("(?:t|(?<=/\\d{4}):|,?\\h+(?:at |- )?)" + ClockText.FORM + "$");
    private static final Pattern COMPACT = Pattern.compile(
            "((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[t _]?(\\d\\d)(\\d\\d)(\\d\\d)?((?:[.,]\\d+)?(?:z|[+-]\\d{2,4})?))?");
    /** As the date command and Java print it: Fri Mar 28 08:00:00 CET 2025. */
    private static final Pattern YEAR_LAST = Pattern.compile("(\\p{L}.*\\d)( \\d\\d?:\\d\\d.*) ((?:19|20)\\d\\d)");

    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}(?:[.,]\\d+)?");
    /** A spreadsheet's moment under a format that shows hours alone. */
    private static final Pattern SERIAL_HOURS = Pattern.compile("(\\d{6,7}):(\\d\\d):(\\d\\d)");
    /** What SQLite's julianday gives. */
    private static final Pattern JULIAN_DAY = Pattern.compile("24[4-8]\\d{4}[.,]\\d+");

    private static final BigDecimal JULIAN_DAY_OF_1970 = new BigDecimal("2440587.5");
    /** Seconds from 2001 to 2096, which tells them from milliseconds, microseconds and nanoseconds by their digits. */
    private static final Pattern UNIX_TIME =
            Pattern.compile("[1-3](?:\\d{9}(?:\\d{3}){0,3}(?:[.,]\\d+)?|[.,]\\d+e\\+?(?:0?9|12|15|18))");

    private static final int DIGITS_OF_UNIX_SECONDS = 10;
    private static final BigDecimal MILLIS_A_DAY =
            BigDecimal.valueOf(Duration.ofDays(1).toMillis());
    private static final Pattern GAP =
            Pattern.compile("(?:(?<=\\d)(?:st|nd|rd|th|er)\\b|\\b(?:de|of)\\b|[\\h,./年月日-])+");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,2}|\\d{4}");
    private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("sept", 9));
    private static final Set<String> WEEKDAYS = new HashSet<>();

    static {
        for (String language : List.of("en", "es", "de", "fr", "pt", "it", "nl")) {
            Locale locale = Locale.forLanguageTag(language);
            for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                for (Month month : Month.values()) {
                    MONTHS.putIfAbsent(word(month.getDisplayName(style, locale)), month.getValue());
                }
                for (DayOfWeek day : DayOfWeek.values()) {
                    WEEKDAYS.add(word(day.getDisplayName(style, locale)));
                }
            }
        }
    }

    public static Optional<DateText> of(String cell) {
        try {
            return cell.length() > LONGEST
                    ? Optional.empty()
                    : parse(cell.toLowerCase(Locale.ROOT).replace('\u202f', ' '));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    public static String spell(LocalDateTime moment) {
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }

    /** The moment if the fields stand in this order, unless the spelling shows another. */
    public Optional<LocalDateTime> in(DateOrder assumed) {
        try {
            return Optional.of((switch (order == null ? assumed : order) {
                        case DMY -> date(fields.get(2), fields.get(1), fields.get(0));
                        case MDY -> date(fields.get(2), fields.get(0), fields.get(1));
                        case YMD -> date(fields.get(0), fields.get(1), fields.get(2));
                    })
                    .atStartOfDay()
                    .plus(time.sinceMidnight()));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    public Optional<Moment> moment(DateOrder assumed) {
        return in(assumed).map(local -> new Moment(local, time.zone(), time != MIDNIGHT));
    }

    private static LocalDate date(int year, int month, int day) {
        return LocalDate.of(year >= 100 ? year : year + (year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900), month, day);
    }

    private static Optional<DateText> parse(String text) {
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            String clock = compact.group(4) == null ? "" : compact.group(6) == null ? "t$4:$5$7" : "t$4:$5:$6$7";
            return parse(compact.replaceFirst("$1-$2-$3" + clock));
        }
        Optional<DateText> counted = counted(text);
        if (counted.isPresent()) {
            return counted;
        }
        Matcher yearLast = YEAR_LAST.matcher(text);
        String ordered = yearLast.matches() ? yearLast.replaceFirst("$1 $3$2") : text;
        Matcher clock = TIME.matcher(ordered);
        return clock.find() ? day(ordered.substring(0, clock.start()), ClockText.of(clock)) : day(text, MIDNIGHT);
    }

    /** A moment that is a count of days or seconds since some origin. */
    private static Optional<DateText> counted(String text) {
        if (SERIAL.matcher(text).matches()) {
            // Exports cut a serial's digits, so anything below a second is noise.
            long seconds = Math.round(decimal(text).multiply(MILLIS_A_DAY).doubleValue() / 1000);
            return at(SPREADSHEET_ORIGIN.atStartOfDay().plusSeconds(seconds), null)
                    .map(date -> !NumberText.hasMark(text) ? new DateText(date.fields, date.order, MIDNIGHT) : date);
        }
        Matcher hours = SERIAL_HOURS.matcher(text);
        if (hours.matches()) {
            return at(SPREADSHEET_ORIGIN.atStartOfDay().plus(Duration.parse(hours.replaceFirst("PT$1H$2M$3S"))), null);
        }
        if (JULIAN_DAY.matcher(text).matches()) {
            double millis = decimal(text)
                    .subtract(JULIAN_DAY_OF_1970)
                    .multiply(MILLIS_A_DAY)
                    .doubleValue();
            return at(LocalDateTime.ofEpochSecond(Math.round(millis / 1000), 0, ZoneOffset.UTC), ZoneOffset.UTC);
        }
        if (UNIX_TIME.matcher(text).matches()) {
            BigDecimal count = decimal(text);
            int digits = count.precision() - count.scale();
            long nanos =
                    count.movePointRight(9 + DIGITS_OF_UNIX_SECONDS - digits).longValue();
            return at(LocalDate.EPOCH.atStartOfDay().plusNanos(nanos), ZoneOffset.UTC);
        }
        return Optional.empty();
    }

    private static BigDecimal decimal(String text) {
        return new BigDecimal(text.replace(',', '.'));
    }

    private static Optional<DateText> at(LocalDateTime moment, @Nullable ZoneOffset zone) {
        return Optional.of(new DateText(
                List.of(moment.getYear(), moment.getMonthValue(), moment.getDayOfMonth()),
                DateOrder.YMD,
                new ClockText(Duration.ofNanos(moment.toLocalTime().toNanoOfDay()), zone)));
    }

    private static Optional<DateText> day(String text, ClockText time) {
        List<String> words = new ArrayList<>(Arrays.asList(GAP.split(text)));
        if (words.size() == 4 && WEEKDAYS.contains(words.get(0))) {
            words.remove(0);
        }
        if (words.size() != 3) {
            return Optional.empty();
        }
        List<Integer> fields = new ArrayList<>();
        DateOrder order = text.contains(".") ? DateOrder.DMY : null;
        for (String word : words) {
            Integer month = MONTHS.get(word);
            if (month != null && fields.size() < 2) {
                order = fields.isEmpty() ? DateOrder.MDY : DateOrder.DMY;
                fields.add(month);
            } else if (DIGITS.matcher(word).matches()) {
                fields.add(Integer.valueOf(word));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(new DateText(fields, fields.get(0) >= 100 ? DateOrder.YMD : order, time));
    }

    private static String word(String name) {
        return name.toLowerCase(Locale.ROOT).replace(".", "");
    }
}
