package org.outrank.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.outrank.base.Sheet;

/**
 * Shows a sheet as a table that sorts by a click on a heading, and copies and exports from its menu. Only visible rows
 * cost time. A row is always known by its index in the sheet, however the table is sorted.
 */
public final class SheetViewer extends Composite {
    /** Changes the look of a row as it comes into view. */
    public interface Decorator {
        void decorate(TableItem item, int row);
    }

    private static final int MEASURED_ROWS = 60;
    private static final int WIDEST_COLUMN = 640;
    private static final int CELL_PADDING = 22;

    private final Table table;
    private Sheet sheet = new Sheet("", List.of(), List.of());
    private List<Integer> order = List.of();
    private Decorator decorator = (item, row) -> {};

    public SheetViewer(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        table = new Table(this, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> {
            // While a table shrinks, GTK also asks for the rows that are on their way out.
            if (event.index >= 0 && event.index < order.size()) {
                fill((TableItem) event.item, order.get(event.index));
            }
        });
        table.setMenu(new Menu(table));
        addMenuItem("&Copy", this::copy);
        addMenuItem("&Export Table...", this::export);
    }

    /** For listeners and tool tips; {@link #rowAt} turns its indices into rows. */
    public Table table() {
        return table;
    }

    public Sheet sheet() {
        return sheet;
    }

    /** While the header stays the same, so do the sorting and the selected rows. */
    public void show(Sheet newSheet) {
        boolean sameColumns = newSheet.header().equals(sheet.header());
        List<Integer> selected = sameColumns ? selection() : List.of();
        order = List.of();
        sheet = newSheet;
        if (!sameColumns) {
            createColumns();
        }
        arrange(selected);
        fitColumns();
    }

    public void setDecorator(Decorator newDecorator) {
        decorator = newDecorator;
        table.clearAll();
    }

    public List<Integer> selection() {
        return Arrays.stream(table.getSelectionIndices()).mapToObj(order::get).toList();
    }

    /** Selects and reveals the rows without telling the listeners. */
    public void select(List<Integer> rows) {
        table.setSelection(indices(rows));
    }

    public void onSelect(Consumer<List<Integer>> listener) {
        table.addListener(SWT.Selection, event -> listener.accept(selection()));
    }

    public int rowAt(int tableIndex) {
        return order.get(tableIndex);
    }

    public MenuItem addMenuItem(String label, Runnable action) {
        MenuItem item = new MenuItem(table.getMenu(), SWT.PUSH);
        item.setText(label);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** Asks for a file, and writes the rows in the order shown. */
    public void export() {
        SheetExport.ask(
                getShell(),
                new Sheet(
                        sheet.name(),
                        sheet.header(),
                        order.stream().map(sheet.rows()::get).toList()));
    }

    private void copy() {
        List<Integer> rows = table.getSelectionCount() == 0 ? order : selection();
        String text = Stream.<List<?>>concat(
                        Stream.of(sheet.header()), rows.stream().map(sheet.rows()::get))
                .map(cells -> cells.stream().map(SheetViewer::pasteable).collect(Collectors.joining("\t")))
                .collect(Collectors.joining(System.lineSeparator(), "", System.lineSeparator()));
        Clipboard clipboard = new Clipboard(getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** A spreadsheet must take pasted text for one cell, and not for a formula. */
    private static String pasteable(Object cell) {
        String text = Sheet.shown(cell).replaceAll("\\s+", " ");
        return !(cell instanceof Number) && text.matches(" ?[=+\\-@\"].*") ? "'" + text : text;
    }

    /** An empty last column takes the spare width, which GTK would otherwise give to the last real one. */
    private void createColumns() {
        int count = sheet.header().size();
        table.setSortColumn(null);
        table.removeAll();
        while (table.getColumnCount() > count + 1) {
            table.getColumn(table.getColumnCount() - 1).dispose();
        }
        while (table.getColumnCount() < count + 1) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.addListener(SWT.Selection, event -> {
                if (table.indexOf(column) < sheet.header().size()) {
                    sortBy(column);
                }
            });
        }
        for (int c = 0; c <= count; c++) {
            table.getColumn(c).setText(c < count ? sheet.header().get(c).replace("&", "&&") : "");
            table.getColumn(c).setWidth(1);
        }
    }

    /** Columns only grow, so that they neither jump at each change nor undo the user's widening. */
    private void fitColumns() {
        GC gc = new GC(table);
        gc.setFont(Fonts.bold());
        for (int c = 0; c < sheet.header().size(); c++) {
            int width = gc.stringExtent(sheet.header().get(c)).x;
            for (int row : order.subList(0, Math.min(order.size(), MEASURED_ROWS))) {
                width = Math.max(width, gc.stringExtent(shown(row, c)).x * 9 / 10);
            }
            TableColumn column = table.getColumn(c);
            column.setWidth(Math.max(column.getWidth(), Math.min(width, WIDEST_COLUMN) + CELL_PADDING));
            int alignment = sheet.isNumeric(c) ? SWT.RIGHT : SWT.LEFT;
            if (column.getAlignment() != alignment) {
                column.setAlignment(alignment);
            }
        }
        gc.dispose();
    }

    /** Rising, then falling, then as in the sheet. */
    private void sortBy(TableColumn column) {
        boolean again = table.getSortColumn() == column;
        if (again && table.getSortDirection() == SWT.DOWN) {
            table.setSortColumn(null);
        } else {
            table.setSortColumn(column);
            table.setSortDirection(again ? SWT.DOWN : SWT.UP);
        }
        arrange(selection());
    }

    private void arrange(List<Integer> selected) {
        Stream<Integer> rows = IntStream.range(0, sheet.rows().size()).boxed();
        if (table.getSortColumn() != null) {
            int column = table.indexOf(table.getSortColumn());
            Comparator<Integer> rising =
                    Comparator.comparing(row -> sheet.rows().get(row).get(column), CellOrder::compare);
            rows = rows.sorted(table.getSortDirection() == SWT.DOWN ? rising.reversed() : rising);
        }
        order = rows.toList();
        table.deselectAll();
        table.setItemCount(order.size());
        table.clearAll();
        table.select(indices(selected));
    }

    private int[] indices(List<Integer> rows) {
        return rows.stream().mapToInt(order::indexOf).filter(i -> i >= 0).toArray();
    }

    private void fill(TableItem item, int row) {
        for (int c = 0; c < sheet.header().size(); c++) {
            item.setText(c, shown(row, c));
        }
        decorator.decorate(item, row);
    }

    private String shown(int row, int column) {
        return Sheet.shown(sheet.rows().get(row).get(column)).replace('\n', ' ');
    }
}
