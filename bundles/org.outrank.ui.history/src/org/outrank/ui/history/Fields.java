package org.outrank.ui.history;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** The labelled controls of the wizard's pages. */
final class Fields {
    /** A width to start from, so that long content does not stretch the wizard. */
    private static final int NARROW = 120;

    private Fields() {}

    /** A grid of labels and fields that fills the page's width. */
    static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return grid;
    }

    static Label label(Composite parent, String text) {
        return WidgetFactory.label(SWT.NONE).text(text).create(parent);
    }

    static Label wrapping(Composite parent) {
        return stretched(new Label(parent, SWT.WRAP));
    }

    static Text text(Composite parent, String label, int style, String hint) {
        label(parent, label);
        return stretched(WidgetFactory.text(SWT.BORDER | style).message(hint).create(parent));
    }

    static Combo combo(Composite parent, String label, int style, String tip) {
        label(parent, label);
        Combo combo = stretched(new Combo(parent, style));
        combo.setToolTipText(tip);
        return combo;
    }

    static Spinner spinner(Composite parent, String label, int least, int value, String tip) {
        label(parent, label);
        Spinner spinner = WidgetFactory.spinner(SWT.BORDER)
                .bounds(least, 999)
                .tooltip(tip)
                .create(parent);
        spinner.setSelection(value);
        return spinner;
    }

    /** Gives the control the room that the page has left. */
    static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(NARROW, NARROW / 2).applyTo(control);
        return control;
    }

    private static <T extends Control> T stretched(T control) {
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(NARROW, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }
}
