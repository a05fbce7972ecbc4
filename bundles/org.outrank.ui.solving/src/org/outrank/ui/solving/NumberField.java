package org.outrank.ui.solving;

import java.math.BigDecimal;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.outrank.base.InputException;

/** A label and a field for one number, in two cells of a grid. */
final class NumberField {
    private final String name;
    private final Text text;

    NumberField(Composite parent, String label, String initial, Runnable onChange) {
        name = label.replace("&", "");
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
        return number().doubleValue();
    }

    long whole() {
        try {
            return number().longValueExact();
        } catch (ArithmeticException e) {
            throw new InputException(name + ": enter a whole number of at most 18 digits.", e);
        }
    }

    private BigDecimal number() {
        try {
            return new BigDecimal(text.getText().strip());
        } catch (NumberFormatException e) {
            throw new InputException(name + ": enter a number, with a point before any decimals.", e);
        }
    }
}
