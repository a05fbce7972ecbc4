package org.outrank.ui.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.drawing.Ink;
import org.outrank.study.editing.CellBlock;
import org.outrank.study.validation.Finding;
import org.outrank.ui.Clipboards;
import org.outrank.ui.Commands;
import org.outrank.ui.EditHandler;
import org.outrank.ui.Errors;
import org.outrank.ui.Palette;
import org.outrank.ui.SheetViewer;
import org.outrank.ui.WidgetText;

/** A table that is edited as a spreadsheet is, with buttons above it and, below it, what is wrong with its fields. */
public final class EntryTable<T> extends Composite {
    private final EditingContext editing;
    private final ButtonRow buttons;
    private final SheetViewer viewer;
    private final Table table;
    private final Label message;
    private final CellCursor cursor;
    private final CellInput input;
    private final String name;
    private final List<Button> needSelection = new ArrayList<>();
    private final List<Runnable> selectionListeners = new ArrayList<>();
    private List<EntryColumn<T>> columns = List.of();
    private List<T> rows = List.of();
    private TableFindings findings = new TableFindings();
    private Set<Point> estimates = Set.of();
    private Consumer<List<T>> deletion = selected -> {};
    private String hintWhenEmpty = "";
    private Paste.Growth<T> growth = new Paste.Growth<>(null, null);
    private Consumer<Runnable> around = Runnable::run;
    private String pasteCommand = "";
    private Consumer<List<String>> timeSurvey = texts -> {};
    private String refusal = "";
    private String notice = "";
    private List<T> told = List.of();

    /** The name is that of an exported sheet. */
    public EntryTable(Composite parent, EditingContext editing, String name) {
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
        cursor = new CellCursor(table, this::selectionChanged);
        input = viewer.editWith(cells -> new CellInput(cells, editing, cursor));
        viewer.setDecorator(this::decorate);
        viewer.onSelect(selected -> selectionChanged());
        table.addListener(SWT.MouseUp, event -> showState());
        table.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && table.getItem(new Point(event.x, event.y)) != null) {
                editCell("");
            }
        });
        table.addListener(SWT.KeyDown, this::keyPressed);
        addAction(0, "Cu&t", IWorkbenchCommandConstants.EDIT_CUT, () -> {
            copy();
            clear("Cut");
        });
        addAction(1, "&Copy", IWorkbenchCommandConstants.EDIT_COPY, this::copy);
        addAction(2, "&Paste", IWorkbenchCommandConstants.EDIT_PASTE, this::paste);
        addAction(3, "C&lear", IWorkbenchCommandConstants.EDIT_DELETE, () -> clear("Clear"));
        new MenuItem(table.getMenu(), SWT.SEPARATOR, 4);
        EditHandler.offer(table, IWorkbenchCommandConstants.EDIT_SELECT_ALL, cursor::selectAll);
    }

    Table cells() {
        return table;
    }

    public ButtonRow buttons() {
        return buttons;
    }

    /** A button that adds a row, and then selects it. */
    public void onAdd(String label, Supplier<T> addition) {
        onAdd(() -> label, count -> Stream.generate(addition).limit(count).toList());
    }

    /** For rows that a pasted block must not add. */
    public void onAddOne(String label, Supplier<T> addition) {
        buttons.add(label, () -> add(label, addition));
    }

    /** The function adds so many rows, also for a pasted block that needs them. */
    public void onAdd(Supplier<String> label, IntFunction<List<T>> addition) {
        buttons.add(label, () -> add(label.get(), () -> addition.apply(1).get(0)));
        onPasteBelow(addition);
    }

    public void onPasteBelow(IntFunction<List<T>> addition) {
        growth = new Paste.Growth<>(addition, growth.columns());
    }

    /** The survey is given the texts that a block has for columns of times, before any is entered. */
    public void onPasteTimes(Consumer<List<String>> survey) {
        timeSurvey = survey;
    }

    /** The function adds columns for a pasted block. Those without a heading get their usual name. */
    public void onPasteBeyond(Function<List<String>, List<EntryColumn<T>>> addition) {
        growth = new Paste.Growth<>(growth.rows(), addition);
    }

    /** The command that takes a pasted block while no cell is selected, or if the table cannot grow. */
    public void pasteWith(String command) {
        pasteCommand = command;
    }

    public void writeThrough(WorkingCopy<?> draft) {
        around = draft::during;
    }

    public void onDuplicate(UnaryOperator<T> duplicate) {
        onSelected("Duplicate", selected -> add("Duplicate", () -> duplicate.apply(selected.get(0))));
    }

    /** A button, and Ctrl with minus. */
    public void onDelete(Supplier<String> label, Consumer<List<T>> delete) {
        deletion = delete;
        needSelection.add(buttons.add(label, () -> delete.accept(selection())));
    }

    /** For rows that are parts of the study. */
    public void onDelete(Function<T, EObject> part) {
        onDelete(
                () -> "Delete",
                selected ->
                        editing.delete(getShell(), selected.stream().map(part).toList()));
    }

    /** A button that is enabled while rows are selected. */
    public void onSelected(String label, Consumer<List<T>> action) {
        needSelection.add(buttons.add(label, () -> action.accept(selection())));
    }

    public void onSelect(Runnable listener) {
        selectionListeners.add(listener);
    }

    public void setHintWhenEmpty(String hint) {
        hintWhenEmpty = hint;
    }

    /** The selected rows stay selected, as far as they still exist. */
    public void show(List<EntryColumn<T>> newColumns, List<? extends T> newRows) {
        List<T> selected = selection();
        input.cancel();
        columns = newColumns;
        rows = List.copyOf(newRows);
        buttons.refresh();
        refusal = "";
        notice = "";
        findings = new TableFindings();
        estimates = new HashSet<>();
        List<List<Object>> cells = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            cells.add(readRow(row));
        }
        viewer.show(new Sheet(name, columns.stream().map(EntryColumn::heading).toList(), cells));
        for (int c = 0; c < columns.size(); c++) {
            table.getColumn(c).setToolTipText(WidgetText.literal(columns.get(c).help()));
        }
        if (!selection().equals(selected)) {
            viewer.select(indices(selected));
        }
        showState();
    }

    public List<T> selection() {
        return viewer.selection().stream().map(rows::get).toList();
    }

    /** Does not tell the listeners. */
    public void select(List<? extends T> wanted) {
        viewer.select(indices(wanted));
        told = selection();
        showState();
    }

    /** The row whose details are shown: the first selected one, after selecting one if there was none. */
    public Optional<T> current() {
        if (selection().isEmpty() && !rows.isEmpty()) {
            select(List.of(rows.get(0)));
        }
        return selection().stream().findFirst();
    }

    /** Goes to the finding's cell, if this table has it. */
    public boolean reveal(Finding finding) {
        Optional<Point> cell = findings.firstCellOf(finding);
        cell.ifPresent(place -> goTo(rows.get(place.y), place.x));
        return cell.isPresent();
    }

    public void goTo(T row, int column) {
        viewer.select(indices(List.of(row)));
        cursor.goTo(column, table.getSelectionIndex());
        table.setFocus();
    }

    /** Adds a row as one edit, and selects it. */
    public void add(String label, Supplier<T> addition) {
        List<T> added = new ArrayList<>();
        change(label, () -> added.add(addition.get()));
        if (rows.contains(added.get(0))) {
            goTo(added.get(0), 0);
        }
    }

    private List<Object> readRow(int row) {
        T entry = rows.get(row);
        List<Object> cells = new ArrayList<>(columns.size());
        for (int c = 0; c < columns.size(); c++) {
            EntryColumn<T> column = columns.get(c);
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
        Set<T> set = Set.copyOf(wanted);
        return IntStream.range(0, rows.size())
                .filter(row -> set.contains(rows.get(row)))
                .boxed()
                .toList();
    }

    private void decorate(TableItem item, int row) {
        for (int c = 0; c < columns.size(); c++) {
            Finding finding = findings.at(new Point(c, row)).orElse(null);
            if (finding != null) {
                item.setText(c, SeverityIcons.of(finding) + item.getText(c));
                item.setBackground(c, Palette.color(finding.isError() ? Ink.PALE_RED : Ink.PALE_GOLD, table));
            } else if (estimates.contains(new Point(c, row))) {
                item.setText(c, SeverityIcons.ESTIMATE + item.getText(c));
            }
        }
    }

    private void selectionChanged() {
        showState();
        if (!selection().equals(told)) {
            told = selection();
            selectionListeners.forEach(Runnable::run);
        }
    }

    /** Tells of text just refused, or else of what the last edit did and of the finding nearest to the cursor. */
    private void showState() {
        List<Integer> selected = viewer.selection();
        needSelection.forEach(button -> button.setEnabled(!selected.isEmpty()));
        int row = selected.isEmpty() ? -1 : selected.get(0);
        String state = findings.nearest(new Point(cursor.column(), row))
                .map(SeverityIcons::message)
                .orElse(rows.isEmpty() ? hintWhenEmpty : "");
        say(refusal.isEmpty() ? notice + state : refusal);
        table.redraw();
    }

    private void say(String text) {
        message.setText(WidgetText.literal(text.strip()));
        message.moveBelow(rows.isEmpty() ? buttons : viewer);
        PageLayout.show(message, !text.isEmpty());
        ((GridData) buttons.getLayoutData()).exclude = buttons.getChildren().length == 0;
        layout();
    }

    private void addAction(int place, String label, String command, Runnable action) {
        MenuItem item = new MenuItem(table.getMenu(), SWT.PUSH, place);
        item.setText(label);
        item.addListener(SWT.Selection, event -> Errors.attempt(WidgetText.shown(label), action));
        EditHandler.offer(table, command, () -> BusyIndicator.showWhile(getDisplay(), action));
    }

    private void keyPressed(Event event) {
        refusal = "";
        if (!event.doit || table.getSelectionCount() == 0) {
            return;
        }
        // AltGr, which types characters, arrives as Ctrl and Alt.
        boolean command = (event.stateMask & SWT.MOD1) != 0 != ((event.stateMask & SWT.ALT) != 0);
        event.doit = false;
        if (event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR || event.keyCode == SWT.F2) {
            editCell("");
        } else if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
            clear("Clear");
        } else if (command && (event.keyCode == '-' || event.keyCode == SWT.KEYPAD_SUBTRACT)) {
            Errors.attempt("Delete", () -> deletion.accept(selection()));
        } else if (event.character > ' ' && !command) {
            editCell(String.valueOf(event.character));
        } else {
            event.doit = true;
        }
    }

    private void editCell(String firstKey) {
        if (cursor.row() < 0) {
            return;
        }
        cursor.step(0, 0);
        T row = rows.get(viewer.rowAt(cursor.row()));
        EntryColumn<T> column = columns.get(cursor.column());
        String label = "Change " + column.heading();
        if (column.isTyped()) {
            Object value = column.value(row);
            input.type(
                    value instanceof Double number ? Texts.number(number) : value.toString(),
                    firstKey,
                    text -> edit(label, "Not entered", () -> column.enter(row, text)));
        } else if (!column.choices(row).isEmpty()) {
            input.choose(column.choices(row), change -> edit(label, "Not changed", change));
        }
    }

    private List<EntryColumn<T>> range() {
        return columns.subList(cursor.left(), cursor.right() + 1);
    }

    private void copy() {
        if (!selection().isEmpty()) {
            Clipboards.put(CellBlock.text(
                    selection().stream()
                            .map(row -> range().stream()
                                    .map(column -> column.value(row))
                                    .toList())
                            .toList(),
                    locale()));
        }
    }

    private void clear(String label) {
        List<T> selected = selection();
        List<EntryColumn<T>> range = range();
        if (selected.stream().anyMatch(row -> range.stream().anyMatch(column -> column.canClear(row)))) {
            edit(
                    label,
                    "Not cleared",
                    () -> selected.forEach(row -> range.stream()
                            .filter(column -> column.canClear(row))
                            .forEach(column -> column.enter(row, ""))));
        } else if (!selected.isEmpty()) {
            say("This cell cannot be empty."
                    + (needSelection.isEmpty() ? "" : " The button above deletes the whole row."));
        }
    }

    private void paste() {
        List<T> selected = selection();
        CellBlock block = new CellBlock(Clipboards.text(), locale());
        boolean single = block.height() == 1 && block.width() == 1;
        if (Commands.exists(pasteCommand) && (selected.isEmpty() || (growth.rows() == null && !single))) {
            Commands.run(pasteCommand);
            return;
        }
        List<T> shown = IntStream.range(0, rows.size())
                .mapToObj(index -> rows.get(viewer.rowAt(index)))
                .toList();
        Paste<T> paste = new Paste<>(block, columns, shown, growth, timeSurvey);
        edit("Paste", "Nothing was pasted", () -> {
            if (selected.isEmpty()) {
                paste.at(0, shown.size());
            } else if (single) {
                paste.fill(range(), selected);
            } else {
                paste.at(cursor.left(), shown.indexOf(selected.get(0)));
            }
            paste.guess().ifPresent(editing::tell);
        });
    }

    /** A refusal is told under the table. */
    private boolean edit(String label, String ifRefused, Runnable change) {
        try {
            change(label, change);
            return true;
        } catch (InputException e) {
            refusal = SeverityIcons.ERROR + ifRefused + ". " + e.notice().text();
            showState();
            return false;
        }
    }

    private void change(String label, Runnable change) {
        // Those of a refused edit are void.
        editing.takeNotices();
        editing.edit(label, () -> around.accept(change));
        String notices = editing.takeNotices();
        notice = notices.isEmpty() ? "" : SeverityIcons.NOTICE + notices + "\n";
        showState();
    }

    private static Locale locale() {
        return Locale.getDefault(Locale.Category.FORMAT);
    }
}
