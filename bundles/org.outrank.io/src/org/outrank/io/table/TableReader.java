package org.outrank.io.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Progress;
import org.outrank.base.Texts;

/**
 * Reads CSV, TSV and xlsx, recognised by content. What it assumes goes to the notices; what is truly ambiguous is an
 * {@link InputException} that names the option which settles it.
 */
public record TableReader(ReadSettings settings, Notices notices, Progress progress) {

    /** A reader that finds everything out from the file. */
    public TableReader(Notices notices) {
        this(ReadSettings.DETECT, notices, Progress.NONE);
    }

    /** The reader for a table that comes beside the main one; see {@link ReadSettings#forCompanion}. */
    public TableReader forCompanion() {
        return new TableReader(settings.forCompanion(), notices, progress);
    }

    /** The reader for one of a day's tables in a file of its own. */
    public TableReader forDay() {
        return new TableReader(settings.forDay(), notices, progress);
    }

    /** The file's table. Names of columns that it should have help to find the header and the sheet. */
    public Table read(Path file, String... expected) {
        return choose(
                file, readAll(file, expected), table -> Arrays.stream(expected).allMatch(table::has));
    }

    /** The one table of a text file, or one for each sheet of a workbook, or for the sheet that is settled. */
    public List<Table> readAll(Path file, String... expected) {
        List<Table> tables = TextFiles.naming(file, () -> {
            SizeLimits.checkFile(file, SizeLimits.FILE_BYTES);
            return Workbooks.isWorkbook(file) ? sheets(file, List.of(expected)) : text(file, List.of(expected));
        });
        if (tables.isEmpty()) {
            throw new InputException(file + ": there is no header and no data; choose another file, sheet or range.");
        }
        // A file's name stands for its only table.
        return tables.size() == 1
                ? List.of(tables.get(0).alsoCalled(stem(file), String.valueOf(file.getFileName()), file.toString()))
                : tables;
    }

    /** Every table in the files. Among several files, a workbook's only sheet goes by the name of its file. */
    public List<Table> readAll(List<Path> files, String... expected) {
        List<Table> tables = new ArrayList<>();
        for (Path file : files) {
            List<Table> sheets = readAll(file, expected);
            tables.addAll(
                    files.size() > 1 && sheets.size() == 1
                            ? List.of(sheets.get(0).named(stem(file)))
                            : sheets);
        }
        return tables;
    }

    /** The only table, or else the only one that fits. */
    public Table choose(Path file, List<Table> tables, Predicate<Table> fits) {
        if (tables.size() == 1) {
            return tables.get(0);
        }
        List<Table> fitting = tables.stream().filter(fits).toList();
        if (fitting.size() != 1) {
            throw new InputException(
                    file + ": the workbook has the sheets "
                            + Texts.list(tables.stream().map(Table::name).toList()) + "; say which to read.",
                    ReadRemedies.SHEET);
        }
        notices.tell(
                fitting.get(0).source() + " was read, as the only sheet that fits. To read another, name it.",
                ReadRemedies.SHEET);
        return fitting.get(0);
    }

    /** The first characters of a text file, to tell its kind by; empty for a workbook. */
    public String beginning(Path file) {
        return TextFiles.naming(file, () -> {
            SizeLimits.checkFile(file, SizeLimits.FILE_BYTES);
            return Workbooks.isWorkbook(file) ? "" : TextFiles.beginning(file);
        });
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private List<Table> sheets(Path file, List<String> expected) {
        List<Table> tables = new ArrayList<>();
        Workbooks.read(file, this)
                .forEach((name, grid) -> tables.add(new Table(
                        Workbooks.source(file, name),
                        Labels.clean(name),
                        grid,
                        HeaderRow.find(grid, settings.headerRow(), expected),
                        Table.NO_SEPARATOR,
                        this)));
        return tables;
    }

    private List<Table> text(Path file, List<String> expected) throws IOException {
        try (BufferedReader in = TextFiles.open(file, settings.encoding(), notices)) {
            DelimitedText text = new DelimitedText(in, settings.separator());
            Grid grid = text.read(Files.size(file), progress)
                    .within(settings.shape().range());
            return grid.rowCount() == 0
                    ? List.of()
                    : List.of(new Table(
                            file.toString(),
                            stem(file),
                            grid,
                            HeaderRow.find(grid, settings.headerRow(), expected),
                            text.separator(),
                            this));
        }
    }
}
