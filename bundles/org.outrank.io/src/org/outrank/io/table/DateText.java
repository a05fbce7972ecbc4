package org.outrank.io.table;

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
import java.util.Objects;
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
record DateText(
        List<Integer> fields,
        @Nullable DateOrder order,
        LocalTime time,
        @Nullable ZoneOffset offset) {
    static final LocalDate SPREADSHEET_ORIGIN = LocalDate.of(1899, 12, 30);

    private static final int LONGEST = 60;
    private static final int FIRST_YEAR_OF_LAST_CENTURY = 70;
    private static final Pattern TIME =
            Pattern.compile("(?:t|,?\\h+(?:at )?)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?"
                    + "\\h*(?:([ap])\\.?\\h?m\\.?)?\\h*(z|utc|gmt)?([+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:t?(\\d\\d)(\\d\\d)(\\d\\d)(z?))?");
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}(?:[.,]\\d+)?");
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

    static Optional<DateText> of(String cell) {
        try {
            return cell.length() > LONGEST ? Optional.empty() : parse(cell.toLowerCase(Locale.ROOT));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    static String spell(LocalDateTime moment) {
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }

    /** The moment if the fields stand in this order, unless the spelling shows another. */
    Optional<LocalDateTime> in(DateOrder assumed) {
        try {
            return Optional.of((switch (order == null ? assumed : order) {
                        case DMY -> date(fields.get(2), fields.get(1), fields.get(0));
                        case MDY -> date(fields.get(2), fields.get(0), fields.get(1));
                        case YMD -> date(fields.get(0), fields.get(1), fields.get(2));
                    })
                    .atTime(time));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static LocalDate date(int year, int month, int day) {
        return LocalDate.of(year >= 100 ? year : year + (year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900), month, day);
    }

    private static Optional<DateText> parse(String text) {
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return parse(compact.replaceFirst(compact.group(4) == null ? "$1-$2-$3" : "$1-$2-$3t$4:$5:$6$7"));
        }
        if (SERIAL.matcher(text).matches()) {
            long seconds = Math.round(Double.parseDouble(text.replace(',', '.'))
                    * Duration.ofDays(1).toSeconds());
            return of(spell(SPREADSHEET_ORIGIN.atStartOfDay().plusSeconds(seconds)));
        }
        Matcher clock = TIME.matcher(text);
        if (!clock.find()) {
            return day(text, LocalTime.MIDNIGHT, null);
        }
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(5) != null && hour <= 12) {
            hour = hour % 12 + (clock.group(5).equals("p") ? 12 : 0);
        }
        LocalTime time = LocalTime.of(
                hour,
                Integer.parseInt(clock.group(2)),
                Integer.parseInt(Objects.toString(clock.group(3), "0")),
                Integer.parseInt((Objects.toString(clock.group(4), "") + "000000000").substring(0, 9)));
        ZoneOffset offset =
                clock.group(7) != null ? ZoneOffset.of(clock.group(7)) : clock.group(6) != null ? ZoneOffset.UTC : null;
        return day(text.substring(0, clock.start()), time, offset);
    }

    private static Optional<DateText> day(String text, LocalTime time, @Nullable ZoneOffset offset) {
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
        return Optional.of(new DateText(fields, fields.get(0) >= 100 ? DateOrder.YMD : order, time, offset));
    }

    private static String word(String name) {
        return name.toLowerCase(Locale.ROOT).replace(".", "");
    }
}
