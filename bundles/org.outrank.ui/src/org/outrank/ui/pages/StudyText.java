package org.outrank.ui.pages;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.outrank.ui.table.EditingContext;

/** A text field on the study itself. What is typed enters the study at a pause, so that a kill loses none of it. */
final class StudyText {
    private static final int PAUSE_MILLIS = 1000;

    private final Text text;
    private final EditingContext editing;
    private final EAttribute attribute;
    private final String name;
    private final Runnable enter = this::enter;
    private boolean typed;
    private boolean refreshing;

    StudyText(Composite parent, int style, EditingContext editing, EAttribute attribute, String name) {
        this.name = name;
        this.editing = editing;
        this.attribute = attribute;
        text = new Text(parent, style | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, (style & SWT.MULTI) == 0 ? SWT.DEFAULT : 3 * text.getLineHeight())
                .applyTo(text);
        text.addListener(SWT.Modify, event -> {
            if (!refreshing) {
                typed = true;
                editing.setTyping(enter);
                text.getDisplay().timerExec(PAUSE_MILLIS, enter);
            }
        });
        text.addListener(SWT.FocusOut, event -> enter());
        text.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    }

    StudyText spanning(int columns) {
        ((GridData) text.getLayoutData()).horizontalSpan = columns;
        return this;
    }

    /** What shows while the field is empty. */
    void setHint(String hint) {
        text.setMessage(hint);
    }

    void setToolTip(String help) {
        text.setToolTipText(help);
    }

    void refresh() {
        String value = (String) editing.study().eGet(attribute);
        if (!typed && !value.equals(text.getText())) {
            refreshing = true;
            text.setText(value);
            refreshing = false;
        }
    }

    private void enter() {
        if (typed && !text.isDisposed()) {
            typed = false;
            editing.edit("Change " + name, () -> editing.study().eSet(attribute, text.getText()));
            editing.setTyping(null);
        }
    }
}
