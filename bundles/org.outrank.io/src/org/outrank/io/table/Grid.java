package org.outrank.io.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rows of a file that are not empty. All text lies in one buffer, because a string for each of millions of cells
 * would take five times the memory.
 */
final class Grid {
    private final StringBuilder text = new StringBuilder();
    private final BitSet typed = new BitSet();
    private int[] cellStart = new int[64];
    private int[] rowStart = new int[16];
    private int[] lines = new int[16];
    private int cells;
    private int rows;
    /** Each column's place in the file, counted from 1; none if that is its place here. */
    private int[] positions = {};
    /** Whether the rows here are the file's columns. */
    private boolean turned;

    private IntFunction<String> lettering = column -> CellRange.letters(position(column));

    /** A grid whose columns are not those of the file. */
    static Grid lettered(IntFunction<String> lettering) {
        Grid grid = new Grid();
        grid.lettering = lettering;
        return grid;
    }

    /** Adds a cell to the open row. A typed cell is a number of a workbook or database, spelled with a point. */
    void add(String cell, boolean isTyped) {
        SizeLimits.check(cells + 1, SizeLimits.CELLS, "cells");
        SizeLimits.check(cell.length(), SizeLimits.CELL_CHARACTERS, "characters in a cell");
        SizeLimits.check(text.length(), SizeLimits.FILE_BYTES, "characters");
        cellStart = withRoom(cellStart, cells + 1);
        text.append(isTyped ? cell : Labels.clean(cell));
        if (isTyped) {
            typed.set(cells);
        }
        cellStart[++cells] = text.length();
    }

    /** Adds a cell of another grid to the open row. */
    void add(Grid other, int row, int column) {
        add(other.text(row, column), other.isTyped(row, column));
    }

    /** Closes the open row without the empty cells at its end, and drops it if nothing is left. */
    void endRow(int line) {
        while (cells > rowStart[rows] && cellStart[cells] == cellStart[cells - 1]) {
            cells--;
        }
        SizeLimits.check(cells - rowStart[rows], SizeLimits.COLUMNS, "columns");
        if (cells > rowStart[rows]) {
            rowStart = withRoom(rowStart, rows + 1);
            lines = withRoom(lines, rows);
            lines[rows] = line;
            rowStart[++rows] = cells;
        }
    }

    int rowCount() {
        return rows;
    }

    int cellCount() {
        return cells;
    }

    boolean isTurned() {
        return turned;
    }

    /** "row 3", or in a turned grid "column C". */
    String rowTitle(int row) {
        return turned ? "column " + CellRange.letters(line(row)) : "row " + line(row);
    }

    /** The column's letters as a spreadsheet shows them, or in a turned grid the row's number. */
    String letters(int column) {
        return turned ? String.valueOf(position(column)) : lettering.apply(column);
    }

    /** The row's number as a spreadsheet shows it. */
    int line(int row) {
        return lines[row];
    }

    /** The number of cells up to the last that is not empty. */
    int width(int row) {
        return rowStart[row + 1] - rowStart[row];
    }

    String text(int row, int column) {
        int cell = rowStart[row] + column;
        return column < width(row) ? text.substring(cellStart[cell], cellStart[cell + 1]) : "";
    }

    /** Whether the cell holds nothing but digits, points and commas. It makes no string, as millions are asked. */
    boolean isBareNumber(int row, int column) {
        if (isEmpty(row, column)) {
            return false;
        }
        int cell = rowStart[row] + column;
        for (int at = cellStart[cell]; at < cellStart[cell + 1]; at++) {
            char next = text.charAt(at);
            if ((next < '0' || next > '9') && next != '.' && next != ',') {
                return false;
            }
        }
        return true;
    }

    boolean isEmpty(int row, int column) {
        int cell = rowStart[row] + column;
        return column >= width(row) || cellStart[cell] == cellStart[cell + 1];
    }

    boolean isTyped(int row, int column) {
        return column < width(row) && typed.get(rowStart[row] + column);
    }

    List<String> row(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> text(row, column))
                .toList();
    }

    long filled(int row) {
        return IntStream.range(0, width(row))
                .filter(column -> !isEmpty(row, column))
                .count();
    }

    /** The columns that have a cell in any row. */
    BitSet filledColumns() {
        BitSet filled = new BitSet();
        for (int row = 0; row < rows; row++) {
            for (int column = filled.nextClearBit(0); column < width(row); column = filled.nextClearBit(column + 1)) {
                filled.set(column, !isEmpty(row, column));
            }
        }
        return filled;
    }

    Grid within(CellRange range) {
        return range.equals(CellRange.ALL) ? this : part(range::hasRow, range::hasColumn);
    }

    /** The rows and columns whose places in the file pass the tests. */
    Grid part(IntPredicate keepsRow, IntPredicate keepsColumn) {
        int[] kept = IntStream.range(0, filledColumns().length())
                .filter(column -> keepsColumn.test(position(column)))
                .toArray();
        Grid part = new Grid();
        part.positions = Arrays.stream(kept).map(this::position).toArray();
        for (int row = 0; row < rows; row++) {
            for (int at = 0; keepsRow.test(line(row)) && at < kept.length && kept[at] < width(row); at++) {
                part.add(this, row, kept[at]);
            }
            part.endRow(line(row));
        }
        return part;
    }

    /** A grid with a row for each of these columns, and a column for each of these rows. */
    Grid turned(int[] ofRows, int[] ofColumns) {
        Grid result = new Grid();
        result.turned = !turned;
        result.positions = Arrays.stream(ofRows).map(this::line).toArray();
        for (int column : ofColumns) {
            for (int row : ofRows) {
                result.add(this, row, column);
            }
            result.endRow(position(column));
        }
        return result;
    }

    private int position(int column) {
        return column < positions.length ? positions[column] : column + 1;
    }

    private static int[] withRoom(int[] array, int index) {
        return index < array.length ? array : Arrays.copyOf(array, index + index / 2);
    }
}
