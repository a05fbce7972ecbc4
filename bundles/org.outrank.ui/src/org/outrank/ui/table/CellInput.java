package org.outrank.ui.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.outrank.ui.WidgetText;

/** Lets the user change the cell under the cursor, by typing over it or from a menu. */
final class CellInput extends EditingSupport {
    private static final int LEAST_WIDTH = 90;

    private final Table table;
    private final EditingContext editing;
    private final CellCursor cursor;
    private final TextCellEditor editor;
    private final Text field;
    private String old = "";
    private Predicate<String> enter = text -> true;
    private boolean typedOver;
    private boolean refused;

    CellInput(TableViewer viewer, EditingContext editing, CellCursor cursor) {
        super(viewer);
        this.editing = editing;
        this.cursor = cursor;
        table = viewer.getTable();
        TableViewerEditor.create(
                viewer,
                new ColumnViewerEditorActivationStrategy(viewer) {
                    @Override
                    protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
                        return event.eventType == ColumnViewerEditorActivationEvent.PROGRAMMATIC;
                    }
                },
                ColumnViewerEditor.DEFAULT);
        editor = new TextCellEditor(table, SWT.SINGLE | SWT.BORDER) {
            @Override
            public LayoutData getLayoutData() {
                LayoutData layout = super.getLayoutData();
                layout.minimumHeight = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
                layout.minimumWidth = LEAST_WIDTH;
                return layout;
            }

            @Override
            public void deactivate() {
                if (isActivated()) {
                    editing.setTyping(null);
                    if (text.isFocusControl()) {
                        table.setFocus();
                    }
                }
                super.deactivate();
            }
        };
        field = (Text) editor.getControl();
        field.addListener(SWT.Traverse, this::traverse);
        field.addListener(SWT.Modify, event -> {
            if (editor.isActivated()) {
                editing.setTyping(viewer::applyEditorValue);
            }
        });
    }

    /** Opens a field on the old text, or on the first key of a new one. The predicate enters a text, or refuses it. */
    void type(String oldText, String firstKey, Predicate<String> howToEnter) {
        old = oldText;
        enter = howToEnter;
        typedOver = !firstKey.isEmpty();
        open(firstKey);
    }

    void choose(List<EntryColumn.Choice> choices, Consumer<Runnable> change) {
        Menu menu = new Menu(table);
        for (EntryColumn.Choice choice : choices) {
            MenuItem entry = new MenuItem(menu, SWT.RADIO);
            entry.setText(choice.label().isEmpty() ? "(none)" : WidgetText.literal(choice.label()));
            entry.setSelection(choice.current());
            entry.addListener(SWT.Selection, event -> {
                if (entry.getSelection()) {
                    change.accept(choice.change());
                }
            });
        }
        // The selection arrives after the menu has been hidden.
        menu.addListener(SWT.Hide, event -> table.getDisplay().timerExec(1000, menu::dispose));
        Rectangle bounds = table.getItem(cursor.row()).getBounds(cursor.column());
        menu.setLocation(table.toDisplay(bounds.x, bounds.y + bounds.height));
        menu.setVisible(true);
    }

    /** Closes the field and forgets its text. */
    void cancel() {
        getViewer().cancelEditing();
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
        return editor;
    }

    @Override
    protected boolean canEdit(Object row) {
        return true;
    }

    @Override
    protected Object getValue(Object row) {
        return old;
    }

    @Override
    protected void setValue(Object row, Object text) {
        // A field of one line changes the line breaks in a text, which is no edit.
        refused = editing.isTyping() && !text.equals(old) && !enter.test(text.toString());
    }

    private void open(String typed) {
        TableItem item = table.getItem(cursor.row());
        // Reading a virtual row fills it.
        item.getText();
        getViewer().editElement(item.getData(), cursor.column());
        if (!typed.isEmpty()) {
            field.setText(typed);
            field.setSelection(typed.length());
        }
    }

    /** Refused text stays in its field. As in a spreadsheet, left and right leave only a cell that was typed over. */
    private void traverse(Event event) {
        Runnable move =
                switch (event.keyCode) {
                    case SWT.TAB -> () -> cursor.tab((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
                    case SWT.CR, SWT.KEYPAD_CR, SWT.ARROW_DOWN -> () -> cursor.step(0, 1);
                    case SWT.ARROW_UP -> () -> cursor.step(0, -1);
                    case SWT.ARROW_LEFT -> typedOver ? () -> cursor.step(-1, 0) : null;
                    case SWT.ARROW_RIGHT -> typedOver ? () -> cursor.step(1, 0) : null;
                    case SWT.ESC -> () -> cursor.step(0, 0);
                    default -> null;
                };
        if (move == null) {
            return;
        }
        event.doit = true;
        event.detail = SWT.TRAVERSE_NONE;
        String text = field.getText();
        refused = false;
        if (event.keyCode == SWT.ESC) {
            cancel();
        } else {
            getViewer().applyEditorValue();
        }
        if (refused) {
            typedOver = false;
            open(text);
        } else {
            move.run();
        }
    }
}
