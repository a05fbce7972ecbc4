package org.outrank.io.list;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outrank.base.DurationUnit;
import org.outrank.io.shape.Noun;
import org.outrank.io.table.Column;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;

/** The headings of lists that are put together from several words, as "Turning min/pc" and "Rate EUR/h" are. */
public final class ListHeadings {
    private static final String PIECE = "(pcs?|pieces?|parts?|units?|items?|cases?|each|ea|stk|stuck)";
    private static final String TIME =
            "(time|duration|dauer|zeit|ms|s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|std|days)";
    private static final String MONEY = "(costs?|price|wage|eur|usd|gbp|chf|money)";
    private static final String HOUR = "(h|hrs?|hour|std|stunde)";
    private static final String PER_TIME = "per (s|sec|second|min|minute|day|" + HOUR + ")";
    private static final String PLAIN_WORDS =
            "((expected|estimated|est|planned|standard|std|base|nominal|gross|net|job|task"
                    + "|order|work|run|process|processing|proc|production|service|machining|operation|in) )*";

    private static final Pattern PER_PIECE = Pattern.compile("(.* )?" + TIME + " (.* )?per " + PIECE
            + "( .*)?|(cycle|takt|unit|piece) " + TIME + "( .*)?|stuckzeit( .*)?");
    private static final Pattern DURATION = Pattern.compile(PLAIN_WORDS + "(" + TIME
            + "|runtime|bearbeitungszeit|duracion|duree|tiempo)( (in )?" + TIME + ")*( needed| required)?");
    private static final Pattern QUANTITY = Pattern.compile(
            "((order|ordered|open|batch|lot) )?(qty|quantity|pieces|pcs|units|copies|menge|anzahl|stuckzahl|cantidad|quantite)( .*)?|(batch|lot) size");
    private static final Pattern HOURLY = Pattern.compile(
            "(.* )?" + MONEY + " (per )?" + HOUR + "( .*)?|hourly( (rate|" + MONEY + "))+|stundensatz( .*)?");
    private static final Pattern OUTPUT = Pattern.compile("(.* )?(" + PER_TIME + "|[cpu]ph)( .*)?|throughput");
    private static final Pattern SPEED =
            Pattern.compile("((run|machine|relative) )?(speed|efficiency|geschwindigkeit)( .*)?");
    private static final Pattern SETUP = Pattern.compile("(set ?up|changeover|rustzeit)( " + TIME + ")*");
    private static final Pattern STEP = Pattern.compile("(step|op|operation|stage|sequence|seq)( (no|nr|number))?");
    private static final Pattern AFTER =
            Pattern.compile("after|predecessors?|depends on|preceded by|prerequisites?|vorganger");
    private static final Pattern ALLOWED = Pattern.compile("(usable|allowed|eligible|possible|capable|alternative) .*");
    private static final Pattern MAINTENANCE =
            Pattern.compile("((planned|weekly) )?(maintenance|wartung|downtimes?)( windows?)?");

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

    /** Whether it names the tasks that come first. */
    public static boolean isAfter(String heading) {
        return AFTER.matcher(words(heading)).matches();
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
        return words.matches("(.* )?[cpu]ph( .*)?") ? Optional.of(DurationUnit.HOURS) : DurationUnit.ofHeading(words);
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

    private static String words(String heading) {
        return String.join(
                " ",
                Labels.words(heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                        .replace("/", " per ")
                        .replaceAll("\\p{Sc}", " money ")));
    }
}
