package org.outrank.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.util.Util;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.jspecify.annotations.Nullable;
import org.outrank.base.Sheet;
import org.outrank.study.editing.CellBlock;

/**
 * Shows a sheet as a table that sorts by a click on a heading, and copies and exports from its menu. Only visible rows
 * cost time. A row is always known by its index in the sheet, however the table is sorted.
 */
public final class SheetViewer extends Composite {
    /** Changes the look of a row as it comes into view. */
    public interface Decorator {
        void decorate(TableItem item, int row);
    }

    private static final int FIRST_SIZE = 200;
    private static final int MOST_IN_ONE_LINE = 4;

    private final TableViewer viewer;
    private final Table table;
    private final ColumnWidths widths;
    private final List<TableViewerColumn> columns = new ArrayList<>();
    private Sheet sheet = new Sheet("", List.of(), List.of());
    private List<Integer> order = List.of();
    private Decorator decorator = (item, row) -> {};
    private @Nullable EditingSupport editing;
    private boolean breaksHeadings;

    public SheetViewer(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        viewer = new TableViewer(this, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER) {
            /** The inherited way fills every selected row, visible or not. */
            @Override
            protected List<Integer> getSelectionFromWidget() {
                return selection();
            }
        };
        viewer.setUseHashlookup(true);
        viewer.setContentProvider((ILazyContentProvider) this::fill);
        table = viewer.getTable();
        viewer.setInput(this);
        // GTK warns if it lays out the heading and a scroll bar in a table that has no size yet.
        table.setSize(FIRST_SIZE, FIRST_SIZE);
        table.setHeaderVisible(true);
        widths = new ColumnWidths(table);
        ColumnViewerToolTipSupport.enableFor(viewer);
        table.setMenu(new Menu(table));
        EditHandler.offer(table, IWorkbenchCommandConstants.EDIT_COPY, this::copy);
        EditHandler.offer(table, IWorkbenchCommandConstants.EDIT_SELECT_ALL, () -> {
            table.selectAll();
            table.notifyListeners(SWT.Selection, new Event());
        });
        addMenuItem("Copy Rows with &Headings", this::copy);
        addMenuItem("&Export Table...", this::export);
    }

    /** Makes the cells editable, before any sheet is shown. The viewer's elements are the rows' indices. */
    public <S extends EditingSupport> S editWith(Function<TableViewer, S> support) {
        S made = support.apply(viewer);
        editing = made;
        return made;
    }

    /** Saves width: it cuts the first column down to this before it scrolls sideways, and sets headings in two lines. A cut cell has its text as a tool tip. */
    public void cutDownTo(int width) {
        widths.cutFirstDownTo(width);
        breakHeadings();
    }

    /** Saves width by setting the headings of many columns in two lines. */
    public void breakHeadings() {
        breaksHeadings = canBreakHeadings();
    }

    /** For names that differ only at their ends. */
    public void keepFirstColumnWhole() {
        widths.keepFirstWhole();
    }

    /** Only GTK shows a second line in a heading. */
    public static boolean canBreakHeadings() {
        return Util.isGtk();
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
        for (int c = 0; c < sheet.header().size(); c++) {
            int alignment = sheet.isNumeric(c) ? SWT.RIGHT : SWT.LEFT;
            if (table.getColumn(c).getAlignment() != alignment) {
                table.getColumn(c).setAlignment(alignment);
            }
        }
        widths.measure(sheet, !sameColumns);
    }

    public void setDecorator(Decorator newDecorator) {
        decorator = newDecorator;
        table.clearAll();
    }

    public List<Integer> selection() {
        return Arrays.stream(table.getSelectionIndices())
                .filter(index -> index < order.size())
                .sorted()
                .mapToObj(order::get)
                .toList();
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
        Clipboards.put(CellBlock.text(
                Stream.<List<?>>concat(
                                Stream.of(sheet.exportedHeader()), rows.stream().map(sheet.rows()::get))
                        .toList(),
                Locale.getDefault(Locale.Category.FORMAT)));
    }

    /** One more than the sheet has; see {@link ColumnWidths}. */
    private void createColumns() {
        int count = sheet.header().size();
        table.setSortColumn(null);

        while (columns.size() > count + 1) {
            columns.remove(columns.size() - 1).getColumn().dispose();
        }
        while (columns.size() < count + 1) {
            int index = columns.size();
            TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
            column.setLabelProvider(new Cells(index));
            column.setEditingSupport(editing);
            column.getColumn().addListener(SWT.Selection, event -> {
                if (index < sheet.header().size()) {
                    sortBy(column.getColumn());
                }
            });
            columns.add(column);
        }
        for (int c = 0; c <= count; c++) {
            String heading = c < count ? WidgetText.literal(sheet.header().get(c)) : "";
            table.getColumn(c)
                    .setText(
                            breaksHeadings && count > MOST_IN_ONE_LINE
                                    ? heading.replaceFirst(" (?=\\S+$)", "\n")
                                    : heading);
        }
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
        widths.fit();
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
        // On GTK, removing all rows at once leaves an item behind that points into freed memory.
        table.setItemCount(Math.max(order.size(), Math.min(1, table.getItemCount())));
        if (table.getItemCount() > order.size()) {
            table.remove(0);
        }
        table.clearAll();
        table.select(indices(selected));
    }

    private int[] indices(List<Integer> rows) {
        Set<Integer> wanted = Set.copyOf(rows);
        return IntStream.range(0, order.size())
                .filter(index -> wanted.contains(order.get(index)))
                .toArray();
    }

    private void fill(int index) {
        // While a table shrinks, GTK also asks for the rows that are on their way out.
        if (index >= 0 && index < order.size()) {
            viewer.replace(order.get(index), index);
            decorator.decorate(table.getItem(index), order.get(index));
            widths.measure(table.getItem(index));
        }
    }

    /** One column's texts. A tool tip gives the whole of a text that is cut. */
    private final class Cells extends CellLabelProvider {
        private final int column;

        Cells(int column) {
            this.column = column;
        }

        @Override
        public void update(ViewerCell cell) {
            cell.setText(text(cell.getElement()).replace('\n', ' '));
        }

        @Override
        public @Nullable String getToolTipText(Object row) {
            String text = text(row);
            return !text.isEmpty() && widths.isCut(column)
                    ? WidgetText.literal(text.replaceAll("(.{60,}?) ", "$1\n"))
                    : null;
        }

        private String text(Object row) {
            return row instanceof Integer index
                            && index < sheet.rows().size()
                            && column < sheet.header().size()
                    ? Sheet.shown(sheet.rows().get(index).get(column))
                    : "";
        }
    }
}
