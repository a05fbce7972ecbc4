package org.outrank.ui.pages.instance;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.outrank.model.Measure;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.editing.TypedValues;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;

/** What is known of each pair of task and machine. */
final class InstanceMeasures extends InstanceTab<Measure> {
    InstanceMeasures(Composite parent, EditingContext editing) {
        super(parent, editing, "Measures");
        table.onAdd("Add Measure", () -> InstanceEdits.addMeasure(instance(), "measure"));
        table.onDelete(row -> row);
    }

    @Override
    void refresh() {
        table.show(
                List.of(EntryColumn.<Measure>typed(
                                "Measure",
                                Measure::getName,
                                (measure, text) -> InstanceEdits.renameMeasure(
                                        measure,
                                        TypedValues.name(
                                                text, measure.getName(), InstanceEdits.measureNames(instance()))))
                        .holding(EntryColumn.Kind.NAME)
                        .checked(measure -> editing.finding(measure, Literals.MEASURE__NAME))),
                instance().getMeasures());
    }
}
