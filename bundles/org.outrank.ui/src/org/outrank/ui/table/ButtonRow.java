package org.outrank.ui.table;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.outrank.ui.Commands;
import org.outrank.ui.Errors;
import org.outrank.ui.WidgetText;

/** A row of buttons that wraps. Bad input from an action is shown under the button's name. */
public final class ButtonRow extends Composite {
    private final Map<Button, Supplier<String>> labels = new HashMap<>();

    public ButtonRow(Composite parent) {
        super(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(6).center(true).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    }

    public Button add(String label, Runnable action) {
        return add(() -> label, action);
    }

    /** For a label in the study's words, which {@link #refresh} reads again. */
    Button add(Supplier<String> label, Runnable action) {
        Button button = new Button(this, SWT.PUSH);
        labels.put(button, label);
        button.addListener(SWT.Selection, event -> Errors.attempt(label.get().replace("...", ""), action));
        refresh();
        return button;
    }

    void refresh() {
        labels.forEach((button, label) -> {
            String text = WidgetText.literal(label.get());
            if (!text.equals(button.getText())) {
                button.setText(text);
                button.requestLayout();
            }
        });
    }

    /** Nothing is added for a command whose bundle is not installed. */
    public void addCommand(String label, String command) {
        if (Commands.exists(command)) {
            add(label, () -> Commands.run(command));
        }
    }
}
