package org.outrank.ui.solving;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.outrank.base.Texts;
import org.outrank.solver.SolverOption;
import org.outrank.ui.WidgetText;

/** A field for each setting of the chosen solver. */
final class OptionFields extends Composite {
    private static final int COLUMNS = 6;

    private final Runnable onChange;
    private final Map<SolverOption, NumberField> fields = new LinkedHashMap<>();

    OptionFields(Composite parent, Runnable onChange) {
        super(parent, SWT.NONE);
        this.onChange = onChange;
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(10, 6).applyTo(this);
    }

    /** An empty composite would ask for 64 pixels. */
    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return fields.isEmpty() ? new Point(0, 0) : super.computeSize(widthHint, heightHint, changed);
    }

    void show(List<SolverOption> options, Map<String, Double> initial) {
        fields.clear();
        for (Control child : getChildren()) {
            child.dispose();
        }
        if (options.isEmpty()) {
            return;
        }
        Label meaning = new Label(this, SWT.NONE);
        meaning.setText("Click a field to see what it means.");
        GridDataFactory.fillDefaults().span(COLUMNS, 1).hint(100, SWT.DEFAULT).applyTo(meaning);
        for (SolverOption option : options) {
            double value = initial.getOrDefault(option.key(), option.defaultValue());
            NumberField field = new NumberField(this, WidgetText.literal(option.key()), Texts.number(value), onChange);
            field.text().setToolTipText(WidgetText.literal(option.meaning()));
            field.text()
                    .addListener(
                            SWT.FocusIn,
                            event -> meaning.setText(WidgetText.literal(option.key() + ": " + option.meaning())));
            fields.put(option, field);
        }
    }

    /** Only what the analyst has changed, since a solver may treat a given value as a limit. */
    Map<String, Double> changed(Map<String, Double> initial) {
        Map<String, Double> values = new HashMap<>();
        fields.forEach((option, field) -> {
            if (field.value() != initial.getOrDefault(option.key(), option.defaultValue())) {
                values.put(option.key(), field.value());
            }
        });
        return values;
    }
}
