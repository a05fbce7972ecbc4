package org.outrank.ui.solving;

import java.math.BigDecimal;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.outrank.base.InputException;
import org.outrank.study.editing.TypedValues;
import org.outrank.ui.WidgetText;

/** A label and a field for one number, in two cells of a grid. */
final class NumberField {
    private final String name;
    private final Text text;

    NumberField(Composite parent, String label, String initial, Runnable onChange) {
        name = WidgetText.shown(label);
        new Label(parent, SWT.NONE).setText(label + ":");
        text = new Text(parent, SWT.BORDER);
        text.setText(initial);
        text.addModifyListener(event -> onChange.run());
        GridDataFactory.fillDefaults().grab(true, false).hint(70, SWT.DEFAULT).applyTo(text);
    }

    Text text() {
        return text;
    }

    double value() {
        try {
            return TypedValues.number(text.getText());
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    long whole() {
        try {
            return new BigDecimal(text.getText().strip()).longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw new InputException(name + ": enter a whole number of at most 18 digits.", e);
        }
    }
}
