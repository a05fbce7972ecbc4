package org.outrank.ui.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.graph.whatif.FreeParameter;
import org.outrank.graph.whatif.Sensitivity;
import org.outrank.study.Glossary;
import org.outrank.study.editing.TypedValues;
import org.outrank.ui.WidgetText;

/** One parameter in four columns: its name, a slider, its value, and the stretch in which the recommendation stays. */
final class ParameterRow {
    static final int COLUMNS = 4;

    private final Glossary term;
    private final StabilitySlider slider;
    private final Text field;
    private final Label interval;
    private String shownText = "";

    /** Text that is no number is passed on as NaN. */
    ParameterRow(Composite parent, FreeParameter parameter, DoubleConsumer onMove) {
        term = Glossary.valueOf(parameter.kind().name());
        Label name = new Label(parent, SWT.NONE);
        name.setText(term.label());
        name.setToolTipText(term.explanation());
        GridDataFactory.swtDefaults().indent(8, 0).applyTo(name);
        slider = new StabilitySlider(parent, onMove);
        slider.getAccessible()
                .addAccessibleListener(
                        AccessibleListener.getNameAdapter(event -> event.result = term.label() + " " + shownText));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, 20).applyTo(slider);
        field = new Text(parent, SWT.SINGLE | SWT.RIGHT);
        field.setToolTipText(term.explanation());
        GridDataFactory.swtDefaults().hint(54, SWT.DEFAULT).applyTo(field);
        for (int type : List.of(SWT.DefaultSelection, SWT.FocusOut)) {
            field.addListener(type, event -> {
                String typed = field.getText();
                if (!typed.equals(shownText)) {
                    field.setText(shownText);
                    onMove.accept(parse(typed));
                }
            });
        }
        interval = new Label(parent, SWT.NONE);
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(interval);
    }

    /** The interval is that of other values now, and so is cleared. */
    void show(FreeParameter.Range range, double value, double saved) {
        slider.show(range, value, saved);
        slider.show(null);
        shownText = Texts.rounded(value);
        field.setText(shownText);
        interval.setText("…");
        setTip(term.explanation());
    }

    /** The ids name the rows that the interval refers to. */
    void show(Sensitivity.StabilityInterval found, List<String> ids) {
        Sensitivity.Limit lower = found.lower();
        Sensitivity.Limit upper = found.upper();
        List<String> lines = new ArrayList<>(List.of(term.explanation()));
        lower.successor().ifPresent(row -> lines.add("Going down, " + takeover(ids.get(row), lower)));
        upper.successor().ifPresent(row -> lines.add("Going up, " + takeover(ids.get(row), upper)));
        if (lines.size() == 1) {
            lines.add(ids.get(found.best()) + " stays the best along the whole slider.");
        }
        slider.show(found);
        interval.setText(WidgetText.literal(found.inWords(term.symbol())));
        setTip(String.join("\n", lines));
    }

    private static String takeover(String successor, Sensitivity.Limit limit) {
        return successor + " takes over " + (limit.included() ? "beyond " : "at ") + Texts.number(limit.value()) + ".";
    }

    private void setTip(String tip) {
        slider.setToolTipText(WidgetText.literal(tip));
        interval.setToolTipText(WidgetText.literal(tip));
    }

    private static double parse(String typed) {
        try {
            return TypedValues.number(typed);
        } catch (InputException e) {
            return Double.NaN;
        }
    }
}
