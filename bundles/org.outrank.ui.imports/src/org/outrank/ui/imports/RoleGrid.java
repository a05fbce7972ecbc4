package org.outrank.ui.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.outrank.drawing.Ink;
import org.outrank.ui.Fonts;
import org.outrank.ui.Palette;
import org.outrank.ui.WidgetText;
import org.outrank.ui.imports.source.DropDown;
import org.outrank.ui.imports.source.ShownColumn;
import org.outrank.ui.imports.source.ShownSheet;

/**
 * A sheet's cells with a role above each column. A native table has no room above its headings, so the cells are
 * painted. Only the columns in view have widgets, which keeps a wide sheet quick.
 */
final class RoleGrid extends Canvas {
    private static final int PADDING = 6;
    private static final int GAP = 2;
    private static final int ARROW = 53;
    private static final int NARROWEST = 70;
    private static final int WIDEST_CELL = 190;
    private static final int NAME_WIDTH = 130;
    private static final int MEASURED_ROWS = 30;
    private static final int MOST_CHARACTERS = 80;
    private static final int SURELY_WHOLE = 18;

    private final Runnable changed;
    private final Map<Integer, Fields> fields = new TreeMap<>();
    private final Map<Integer, Integer> widths = new HashMap<>();
    private final int fieldHeight;
    private final int rowHeight;
    private ShownSheet sheet = ShownSheet.NOTHING;
    private int fieldRows;

    /** The widgets above one column. */
    private record Fields(Combo role, Combo unit, Text name) {
        Stream<Control> all() {
            return Stream.of(role, unit, name);
        }
    }

    RoleGrid(Composite parent, Runnable changed) {
        super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED | SWT.BORDER);
        this.changed = changed;
        // GTK would hide the bars, and with them that there are more columns.
        setScrollbarsMode(SWT.NONE);
        setSize(SheetTabs.LEAST, SheetTabs.LEAST);
        Combo sample = new Combo(this, SWT.READ_ONLY);
        fieldHeight = sample.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + GAP;
        sample.dispose();
        GC gc = new GC(this);
        rowHeight = gc.getFontMetrics().getHeight() + 2 * GAP;
        gc.dispose();
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> arrange());
        addListener(SWT.MouseHover, event -> setToolTipText(textAt(event.x, event.y)));
        getHorizontalBar().addListener(SWT.Selection, event -> arrange());
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
    }

    /** The same sheet keeps its place and the keyboard's focus. */
    void show(ShownSheet shown) {
        if (!shown.name().equals(sheet.name())) {
            getHorizontalBar().setSelection(0);
            getVerticalBar().setSelection(0);
        }
        sheet = shown;
        widths.clear();
        boolean details = shown.columns().stream().anyMatch(column -> column.unit() != null || column.name() != null);
        fieldRows = details ? 2 : shown.columns().stream().anyMatch(column -> column.role() != null) ? 1 : 0;
        arrange();
    }

    private void arrange() {
        Rectangle area = getClientArea();
        int count = sheet.columns().size();
        int fitting = 0;
        for (int room = area.width - margin(); fitting < count && room >= width(count - 1 - fitting); fitting++) {
            room -= width(count - 1 - fitting);
        }
        setRange(getHorizontalBar(), count, fitting);
        setRange(getVerticalBar(), sheet.lines().size(), (area.height - top()) / rowHeight - 1);
        List<Integer> inView = columnsInView();
        List.copyOf(fields.keySet()).stream()
                .filter(at -> fieldRows == 0 || !inView.contains(at))
                .forEach(at -> fields.remove(at).all().forEach(Control::dispose));
        int x = margin();
        for (int at : fieldRows == 0 ? List.<Integer>of() : inView) {
            place(
                    fields.computeIfAbsent(at, this::createFields),
                    sheet.columns().get(at),
                    x,
                    width(at));
            x += width(at);
        }
        setTabList(fields.values().stream().flatMap(Fields::all).toArray(Control[]::new));
        redraw();
    }

    private static void setRange(ScrollBar bar, int count, int inView) {
        int thumb = Math.max(1, Math.min(count, inView));
        int most = Math.max(1, count);
        bar.setVisible(thumb < most);
        bar.setValues(Math.min(bar.getSelection(), most - thumb), 0, most, thumb, 1, thumb);
    }

    private Fields createFields(int at) {
        Fields made = new Fields(
                DropDown.createCombo(this, changed), DropDown.createCombo(this, changed), new Text(this, SWT.BORDER));
        made.name().addListener(SWT.Modify, event -> {
            ShownColumn.Name name = sheet.columns().get(at).name();
            if (name != null && made.name().getData() == null) {
                name.typed().accept(made.name().getText());
                changed.run();
            }
        });
        // The Tab key thus reaches the columns that are out of view.
        made.role().addListener(SWT.FocusIn, event -> getDisplay().asyncExec(() -> revealNeighbour(at)));
        return made;
    }

    private void revealNeighbour(int at) {
        if (!isDisposed()
                && !columnsInView().contains(at + 1)
                && at + 1 < sheet.columns().size()) {
            getHorizontalBar().setSelection(Math.min(at, getHorizontalBar().getSelection() + 2));
            arrange();
        }
    }

    private void place(Fields above, ShownColumn column, int x, int width) {
        String heading = WidgetText.literal(column.heading());
        fill(above.role(), column.role(), "What \"" + heading + "\" holds");
        fill(above.unit(), column.unit(), "The unit of \"" + heading + "\"");
        ShownColumn.Name name = column.name();
        above.name().setVisible(name != null);
        if (name != null && !above.name().isFocusControl()) {
            // The mark tells the listener that nobody has typed this.
            above.name().setData(name);
            above.name().setText(name.text());
            above.name().setData(null);
            above.name().setToolTipText("The name of \"" + heading + "\" in the study");
        }
        above.all()
                .forEach(field -> field.setBounds(
                        x + 1, GAP + (field == above.role() ? 0 : fieldHeight), width - GAP, fieldHeight - GAP));
    }

    private static void fill(Combo combo, @Nullable DropDown choice, String tip) {
        combo.setVisible(choice != null);
        if (choice != null) {
            choice.showIn(combo);
            combo.setToolTipText(tip);
        }
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        gc.setBackground(color(Ink.PAPER));
        gc.fillRectangle(area);
        if (sheet.columns().isEmpty()) {
            return;
        }
        gc.setBackground(color(Ink.PANEL));
        gc.fillRectangle(0, 0, area.width, top() + rowHeight);
        paintColumn(gc, ShownColumn.of("", sheet.lines(), true).withRole(null, false), 0, margin());
        int x = margin();
        for (int at : columnsInView()) {
            paintColumn(gc, sheet.columns().get(at), x, width(at));
            x += width(at);
        }
    }

    private void paintColumn(GC gc, ShownColumn column, int x, int width) {
        int height = getClientArea().height;
        gc.setBackground(color(column.used() ? Ink.PALE_BLUE : Ink.PANEL));
        gc.fillRectangle(x, top(), width, column.used() ? rowHeight : height);
        gc.setForeground(color(column.used() ? Ink.TEXT : Ink.MUTED));
        gc.setFont(column.used() ? Fonts.bold() : getFont());
        paintCell(gc, column.heading(), column.numeric(), new Rectangle(x, top(), width, rowHeight));
        gc.setFont(getFont());
        int y = top() + rowHeight;
        for (int row = getVerticalBar().getSelection(); row < column.cells().size() && y < height; row++) {
            paintCell(gc, column.cells().get(row), column.numeric(), new Rectangle(x, y, width, rowHeight));
            y += rowHeight;
        }
        gc.setForeground(color(Ink.GRID));
        gc.drawLine(x + width - 1, top(), x + width - 1, height);
    }

    private static void paintCell(GC gc, String text, boolean right, Rectangle cell) {
        String shown = oneLine(text);
        int room = cell.width - 2 * PADDING;
        while (shown.length() > 2 && gc.stringExtent(shown).x > room) {
            shown = shown.substring(0, shown.length() * 9 / 10 - 1) + "…";
        }
        gc.drawString(shown, cell.x + PADDING + (right ? room - gc.stringExtent(shown).x : 0), cell.y + GAP, true);
    }

    private static String oneLine(String text) {
        return text.substring(0, Math.min(text.length(), MOST_CHARACTERS)).replace('\n', ' ');
    }

    /** The whole of a cell or heading, which may be cut in the grid. */
    private @Nullable String textAt(int x, int y) {
        int right = margin();
        for (int at : x < right || y < top() ? List.<Integer>of() : columnsInView()) {
            right += width(at);
            if (x < right) {
                ShownColumn column = sheet.columns().get(at);
                int line = (y - top()) / rowHeight;
                int row = line - 1 + getVerticalBar().getSelection();
                String text = line == 0
                        ? column.heading()
                        : row < column.cells().size() ? column.cells().get(row) : "";
                return text.length() > SURELY_WHOLE ? WidgetText.literal(text) : null;
            }
        }
        return null;
    }

    private List<Integer> columnsInView() {
        List<Integer> inView = new ArrayList<>();
        int x = margin();
        for (int at = getHorizontalBar().getSelection();
                at < sheet.columns().size() && x < getClientArea().width;
                at++) {
            inView.add(at);
            x += width(at);
        }
        return inView;
    }

    private int width(int at) {
        return widths.computeIfAbsent(at, any -> {
            ShownColumn column = sheet.columns().get(at);
            GC gc = new GC(this);
            int cells = column.cells().stream()
                    .limit(MEASURED_ROWS)
                    .mapToInt(cell -> gc.stringExtent(oneLine(cell)).x)
                    .max()
                    .orElse(0);
            int choices = Stream.concat(Stream.ofNullable(column.role()), Stream.ofNullable(column.unit()))
                    .mapToInt(choice -> gc.stringExtent(choice.text()).x + ARROW)
                    .max()
                    .orElse(0);
            gc.setFont(Fonts.bold());
            int heading = gc.stringExtent(oneLine(column.heading())).x;
            gc.dispose();
            int texts = Math.min(WIDEST_CELL, Math.max(cells, heading)) + 2 * PADDING;
            return Math.max(Math.max(texts, choices), column.name() == null ? NARROWEST : NAME_WIDTH);
        });
    }

    /** The width of the rows' numbers. */
    private int margin() {
        return 2 * rowHeight + GAP;
    }

    /** Where the headings begin. */
    private int top() {
        return fieldRows == 0 ? 0 : fieldRows * fieldHeight + GAP;
    }

    private Color color(Ink ink) {
        return Palette.color(ink, this);
    }
}
