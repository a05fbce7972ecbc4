package org.outrank.ui;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.outrank.base.Sheet;

/**
 * Keeps a table's columns as wide as their text. Where the table is too narrow, long texts give way first. A last, empty
 * column takes the spare width, which GTK would otherwise give to the last real one.
 */
final class ColumnWidths {
    private static final int MEASURED_ROWS = 40;
    private static final int WIDEST = 640;
    private static final int NARROWEST_CUT = 150;
    private static final int PADDING = 14;
    private static final int SORT_ARROW = 18;

    private final Table table;
    private int[] needed = {};
    private int[] given = {};
    private int narrowestCut = NARROWEST_CUT;
    private boolean onlyFirstIsCut;
    private boolean firstStaysWhole;
    private boolean fitPending;

    ColumnWidths(Table table) {
        this.table = table;
        table.addListener(SWT.Resize, event -> fitLater());
    }

    /** Needs only grow while the columns stay, so that they do not jump at each change. */
    void measure(Sheet sheet, boolean newColumns) {
        if (newColumns) {
            needed = new int[sheet.header().size()];
            given = new int[needed.length];
        }
        GC gc = new GC(table);
        for (int c = 0; c < needed.length; c++) {
            for (String line : WidgetText.shown(table.getColumn(c).getText()).split("\n")) {
                need(c, gc, Fonts.bold(), line);
            }
            for (List<Object> row : sheet.firstRows(MEASURED_ROWS).rows()) {
                need(c, gc, table.getFont(), Sheet.shown(row.get(c)));
            }
        }
        gc.dispose();
        fit();
    }

    /** Takes account of a row that has come into view, with its marks and its font. */
    void measure(TableItem item) {
        GC gc = new GC(table);
        for (int c = 0; c < needed.length; c++) {
            if (need(c, gc, item.getFont(c), item.getText(c))) {
                fitLater();
            }
        }
        gc.dispose();
    }

    /** The other columns stay whole, and the first one's texts end in an ellipsis where they are cut. */
    void cutFirstDownTo(int width) {
        narrowestCut = width;
        onlyFirstIsCut = true;
        table.addListener(SWT.EraseItem, event -> {
            if (event.index == 0) {
                event.detail &= ~SWT.FOREGROUND;
            }
        });
        table.addListener(SWT.PaintItem, event -> {
            if (event.index == 0 && event.item instanceof TableItem item) {
                String text =
                        shortened(event.gc, item.getText(0), table.getColumn(0).getWidth() - PADDING / 2);
                int top = event.y + (event.height - event.gc.stringExtent(text).y) / 2;
                event.gc.drawString(text, event.x + 2, top, true);
            }
        });
    }

    void keepFirstWhole() {
        firstStaysWhole = true;
    }

    boolean isCut(int column) {
        return table.getColumn(column).getWidth() < needed[column];
    }

    /** A width that the user has set stays. */
    void fit() {
        int room = table.getClientArea().width;
        int limit = Math.max(WIDEST, room);
        while (room > 0 && total(limit) > room && limit > narrowestCut) {
            limit--;
        }
        // If it has to scroll anyway, cutting gains nothing.
        limit = total(limit) > room ? WIDEST : limit;
        for (int c = 0; c < needed.length; c++) {
            TableColumn column = table.getColumn(c);
            if (given[c] == 0 || column.getWidth() == given[c] || c == needed.length - 1) {
                given[c] = width(c, limit);
                setWidth(column, given[c]);
            }
        }
        if (table.getColumnCount() > needed.length) {
            setWidth(table.getColumn(needed.length), total(limit) + 2 * PADDING < room ? PADDING : 0);
        }
    }

    private void fitLater() {
        if (!fitPending) {
            fitPending = true;
            table.getDisplay().asyncExec(() -> {
                fitPending = false;
                if (!table.isDisposed()) {
                    fit();
                }
            });
        }
    }

    private boolean need(int column, GC gc, Font font, String text) {
        gc.setFont(font);
        int before = needed[column];
        needed[column] = Math.max(before, gc.stringExtent(text).x + PADDING);
        return needed[column] > before;
    }

    private int total(int limit) {
        return IntStream.range(0, needed.length)
                .map(column -> width(column, limit))
                .sum();
    }

    private int width(int column, int limit) {
        return Math.min(needed[column], (column > 0 ? onlyFirstIsCut : firstStaysWhole) ? WIDEST : limit)
                + (table.getColumn(column) == table.getSortColumn() ? SORT_ARROW : 0);
    }

    private static String shortened(GC gc, String text, int room) {
        String shown = text;
        for (int end = text.length() - 1; end > 0 && gc.stringExtent(shown).x > room; end--) {
            shown = text.substring(0, end).stripTrailing() + "…";
        }
        return shown;
    }

    private static void setWidth(TableColumn column, int width) {
        if (column.getWidth() != width) {
            column.setWidth(width);
        }
    }
}
