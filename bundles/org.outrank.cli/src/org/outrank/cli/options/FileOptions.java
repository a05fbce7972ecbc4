package org.outrank.cli.options;

import org.jspecify.annotations.Nullable;
import org.outrank.cli.terminal.Output;
import org.outrank.io.table.ReadSettings;
import org.outrank.io.table.ReadSettings.DateOrder;
import org.outrank.io.table.Shape;
import org.outrank.io.table.TableReader;
import picocli.CommandLine.Option;

/** A command's mixin for the options that settle how the cells of any file are read. */
public class FileOptions {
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
            description = "A workbook's hidden sheets, and its hidden and filtered rows and columns. Default: skip.")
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
                        encoding == null ? null : ReadSettings.charset(encoding),
                        separator == null ? null : ReadSettings.separator(separator),
                        decimal == null ? null : ReadSettings.decimalMark(decimal),
                        dates,
                        sheet,
                        headerRow,
                        hidden == Hidden.READ,
                        shape()),
                output::notice,
                output.progress());
    }

    Shape shape() {
        return Shape.DETECT;
    }
}
