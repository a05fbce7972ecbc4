package org.outrank.io.table;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;
import org.outrank.io.text.NumberText;

/** Makes a table of rows that come from elsewhere than a file, such as a database. The first row is numbered 1. */
public final class TableBuilder {
    private final String source;
    private final TableReader reader;
    private final Grid grid = new Grid();
    private int line;

    public TableBuilder(String source, List<String> header, TableReader reader) {
        this.source = source;
        this.reader = reader;
        add(header);
        if (grid.rowCount() == 0) {
            throw new InputException(source + ": no column has a name; give them names.");
        }
    }

    /** A cell is null, a number, or anything whose text is what it means, as with dates of java.time and java.sql. */
    public void add(List<? extends @Nullable Object> cells) {
        try {
            for (Object cell : cells) {
                boolean binary = cell instanceof Double;
                grid.add(binary ? NumberText.spell((Double) cell) : Objects.toString(cell, ""), cell instanceof Number);
            }
            grid.endRow(line++);
        } catch (InputException e) {
            throw e.at(source);
        }
    }

    public Table build() {
        return new Table(source, source, grid, 0, Table.NO_SEPARATOR, reader);
    }
}
