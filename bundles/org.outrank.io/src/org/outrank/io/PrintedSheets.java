package org.outrank.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.HyperLink;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.outrank.base.Handout;
import org.outrank.base.Sheet;

/** Writes the parts of a handout as sheets that print as they stand. */
final class PrintedSheets {
    /** More tabs than these are hard to walk through, so a sheet of links comes first. */
    private static final int MOST_WITHOUT_CONTENTS = 12;

    private static final int NAME_END = 12;
    private static final int HEADER_ROW = 1;
    /** The characters across a page at full size. */
    private static final int PAGE_WIDTH = 135;
    /** A date with its time stays on one line. */
    private static final int NARROWEST_WRAPPED = 19;

    private static final int PADDING = 2;
    /** In points. */
    private static final double LINE = 15;

    private static final int MOST_LINES = 20;
    private static final int TITLE_SIZE = 14;
    private static final float MARGIN_IN_INCHES = 0.5f;

    private PrintedSheets() {}

    /** @param taken the names of the workbook's sheets so far */
    static void add(Workbook workbook, List<Handout.Part> parts, List<String> taken) throws IOException {
        String contents = parts.size() > MOST_WITHOUT_CONTENTS ? SheetFiles.sheetName("Contents", taken) : "";
        List<String> names = new ArrayList<>();
        parts.forEach(
                part -> names.add(SheetFiles.sheetName(shortened(part.table().name()), taken)));
        if (!contents.isEmpty()) {
            try (Worksheet page = workbook.newWorksheet(contents)) {
                listContents(page, parts, names);
            }
        }
        for (int at = 0; at < parts.size(); at++) {
            try (Worksheet page = workbook.newWorksheet(names.get(at))) {
                fill(page, parts.get(at));
            }
        }
    }

    /** Landscape and one page wide, with the rows down to the header on every page. */
    static void setUpPage(Worksheet page, int headerRow) {
        page.pageOrientation("landscape");
        page.paperSize(PaperSize.A4_PAPER);
        page.setFitToPage(true);
        page.fitToWidth((short) 1);
        page.fitToHeight((short) 0);
        page.leftMargin(MARGIN_IN_INCHES);
        page.rightMargin(MARGIN_IN_INCHES);
        page.repeatRows(0, headerRow);
    }

    /** Long names tend to differ at their end. The result leaves room for a number of three digits. */
    private static String shortened(String name) {
        return name.length() <= 2 * NAME_END + 1
                ? name
                : name.substring(0, NAME_END) + "…" + name.substring(name.length() - NAME_END);
    }

    private static void listContents(Worksheet page, List<Handout.Part> parts, List<String> names) {
        page.width(0, PAGE_WIDTH / 1.5);
        page.value(0, 0, "Click a line to go to its sheet");
        page.style(0, 0).bold().set();
        for (int at = 0; at < parts.size(); at++) {
            page.hyperlink(at + 1, 0, HyperLink.internal("'" + names.get(at) + "'!A1", names.get(at)));
            SheetFiles.put(page, at + 1, 0, parts.get(at).title());
            page.style(at + 1, 0).fontColor("0B62A8").underlined().set();
        }
    }

    private static void fill(Worksheet page, Handout.Part part) {
        Sheet table = part.table();
        setUpPage(page, HEADER_ROW);
        page.footer("page 1 of ?", Position.RIGHT);
        page.freezePane(0, HEADER_ROW + 1);
        SheetFiles.put(page, 0, 0, part.title());
        page.style(0, 0).bold().fontSize(TITLE_SIZE).verticalAlignment("center").set();
        page.rowHeight(0, 2 * LINE);
        List<List<Object>> rows = Stream.concat(Stream.of(List.<Object>copyOf(table.header())), table.rows().stream())
                .toList();
        boolean[] numeric = new boolean[table.header().size()];
        int[] longest = new int[numeric.length];
        for (int column = 0; column < numeric.length; column++) {
            int at = column;
            longest[column] =
                    rows.stream().mapToInt(row -> length(row.get(at))).max().orElseThrow();
            numeric[column] = table.isNumeric(column);
        }
        int widest = widestColumn(longest);
        for (int column = 0; column < numeric.length; column++) {
            page.width(column, Math.min(widest, longest[column]) + PADDING);
        }
        for (int row = 0; row < rows.size(); row++) {
            fillRow(page, HEADER_ROW + row, rows.get(row), numeric);
            // Not every spreadsheet fits a row to its wrapped text when it opens the file.
            int lines = rows.get(row).stream()
                    .mapToInt(
                            cell -> length(cell) <= widest && !cell.toString().contains("\n") ? 1 : lines(cell, widest))
                    .max()
                    .orElse(1);
            page.rowHeight(HEADER_ROW + row, LINE * (Math.min(MOST_LINES, lines) + 0.4));
        }
    }

    /** Long texts are wrapped before the print has to shrink. */
    private static int widestColumn(int[] longest) {
        return IntStream.rangeClosed(NARROWEST_WRAPPED, PAGE_WIDTH)
                .filter(widest -> Arrays.stream(longest)
                                .map(length -> Math.min(widest, length) + PADDING)
                                .sum()
                        <= PAGE_WIDTH)
                .max()
                .orElse(NARROWEST_WRAPPED);
    }

    private static void fillRow(Worksheet page, int row, List<Object> cells, boolean[] numeric) {
        for (int column = 0; column < cells.size(); column++) {
            SheetFiles.put(page, row, column, cells.get(column));
            StyleSetter style = page.style(row, column)
                    .borderStyle(BorderStyle.THIN)
                    .borderColor("A9B2BC")
                    .wrapText(true)
                    .verticalAlignment("center")
                    .horizontalAlignment(numeric[column] ? "center" : "left");
            (row == HEADER_ROW ? style.bold().fillColor("E9ECEF") : style).set();
        }
    }

    private static int lines(Object cell, int width) {
        int lines = 0;
        for (String paragraph : cell.toString().split("\\R")) {
            int used = width;
            for (String word : paragraph.split(" ")) {
                int length = length(word);
                boolean fits = used + 1 + length <= width;
                lines += fits ? 0 : 1 + (length - 1) / width;
                used = fits ? used + 1 + length : 1 + (length - 1) % width;
            }
        }
        return Math.max(1, lines);
    }

    /** Capitals and the signs of East Asian scripts are wider than the digits by which a width is measured. */
    private static int length(Object cell) {
        return (int) Math.ceil(cell.toString()
                .codePoints()
                .mapToDouble(sign -> Character.isIdeographic(sign) ? 2 : Character.isUpperCase(sign) ? 1.25 : 1)
                .sum());
    }
}
