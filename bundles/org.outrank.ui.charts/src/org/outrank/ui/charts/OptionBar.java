package org.outrank.ui.charts;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.outrank.ui.Errors;

/** The options above a chart. They wrap in a narrow view. */
final class OptionBar {
    private static final int WIDEST_CHOICE = 320;
    private static final int ROOM_FOR_ARROW = 44;
    private static final int NARROWING_STEP = 20;

    private record Widths(int least, int wanted) {}

    private final Composite bar;

    /** Makes the parent a column with the bar on top. */
    OptionBar(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        bar = new Composite(parent, SWT.NONE);
        RowLayoutFactory.swtDefaults().center(true).spacing(6).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
        parent.addListener(SWT.Resize, event -> shareWidth(bar));
    }

    Combo choice(String label, int width, Runnable whenChosen) {
        new Label(bar, SWT.NONE).setText(label);
        return choice(width, whenChosen);
    }

    /** One whose entries speak for themselves. */
    Combo choice(int width, Runnable whenChosen) {
        Combo combo = new Combo(bar, SWT.READ_ONLY);
        combo.setLayoutData(new RowData(width, SWT.DEFAULT));
        combo.setData(new Widths(width, width));
        combo.setVisibleItemCount(16);
        combo.addListener(SWT.Selection, event -> whenChosen.run());
        return combo;
    }

    Button check(String label, String tip, Runnable whenToggled) {
        return check(bar, label, tip, whenToggled);
    }

    static Button check(Composite parent, String label, String tip, Runnable whenToggled) {
        Button check = new Button(parent, SWT.CHECK);
        check.setText(label);
        check.setToolTipText(tip);
        check.addListener(SWT.Selection, event -> whenToggled.run());
        return check;
    }

    Button push(String label, String tip, Runnable action) {
        Button button = new Button(bar, SWT.PUSH);
        button.setText(label);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> Errors.attempt(label.replace("...", ""), action));
        return button;
    }

    /** A choice without anything to choose leaves its room to the others. */
    static void show(Combo combo, boolean shown) {
        RowData data = (RowData) combo.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            combo.setVisible(shown);
            layOutLater(combo);
        }
    }

    /** Widens a choice until its text is whole, within reason. */
    static void widen(Combo combo) {
        GC gc = new GC(combo);
        int needed = Math.min(WIDEST_CHOICE, gc.stringExtent(combo.getText()).x + ROOM_FOR_ARROW);
        gc.dispose();
        if (combo.getData() instanceof Widths widths && needed > widths.wanted()) {
            combo.setData(new Widths(widths.least(), needed));
            layOutLater(combo);
        }
    }

    /** Leaves an unchanged list alone, so that the arrow keys can walk through it. */
    static void fill(Combo combo, List<String> items, int selected) {
        if (!Arrays.asList(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
        combo.select(selected);
    }

    /** The widest choices give way, down to their first widths, before the row wraps. */
    private static void shareWidth(Composite bar) {
        int room = bar.getParent().getClientArea().width;
        for (int most = WIDEST_CHOICE; most > 0; most -= NARROWING_STEP) {
            for (Control child : bar.getChildren()) {
                if (child.getData() instanceof Widths widths) {
                    ((RowData) child.getLayoutData()).width = Math.max(widths.least(), Math.min(widths.wanted(), most));
                }
            }
            if (bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).x <= room) {
                return;
            }
        }
    }

    /** A layout that is requested while the view is being made leaves its Fold box without a tick. */
    private static void layOutLater(Combo combo) {
        combo.getDisplay().asyncExec(() -> {
            if (!combo.isDisposed()) {
                shareWidth(combo.getParent());
                combo.requestLayout();
            }
        });
    }
}
