package org.outrank.io.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrank.base.DurationUnit;

/** The unit of time that a heading names, in brackets or as its last word: "due (h)", "setup_min", "time in hours". */
public final class UnitHeadings {
    private static final Pattern LAST_WORD =
            Pattern.compile("(.*?)(?:^|[\\s_/,-]+(?:in[\\s_]+)?|(?<=\\p{Ll})(?=\\p{Lu}))(\\p{L}+)\\.?");

    private UnitHeadings() {}

    public static Optional<DurationUnit> unit(String heading) {
        return DurationUnit.ofHeading(Labels.unit(heading))
                .or(() -> lastWord(heading).flatMap(parts -> DurationUnit.ofWord(parts.group(2))));
    }

    /** The unit of "Mill (h)". A capital, as in "Van (S)", is part of the name. */
    public static Optional<DurationUnit> unitBehindName(String heading) {
        return Optional.of(Labels.unit(heading))
                .filter(unit -> !unit.matches("\\p{Lu}"))
                .flatMap(DurationUnit::ofWord);
    }

    /** "Mill" of "Mill (h)". */
    public static String nameBeforeUnit(String heading) {
        return unitBehindName(heading).isPresent() ? Labels.withoutUnit(heading) : heading;
    }

    public static String withoutUnit(String heading) {
        return lastWord(heading).map(parts -> parts.group(1)).orElse(Labels.withoutUnit(heading));
    }

    /** The column, such as UoM, that names a unit of time for each row. One of pieces or metres is none. */
    public static Optional<Column> unitColumn(Table table) {
        return table.columns().stream()
                .filter(column -> column.role()
                        .or(() -> Role.suggestedBy(column.name().replaceFirst("(?i)^(time|duration)[\\s_]*", "")))
                        .equals(Optional.of(Role.UNIT)))
                .filter(column -> 2
                                * column.texts().stream()
                                        .filter(text -> !text.equalsIgnoreCase("m")
                                                && DurationUnit.ofWord(text).isPresent())
                                        .count()
                        > column.texts().stream()
                                .filter(text -> !text.isEmpty())
                                .count())
                .findFirst();
    }

    /** The unit in a row of a {@link #unitColumn}; nothing for an empty cell. */
    public static Optional<DurationUnit> unit(Column units, int row) {
        return units.isEmpty(row)
                ? Optional.empty()
                : Optional.of(DurationUnit.ofWord(units.text(row))
                        .orElseThrow(() -> units.fault(
                                row,
                                Labels.quote(units.text(row)) + " is no unit of time; write s, min, h or d, or leave"
                                        + " the column out.",
                                Role.IGNORE.remedy(units.key()))));
    }

    /** A "due day" is a date, "d" alone a symbol, and "cost per hour" no duration. */
    private static Optional<Matcher> lastWord(String heading) {
        return Optional.of(LAST_WORD.matcher(Labels.withoutUnit(heading)))
                .filter(Matcher::matches)
                .filter(parts -> DurationUnit.ofWord(parts.group(2)).isPresent()
                        && parts.group().length() > 1
                        && !parts.group(2).matches("(?i)day|tag|d[ií]a|jour")
                        && !parts.group(1).matches("(?i).*[\\s_]per"));
    }
}
