package org.outrank.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;

/** A header and the rows below it that are not empty. It is for one thread at a time. */
public final class Table {
    /** The separator of a table that never was text. */
    static final char NO_SEPARATOR = 0;

    private final String source;
    private String name;
    private final Grid grid;
    private final int headerRow;
    private final List<Column> columns;
    private final Conventions conventions;
    private final Consumer<String> notices;
    private final Set<String> noticed = new HashSet<>();

    Table(String source, String name, Grid grid, int headerRow, char separator, TableReader reader) {
        this.source = source;
        this.name = name;
        this.grid = grid;
        this.headerRow = headerRow;
        notices = reader.notices();
        conventions = new Conventions(this, reader.settings(), separator);
        columns = IntStream.range(0, grid.width(headerRow))
                .filter(column ->
                        IntStream.range(headerRow, grid.rowCount()).anyMatch(row -> !grid.isEmpty(row, column)))
                .mapToObj(column -> new Column(this, grid, headerRow, column))
                .toList();
    }

    /** The file, and in a workbook the sheet, for messages. */
    public String source() {
        return source;
    }

    /** The name of the sheet, or of the file without its extension. */
    public String name() {
        return name;
    }

    void rename(String newName) {
        name = newName;
    }

    public int rowCount() {
        return grid.rowCount() - headerRow - 1;
    }

    /** The number that a spreadsheet shows for the row. The header is row -1. */
    public int line(int row) {
        return grid.line(headerRow + 1 + row);
    }

    /** All columns but those without either a heading or a value. */
    public List<Column> columns() {
        return columns;
    }

    public List<String> header() {
        return columns.stream().map(Column::name).toList();
    }

    /** The column of that name in any letter case, with or without a unit. Two such columns are refused. */
    public Optional<Column> find(String wanted) {
        List<Column> found =
                Labels.matches(header(), wanted).stream().map(columns::get).toList();
        if (found.size() > 1) {
            throw found.get(1)
                    .fault(
                            -1,
                            "the heading is a duplicate of column "
                                    + found.get(0).letters() + "; rename or remove one.");
        }
        return found.stream().findFirst();
    }

    public Column column(String wanted) {
        return find(wanted)
                .orElseThrow(() -> fault(
                        -1,
                        "there is no column " + Labels.quote(wanted) + ", only " + Texts.list(columns)
                                + ". Rename one; or, if this is not the header, name its row (--header-row)."));
    }

    public boolean has(String wanted) {
        return !Labels.matches(header(), wanted).isEmpty();
    }

    /** Whether the row has cells beyond the header, as when a separator in a cell has shifted the rest. */
    public boolean isOverlong(int row) {
        return grid.width(headerRow + 1 + row) > grid.width(headerRow);
    }

    /** Refuses the first row that {@link #isOverlong}, and tells of a title that was passed over. */
    public void requireRegular() {
        for (int row = 0; row < rowCount(); row++) {
            if (isOverlong(row)) {
                throw new Column(this, grid, headerRow, grid.width(headerRow + 1 + row) - 1)
                        .fault(
                                row,
                                "the cell has no heading in row " + line(-1)
                                        + ". Add one, or put a value that holds the separator"
                                        + " in quotes; or name the separator (--separator) or the header's row (--header-row).");
            }
        }
        if (headerRow > 0) {
            noticeOnce(
                    "title", () -> source + ": the header is row " + line(-1) + "; what stands above it was left out.");
        }
    }

    /** An error that names the file and the row. */
    public InputException fault(int row, String causeAndRemedy) {
        return new InputException(source + ": row " + line(row) + ": " + causeAndRemedy);
    }

    /** Tells the user of something that was assumed or left out. */
    public void notice(String text) {
        notices.accept(text);
    }

    /** The first rows as text, each led by its number. */
    public Sheet preview(int rows) {
        List<String> header = new ArrayList<>(List.of("Row"));
        header.addAll(header());
        return new Sheet(
                name,
                header,
                IntStream.range(0, Math.min(rows, rowCount()))
                        .mapToObj(row -> Stream.<Object>concat(
                                        Stream.of(line(row)), columns.stream().map(column -> column.text(row)))
                                .toList())
                        .toList());
    }

    void noticeOnce(String topic, Supplier<String> text) {
        if (noticed.add(topic)) {
            notice(text.get());
        }
    }

    Conventions conventions() {
        return conventions;
    }
}
