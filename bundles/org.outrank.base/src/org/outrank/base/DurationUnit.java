package org.outrank.base;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a duration is counted in, with the words that headings and cells use for it. */
public enum DurationUnit {
    MILLISECONDS(1, "ms msec msecs milli millis millisec millisecs millisecond milliseconds millisekunden"),
    SECONDS(1_000, "s sec secs second seconds sek sekunden seg segundos secondes secondi seconden"),
    MINUTES(60_000, "m mn min mins minute minutes minuten minutos minuti"),
    HOURS(3_600_000, "h hr hrs hour hours std stunde stunden hora horas heure heures ore uur uren"),
    DAYS(86_400_000, "d day days tag tage día días dia dias jour jours giorni dagen");

    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
    /** Databases fold TripDurationSec to one word. */
    private static final Pattern GLUED = Pattern.compile("^.*(?:duration|time|elapsed|dauer)(?:in)?(?=.)");
    /** Within a heading these are other words, as in "driver's time" and "second leg". */
    private static final Pattern UNIT_ONLY_AT_END = Pattern.compile(".|second|day|tag|d[ií]a|jour");

    private final double millis;
    private final Set<String> words;

    DurationUnit(double millis, String words) {
        this.millis = millis;
        this.words = Set.of(words.split(" "));
    }

    public double toMinutes(double amount) {
        return amount * millis / MINUTES.millis;
    }

    /** In lower case. */
    public Set<String> words() {
        return words;
    }

    /** "min" or "h". */
    public String symbol() {
        return switch (this) {
            case MILLISECONDS -> "ms";
            case SECONDS -> "s";
            case MINUTES -> "min";
            case HOURS -> "h";
            case DAYS -> "d";
        };
    }

    /** The unit that is so many minutes long. */
    public static Optional<DurationUnit> ofMinutes(double minutes) {
        return Arrays.stream(values())
                .filter(unit -> Tolerance.same(unit.toMinutes(1), minutes))
                .findFirst();
    }

    /** In any letter case, and with or without a full stop behind it. */
    public static Optional<DurationUnit> ofWord(String word) {
        String bare = word.strip().toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
        return Arrays.stream(values()).filter(unit -> unit.words.contains(bare)).findFirst();
    }

    /** The last unit that a heading names: "Duration (h)", "duration_ms", "TripDurationSec", "Hours driven". */
    public static Optional<DurationUnit> ofHeading(String heading) {
        List<String> parts = List.of(BETWEEN_WORDS.split(heading.replaceAll("(?i)milli\\W?sec", "millisec")));
        for (int at = parts.size() - 1; at >= 0; at--) {
            String word = GLUED.matcher(parts.get(at).toLowerCase(Locale.ROOT)).replaceFirst("");
            Optional<DurationUnit> unit = ofWord(word);
            if (unit.isPresent()
                    && (at == parts.size() - 1
                            || !UNIT_ONLY_AT_END.matcher(word).matches())) {
                return unit;
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
