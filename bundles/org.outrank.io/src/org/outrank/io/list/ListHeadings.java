package org.outrank.io.list;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.io.shape.Noun;
import org.outrank.io.table.Column;
import org.outrank.io.table.HeadingTerm;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;

/** How the words of {@link HeadingTerm} and {@link DurationUnit} make up a list's heading, such as "Turning min/pc". */
public final class ListHeadings {
    private static final String PIECE = any(HeadingTerm.PIECE_WORD);
    /** By themselves, these words mean a metre, a date or an ordinal. */
    private static final String TIME = "(?!(m|d|day|tage?|d[ií]a|jour|second)\\b)("
            + any(HeadingTerm.DURATION, HeadingTerm.WORK_TIME_WORD) + "|" + any(DurationUnit.values()) + ")";

    private static final String MONEY = any(HeadingTerm.COST, HeadingTerm.MONEY_WORD);
    private static final String AN_HOUR = any(HeadingTerm.HOURLY_OUTPUT_WORD);
    private static final String LOT = any(HeadingTerm.LOT_WORD);
    private static final Pattern PER_PIECE = Pattern.compile("(.* )?" + TIME + " (.* )?per " + PIECE + "( .*)?|("
            + any(HeadingTerm.CYCLE_WORD) + " " + TIME + "|" + any(HeadingTerm.PIECE_TIME_WORD) + ")( .*)?");
    private static final Pattern DURATION = Pattern.compile(
            "(" + any(HeadingTerm.PLAIN_WORD) + " )*" + TIME + "( (in )?" + TIME + ")*( needed| required)?");
    private static final Pattern QUANTITY =
            Pattern.compile("(" + LOT + " )?" + any(HeadingTerm.QUANTITY) + "( .*)?|" + LOT + " size");
    private static final Pattern HOURLY = Pattern.compile("((.* )?" + MONEY + " (per )?" + any(DurationUnit.HOURS) + "|"
            + any(HeadingTerm.HOURLY_COST_WORD) + ")( .*)?|hourly( (rate|" + MONEY + "))+");
    private static final Pattern OUTPUT = Pattern.compile("(.* )?(per (?!m\\b)" + any(DurationUnit.values()) + "|"
            + AN_HOUR + ")( .*)?|" + any(HeadingTerm.OUTPUT_WORD));
    private static final Pattern SPEED =
            Pattern.compile("((run|machine|relative) )?" + any(HeadingTerm.SPEED) + "( .*)?");
    private static final Pattern SETUP =
            Pattern.compile("(set up|" + any(HeadingTerm.SETUP_TIME) + ")( " + TIME + ")*");
    private static final Pattern STEP = Pattern.compile(
            any(HeadingTerm.STEP_WORD, HeadingTerm.SEQUENCE_WORD) + "( " + any(HeadingTerm.NAME_WORD) + ")?");
    private static final Pattern ALLOWED = Pattern.compile(any(HeadingTerm.ALLOWED_WORD) + " .*");
    private static final Pattern MAINTENANCE =
            Pattern.compile("((planned|weekly) )?" + any(HeadingTerm.MAINTENANCE_WORD) + "( windows?)?");

    private ListHeadings() {}

    /** What a column of numbers says of how long work takes, or of what it costs. */
    public static Optional<Role> ofNumbers(String heading) {
        String words = words(heading);
        return Stream.of(
                        Map.entry(HOURLY, Role.HOURLY_RATE),
                        Map.entry(PER_PIECE, Role.TIME_PER_PIECE),
                        Map.entry(OUTPUT, Role.OUTPUT_RATE),
                        Map.entry(SPEED, Role.SPEED),
                        Map.entry(QUANTITY, Role.QUANTITY))
                .filter(rule -> rule.getKey().matcher(words).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Optional.of(Role.DURATION)
                        .filter(any -> heading.length() > 1
                                && DURATION.matcher(words(Labels.withoutUnit(heading)))
                                        .matches()));
    }

    /** Whether it says when a machine stands still. A length alone does not. */
    public static boolean isMaintenance(Column column) {
        return MAINTENANCE.matcher(words(column.name())).matches() && !column.isNumeric() && !column.isYesOrNo();
    }

    static boolean isSetup(String heading) {
        return SETUP.matcher(words(heading)).matches();
    }

    static boolean isStep(String heading) {
        return STEP.matcher(words(heading)).matches();
    }

    /** Whether it names the machines that may take a task. */
    public static boolean listsMachines(String heading) {
        return ALLOWED.matcher(words(heading)).matches() && Noun.MACHINE.occursIn(heading);
    }

    static boolean isPerPiece(String heading) {
        return PER_PIECE.matcher(words(heading)).matches();
    }

    /** The unit of time in a heading; of "pieces per hour" that is the hour. */
    static Optional<DurationUnit> unit(String heading) {
        String words = words(heading);
        return words.matches("(.* )?" + AN_HOUR + "( .*)?")
                ? Optional.of(DurationUnit.HOURS)
                : DurationUnit.ofHeading(words);
    }

    /** "Turning" of "Turning min/pc". */
    static String stepName(String heading) {
        String bare = Labels.withoutUnit(heading)
                .replaceFirst("(?i)([\\s_]+" + TIME + ")*([\\s_]*(/|per)[\\s_]*" + PIECE + ")?\\.?$", "");
        return bare.isBlank() ? heading : bare;
    }

    /** Whether the words of the part stand in the whole, one after the other. */
    static boolean contains(String whole, String part) {
        return !words(part).isEmpty() && (" " + words(whole) + " ").contains(" " + words(part) + " ");
    }

    /** A pattern for any of their words, in the singular or the plural. */
    private static String any(HeadingTerm... terms) {
        return Arrays.stream(terms)
                .flatMap(term -> term.words().stream())
                .collect(Collectors.joining("|", "(?:", ")s?"));
    }

    private static String any(DurationUnit... units) {
        return Arrays.stream(units).flatMap(unit -> unit.words().stream()).collect(Collectors.joining("|", "(?:", ")"));
    }

    private static String words(String heading) {
        return String.join(
                " ",
                Labels.words(heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                        .replace("/", " per ")
                        .replaceAll("\\p{Sc}", " money ")));
    }
}
