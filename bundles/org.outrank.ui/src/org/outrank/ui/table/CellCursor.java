package org.outrank.ui.table;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.outrank.drawing.Ink;
import org.outrank.ui.Palette;

/**
 * The current cell of a table and the range around it, moved by mouse and keys as in a spreadsheet. The range's rows are
 * the table's own selection, so Ctrl and a click still picks rows that lie apart. Rows count as the table shows them.
 */
final class CellCursor {
    private final Table table;
    private final Runnable whenMoved;
    /** The current cell, and the range's opposite corner. */
    private Point anchor = new Point(0, 0);

    private Point corner = anchor;
    private boolean dragging;

    CellCursor(Table table, Runnable whenMoved) {
        this.table = table;
        this.whenMoved = whenMoved;
        table.addListener(SWT.MouseDown, this::press);
        table.addListener(SWT.MouseMove, this::drag);
        table.addListener(SWT.MouseUp, event -> dragging = false);
        table.addListener(SWT.KeyDown, this::navigate);
        table.addListener(SWT.Traverse, event -> {
            // From the first and the last cell, Tab leaves the table.
            if (event.keyCode == SWT.TAB
                    && (event.stateMask & SWT.CTRL) == 0
                    && tab(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1)) {
                event.doit = true;
                event.detail = SWT.TRAVERSE_NONE;
            }
        });
        table.addListener(SWT.EraseItem, this::shade);
        table.addListener(SWT.PaintItem, this::outline);
        table.addListener(SWT.FocusIn, event -> table.redraw());
        table.addListener(SWT.FocusOut, event -> table.redraw());
    }

    int column() {
        return Math.min(anchor.x, lastColumn());
    }

    /** -1 while nothing is selected. */
    int row() {
        return table.isSelected(anchor.y) ? anchor.y : table.getSelectionIndex();
    }

    int left() {
        return Math.min(corner.x, column());
    }

    int right() {
        return Math.min(Math.max(anchor.x, corner.x), lastColumn());
    }

    void goTo(int column, int row) {
        reach(column, row, false);
    }

    void step(int right, int down) {
        goTo(column() + right, row() + down);
    }

    /** Goes to the next or the previous cell, around the end of a row, and tells whether there is one. */
    boolean tab(int step) {
        int width = lastColumn() + 1;
        int next = row() * width + column() + step;
        boolean inside = row() >= 0 && next >= 0 && next < width * table.getItemCount();
        if (inside) {
            goTo(next % width, next / width);
        }
        return inside;
    }

    void selectAll() {
        if (table.getItemCount() > 0) {
            anchor = new Point(0, 0);
            corner = new Point(lastColumn(), table.getItemCount() - 1);
            table.selectAll();
            whenMoved.run();
        }
    }

    private void reach(int column, int row, boolean extend) {
        if (table.getItemCount() == 0) {
            return;
        }
        anchor = new Point(column(), Math.max(0, row()));
        corner = new Point(
                Math.max(0, Math.min(column, lastColumn())), Math.max(0, Math.min(row, table.getItemCount() - 1)));
        if (extend) {
            table.deselectAll();
            table.select(Math.min(anchor.y, corner.y), Math.max(anchor.y, corner.y));
            table.showItem(table.getItem(corner.y));
        } else {
            anchor = corner;
            table.setSelection(corner.y);
        }
        table.showColumn(table.getColumn(corner.x));
        whenMoved.run();
    }

    /** The table itself selects the rows, after this. */
    private void press(Event event) {
        cellAt(event)
                .filter(cell -> event.button == 1 || !contains(cell.x, cell.y))
                .ifPresent(cell -> {
                    corner = cell;
                    anchor = (event.stateMask & SWT.SHIFT) == 0 ? cell : anchor;
                    dragging = event.button == 1 && event.count == 1 && (event.stateMask & SWT.MOD1) == 0;
                    table.redraw();
                });
    }

    private void drag(Event event) {
        if (dragging && (event.stateMask & SWT.BUTTON1) != 0) {
            int beyond = event.y < table.getHeaderHeight() ? -1 : event.y >= table.getClientArea().height ? 1 : 0;
            Point cell = cellAt(event).orElse(new Point(corner.x, corner.y + beyond));
            if (!cell.equals(corner)) {
                reach(cell.x, cell.y, true);
            }
        }
    }

    private void navigate(Event event) {
        boolean far = (event.stateMask & SWT.MOD1) != 0;
        int across = far ? table.getColumnCount() : 1;
        int down = far ? table.getItemCount() : 1;
        int page = Math.max(1, table.getClientArea().height / table.getItemHeight() - 2);
        Point step =
                switch (event.keyCode) {
                    case SWT.ARROW_LEFT -> new Point(-across, 0);
                    case SWT.ARROW_RIGHT -> new Point(across, 0);
                    case SWT.ARROW_UP -> new Point(0, -down);
                    case SWT.ARROW_DOWN -> new Point(0, down);
                    case SWT.PAGE_UP -> new Point(0, -page);
                    case SWT.PAGE_DOWN -> new Point(0, page);
                    case SWT.HOME -> new Point(-table.getColumnCount(), far ? -down : 0);
                    case SWT.END -> new Point(table.getColumnCount(), far ? down : 0);
                    default -> null;
                };
        if (step != null) {
            event.doit = false;
            boolean extend = (event.stateMask & SWT.SHIFT) != 0;
            Point from = extend && table.isSelected(corner.y) ? corner : new Point(column(), row());
            reach(from.x + step.x, from.y + step.y, extend);
        }
    }

    private Optional<Point> cellAt(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        if (item == null) {
            return Optional.empty();
        }
        int column = 0;
        while (column < lastColumn() && event.x >= item.getBounds(column + 1).x) {
            column++;
        }
        return Optional.of(new Point(column, table.indexOf(item)));
    }

    private boolean contains(int column, int row) {
        return column >= left() && column <= right() && table.isSelected(row);
    }

    /** Paints over the system's highlight of whole rows. The rest of a selected row keeps a hint of it. */
    private void shade(Event event) {
        if ((event.detail & SWT.SELECTED) != 0) {
            boolean inRange = event.index >= left() && event.index <= right();
            event.gc.setBackground(Palette.color(inRange ? Ink.PALE_BLUE : Ink.PANEL, table));
            event.gc.fillRectangle(event.getBounds());
            event.gc.setForeground(Palette.color(Ink.TEXT, table));
            event.detail &= ~(SWT.SELECTED | SWT.FOCUSED | SWT.HOT | SWT.BACKGROUND);
        }
    }

    private void outline(Event event) {
        if (event.index == column() && table.isFocusControl() && table.indexOf((TableItem) event.item) == row()) {
            Rectangle cell = event.gc.getClipping();
            event.gc.setForeground(Palette.color(Ink.BLUE, table));
            event.gc.setLineWidth(2);
            event.gc.drawRectangle(cell.x + 1, event.y + 1, cell.width - 2, event.height - 2);
        }
    }

    /** The table has an empty column behind it. */
    private int lastColumn() {
        return Math.max(0, table.getColumnCount() - 2);
    }
}
