package org.outrank.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.outrank.base.AtomicFiles;
import org.outrank.base.Handout;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.base.TimeCell;
import org.outrank.io.table.SizeLimits;

/** Writes tables as CSV and xlsx that a spreadsheet opens properly, and in which text such as =A1 stays text. */
public final class SheetFiles {
    private static final Pattern FORMULA = Pattern.compile("'*\\s*[=+@-].*", Pattern.DOTALL);
    private static final int LONGEST_SHEET_NAME = 26;
    private static final int MOST_ROWS = 1_048_575;
    private static final int WIDEST_COLUMN = 60;
    private static final int ROWS_FOR_WIDTH = 200;
    private static final int ROWS_BETWEEN_FLUSHES = 1000;
    private static final double MINUTES_PER_DAY = 24 * 60;
    private static final String DATE = "ddd d mmm yyyy";
    private static final String DATE_TIME = DATE + " hh:mm";

    /** The two kinds of CSV that spreadsheets expect, depending on the country. */
    public enum Dialect {
        COMMA,
        SEMICOLON
    }

    private SheetFiles() {}

    /** The extension decides: .xlsx gets a sheet for each table; in .csv and .tsv they follow each other. */
    public static void write(Path file, Sheet... sheets) {
        write(file, Dialect.COMMA, sheets);
    }

    /** Semicolons go with decimal commas. */
    public static void write(Path file, Dialect dialect, Sheet... sheets) {
        write(file, dialect, sheets, List.of());
    }

    /** A workbook gets the parts behind the whole table; a text file has the whole table alone. */
    public static void write(Path file, Dialect dialect, Handout handout) {
        write(file, dialect, new Sheet[] {handout.whole()}, handout.parts());
    }

    public static void write(Path file, Handout handout) {
        write(file, Dialect.COMMA, handout);
    }

    private static void write(Path file, Dialect dialect, Sheet[] sheets, List<Handout.Part> parts) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".xlsx")) {
            for (Sheet sheet : sheets) {
                if (sheet.rows().size() > MOST_ROWS || sheet.header().size() > SizeLimits.COLUMNS) {
                    throw new InputException(file + ": the table is too large for a workbook; export it as CSV.");
                }
            }
            AtomicFiles.write(file, out -> workbook(out, sheets, parts));
        } else if (name.endsWith(".csv") || name.endsWith(".tsv")) {
            char separator = name.endsWith(".tsv") ? '\t' : dialect == Dialect.COMMA ? ',' : ';';
            AtomicFiles.write(file, out -> text(out, separator, sheets));
        } else {
            throw new InputException(
                    file + ": the name does not say which format to write; end it in .csv, .tsv or .xlsx.");
        }
    }

    private static void text(OutputStream out, char separator, Sheet[] sheets) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        // Without the mark, Excel takes the file for a Windows code page.
        writer.write('\uFEFF');
        try (CSVPrinter printer =
                CSVFormat.DEFAULT.builder().setDelimiter(separator).get().print(writer)) {
            for (int at = 0; at < sheets.length; at++) {
                if (at > 0) {
                    printer.println();
                }
                printer.printRecord(sheets[at].exportedHeader().stream()
                        .map(cell -> spell(cell, separator))
                        .toList());
                for (List<Object> row : sheets[at].rows()) {
                    printer.printRecord(
                            row.stream().map(cell -> spell(cell, separator)).toList());
                }
            }
        }
    }

    private static String spell(Object cell, char separator) {
        if (cell instanceof TimeCell time) {
            return spell(time.exported(), separator);
        }
        if (cell instanceof Number number) {
            String text = !isFinite(number)
                    ? ""
                    : cell instanceof Double ? Texts.number(number.doubleValue()) : cell.toString();
            return separator == ';' ? text.replace('.', ',') : text;
        }
        return FORMULA.matcher(cell.toString()).matches() ? "'" + cell : cell.toString();
    }

    private static void workbook(OutputStream out, Sheet[] sheets, List<Handout.Part> parts) throws IOException {
        try (Workbook workbook = new Workbook(out, "Outrank Workbench", "1.0")) {
            List<String> taken = new ArrayList<>();
            for (Sheet sheet : sheets) {
                try (Worksheet page = workbook.newWorksheet(sheetName(sheet.name(), taken))) {
                    if (!parts.isEmpty()) {
                        PrintedSheets.setUpPage(page, 0);
                    }
                    fill(page, sheet);
                }
            }
            PrintedSheets.add(workbook, parts, taken);
        }
    }

    /** Excel refuses a workbook whose sheets have long names, certain marks, or the same name in another case. */
    static String sheetName(String wanted, List<String> taken) {
        String name = Texts.printable(wanted.substring(0, Math.min(wanted.length(), LONGEST_SHEET_NAME)))
                .replaceAll("[\\\\/?*:\\[\\]'\\s]+", " ")
                .strip();
        name = name.isEmpty() || name.equalsIgnoreCase("history") ? (name + " table").strip() : name;
        String lower = name.toLowerCase(Locale.ROOT);
        String unique = Texts.unique(lower, taken);
        taken.add(unique);
        return name + unique.substring(lower.length());
    }

    private static void fill(Worksheet page, Sheet sheet) throws IOException {
        page.freezePane(0, 1);
        List<String> header = sheet.exportedHeader();
        for (int column = 0; column < sheet.header().size(); column++) {
            int at = column;
            int longest = Stream.concat(
                            Stream.of(header.get(at)),
                            sheet.rows().stream().limit(ROWS_FOR_WIDTH).map(row -> row.get(at)))
                    .mapToInt(cell -> cell instanceof TimeCell.DateTime
                            ? DATE_TIME.length()
                            : Sheet.shown(cell).length())
                    .max()
                    .orElseThrow();
            page.width(column, Math.min(WIDEST_COLUMN, Math.max(longest, 6) + 3));
            put(page, 0, column, header.get(column));
            page.style(0, column).bold().set();
        }
        for (int row = 1; row <= sheet.rows().size(); row++) {
            List<Object> cells = sheet.rows().get(row - 1);
            for (int column = 0; column < cells.size(); column++) {
                put(page, row, column, cells.get(column));
            }
            if (row % ROWS_BETWEEN_FLUSHES == 0) {
                page.flush();
            }
        }
    }

    static void put(Worksheet page, int row, int column, Object cell) {
        if (cell instanceof TimeCell.DateTime moment) {
            page.value(row, column, moment.local());
            page.style(row, column)
                    .format(moment.dateOnly() ? DATE : DATE_TIME)
                    .horizontalAlignment("left")
                    .set();
        } else if (cell instanceof TimeCell.TimeOfDay time) {
            page.value(row, column, time.minutes() / MINUTES_PER_DAY);
            page.style(row, column)
                    .format(time.minutes() < MINUTES_PER_DAY ? "hh:mm" : "[h]:mm")
                    .set();
        } else if (cell instanceof TimeCell.Length length) {
            put(page, row, column, length.value());
        } else if (cell instanceof Number number) {
            if (isFinite(number)) {
                page.value(row, column, number);
            }
        } else if (!cell.toString().isEmpty()) {
            String text = cell.toString();
            page.value(
                    row,
                    column,
                    Texts.printable(text.substring(0, Math.min(text.length(), SizeLimits.CELL_CHARACTERS))));
            if (FORMULA.matcher(text).matches()) {
                // The format "text" keeps it from turning into a formula when someone edits the cell.
                page.style(row, column).format("@").set();
            }
        }
    }

    private static boolean isFinite(Number number) {
        return Double.isFinite(number.doubleValue());
    }
}
