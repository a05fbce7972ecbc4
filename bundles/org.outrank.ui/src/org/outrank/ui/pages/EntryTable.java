package org.outrank.ui.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.drawing.Ink;
import org.outrank.study.Finding;
import org.outrank.ui.Errors;
import org.outrank.ui.Palette;
import org.outrank.ui.SheetViewer;

/** A table whose cells can be changed, with buttons above it and, below it, what is wrong with its fields. */
final class EntryTable<T> extends Composite {
    private final Editing editing;
    private final ButtonRow buttons;
    private final SheetViewer viewer;
    private final Table table;
    private final Label message;
    private final CellInput input;
    private final String name;
    private final List<Button> needSelection = new ArrayList<>();
    private final List<Runnable> selectionListeners = new ArrayList<>();
    private List<Column<T>> columns = List.of();
    private List<T> rows = List.of();
    private Map<Point, Finding> findings = Map.of();
    private Set<Point> estimates = Set.of();
    private Consumer<List<T>> deletion = selected -> {};
    private String hintWhenEmpty = "";
    private int currentColumn;

    /** The name is that of an exported sheet. */
    EntryTable(Composite parent, Editing editing, String name) {
        super(parent, SWT.NONE);
        this.editing = editing;
        this.name = name;
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(this);
        buttons = new ButtonRow(this);
        viewer = new SheetViewer(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(viewer);
        message = new Label(this, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(message);
        table = viewer.table();
        table.setLinesVisible(true);
        table.setData("name", name);
        input = new CellInput(table, editing, refusal -> say(Marks.ERROR + "Not entered: " + refusal));
        viewer.setDecorator(this::decorate);
        viewer.onSelect(selected -> selectionChanged());
        table.addListener(SWT.MouseDown, this::pickColumn);
        table.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && table.getItem(new Point(event.x, event.y)) != null) {
                editCell("");
            }
        });
        table.addListener(SWT.KeyDown, this::keyPressed);
        table.addListener(SWT.PaintItem, this::outlineCurrentCell);
    }

    ButtonRow buttons() {
        return buttons;
    }

    /** A button that adds a row, and then selects it. */
    void onAdd(String label, Supplier<T> addition) {
        buttons.add(label, () -> add(label, addition));
    }

    void onDuplicate(UnaryOperator<T> duplicate) {
        onSelected("Duplicate", selected -> add("Duplicate", () -> duplicate.apply(selected.get(0))));
    }

    /** A button, and the Delete key. */
    void onDelete(String label, Consumer<List<T>> delete) {
        deletion = delete;
        onSelected(label, delete);
    }

    /** A button that is enabled while rows are selected. */
    void onSelected(String label, Consumer<List<T>> action) {
        needSelection.add(buttons.add(label, () -> action.accept(selection())));
    }

    void onSelect(Runnable listener) {
        selectionListeners.add(listener);
    }

    void setHintWhenEmpty(String hint) {
        hintWhenEmpty = hint;
    }

    /** The selected rows stay selected, as far as they still exist. */
    void show(List<Column<T>> newColumns, List<? extends T> newRows) {
        List<T> selected = selection();
        input.cancel();
        columns = newColumns;
        rows = List.copyOf(newRows);
        currentColumn = Math.min(currentColumn, columns.size() - 1);
        findings = new LinkedHashMap<>();
        estimates = new HashSet<>();
        List<List<Object>> cells = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            cells.add(readRow(row));
        }
        viewer.show(new Sheet(name, columns.stream().map(Column::heading).toList(), cells));
        for (int c = 0; c < columns.size(); c++) {
            table.getColumn(c).setToolTipText(columns.get(c).help());
        }
        if (!selection().equals(selected)) {
            viewer.select(indices(selected));
        }
        showState();
    }

    List<T> selection() {
        return viewer.selection().stream().map(rows::get).toList();
    }

    /** Does not tell the listeners. */
    void select(List<? extends T> wanted) {
        viewer.select(indices(wanted));
        showState();
    }

    /** The row whose details are shown: the first selected one, after selecting one if there was none. */
    Optional<T> current() {
        if (selection().isEmpty() && !rows.isEmpty()) {
            select(List.of(rows.get(0)));
        }
        return selection().stream().findFirst();
    }

    /** Goes to the finding's cell, if this table has it. */
    boolean reveal(Finding finding) {
        Optional<Point> cell = findings.keySet().stream()
                .filter(place -> finding.equals(findings.get(place)))
                .findFirst();
        cell.ifPresent(place -> {
            currentColumn = place.x;
            goTo(rows.get(place.y));
        });
        return cell.isPresent();
    }

    void goTo(T row) {
        select(List.of(row));
        selectionChanged();
        table.setFocus();
    }

    private void add(String label, Supplier<T> addition) {
        List<T> added = new ArrayList<>();
        editing.edit(label, () -> added.add(addition.get()));
        currentColumn = 0;
        goTo(added.get(0));
    }

    private List<Object> readRow(int row) {
        T entry = rows.get(row);
        List<Object> cells = new ArrayList<>(columns.size());
        for (int c = 0; c < columns.size(); c++) {
            Column<T> column = columns.get(c);
            cells.add(column.value(entry));
            Optional<Finding> finding = column.finding(entry);
            if (finding.isPresent()) {
                findings.put(new Point(c, row), finding.get());
            }
            if (column.isEstimated(entry)) {
                estimates.add(new Point(c, row));
            }
        }
        return cells;
    }

    private List<Integer> indices(List<? extends T> wanted) {
        return wanted.stream().map(rows::indexOf).filter(index -> index >= 0).toList();
    }

    private void decorate(TableItem item, int row) {
        for (int c = 0; c < columns.size(); c++) {
            Finding finding = findings.get(new Point(c, row));
            if (finding != null) {
                item.setText(c, Marks.of(finding) + item.getText(c));
                item.setBackground(c, Palette.color(finding.isError() ? Ink.PALE_RED : Ink.PALE_GOLD, table));
            } else if (estimates.contains(new Point(c, row))) {
                item.setText(c, Marks.ESTIMATE + item.getText(c));
            }
        }
    }

    private void selectionChanged() {
        showState();
        selectionListeners.forEach(Runnable::run);
    }

    /** Tells of the current cell's finding or else of its row's, or else of the table's gravest. */
    private void showState() {
        List<Integer> selected = viewer.selection();
        needSelection.forEach(button -> button.setEnabled(!selected.isEmpty()));
        int row = selected.isEmpty() ? -1 : selected.get(0);
        say(findings.entrySet().stream()
                .min(Comparator.<Map.Entry<Point, Finding>, Boolean>comparing(cell -> cell.getKey().y != row)
                        .thenComparing(cell -> !cell.getKey().equals(new Point(currentColumn, row)))
                        .thenComparing(cell -> cell.getValue().severity()))
                .map(cell -> Marks.message(cell.getValue()))
                .orElse(rows.isEmpty() ? hintWhenEmpty : ""));
        table.redraw();
    }

    private void say(String text) {
        message.setText(text.replace("&", "&&"));
        message.moveBelow(rows.isEmpty() ? buttons : viewer);
        message.setVisible(!text.isEmpty());
        ((GridData) message.getLayoutData()).exclude = text.isEmpty();
        ((GridData) buttons.getLayoutData()).exclude = buttons.getChildren().length == 0;
        layout();
    }

    private void pickColumn(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        for (int c = 0; item != null && c < columns.size(); c++) {
            if (event.x >= item.getBounds(c).x) {
                currentColumn = c;
            }
        }
        showState();
    }

    private void keyPressed(Event event) {
        if (table.getSelectionCount() == 0) {
            return;
        }
        boolean command = (event.stateMask & SWT.MOD1) != 0 != ((event.stateMask & SWT.ALT) != 0);
        event.doit = false;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> move(0, -1);
            case SWT.ARROW_RIGHT -> move(0, 1);
            case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> editCell("");
            case SWT.DEL -> Errors.attempt("Delete", () -> deletion.accept(selection()));
            default -> {
                if (event.character > ' ' && !command) {
                    editCell(String.valueOf(event.character));
                } else {
                    event.doit = true;
                }
            }
        }
    }

    private void move(int down, int right) {
        currentColumn = Math.max(0, Math.min(currentColumn + right, columns.size() - 1));
        table.showColumn(table.getColumn(currentColumn));
        int index = table.getSelectionIndex() + down;
        if (down != 0 && index >= 0 && index < rows.size()) {
            goTo(rows.get(viewer.rowAt(index)));
        }
        showState();
    }

    private void editCell(String firstKey) {
        int index = table.getSelectionIndex();
        if (index < 0) {
            return;
        }
        T row = rows.get(viewer.rowAt(index));
        Column<T> column = columns.get(currentColumn);
        String label = "Change " + column.heading();
        table.showColumn(table.getColumn(currentColumn));
        if (column.isTyped()) {
            Object value = column.value(row);
            String old = value instanceof Double number ? Texts.number(number) : value.toString();
            input.type(table.getItem(index), currentColumn, old, firstKey, new CellInput.Cell() {
                @Override
                public void enter(String text) {
                    editing.edit(label, () -> column.enter(row, text));
                }

                @Override
                public void move(int down, int right) {
                    EntryTable.this.move(down, right);
                }
            });
        } else if (!column.choices(row).isEmpty()) {
            input.choose(
                    table.getItem(index),
                    currentColumn,
                    column.choices(row),
                    change -> Errors.attempt(label, () -> editing.edit(label, change)));
        }
    }

    private void outlineCurrentCell(Event event) {
        if (event.index == currentColumn && (event.detail & SWT.SELECTED) != 0 && table.isFocusControl()) {
            Rectangle cell = event.gc.getClipping();
            event.gc.drawRectangle(cell.x + 1, event.y + 1, cell.width - 3, event.height - 3);
        }
    }
}
