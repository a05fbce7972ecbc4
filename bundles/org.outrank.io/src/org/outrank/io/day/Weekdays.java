package org.outrank.io.day;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Days of the week as people write them: "Sat", "Mon-Fri", "Mo, Mi, Fr", "weekdays", "daily". */
public final class Weekdays {
    private static final Map<String, DayOfWeek> DAYS = names();
    private static final Map<String, String> GROUPS = Map.of(
            "daily", "mon-sun",
            "all", "mon-sun",
            "every day", "mon-sun",
            "weekdays", "mon-fri",
            "workdays", "mon-fri",
            "weekend", "sat-sun",
            "weekends", "sat-sun");

    private Weekdays() {}

    public static Optional<DayOfWeek> day(String name) {
        return Optional.ofNullable(DAYS.get(key(name)));
    }

    /** Nothing unless the whole text names days. A range may run over the week's end, as Fri-Mon does. */
    public static Optional<Set<DayOfWeek>> parse(String text) {
        String ranges =
                GROUPS.getOrDefault(key(text), key(text)).replaceAll("\\h*[-–—]\\h*|\\h+(to|through|bis)\\h+", "-");
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String range : ranges.split("(\\h+and\\h+|[\\h,;|/+&])+")) {
            String[] ends = range.split("-", -1);
            Optional<DayOfWeek> first = day(ends[0]);
            Optional<DayOfWeek> last = day(ends[ends.length - 1]);
            if (ends.length > 2 || first.isEmpty() || last.isEmpty()) {
                return Optional.empty();
            }
            for (DayOfWeek day = first.get(); day != last.get(); day = day.plus(1)) {
                days.add(day);
            }
            days.add(last.get());
        }
        return days.isEmpty() ? Optional.empty() : Optional.of(days);
    }

    /** "Mon-Wed, Sat". */
    public static String format(Set<DayOfWeek> days) {
        List<String> ranges = new ArrayList<>();
        for (DayOfWeek first : DayOfWeek.values()) {
            if (days.contains(first) && (first == DayOfWeek.MONDAY || !days.contains(first.minus(1)))) {
                DayOfWeek last = first;
                while (last != DayOfWeek.SUNDAY && days.contains(last.plus(1))) {
                    last = last.plus(1);
                }
                ranges.add(name(first) + (last == first ? "" : "-" + name(last)));
            }
        }
        return String.join(", ", ranges);
    }

    public static String name(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }

    private static Map<String, DayOfWeek> names() {
        Map<String, DayOfWeek> names = new HashMap<>(
                Map.of("tues", DayOfWeek.TUESDAY, "thur", DayOfWeek.THURSDAY, "thurs", DayOfWeek.THURSDAY));
        for (DayOfWeek day : DayOfWeek.values()) {
            names.put(key(name(day)).substring(0, 2), day);
        }
        for (String language : List.of("en", "de", "es", "fr", "it", "nl")) {
            for (DayOfWeek day : DayOfWeek.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    names.putIfAbsent(key(day.getDisplayName(style, Locale.forLanguageTag(language))), day);
                }
            }
        }
        return names;
    }

    private static String key(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replace(".", "");
    }
}
