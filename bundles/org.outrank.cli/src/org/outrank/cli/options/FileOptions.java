package org.outrank.cli.options;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.cli.terminal.Output;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.ReadSettings.DateOrder;
import org.outrank.io.table.ReadSettings.DecimalMark;
import org.outrank.io.table.Shape;
import org.outrank.io.table.TableReader;
import picocli.CommandLine.Option;

/** A command's mixin for the options that settle how the cells of any file are read. */
public class FileOptions {
    private static final Map<String, Character> SEPARATORS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ');

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text files, such as windows-1250. Default: detected.")
    private @Nullable String encoding;

    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            description = "What separates cells: comma, semicolon, tab, space or one character. Default: detected.")
    private @Nullable String separator;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "The decimal mark: point or comma. Default: detected.")
    private @Nullable String decimal;

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "The order within dates such as 01/02/2024: dmy, mdy or ymd. Default: detected.")
    private @Nullable DateOrder dates;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number.")
    private @Nullable String sheet;

    @Option(
            names = "--header-row",
            paramLabel = "N",
            description = "The row of the header, counted from 1, or 0 for none. Default: detected.")
    private @Nullable Integer headerRow;

    @Option(
            names = "--hidden",
            paramLabel = "skip|read",
            description = "A workbook's hidden and filtered rows and columns. Default: skip.")
    private Hidden hidden = Hidden.SKIP;

    /** What becomes of hidden cells. */
    enum Hidden {
        SKIP,
        READ
    }

    /** A reader whose notices and progress go to the output. */
    public TableReader reader(Output output) {
        return new TableReader(
                new ReadSettings(
                        charset(), separator(), mark(), dates, sheet, headerRow, hidden == Hidden.READ, shape()),
                output::notice,
                output.progress());
    }

    Shape shape() {
        return Shape.DETECT;
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "--encoding: there is no encoding \"" + encoding + "\"; name one such as UTF-8 or windows-1250.",
                    e);
        }
    }

    private @Nullable Character separator() {
        if (separator == null) {
            return null;
        }
        Character named = SEPARATORS.get(separator.toLowerCase(Locale.ROOT));
        if (named == null && separator.length() != 1) {
            throw new InputException(
                    "--separator: write comma, semicolon, tab, space or one character, not \"" + separator + "\".");
        }
        return named == null ? separator.charAt(0) : named;
    }

    private @Nullable DecimalMark mark() {
        return decimal == null
                ? null
                : switch (decimal.toLowerCase(Locale.ROOT)) {
                    case "point", "." -> DecimalMark.POINT;
                    case "comma", "," -> DecimalMark.COMMA;
                    default -> throw new InputException("--decimal: write point or comma, not \"" + decimal + "\".");
                };
    }
}
