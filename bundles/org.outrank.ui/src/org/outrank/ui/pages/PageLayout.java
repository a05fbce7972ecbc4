package org.outrank.ui.pages;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The pieces that give all pages the same look. */
final class PageLayout {
    private PageLayout() {}

    /** A line of text that wraps to the page's width. */
    static Label text(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    static <C extends Control> C filling(C control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        return control;
    }

    /** For a list above the details of its selected row. */
    static SashForm split(Composite parent) {
        SashForm split = filling(new SashForm(parent, SWT.VERTICAL));
        split.setSashWidth(8);
        return split;
    }

    /** The one-column content of a new tab. */
    static Composite tab(CTabFolder folder, String title) {
        Composite content = new Composite(folder, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 6).applyTo(content);
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(" " + title + " ");
        item.setControl(content);
        if (folder.getItemCount() == 1) {
            folder.setSelection(item);
        }
        return content;
    }
}
