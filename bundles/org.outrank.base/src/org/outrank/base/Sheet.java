package org.outrank.base;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A table on its way to a person: to a terminal, a CSV or xlsx file, or a page. A cell is a {@link Number}, a
 * {@link TimeCell}, or else text; an empty cell is the empty string.
 */
public record Sheet(String name, List<String> header, List<List<Object>> rows) {
    public Sheet {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
    }

    /** The same sheet, cut after that many rows. */
    public Sheet firstRows(int most) {
        return new Sheet(name, header, rows.subList(0, Math.min(most, rows.size())));
    }

    /** Whether the column holds numbers, and so is aligned to the right. */
    public boolean isNumeric(int column) {
        return rows.stream()
                .anyMatch(row -> row.get(column) instanceof Number || row.get(column) instanceof TimeCell.Length);
    }

    /** The headings for a file or the clipboard, where a length of time is a bare number that needs its unit. */
    public List<String> exportedHeader() {
        return IntStream.range(0, header.size())
                .mapToObj(column -> header.get(column)
                        + rows.stream()
                                .map(row -> column < row.size() && row.get(column) instanceof TimeCell.Length length
                                        ? length.unit()
                                        : "")
                                .filter(unit -> !unit.isEmpty())
                                .findFirst()
                                .map(unit -> " (" + unit + ")")
                                .orElse(""))
                .toList();
    }

    /** A cell as it is shown on a screen or a page. */
    public static String shown(Object cell) {
        return cell instanceof Double number ? Texts.rounded(number) : cell.toString();
    }
}
