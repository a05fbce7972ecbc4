package org.outrank.ui.pages.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.outrank.base.InputException;
import org.outrank.io.shape.ForbiddenMarks;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Measure;
import org.outrank.model.OutrankPackage.Literals;
import org.outrank.study.editing.InstanceEdits;
import org.outrank.study.editing.MatrixEdit;
import org.outrank.study.editing.TypedValues;
import org.outrank.study.mapping.WordScales;
import org.outrank.ui.table.EditingContext;
import org.outrank.ui.table.EntryColumn;
import org.outrank.ui.table.SeverityIcons;
import org.outrank.ui.table.WorkingCopy;

/** One measure of an instance as a matrix, with a row for each task and a column for each machine. */
final class InstanceValues extends InstanceTab<Integer> {
    private final Combo measures;
    private final WorkingCopy<MatrixEdit> draft = new WorkingCopy<>(() -> new MatrixEdit(measure()), MatrixEdit::write);

    InstanceValues(Composite parent, EditingContext editing) {
        super(parent, editing, "Values");
        measures = new Combo(table.buttons(), SWT.READ_ONLY);
        measures.setLayoutData(new RowData(150, SWT.DEFAULT));
        measures.setToolTipText("The measure whose values are shown");
        measures.addListener(SWT.Selection, event -> refresh());
        offerTasks(table);
        table.onPasteBeyond(this::addMachines);
        table.writeThrough(draft);
        new Label(table.buttons(), SWT.NONE).setText("  Empty: not allowed.  " + SeverityIcons.ESTIMATE + "estimated.");
    }

    @Override
    void refresh() {
        InstanceEntry entry = instance();
        List<String> names = InstanceEdits.measureNames(entry);
        int chosen = Math.max(0, names.indexOf(measures.getText()));
        if (!names.equals(List.of(measures.getItems()))) {
            measures.setItems(names.toArray(String[]::new));
            measures.select(chosen);
        }
        List<EntryColumn<Integer>> columns = new ArrayList<>();
        columns.add(taskNames()
                .checked(task -> editing.finding(entry, Literals.INSTANCE_ENTRY__TASKS)
                        .filter(finding -> InstanceEdits.isStranded(entry, task))));
        for (int machine = 0; !names.isEmpty() && machine < entry.getMachines().size(); machine++) {
            columns.add(values(machine));
        }
        table.show(columns, indices(0, entry.getTasks().size()));
    }

    private Measure measure() {
        if (measures.getSelectionIndex() < 0) {
            throw new InputException("There is no measure to hold values; add one under Measures.");
        }
        return instance().getMeasures().get(measures.getSelectionIndex());
    }

    private List<EntryColumn<Integer>> addMachines(List<String> wanted) {
        List<String> names = instance().getMachines();
        int first = names.size();
        InstanceEdits.add(instance(), 0, wanted.size());
        for (int added = 0; added < wanted.size(); added++) {
            if (!wanted.get(added).isEmpty()) {
                names.set(first + added, wanted.get(added));
            }
        }
        return indices(first, names.size()).stream().map(this::values).toList();
    }

    /** A length such as 1:30 as a number in the instance's unit. */
    private String spelled(Measure measure, String text) {
        return TypedValues.isNumber(text)
                ? text
                : Double.toString(cells().amount(measure.getName(), text).orElseThrow());
    }

    private EntryColumn<Integer> values(int machine) {
        Measure measure = measure();
        List<String> scale = WordScales.of(measure);
        return EntryColumn.<Integer>graded(
                        instance().getMachines().get(machine),
                        scale,
                        task -> {
                            double value = InstanceEdits.value(measure, task, machine);
                            return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
                        },
                        (task, value) -> draft.get().set(task, machine, value.orElse(Double.NaN)))
                .reading(text ->
                        ForbiddenMarks.isUsual(text.strip()) && scale.stream().noneMatch(text.strip()::equalsIgnoreCase)
                                ? ""
                                : scale.isEmpty() ? spelled(measure, text) : text)
                .estimatedIf(task -> InstanceEdits.isEstimated(measure, task, machine));
    }
}
