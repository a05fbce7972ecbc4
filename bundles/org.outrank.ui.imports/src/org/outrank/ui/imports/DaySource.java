package org.outrank.ui.imports;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Sheet;
import org.outrank.io.day.DayInput;
import org.outrank.io.day.DayTable;
import org.outrank.io.day.TimeSettings;
import org.outrank.io.table.Table;
import org.outrank.study.imports.Import;

/** A day's tables for an instance that the study has. */
record DaySource(List<Table> tables, Known known) implements ImportSource {
    @Override
    public Sheet preview() {
        return MatrixSource.stacked(tables);
    }

    @Override
    public Choices createChoices(Composite panel, Runnable changed) {
        new Label(panel, SWT.NONE).setText("Instance:");
        Combo instance = new Combo(panel, SWT.READ_ONLY);
        instance.setItems(known.instances().keySet().toArray(String[]::new));
        instance.select(instance.getItemCount() - 1);
        instance.addListener(SWT.Selection, event -> changed.run());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(instance);
        Supplier<Supplier<List<DayInput>>> fields = DayUse.createFields(panel, tables, DaySource::likely, changed);
        return (times, notices) -> {
            String name = instance.getText();
            Supplier<List<DayInput>> chosen = fields.get();
            return () -> read(name, chosen.get(), times, notices);
        };
    }

    /** By its columns. A machine's times may be its shift or its downtimes, so those are left open. */
    private static Optional<DayTable> likely(Table table) {
        return Optional.of(DayTable.SETUPS)
                .filter(kind -> table.has("from") && table.has("to") && table.has("time"))
                .or(() -> Optional.of(DayTable.SHIFTS).filter(kind -> table.has("days") && table.has("from")))
                .or(() -> Optional.of(DayTable.TASKS)
                        .filter(kind -> Stream.of("release", "due", "due date", "deadline", "family")
                                .anyMatch(table::has)));
    }

    private Import read(String name, List<DayInput> day, TimeSettings times, Notices notices) {
        if (day.isEmpty() && times.equals(TimeSettings.NONE)) {
            throw new InputException("Say what the table holds, beside its name.");
        }
        return Import.ofDay(name, Objects.requireNonNull(known.instances().get(name)), day, times, notices);
    }
}
