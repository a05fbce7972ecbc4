package org.outrank.io.table;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.base.Notice;
import org.outrank.base.Remedy;

/**
 * What the user has settled about a file. Whatever is null is found out from the file.
 *
 * @param headerRow counted from 1, or {@link #NO_HEADER}
 * @param withHidden whether a workbook's hidden rows and columns are read too
 */
public record ReadSettings(
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable DecimalMark decimal,
        @Nullable DateOrder dates,
        @Nullable String sheet,
        @Nullable Integer headerRow,
        boolean withHidden,
        Shape shape) {
    /** Nothing is settled. */
    public static final ReadSettings DETECT = new ReadSettings(null, null, null, null, null, null);

    public static final int NO_HEADER = 0;

    public ReadSettings(
            @Nullable Charset encoding,
            @Nullable Character separator,
            @Nullable DecimalMark decimal,
            @Nullable DateOrder dates,
            @Nullable String sheet,
            @Nullable Integer headerRow) {
        this(encoding, separator, decimal, dates, sheet, headerRow, false, Shape.DETECT);
    }

    /** From its name, such as windows-1250. */
    public static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    new Notice(
                            "There is no encoding \"" + name + "\"; name one such as UTF-8 or windows-1250.",
                            Remedy.toFillIn("choose the encoding", "encoding", "")),
                    e);
        }
    }

    /** From its name, or from the character itself. */
    public static char separator(String text) {
        Character named = Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ')
                .get(text.toLowerCase(Locale.ROOT));
        if (named == null && text.length() != 1) {
            throw new InputException(
                    "For the separator, write comma, semicolon, tab, space or one character, not \"" + text + "\".",
                    ReadRemedies.SEPARATOR);
        }
        return named == null ? text.charAt(0) : named;
    }

    /** From its name, or from the mark itself. */
    public static DecimalMark decimalMark(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "point", "." -> DecimalMark.POINT;
            case "comma", "," -> DecimalMark.COMMA;
            default -> throw new InputException("--decimal: write point or comma, not \"" + text + "\".");
        };
    }

    /** The same settings for another sheet, or with null for whichever fits. */
    public ReadSettings onSheet(@Nullable String name) {
        return new ReadSettings(encoding, separator, decimal, dates, name, headerRow, withHidden, shape);
    }

    public ReadSettings withHidden(boolean read) {
        return new ReadSettings(encoding, separator, decimal, dates, sheet, headerRow, read, shape);
    }

    public ReadSettings withShape(Shape settled) {
        return new ReadSettings(encoding, separator, decimal, dates, sheet, headerRow, withHidden, settled);
    }

    /** For a table that comes beside the main one, such as its judgements, and has a shape of its own. */
    public ReadSettings forCompanion() {
        return new ReadSettings(
                encoding, separator, decimal, dates, sheet, null, withHidden, Shape.DETECT.withScales(shape.scales()));
    }

    /** For one of a day's tables in a file of its own. */
    public ReadSettings forDay() {
        return forCompanion().onSheet(null).withShape(shape.forDay());
    }

    /** What stands between a number's whole part and its fraction. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** The order of day, month and year in a date such as 01/02/03. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }
}
