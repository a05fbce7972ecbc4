package org.outrank.ui.elicitation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.outrank.study.editing.ObjectiveTicks.Tick;
import org.outrank.ui.WidgetText;

/** A check box for each objective that the data allows. */
final class TicksPane extends Composite {
    private final List<Button> boxes = new ArrayList<>();
    private final Consumer<Tick> onClick;
    private List<Tick> ticks = List.of();

    /** @param onClick is told the tick as it was before the click */
    TicksPane(Composite parent, Consumer<Tick> onClick) {
        super(parent, SWT.NONE);
        this.onClick = onClick;
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(28, 4).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    }

    void show(List<Tick> shown) {
        ticks = shown;
        while (boxes.size() > ticks.size()) {
            boxes.remove(boxes.size() - 1).dispose();
        }
        while (boxes.size() < ticks.size()) {
            int place = boxes.size();
            Button box = new Button(this, SWT.CHECK);
            box.addListener(SWT.Selection, event -> {
                // The box changes only once the study has, since the change may be refused.
                box.setSelection(ticks.get(place).ticked());
                onClick.accept(ticks.get(place));
            });
            boxes.add(box);
        }
        for (int place = 0; place < ticks.size(); place++) {
            boxes.get(place).setText(WidgetText.literal(ticks.get(place).label()));
            boxes.get(place).setSelection(ticks.get(place).ticked());
        }
        getParent().layout(true, true);
    }
}
