package org.outrank.ui.imports;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.table.ReadSettings.DateOrder;

/** Fields that settle an instance's time. Each is the counterpart of an option, and starts empty or at "Detect". */
final class TimeFields extends Composite {
    private static final int WIDTH = 150;

    private final Runnable changed;
    private final Text start;
    private final Text zone;
    private final Combo unit;
    private final Button pauses;

    TimeFields(Composite parent, Runnable changed) {
        super(parent, SWT.NONE);
        this.changed = changed;
        GridLayoutFactory.fillDefaults().numColumns(7).applyTo(this);
        start = text("&Start:", "the earliest date", "When the plan begins, such as 2026-03-04 08:00");
        zone = text("Time &zone:", "no summer time", "A place such as Europe/Berlin, or an offset such as +01:00");
        new Label(this, SWT.NONE).setText("D&urations in:");
        unit = new Combo(this, SWT.READ_ONLY);
        unit.setItems("Detect", "Seconds", "Minutes", "Hours", "Days");
        unit.select(0);
        unit.setToolTipText("The unit of durations whose heading or cell names none");
        unit.addListener(SWT.Selection, event -> changed.run());
        pauses = new Button(this, SWT.CHECK);
        pauses.setText("Tas&ks may pause");
        pauses.setToolTipText("A task stops when its machine does, and resumes there, unless its row says no");
        pauses.addListener(SWT.Selection, event -> changed.run());
    }

    /** Refuses a start or a zone that cannot be meant. */
    TimeSettings settings(@Nullable DateOrder order) {
        return TimeSettings.parse(
                start.getText(),
                zone.getText(),
                unit.getSelectionIndex() < 1 ? "" : unit.getText(),
                pauses.getSelection(),
                order);
    }

    private Text text(String title, String whenEmpty, String tip) {
        new Label(this, SWT.NONE).setText(title);
        Text text = new Text(this, SWT.BORDER);
        text.setMessage(whenEmpty);
        text.setToolTipText(tip);
        GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> changed.run());
        return text;
    }
}
