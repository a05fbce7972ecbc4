package org.outrank.ui.elicitation;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.outrank.model.ScheduleEntry;
import org.outrank.study.elicitation.RobustChoice;
import org.outrank.ui.Focus;
import org.outrank.ui.SheetViewer;
import org.outrank.ui.WidgetText;

/** How often each result is the best compromise across the ensemble, and how the selected one stands to the others. */
final class RobustPane extends Composite {
    private final Label summary;
    private final SashForm tables;
    private final SheetViewer best;
    private final SheetViewer relations;
    private List<ScheduleEntry> schedules = List.of();
    private @Nullable RobustChoice choice;

    RobustPane(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(2, 2).applyTo(this);
        summary = Widgets.paragraph(this, "");
        tables = Widgets.filling(new SashForm(this, SWT.VERTICAL));
        best = new SheetViewer(tables);
        relations = new SheetViewer(tables);
        tables.setWeights(45, 55);
        best.onSelect(
                rows -> Focus.get().select(rows.stream().map(schedules::get).toList()));
    }

    /** The choice is among these results, in this order. */
    void show(String run, List<ScheduleEntry> results, RobustChoice newChoice) {
        choice = newChoice;
        schedules = newChoice.order().stream().map(results::get).toList();
        best.show(newChoice.bestSheet());
        say(run + ": " + newChoice.summary(), true);
        select(Focus.get().selection());
    }

    void showNothing(String why) {
        choice = null;
        say(why, false);
    }

    void select(List<ScheduleEntry> selection) {
        if (choice != null && !schedules.isEmpty()) {
            List<Integer> rows = selection.stream()
                    .map(schedules::indexOf)
                    .filter(row -> row >= 0)
                    .toList();
            best.select(rows);
            relations.show(choice.relationSheet(choice.order().get(rows.isEmpty() ? 0 : rows.get(0))));
        }
    }

    private void say(String text, boolean withTables) {
        summary.setText(WidgetText.literal(text));
        tables.setVisible(withTables);
        layout();
    }
}
