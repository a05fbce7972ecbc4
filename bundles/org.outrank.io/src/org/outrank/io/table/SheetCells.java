package org.outrank.io.table;

import static org.outrank.io.table.WorkbookParts.attribute;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.outrank.base.Notices;
import org.outrank.base.Progress;
import org.outrank.base.Texts;
import org.outrank.io.table.NumberFormats.Kind;
import org.outrank.io.table.ReadSettings.DecimalMark;
import org.outrank.io.text.NumberText;

/** Gathers the cells of one sheet of a workbook, and which of them are merged or hidden. */
final class SheetCells {
    private final List<String> strings;
    private final List<Kind> styles;
    private final LocalDate origin;
    private final Progress progress;
    private final Grid grid = new Grid();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private final List<CellRange> merged = new ArrayList<>();
    private int line;

    /** The origin is the workbook's day 0. */
    SheetCells(List<String> strings, List<Kind> styles, LocalDate origin, Progress progress) {
        this.strings = strings;
        this.styles = styles;
        this.origin = origin;
        this.progress = progress;
    }

    void visit(XMLStreamReader xml) throws XMLStreamException {
        String name = xml.getLocalName();
        if (name.equals("sheetData")) {
            while (WorkbookParts.nextWithin(xml, name)) {
                if (xml.getLocalName().equals("row")) {
                    readRow(xml);
                }
            }
        } else if (name.equals("col") && isHidden(xml, "width")) {
            int last = Math.min(Integer.parseInt(attribute(xml, "max")), SizeLimits.COLUMNS);
            hiddenColumns.set(Integer.parseInt(attribute(xml, "min")), last + 1);
        } else if (name.equals("mergeCell") && attribute(xml, "ref").contains(":")) {
            merged.add(CellRange.parse(attribute(xml, "ref")));
        }
    }

    /** The cells within the settled range, with each merged value in all its cells, and without what is hidden. */
    Grid shown(ReadSettings settings, Notices notices) {
        CellRange range = settings.shape().range();
        BitSet filled = grid.filledColumns();
        List<String> hidden = Stream.concat(
                        IntStream.range(0, grid.rowCount())
                                .map(grid::line)
                                .filter(row -> hiddenRows.get(row) && range.hasRow(row))
                                .mapToObj(row -> "row " + row),
                        hiddenColumns.stream()
                                .filter(column -> filled.get(column - 1) && range.hasColumn(column))
                                .mapToObj(column -> "column " + CellRange.letters(column)))
                .toList();
        Grid whole = merged.isEmpty() ? grid : spread(filled);
        if (hidden.isEmpty() || settings.withHidden()) {
            return whole.within(range);
        }
        notices.tell(
                "what is hidden or filtered out was left out: " + Texts.list(hidden) + ". It can be read too.",
                ReadRemedies.HIDDEN);
        return whole.part(
                row -> range.hasRow(row) && !hiddenRows.get(row),
                column -> range.hasColumn(column) && !hiddenColumns.get(column));
    }

    private static boolean isHidden(XMLStreamReader xml, String size) {
        return WorkbookParts.isSet(xml, "hidden") || attribute(xml, size).equals("0");
    }

    private void readRow(XMLStreamReader xml) throws XMLStreamException {
        progress.throwIfCancelled();
        String number = attribute(xml, "r");
        line = number.isEmpty() ? line + 1 : Integer.parseInt(number);
        SizeLimits.check(line, SizeLimits.CELLS, "rows");
        hiddenRows.set(line, isHidden(xml, "ht"));
        int column = 0;
        int added = 0;
        while (WorkbookParts.nextWithin(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                String place = attribute(xml, "r");
                column = place.isEmpty() ? column + 1 : CellRange.column(place);
                if (column <= added) {
                    throw new XMLStreamException("Cells out of order at " + place);
                }
                added = readCell(xml, column - added - 1) ? column : added;
            }
        }
        grid.endRow(line);
    }

    /** Adds the cell behind this many empty ones, unless it has nothing but a style. */
    private boolean readCell(XMLStreamReader xml, int gap) throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        String value = null;
        String formula = null;
        while (WorkbookParts.nextWithin(xml, "c")) {
            String name = xml.getLocalName();
            if (name.equals("v")) {
                value = xml.getElementText();
            } else if (name.equals("is")) {
                value = WorkbookParts.string(xml);
                type = name;
            } else if (name.equals("f")) {
                formula = "=" + xml.getElementText();
            }
        }
        // A formula that was never calculated must not pass for an empty cell.
        if (value == null || (value.isEmpty() && !type.equals("str"))) {
            value = formula;
            type = "is";
        }
        if (value == null) {
            return false;
        }
        for (int at = 0; at < gap; at++) {
            grid.add("", false);
        }
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        add(value, type, index < styles.size() ? styles.get(index) : Kind.NUMBER);
        return true;
    }

    private void add(String value, String type, Kind kind) {
        switch (type) {
            case "s" -> grid.add(strings.get(Integer.parseInt(value.strip())), false);
            case "b" -> grid.add(String.valueOf(value.equals("1") || value.equalsIgnoreCase("true")), false);
            case "d" -> grid.add(isoDate(value, kind), false);
            case "str", "inlineStr" -> grid.add(WorkbookParts.unescaped(value), false);
            case "", "n" -> {
                double number = NumberText.parse(value.strip(), DecimalMark.POINT);
                if (Double.isNaN(number)) {
                    grid.add(value, false);
                } else {
                    NumberFormats.add(number, kind, origin, grid);
                }
            }
            default -> grid.add(value, false);
        }
    }

    /** A duration is written as a moment on the first days of the calendar, or as a time alone. */
    private String isoDate(String value, Kind kind) {
        String text = value.replaceFirst("^T", "").replaceFirst("Z$", "");
        if (kind != Kind.DATE && kind != Kind.DATE_TIME && text.matches("(1899-12|190[04]-\\d\\d)-\\d\\dT\\d\\d:.*")) {
            long days = LocalDate.parse(text.substring(0, 10)).toEpochDay() - origin.toEpochDay();
            return (24 * days + Integer.parseInt(text.substring(11, 13))) + text.substring(13);
        }
        return kind == Kind.DATE_TIME ? text : text.replaceFirst("T00:00:00(\\.0+)?$", "");
    }

    /**
     * Merged cells that only make a column wide, a row tall or a title long stay one cell: a value spreads only into
     * rows and columns that have other cells too.
     */
    private Grid spread(BitSet filled) {
        Map<Integer, Integer> rowOf = new HashMap<>();
        IntStream.range(0, grid.rowCount()).forEach(row -> rowOf.put(grid.line(row), row));
        Map<Integer, List<CellRange>> starting = merged.stream().collect(Collectors.groupingBy(CellRange::top));
        List<CellRange> open = new ArrayList<>();
        Grid result = new Grid();
        for (int row = 0; row < grid.rowCount(); row++) {
            progress.throwIfCancelled();
            int here = grid.line(row);
            open.removeIf(range -> range.bottom() < here);
            if (grid.filled(row) > 1) {
                open.addAll(starting.getOrDefault(here, List.of()));
            }
            SizeLimits.check(open.size(), SizeLimits.COLUMNS, "merged cells in a row");
            CellRange[] covering = new CellRange[filled.length()];
            for (CellRange range : open) {
                Arrays.fill(
                        covering,
                        Math.min(range.left() - 1, covering.length),
                        Math.min(range.right(), covering.length),
                        range);
            }
            for (int column = 0; column < covering.length; column++) {
                CellRange range = filled.get(column) ? covering[column] : null;
                if (range == null) {
                    result.add(grid, row, column);
                } else {
                    result.add(grid, rowOf.getOrDefault(range.top(), row), range.left() - 1);
                }
            }
            result.endRow(here);
        }
        return result;
    }
}
