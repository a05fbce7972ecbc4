package org.outrank.ui.replan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.outrank.scheduling.replan.Event;
import org.outrank.study.plans.NewOrder;

/** A new order in the columns of the planner's own list, above the machines and times that follow from them. */
final class NewOrderFields {
    static final String EXPLANATION =
            "Fill it in as you would a row of your list. The times that follow from it are shown below.";

    private static final int MOST_FIELDS_HEIGHT = 270;
    private static final int RESULT_HEIGHT = 140;

    private final NewOrder order;
    private final Map<String, Supplier<String>> fields = new HashMap<>();
    private final Text result;

    NewOrderFields(EventForm form, NewOrder order) {
        this.order = order;
        ScrolledComposite scrolled = new ScrolledComposite(form.area(), SWT.V_SCROLL);
        Composite grid = new Composite(scrolled, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(grid);
        form.addTo(grid, () -> {
            for (String heading : order.headings()) {
                List<String> choices = order.choices(heading);
                fields.put(
                        heading,
                        choices.isEmpty()
                                ? form.text(heading, "", "")::getText
                                : form.choice(heading, choices, true)::getText);
            }
        });
        grid.pack();
        scrolled.setContent(grid);
        scrolled.setShowFocusedControl(true);
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .hint(grid.getSize().x, Math.min(grid.getSize().y, MOST_FIELDS_HEIGHT))
                .applyTo(scrolled);
        result = new Text(form.area(), SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, true)
                .hint(RESULT_HEIGHT, RESULT_HEIGHT)
                .applyTo(result);
    }

    List<Event> events() {
        Map<String, String> typed = new HashMap<>();
        fields.forEach((heading, field) -> typed.put(heading, field.get()));
        result.setText("");
        List<Event.NewTask> tasks = order.tasks(typed);
        result.setText(String.join("\n", order.describe(tasks)));
        return List.copyOf(tasks);
    }
}
