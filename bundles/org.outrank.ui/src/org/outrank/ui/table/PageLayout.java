package org.outrank.ui.table;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The pieces that give all pages the same look. */
public final class PageLayout {
    private static final int LEAST_HEIGHT = 460;

    private PageLayout() {}

    /** A line of text that wraps to the page's width. */
    public static Label text(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    public static String counted(String title, int count) {
        return count == 0 ? title : title + " (" + count + ")";
    }

    public static <C extends Control> C filling(C control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        return control;
    }

    public static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(10, 5).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return grid;
    }

    /** A hidden control takes no room. */
    public static void show(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }

    /** For a list above the details of its selected row. */
    public static SashForm split(Composite parent) {
        SashForm split = filling(new SashForm(parent, SWT.VERTICAL));
        split.setSashWidth(8);
        return split;
    }

    /** After a click on a tab, the keys go to its first table, so that Paste does not reach another. */
    public static void focusOnClick(CTabFolder folder) {
        folder.addListener(
                SWT.MouseUp,
                event -> tablesIn(folder.getSelection().getControl()).anyMatch(Control::setFocus));
    }

    private static Stream<Control> tablesIn(Control control) {
        if (control instanceof EntryTable<?> entries) {
            return Stream.of(entries.cells());
        }
        return control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(PageLayout::tablesIn)
                : Stream.empty();
    }

    /** The one-column content of a new tab. */
    public static Composite tab(CTabFolder folder, String title) {
        Composite content = column(folder);
        addTab(folder, title, content);
        return content;
    }

    /** A tab that scrolls where the editor is low, as it is in an IDE. Returns its content. */
    public static Composite scrollingTab(CTabFolder folder, String title) {
        ScrolledComposite scroller = new ScrolledComposite(folder, SWT.V_SCROLL);
        Composite content = column(scroller);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinHeight(LEAST_HEIGHT);
        addTab(folder, title, scroller);
        return content;
    }

    private static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 6).applyTo(column);
        return column;
    }

    private static void addTab(CTabFolder folder, String title, Control control) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(" " + title + " ");
        item.setControl(control);
        if (folder.getItemCount() == 1) {
            folder.setSelection(item);
        }
    }
}
