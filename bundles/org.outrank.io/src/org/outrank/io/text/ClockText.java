package org.outrank.io.text;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A time of day as people write it: 14:30, 2:30:15.25 PM, 2 pm, 14h30, 14:30+01:00, 14:30 CET.
 *
 * @param sinceMidnight up to two days, since timetables write 24:10 for ten past the next midnight
 * @param zone null if the text names none
 */
public record ClockText(Duration sinceMidnight, @Nullable ZoneId zone) {
    /** For text in lower case. A zone's name in brackets only repeats the offset before it. */
    static final String FORM = "(?<hour>\\d{1,2})(?:[:h](?<minute>[0-5]\\d)"
            + "(?::(?<second>[0-5]\\d|60)(?:[.,](?<fraction>\\d{1,9})\\d*)?)?|(?=\\h*[ap]\\.?\\h?m\\b))"
            + "\\h*(?:(?<half>[ap])\\.?\\h?m\\b\\.?|uhr\\b|h(?:rs?)?\\b)?"
            + "\\h*(?:(?:utc|gmt)?(?<sign>[+-])(?<hours>\\d\\d?)(?::?(?<minutes>\\d\\d))?(?::\\d\\d)?"
            + "(?:\\h*\\[.*]|\\h*\\(.*\\)|\\h+[a-z]{3,4})?|\\[?(?<zone>[a-z][\\w/+-]*)]?|z\\[.*])?";

    private static final Pattern WHOLE = Pattern.compile(FORM);
    private static final int LONGEST = 100;
    private static final int HOURS_OF_TWO_DAYS = 48;
    private static final Map<String, ZoneId> ABBREVIATIONS = abbreviations();

    /** Loaded only when a cell names a place. */
    private static final class Places {
        static final Map<String, String> BY_LOWER_CASE = ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.contains("/"))
                .collect(Collectors.toMap(id -> id.toLowerCase(Locale.ROOT), id -> id));
    }

    public static Optional<ClockText> of(String cell) {
        Matcher parts = WHOLE.matcher(cell.toLowerCase(Locale.ROOT).replace('\u202f', ' '));
        try {
            return cell.length() <= LONGEST && parts.matches() ? Optional.of(of(parts)) : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** A zone by its place, as in Europe/Berlin, or by an abbreviation, in any letter case. */
    public static Optional<ZoneId> zone(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.contains("/")
                ? Optional.ofNullable(Places.BY_LOWER_CASE.get(lower)).map(ZoneId::of)
                : Optional.ofNullable(ABBREVIATIONS.get(lower));
    }

    public Moment on(LocalDate day) {
        return new Moment(day.atStartOfDay().plus(sinceMidnight), zone, true);
    }

    /** From a match of {@link #FORM}; throws a {@link DateTimeException} if there is no such time or zone. */
    static ClockText of(Matcher parts) {
        int hour = number(parts, "hour");
        if (hour >= HOURS_OF_TWO_DAYS) {
            throw new DateTimeException("no hour of a day");
        }
        if (parts.group("half") != null && hour <= 12) {
            hour = hour % 12 + (parts.group("half").equals("p") ? 12 : 0);
        }
        String nanos = (Objects.toString(parts.group("fraction"), "") + "000000000").substring(0, 9);
        return new ClockText(
                Duration.ofHours(hour)
                        .plusMinutes(number(parts, "minute"))
                        .plusSeconds(number(parts, "second"))
                        .plusNanos(Integer.parseInt(nanos)),
                zone(parts));
    }

    private static @Nullable ZoneId zone(Matcher parts) {
        if (parts.group("sign") != null) {
            int sign = parts.group("sign").equals("-") ? -1 : 1;
            return ZoneOffset.ofHoursMinutes(sign * number(parts, "hours"), sign * number(parts, "minutes"));
        }
        String name = parts.group().contains("z[") ? "z" : parts.group("zone");
        return name == null ? null : zone(name).orElseThrow(() -> new DateTimeException("no known zone"));
    }

    private static int number(Matcher parts, String group) {
        return Integer.parseInt(Objects.toString(parts.group(group), "0"));
    }

    /** Where an abbreviation has several meanings, the commonest. Those of one place still differ rightly. */
    private static Map<String, ZoneId> abbreviations() {
        Map<String, ZoneId> zones = new HashMap<>();
        String table = "z,ut,utc,gmt,wet +00;bst,west,cet,mez,wat +01;cest,mesz,eet,sast +02;eest,msk,eat +03;"
                + "ist +05:30;awst,sgt,hkt +08;jst,kst +09;acst +09:30;acdt +10:30;aest +10;aedt +11;nzst +12;"
                + "nzdt +13;adt,brt -03;ast,edt -04;est,cdt -05;cst,mdt -06;mst,pdt -07;pst,akdt -08;akst -09;hst -10";
        for (String entry : table.split(";")) {
            String[] sides = entry.split(" ");
            for (String name : sides[0].split(",")) {
                zones.put(name, ZoneOffset.of(sides[1]));
            }
        }
        return zones;
    }
}
