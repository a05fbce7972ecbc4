package org.outrank.ui.pages;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.outrank.base.InputException;

/** Lets the user change the cells of a table, by typing over them or from a menu. */
final class CellInput {
    /** The cell being changed. */
    interface Cell {
        /** Throws an {@link InputException} for text that it refuses. */
        void enter(String text);

        /** Goes on from the cell, by rows and columns. */
        void move(int rows, int columns);
    }

    private static final int LEAST_WIDTH = 90;

    private final Table table;
    private final Editing editing;
    private final Consumer<String> whenRefused;
    private final TableEditor editor;
    private @Nullable Text field;

    CellInput(Table table, Editing editing, Consumer<String> whenRefused) {
        this.table = table;
        this.editing = editing;
        this.whenRefused = whenRefused;
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        editor.horizontalAlignment = SWT.LEFT;
    }

    /** Opens a field on the old text, or on the first key of a new one. */
    void type(TableItem item, int column, String old, String firstKey, Cell cell) {
        cancel();
        Text text = new Text(table, SWT.SINGLE | SWT.BORDER);
        field = text;
        text.setText(old);
        String untouched = text.getText();
        Runnable leave = () -> {
            enter(text, untouched, cell);
            cancel();
        };
        text.addListener(SWT.Modify, event -> editing.setTyping(leave));
        text.addListener(SWT.FocusOut, event -> {
            if (field == text) {
                leave.run();
            }
        });
        text.addListener(SWT.Traverse, event -> traverse(event, text, untouched, cell));
        boolean last = column == table.getColumnCount() - 2;
        editor.minimumWidth = Math.max(LEAST_WIDTH, last ? table.getClientArea().width - item.getBounds(column).x : 0);
        editor.minimumHeight = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        editor.setEditor(text, item, column);
        text.setFocus();
        text.selectAll();
        if (!firstKey.isEmpty()) {
            text.setText(firstKey);
            text.setSelection(firstKey.length());
        }
    }

    void choose(TableItem item, int column, List<Column.Choice> choices, Consumer<Runnable> change) {
        Menu menu = new Menu(table);
        for (Column.Choice choice : choices) {
            MenuItem entry = new MenuItem(menu, SWT.RADIO);
            entry.setText(choice.label().replace("&", "&&"));
            entry.setSelection(choice.current());
            entry.addListener(SWT.Selection, event -> {
                if (entry.getSelection()) {
                    change.accept(choice.change());
                }
            });
        }
        // The selection arrives after the menu has been hidden.
        menu.addListener(SWT.Hide, event -> table.getDisplay().timerExec(1000, menu::dispose));
        Rectangle bounds = item.getBounds(column);
        menu.setLocation(table.toDisplay(bounds.x, bounds.y + bounds.height));
        menu.setVisible(true);
    }

    /** Closes the field and forgets its text. */
    void cancel() {
        Text text = field;
        field = null;
        if (text != null && !text.isDisposed()) {
            editing.setTyping(null);
            if (text.isFocusControl()) {
                table.setFocus();
            }
            // GTK may still be delivering an event to the field.
            text.setVisible(false);
            editor.setEditor(null, null, -1);
            table.getDisplay().asyncExec(text::dispose);
        }
    }

    private void traverse(Event event, Text text, String untouched, Cell cell) {
        int key = event.detail;
        int columns = key == SWT.TRAVERSE_TAB_NEXT ? 1 : key == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
        int rows = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        if (key == SWT.TRAVERSE_ESCAPE || key == SWT.TRAVERSE_RETURN || columns != 0 || rows != 0) {
            event.doit = true;
            event.detail = SWT.TRAVERSE_NONE;
            if (key == SWT.TRAVERSE_ESCAPE) {
                cancel();
                cell.move(0, 0);
            } else if (enter(text, untouched, cell)) {
                cancel();
                cell.move(rows, columns);
            }
        }
    }

    private boolean enter(Text text, String untouched, Cell cell) {
        try {
            if (!text.getText().equals(untouched)) {
                cell.enter(text.getText());
            }
            return true;
        } catch (InputException e) {
            whenRefused.accept(e.getMessage());
            return false;
        }
    }
}
