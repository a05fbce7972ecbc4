package org.outrank.ui.imports;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.outrank.base.Texts;
import org.outrank.ui.WidgetText;
import org.outrank.ui.imports.source.DropDown;
import org.outrank.ui.imports.source.ShownSheet;
import org.outrank.ui.table.PageLayout;

/** A tab for each of the user's sheets, with what the sheet is and its cells. The tabs share their widgets. */
final class SheetTabs {
    /** GTK warns of scroll bars that have less room. */
    static final int LEAST = 100;

    private final CTabFolder folder;
    private final Composite content;
    private final Label question;
    private final Combo kind;
    private final Label size;
    private final RoleGrid grid;
    private List<ShownSheet> sheets = List.of();

    SheetTabs(Composite parent, Runnable changed) {
        folder = new CTabFolder(parent, SWT.BORDER);
        content = new Composite(folder, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 4).applyTo(content);
        question = new Label(content, SWT.NONE);
        question.setText("This s&heet holds:");
        GridDataFactory.swtDefaults().applyTo(question);
        kind = DropDown.createCombo(content, changed);
        GridDataFactory.swtDefaults().applyTo(kind);
        size = new Label(content, SWT.NONE);
        GridDataFactory.swtDefaults().applyTo(size);
        grid = new RoleGrid(content, changed);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(LEAST, LEAST)
                .minSize(LEAST, LEAST)
                .applyTo(grid);
        folder.addListener(SWT.Selection, event -> showSelected());
    }

    Control control() {
        return folder;
    }

    /** The sheet in view stays so, if it is among these. */
    void show(List<ShownSheet> shown) {
        int before = folder.getSelectionIndex();
        String name = before < 0 ? "" : sheets.get(before).name();
        sheets = shown;
        while (folder.getItemCount() > shown.size()) {
            folder.getItem(folder.getItemCount() - 1).dispose();
        }
        while (folder.getItemCount() < shown.size()) {
            new CTabItem(folder, SWT.NONE).setControl(content);
        }
        for (int at = 0; at < shown.size(); at++) {
            folder.getItem(at).setText(" " + WidgetText.literal(shown.get(at).title()) + " ");
        }
        folder.setVisible(!shown.isEmpty());
        if (!shown.isEmpty()) {
            folder.setSelection(
                    Math.max(0, shown.stream().map(ShownSheet::name).toList().indexOf(name)));
            showSelected();
        }
    }

    private void showSelected() {
        int at = folder.getSelectionIndex();
        if (at < 0 || at >= sheets.size()) {
            return;
        }
        ShownSheet sheet = sheets.get(at);
        DropDown choice = sheet.kind();
        PageLayout.show(question, choice != null);
        PageLayout.show(kind, choice != null);
        if (choice != null) {
            choice.showIn(kind);
        }
        size.setText(Texts.count(sheet.rowCount(), "row") + ", "
                + Texts.count(sheet.columns().size(), "column")
                + (sheet.lines().size() < sheet.rowCount()
                        ? "; the first " + sheet.lines().size() + " rows are shown"
                        : ""));
        content.setVisible(true);
        content.layout(true);
        grid.show(sheet);
    }
}
